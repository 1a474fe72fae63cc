import './schedule.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ltr } from '../../../i18n/text';
import type { Choice } from '../../../schedule/headings';
import { ROLES_READ, SUMMED } from '../../../schedule/layout';
import { ROLE_NAMES } from '../../../schedule/text';
import { Button } from '../controls/button';
import { Select } from '../controls/choice';
import { MessageBar } from '../controls/message-bar';
import { usePane } from '../shell/context';
import type { ColumnReading, Reading, TableChoices } from './reading';
import { SCHEDULE_TAB } from './text';

interface Props {
  readonly reading: Reading;
  readonly choices: TableChoices;
  readonly onChoose: (choices: TableChoices) => void;
}

/** In a wider table, the columns that do not matter are folded away. */
const MOST_COLUMNS_SHOWN = 12;
/** In Persian a label that overflows would lose its start. */
const LONGEST_LABEL = 10;
const ORDERS = ['', 'topdown', 'bottomup'] as const;

/** What stops a table, what is in doubt, and what else its reader should know. */
export function Doubts({ fault, doubts = [], notices = [] }: Partial<Reading>): VNode {
  const { t } = usePane();
  const bars = (intent: 'warning' | 'info', texts: Reading['doubts']): VNode[] =>
    texts.map((text, index) => (
      <MessageBar key={intent + index} intent={intent}>
        {t(text)}
      </MessageBar>
    ));
  return (
    <div class="stack doubts" role="status">
      {fault && <MessageBar intent="error">{t(fault)}</MessageBar>}
      {bars('warning', doubts)}
      {bars('info', notices)}
    </div>
  );
}

/** What each column is read as, and in which unit. A choice here settles a doubt. */
export function ColumnChoices({ reading, choices, onChoose }: Props): VNode {
  const { t } = usePane();
  const [unfolded, setUnfolded] = useState(false);
  const { kind, columns, headingRow, topRows, fault } = reading;
  const roles = ROLES_READ[kind].map((value) => ({ value, label: t(ROLE_NAMES[value]) }));
  const options = [...roles, { value: 'ignore', label: t(SCHEDULE_TAB.ignore) }];
  const showsAll = unfolded || fault || columns.length <= MOST_COLUMNS_SHOWN;
  const shown = columns.filter(
    ({ index, role, inDoubt }) => showsAll || role || inDoubt || choices.columns?.has(index),
  );

  function choose(index: number, choice: Choice): void {
    // A role moves to the column that was chosen last, and the one that had it is judged afresh.
    const isShared = choice === 'ignore' || SUMMED.includes(choice);
    const kept = [...(choices.columns ?? [])].filter(([, other]) => isShared || other !== choice);
    onChoose({ ...choices, columns: new Map([...kept, [index, choice]]) });
  }

  const chooser = ({ index, letter, heading, role, unit, inDoubt }: ColumnReading): VNode => (
    <div key={index} class={inDoubt ? 'warning' : role ? undefined : 'unused'}>
      <span title={heading}>
        <span class="badge">{letter}</span> <bdi>{heading}</bdi>
      </span>
      <Select
        label={heading || letter}
        value={role ?? (inDoubt ? '' : 'ignore')}
        options={
          inDoubt
            ? [{ value: '', label: t(SCHEDULE_TAB.inDoubt) }, ...options]
            : options.map((option) =>
                unit && option.value === role ? { ...option, label: `${option.label} ${ltr(`(${unit})`)}` } : option,
              )
        }
        onChange={(choice) => choice && choose(index, choice as Choice)}
      />
    </div>
  );

  return (
    <section class="column-choices" aria-label={t(SCHEDULE_TAB.columns)}>
      {shown.map(chooser)}
      <div>
        <span class="caption">{t(SCHEDULE_TAB.headingRow)}</span>
        <Select
          label={t(SCHEDULE_TAB.headingRow)}
          value={String(headingRow)}
          options={topRows.map(({ number, text }, row) => ({
            value: String(row),
            label: `${ltr(number)}: ${text.slice(0, LONGEST_LABEL)}${ltr('…')}`,
          }))}
          onChange={(row) => onChoose({ order: choices.order, headingRow: Number(row) })}
        />
      </div>
      {kind === 'takedown' && (
        <div>
          <span class="caption">{t(SCHEDULE_TAB.order)}</span>
          <Select
            label={t(SCHEDULE_TAB.order)}
            value={choices.order ?? ''}
            options={ORDERS.map((value) => ({ value, label: t(SCHEDULE_TAB.orders[value || 'byName']) }))}
            onChange={(order) => onChoose({ ...choices, order: order || undefined })}
          />
        </div>
      )}
      {shown.length < columns.length && (
        <Button appearance="link" onClick={() => setUnfolded(true)}>
          {t(SCHEDULE_TAB.ignored(columns.length - shown.length))}
        </Button>
      )}
    </section>
  );
}
