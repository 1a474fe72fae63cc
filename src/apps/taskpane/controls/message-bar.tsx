import type { ComponentChildren, VNode } from 'preact';
import { type Intent, usePane } from '../shell/context';
import { PANE } from '../shell/text';
import { IconButton } from './button';
import { Icon } from './icon';

interface Props {
  readonly intent: Intent;
  readonly onDismiss?: () => void;
  readonly children: ComponentChildren;
}

export function MessageBar({ intent, onDismiss, children }: Props): VNode {
  const { t } = usePane();
  return (
    <div class={`message ${intent}`}>
      <Icon name={intent} />
      <div class="message-body">{children}</div>
      {onDismiss && <IconButton icon="close" label={t(PANE.dismiss)} onClick={onDismiss} />}
    </div>
  );
}
