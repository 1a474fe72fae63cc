import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Entry } from '../../../engine';
import { COMBOLIST, officeList } from '../../../functions/definitions/combolist';
import type { Trace, WorksheetFunction } from '../../../functions/worksheet-function';
import { RESEARCH_PROPOSAL } from '../../../i18n/notes';
import { HEADINGS } from '../../../i18n/tables';
import { isFailure } from '../../../input/problem';
import { rowText } from '../../../model/combinations/text';
import {
  type Arguments,
  type Position,
  type ResultCell,
  type ResultGrid,
  isErrorCell,
} from '../../../spreadsheet/cells';
import { Chart, hasChart } from '../charts/chart';
import { Button } from '../controls/button';
import { CellValue } from '../controls/cell-value';
import { MessageBar } from '../controls/message-bar';
import { Scroller } from '../controls/scroller';
import { usePane } from '../shell/context';
import { useCopy } from '../shell/use-copy';
import { Steps } from '../trace/steps';
import { refusalIn } from './sheet';
import { CALCULATE, firstRows, showStepsOfRow } from './text';

const MOST_ROWS_SHOWN = 100;
const MOST_COLUMNS_SHOWN = 12;
/** More than this would be a word to a line in a narrow pane, so the table scrolls instead. */
const MOST_COLUMNS_WRAPPED = 4;

export interface ResultProps {
  readonly fn: WorksheetFunction;
  readonly args: Arguments;
  readonly result: ResultGrid;
}

function Row({ fn, result }: Omit<ResultProps, 'args'>): VNode {
  const { t } = usePane();
  return (
    <table class="table result-row">
      <tbody>
        {fn.columns?.map((heading, column) => (
          <tr key={heading.en}>
            <th scope="row">{t(heading)}</th>
            <td>
              <CellValue cell={result[0]?.[column]} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Table(props: Omit<ResultProps, 'args'> & { traced: number; onTrace?: (row: number) => void }): VNode {
  const { fn, result, traced, onTrace } = props;
  const { t } = usePane();
  // A result that is neither a cell nor a row for each member brings its own headings.
  const headed = fn.fills !== 'cell' && !fn.columns;
  const width = Math.min(result[0]?.length ?? 0, MOST_COLUMNS_SHOWN);
  const plain = Array.from({ length: width }, (_, column) => (width > 1 ? column + 1 : t(HEADINGS.value)));
  const headings = headed ? (result[0] ?? []) : (fn.columns?.map(t) ?? plain);
  const first = headed ? 1 : 0;
  return (
    <>
      <Scroller label={t(CALCULATE.result)} class={width > MOST_COLUMNS_WRAPPED ? 'result-table wide' : 'result-table'}>
        <table class="table">
          <thead>
            <tr>
              {onTrace && <th>{t(HEADINGS.row)}</th>}
              {headings.map((heading, column) => (
                <th key={column}>
                  <CellValue cell={heading} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {result.slice(first, first + MOST_ROWS_SHOWN).map((cells, index) => (
              <tr key={index} class={onTrace && first + index === traced ? 'traced' : undefined}>
                {onTrace && (
                  <td>
                    <button
                      type="button"
                      class="button link"
                      aria-label={t(showStepsOfRow(index + 1))}
                      aria-pressed={first + index === traced}
                      onClick={() => onTrace(first + index)}
                    >
                      {index + 1}
                    </button>
                  </td>
                )}
                {cells.slice(0, width).map((cell, column) => (
                  <td key={column} title={isErrorCell(cell) ? cell.message : undefined}>
                    <CellValue cell={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {result.length - first > MOST_ROWS_SHOWN && (
        <p class="caption">{t(firstRows(MOST_ROWS_SHOWN, result.length - first))}</p>
      )}
    </>
  );
}

/** Leaves out what the tab says already: the closing step that names one cell of several, and the help's own remark. */
function entriesToShow({ entries }: Trace, fn: WorksheetFunction): Entry[] {
  const helpSaysSo = fn.help.en.includes(RESEARCH_PROPOSAL.en);
  return entries.filter((entry) =>
    entry.kind === 'step' ? entry.title !== 'result' : !(entry.id === 'researchProposal' && helpSaysSo),
  );
}

/** A column for each pattern would not fit a pane, so a list is shown as its sums. */
function asSums(args: Arguments): ResultGrid | undefined {
  const [list, { language }] = officeList(args);
  if (isFailure(list)) return undefined;
  return [
    [HEADINGS.name[language], HEADINGS.expression[language]],
    ...list.rows.map((row) => [row.name, rowText(row)]),
  ];
}

/** For pasting into a sheet, where there is none to insert in. A name that would run as a formula stays text. */
function asCopiedCells(result: ResultGrid): string {
  const text = (cell: ResultCell): string =>
    typeof cell === 'string' ? cell.replace(/^[=+\-@]/, "'$&") : String(cell);
  return result.map((cells) => cells.map(text).join('\t')).join('\r\n');
}

/** The result of the form: its table, its chart and its steps, as far as it has each. */
export function Result({ fn, args, result }: ResultProps): VNode {
  const { t } = usePane();
  const copy = useCopy();
  const [chosenRow, setChosenRow] = useState(0);
  const refusal = refusalIn(result);
  const sums = useMemo(() => (fn === COMBOLIST ? asSums(args) : undefined), [fn, args]);
  const byRow = (fn.fills !== 'table' || sums !== undefined) && result.length > 1;
  const firstRow = byRow && fn.fills !== 'cell' && !fn.columns ? 1 : 0;
  const position: Position = { row: Math.max(firstRow, Math.min(chosenRow, result.length - 1)), column: 0 };
  const trace = useMemo(() => fn.tracer(args)(position), [fn, args, position.row]);
  const entries = trace ? entriesToShow(trace, fn) : [];

  return (
    <>
      {result.length > 1 && (
        <section class={sums ? 'stack sums' : 'stack'}>
          <div class="row spread">
            <h2>{t(CALCULATE.result)}</h2>
            {sums && (
              <Button appearance="subtle" icon="copy" onClick={() => copy(asCopiedCells(result))}>
                {t(CALCULATE.copyTable)}
              </Button>
            )}
          </div>
          <Table fn={fn} result={sums ?? result} traced={position.row} onTrace={byRow ? setChosenRow : undefined} />
        </section>
      )}
      {/* The refusal of a whole call is in the bar at the foot, in sight of the field being typed in. */}
      {trace?.fault && !refusal && <MessageBar intent="error">{t(trace.fault)}</MessageBar>}
      {trace && !trace.fault && (
        <Chart fn={fn} args={args} row={position.row} cells={result[position.row] ?? []} trace={trace} />
      )}
      {result.length === 1 && (result[0]?.length ?? 0) > 1 && !(fn.columns && hasChart(fn)) && (
        <section class="stack">
          <h2>{t(CALCULATE.result)}</h2>
          {fn.columns ? <Row fn={fn} result={result} /> : <Table fn={fn} result={result} traced={0} />}
        </section>
      )}
      {trace && entries.length > 0 && (
        <section class="stack">
          <div class="row spread">
            <h2>{t(CALCULATE.steps)}</h2>
            {byRow && <span class="caption">{`${t(HEADINGS.row)} ${position.row - firstRow + 1}`}</span>}
          </div>
          <Steps entries={entries} basis={trace.basis} />
        </section>
      )}
    </>
  );
}
