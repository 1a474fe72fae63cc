import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { EDITIONS, EDITION_IDS, METHODS, UNIT_SYMBOLS } from '../../../engine';
import type { Theme } from '../../addin/host';
import { Button, IconButton } from '../controls/button';
import { Choice, Switch } from '../controls/choice';
import { Icon } from '../controls/icon';
import { usePane } from './context';
import { type Preferences, unitsOf } from './preferences';
import { LANGUAGE_NAMES, METHOD_NAMES, PANE } from './text';

interface Props {
  readonly title: VNode | undefined;
  readonly theme: Theme;
  readonly onChoose: (changes: Preferences) => void;
}

function BasisChooser({ onChoose }: Pick<Props, 'onChoose'>): VNode {
  const { t, basis, workbook } = usePane();
  return (
    <>
      <Choice
        label={t(PANE.edition)}
        value={basis.edition.id}
        options={EDITION_IDS.map((value) => ({ value, label: t(EDITIONS[value].name) }))}
        onChange={(edition) => onChoose({ edition })}
      />
      <Choice
        label={t(PANE.units)}
        value={basis.units}
        options={unitsOf(basis.edition.id).map((value) => ({ value, label: UNIT_SYMBOLS[value].load }))}
        onChange={(units) => onChoose({ units })}
      />
      <Choice
        label={t(PANE.method)}
        value={basis.method}
        options={METHODS.map((value) => ({ value, label: t(METHOD_NAMES[value]) }))}
        onChange={(method) => onChoose({ method })}
      />
      {basis.edition.part9Companion && (
        <Switch label={t(PANE.part9)} checked={Boolean(basis.words.part9)} onChange={(part9) => onChoose({ part9 })} />
      )}
      {workbook && <p class="caption">{t(PANE.basisScope)}</p>}
    </>
  );
}

/** The basis, always in sight, and the language and theme switches. */
export function Header({ title, theme, onChoose }: Props): VNode {
  const { t, basis, language } = usePane();
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const other = language === 'fa' ? 'en' : 'fa';

  // Beside a title the chooser floats over the page, so a click elsewhere puts it away.
  useEffect(() => {
    if (!open || !title) return undefined;
    const close = ({ target }: Event): void => setOpen((target as Element).closest('.header') !== null);
    addEventListener('pointerdown', close);
    return () => removeEventListener('pointerdown', close);
  }, [open]);

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !open) return;
    setOpen(false);
    opener.current?.focus();
  }

  return (
    <header class="header" onKeyDown={closeOnEscape}>
      {title ?? <h1 class="visually-hidden">{t(PANE.title)}</h1>}
      <button
        ref={opener}
        type="button"
        class="button subtle basis-button"
        title={t(PANE.basis)}
        aria-expanded={open}
        aria-controls="basis-chooser"
        onClick={() => setOpen(!open)}
      >
        <span class="visually-hidden">{t(PANE.basis)}: </span>
        <span class="basis-edition">{t(basis.edition.name)}</span>
        <bdi class="basis-rest">{[basis.units, basis.method, basis.words.part9].filter(Boolean).join(' · ')}</bdi>
        <Icon name="chevron" />
      </button>
      <div id="basis-chooser" class="basis-chooser stack" hidden={!open}>
        <BasisChooser onChoose={onChoose} />
      </div>
      <Button appearance="subtle" lang={other} onClick={() => onChoose({ language: other })}>
        {LANGUAGE_NAMES[other]}
      </Button>
      <IconButton
        icon={theme === 'dark' ? 'sun' : 'moon'}
        label={t(theme === 'dark' ? PANE.toLight : PANE.toDark)}
        onClick={() => onChoose({ theme: theme === 'dark' ? 'light' : 'dark' })}
      />
    </header>
  );
}
