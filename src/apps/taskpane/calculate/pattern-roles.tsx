import type { VNode } from 'preact';
import { PATTERNS, ROLES } from '../../../functions/definitions/combolist';
import { Refused } from '../../../i18n/refused';
import { HEADINGS } from '../../../i18n/tables';
import { IconButton } from '../controls/button';
import { usePane } from '../shell/context';
import { type Task, useAction } from '../shell/use-action';
import { Combobox } from './combobox';
import { type Input, itemsOf } from './form';
import { pickSelection } from './sheet';
import { ROLE_FORM } from './text';

type Row = readonly [pattern: string, role: string];

interface Props {
  readonly patterns: string;
  readonly roles: string;
  readonly onChange: (name: string, input: Input) => void;
}

const COLUMNS = [
  { field: PATTERNS, heading: HEADINGS.pattern },
  { field: ROLES, heading: HEADINGS.role },
] as const;

function withoutSpareRows(rows: readonly Row[]): Row[] {
  return rows.slice(0, rows.map((row) => row.some(Boolean)).lastIndexOf(true) + 1);
}

/** COMBOLIST's two lists, side by side. There is always one empty row to go on in. */
export function PatternRoles({ patterns, roles, onChange }: Props): VNode {
  const { t } = usePane();
  const { run, busy, available } = useAction();
  const [names, parts] = [itemsOf(patterns), itemsOf(roles)];
  const length = Math.max(names.length, parts.length);
  const given = Array.from({ length }, (_, at): Row => [names[at] ?? '', parts[at] ?? '']);
  const rows: Row[] = [...withoutSpareRows(given), ['', '']];

  function replace(at: number, ...fresh: Row[]): void {
    const all = withoutSpareRows([...rows.slice(0, at), ...fresh, ...rows.slice(at + 1)]);
    COLUMNS.forEach(({ field }, column) => onChange(field.name, all.map((row) => row[column]).join('; ')));
  }

  /** Cells copied from a sheet become rows. A field would run their lines together. */
  function paste(event: ClipboardEvent, at: number): void {
    const text = (event.clipboardData?.getData('text') ?? '').replace(/[;؛]/g, '').trim();
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/).map((line) => line.split('\t'));
    replace(at, ...lines.map(([pattern = '', role = '']): Row => [pattern, role]));
  }

  const pick: Task = async (workbook) => {
    const { area, grid } = await pickSelection(workbook);
    if (area?.columns !== COLUMNS.length) throw new Refused(ROLE_FORM.needsTwoColumns);
    COLUMNS.forEach(({ field }, column) =>
      onChange(field.name, {
        area: { ...area, column: area.column + column, columns: 1 },
        grid: grid.map((cells) => cells.slice(column, column + 1)),
      }),
    );
  };

  return (
    <div class="pattern-roles">
      {COLUMNS.map(({ field, heading }) => (
        <strong key={field.name}>{t(heading)}</strong>
      ))}
      {available ? (
        <IconButton icon="pick" label={t(ROLE_FORM.pick)} busy={busy} onClick={() => run(pick)} />
      ) : (
        <span />
      )}
      {rows.map((row, at) => [
        ...COLUMNS.map(({ field, heading }, column) => (
          <div
            key={`${field.name}-${at}`}
            class="field"
            data-name={field.name}
            onPaste={(event) => column === 0 && paste(event, at)}
          >
            <Combobox
              id={`field-${field.name}-${at}`}
              label={`${t(heading)} ${at + 1}`}
              value={row[column] ?? ''}
              placeholder={column === 0 && at === rows.length - 1 ? t(ROLE_FORM.add) : undefined}
              choices={field.choices}
              onChange={(typed) => {
                const text = typed.replace(/[;؛]/g, '');
                replace(at, column === 0 ? [text, row[1]] : [row[0], text]);
              }}
            />
          </div>
        )),
        at < rows.length - 1 && (
          <IconButton
            key={`remove-${at}`}
            icon="close"
            label={t(ROLE_FORM.remove(at + 1))}
            onClick={() => replace(at)}
          />
        ),
      ])}
    </div>
  );
}
