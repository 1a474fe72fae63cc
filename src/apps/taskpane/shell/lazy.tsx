import type { ComponentChildren, FunctionComponent, VNode } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { Button } from '../controls/button';
import { EmptyState, Spinner } from '../controls/states';
import { usePane } from './context';
import { PANE } from './text';

function Broken({ error, retry }: { error: unknown; retry: () => void }): VNode {
  const { t } = usePane();
  return (
    <EmptyState icon="warning" title={t(PANE.cannotShow)}>
      <p dir="auto">{error instanceof Error ? error.message : String(error)}</p>
      <Button onClick={retry}>{t(PANE.tryAgain)}</Button>
    </EmptyState>
  );
}

/** Keeps a fault in one tab from blanking the pane. */
export function Boundary({ children }: { children: ComponentChildren }): VNode {
  const [error, reset] = useErrorBoundary() as [unknown, () => void];
  return error ? <Broken error={error} retry={reset} /> : <>{children}</>;
}

/** A component whose code is fetched when it is first shown: `lazy(async () => (await import('./x')).X)`. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  return function Lazy(props: Props): VNode {
    const [{ Loaded, error }, setState] = useState<{ Loaded?: FunctionComponent<Props>; error?: unknown }>({});
    const start = (): void => {
      setState({});
      load().then(
        (component) => setState({ Loaded: component }),
        (failure: unknown) => setState({ error: failure }),
      );
    };
    useEffect(start, []);
    if (Loaded) return <Loaded {...props} />;
    return error ? <Broken error={error} retry={start} /> : <Spinner />;
  };
}
