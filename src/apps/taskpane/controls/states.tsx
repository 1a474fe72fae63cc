import type { ComponentChildren, VNode } from 'preact';
import { usePane } from '../shell/context';
import { PANE } from '../shell/text';
import { Icon, type IconName } from './icon';

export function EmptyState(props: { icon: IconName; title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <Icon name={props.icon} />
      <h2>{props.title}</h2>
      {props.children}
    </div>
  );
}

export function NoMatch(): VNode {
  const { t } = usePane();
  return (
    <EmptyState icon="search" title={t(PANE.noMatch)}>
      <p>{t(PANE.noMatchHint)}</p>
    </EmptyState>
  );
}

/** It fades in late, so that a quick answer causes no flicker. */
export function Spinner({ label }: { label?: string }): VNode {
  const { t } = usePane();
  return (
    <div class="empty loading" role="status">
      <span class="spinner" />
      <p>{label ?? t(PANE.loading)}</p>
    </div>
  );
}
