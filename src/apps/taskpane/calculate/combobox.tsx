import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Text, isPersian } from '../../../i18n/text';
import { Icon } from '../controls/icon';
import { matches } from '../controls/search';
import { usePane } from '../shell/context';
import { CALCULATE } from './text';

interface Props {
  readonly id: string;
  readonly value: string;
  readonly placeholder?: string;
  /** For a field that has no label of its own in sight. */
  readonly label?: string;
  readonly describedBy?: string;
  /** Offered, not required: any text may be typed. Without them it is a plain field. */
  readonly choices?: readonly Text[];
  readonly onChange: (value: string) => void;
  /** Shown after the text, such as a unit. */
  readonly children?: ComponentChildren;
}

interface List {
  readonly query: string;
  /** -1 until an arrow key is pressed, so that Enter never swaps what was typed for a near miss. */
  readonly active: number;
}

export function Combobox({ id, value, placeholder, label, describedBy, choices, onChange, children }: Props): VNode {
  const { t } = usePane();
  const [list, setList] = useState<List | undefined>(undefined);
  const input = useRef<HTMLInputElement>(null);
  const offered = (list && choices?.filter(({ en, fa }) => matches(list.query, [en, fa]))) ?? [];
  const open = offered.length > 0;
  const activeId = open && list && list.active >= 0 ? `${id}-${list.active}` : undefined;
  useLayoutEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  function choose(choice: Text): void {
    onChange(t(choice));
    setList(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { query = '', active = -1 } = list ?? {};
    const chosen = offered[active];
    if (event.key === 'ArrowDown')
      setList(open ? { query, active: (active + 1) % offered.length } : { query: '', active: 0 });
    else if (event.key === 'ArrowUp' && open) setList({ query, active: (active > 0 ? active : offered.length) - 1 });
    else if (event.key === 'Enter' && chosen) choose(chosen);
    else if ((event.key === 'Escape' || event.key === 'Enter') && open) setList(undefined);
    else return;
    event.preventDefault();
  }

  function toggle(): void {
    input.current?.focus();
    setList(open ? undefined : { query: '', active: -1 });
  }

  const keepFocus = (event: MouseEvent): void => event.preventDefault();
  const asCombobox = choices && {
    role: 'combobox' as const,
    'aria-autocomplete': 'list' as const,
    'aria-expanded': open,
    'aria-controls': `${id}-list`,
    'aria-activedescendant': activeId,
    onKeyDown,
  };

  return (
    <div class="input">
      <input
        ref={input}
        id={id}
        type="text"
        dir={isPersian(value) ? 'rtl' : 'ltr'}
        autocomplete="off"
        spellcheck={false}
        value={value}
        placeholder={placeholder}
        aria-label={label}
        aria-describedby={describedBy}
        onInput={({ currentTarget: { value: typed } }) => {
          onChange(typed);
          setList(/\p{L}/u.test(typed) ? { query: typed, active: -1 } : undefined);
        }}
        onBlur={() => setList(undefined)}
        {...asCombobox}
      />
      {children}
      {choices && (
        <button
          type="button"
          class="button subtle icon-only"
          tabIndex={-1}
          aria-label={t(CALCULATE.showChoices)}
          onMouseDown={keepFocus}
          onClick={toggle}
        >
          <Icon name="chevron" />
        </button>
      )}
      {choices && (
        <ul
          id={`${id}-list`}
          role="listbox"
          aria-label={label}
          aria-labelledby={label ? undefined : `${id}-label`}
          tabIndex={-1}
          hidden={!open}
          onMouseDown={keepFocus}
        >
          {offered.map((choice, index) => (
            <li
              key={choice.en}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === list?.active}
              onClick={() => choose(choice)}
            >
              {t(choice)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
