import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Props<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly onChange: (value: T) => void;
}

/** One of a few, all in sight. They are real radio buttons, so the arrow keys work. */
export function Choice<T extends string>({ label, value, options, onChange }: Props<T>): VNode {
  const name = useId();
  return (
    <fieldset class="choice">
      <legend>{label}</legend>
      <div>
        {options.map((option) => (
          <label key={option.value}>
            <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
            <bdi>{option.label}</bdi>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** Long lists, and anything else that suits the system's own menu. `label` is for screen readers. */
export function Select<T extends string>({ label, value, options, onChange }: Props<T>): VNode {
  return (
    <span class="select">
      <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as T)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </span>
  );
}

export function Switch(props: { label: string; checked: boolean; onChange: (checked: boolean) => void }): VNode {
  const { label, checked, onChange } = props;
  return (
    <label class="switch">
      <input type="checkbox" role="switch" checked={checked} onChange={() => onChange(!checked)} />
      {label}
    </label>
  );
}
