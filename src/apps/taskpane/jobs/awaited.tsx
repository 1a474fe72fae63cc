import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import { Button } from '../controls/button';
import { MessageBar } from '../controls/message-bar';
import { usePane } from '../shell/context';
import { failureText, saysWhy } from '../shell/failure';
import { PANE } from '../shell/text';
import { ProgressBar } from './job-button';
import { JOBS } from './text';
import { type Progress, type Reporter, reporterOf } from './use-job';

interface Props<T> {
  readonly work: (reporter: Omit<Reporter, 'writing'>) => Promise<T>;
  /** What the work depends on. When one changes, the last result goes and the work starts again. */
  readonly inputs: readonly unknown[];
  readonly children: (result: T) => ComponentChildren;
}

type State<T> = { progress: Progress } | { result: T } | { failure: Text; isFinal: boolean };

/** Work that starts unasked. It shows its progress with Cancel, and then its result or why there is none. */
export function Awaited<T>({ work, inputs, children }: Props<T>): VNode {
  const { t } = usePane();
  const [tries, setTries] = useState(0);
  const run = useMemo(() => new AbortController(), [...inputs, tries]);
  const [latest, setLatest] = useState<{ run?: AbortController; state?: State<T> }>({});
  const show = (state: State<T>): void => void (run.signal.aborted || setLatest({ run, state }));

  useEffect(() => {
    work(reporterOf(run.signal, (progress) => show({ progress }))).then(
      (result) => show({ result }),
      (error: unknown) => show({ failure: failureText(error), isFinal: saysWhy(error) }),
    );
    return () => run.abort();
  }, [run]);

  function cancel(): void {
    show({ failure: JOBS.cancelled, isFinal: false });
    run.abort();
  }

  const state = (latest.run === run && latest.state) || { progress: { label: JOBS.readingFile } };
  if ('result' in state) return <>{children(state.result)}</>;
  return (
    <div class="awaited">
      {'progress' in state ? (
        <ProgressBar progress={state.progress} onCancel={cancel} />
      ) : (
        <div role="alert">
          <MessageBar intent={state.failure === JOBS.cancelled ? 'info' : 'error'}>
            <p>{t(state.failure)}</p>
            {!state.isFinal && <Button onClick={() => setTries(tries + 1)}>{t(PANE.tryAgain)}</Button>}
          </MessageBar>
        </div>
      )}
    </div>
  );
}
