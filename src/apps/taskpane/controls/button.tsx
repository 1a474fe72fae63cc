import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon';

interface Common {
  readonly onClick: () => void;
  readonly disabled?: boolean;
  /** Unlike `disabled` it keeps the focus, which a keyboard user would otherwise lose in mid-action. */
  readonly busy?: boolean;
}

interface Props extends Common {
  readonly appearance?: 'primary' | 'outline' | 'subtle' | 'link';
  readonly icon?: IconName;
  readonly title?: string;
  readonly lang?: string;
  readonly autofocus?: boolean;
  readonly children: ComponentChildren;
}

export function Button({ appearance = 'outline', icon, busy, onClick, children, ...rest }: Props): VNode {
  return (
    <button type="button" class={`button ${appearance}`} aria-busy={busy} onClick={() => onClick()} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton(props: Common & { readonly icon: IconName; readonly label: string }): VNode {
  const { icon, label, busy, disabled, onClick } = props;
  return (
    <button
      type="button"
      class="button subtle icon-only"
      title={label}
      aria-label={label}
      aria-busy={busy}
      disabled={disabled}
      onClick={() => onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
