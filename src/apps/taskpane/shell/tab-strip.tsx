import type { VNode } from 'preact';
import { Icon } from '../controls/icon';
import { usePane } from './context';
import type { Tab } from './tab';
import { PANE } from './text';

interface Props {
  readonly tabs: readonly Tab[];
  readonly current: string;
  readonly onOpen: (id: string) => void;
}

export function TabStrip({ tabs, current, onOpen }: Props): VNode {
  const { t, language } = usePane();

  function onKeyDown(event: KeyboardEvent): void {
    const index = tabs.findIndex(({ id }) => id === current);
    const rightward = language === 'fa' ? -1 : 1;
    const targets: Record<string, number> = {
      ArrowRight: index + rightward,
      ArrowLeft: index - rightward,
      Home: 0,
      End: -1,
    };
    const tab = tabs[((targets[event.key] ?? NaN) + tabs.length) % tabs.length];
    if (!tab) return;
    event.preventDefault();
    onOpen(tab.id);
    document.getElementById(`tab-${tab.id}`)?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={t(PANE.sections)} onKeyDown={onKeyDown}>
      {tabs.map(({ id, label, icon }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={id === current}
          aria-controls={`panel-${id}`}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onOpen(id)}
        >
          <Icon name={icon} />
          <span>{t(label)}</span>
        </button>
      ))}
    </div>
  );
}
