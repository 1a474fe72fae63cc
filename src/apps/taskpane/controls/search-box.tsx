import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { usePane } from '../shell/context';
import { PANE } from '../shell/text';
import { IconButton } from './button';
import { Icon } from './icon';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function SearchBox({ label, value, onChange }: Props): VNode {
  const { t } = usePane();
  const input = useRef<HTMLInputElement>(null);
  const clear = (): void => {
    onChange('');
    input.current?.focus();
  };
  return (
    <div class="input">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={label}
        autocomplete="off"
        spellcheck={false}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {value && <IconButton icon="close" label={t(PANE.clearSearch)} onClick={clear} />}
    </div>
  );
}
