import { HEADINGS } from '../../i18n/tables';
import { type Language, untranslated } from '../../i18n/text';
import { traceLine } from '../../i18n/trace-lines';
import { DEFAULT_BASIS } from '../../input/basis';
import { Problem } from '../../input/problem';
import { INPUT } from '../../input/text';
import { type Arguments, type Position, type ResultGrid, isErrorCell } from '../../spreadsheet/cells';
import { Call } from '../call';
import { functionName } from '../function-name';
import { errorGrid, traceOf } from '../outcome';
import type { Trace, WorksheetFunction } from '../worksheet-function';

/** Each calculation takes about ten rows to explain. */
const MOST_EXPLAINED = 2000;

const COLUMNS = [HEADINGS.step, HEADINGS.clause, HEADINGS.formula, HEADINGS.withNumbers, HEADINGS.value];

/** One position for each calculation in a result: the first cell that it fills. */
export function calculationsIn(result: ResultGrid, { fills }: WorksheetFunction): Position[] {
  if (fills === 'table') return [{ row: 0, column: 0 }];
  return result.flatMap((cells, row) =>
    fills === 'row' ? [{ row, column: 0 }] : cells.map((_, column) => ({ row, column })),
  );
}

function rowsOf({ entries, basis, value }: Trace, language: Language): ResultGrid {
  if (isErrorCell(value)) return [[value.message ?? '', '', '', '', value]];
  return entries.map((entry) => {
    const line = traceLine(entry, basis, language);
    const step = line.kind === 'step' ? line.title + (line.unit && ` (${line.unit})`) : `${line.title}: ${line.text}`;
    return [step, line.clause, line.formula, line.withNumbers, line.value];
  });
}

function explain(explained: WorksheetFunction, args: Arguments): ResultGrid {
  const result = explained.evaluate(args);
  const tracer = explained.tracer(args);
  const { language } = tracer({ row: 0, column: 0 })?.basis ?? DEFAULT_BASIS;
  const width = result[0]?.length ?? 0;
  if (result.length * width === 1 && isErrorCell(result[0]?.[0])) return result;

  const positions = calculationsIn(result, explained);
  if (positions.length > MOST_EXPLAINED)
    return errorGrid(new Problem(INPUT.tooManyCells(String(positions.length), MOST_EXPLAINED)), language);

  const sections = positions.flatMap((position) => {
    const trace = tracer(position);
    const rows = trace ? rowsOf(trace, language) : [];
    // A table's first cell is only a heading, so the step that names it says nothing.
    if (explained.fills === 'table' && rows.length > 1) rows.pop();
    if (positions.length === 1 || rows.length === 0) return rows;
    const across =
      explained.fills === 'cell' && width > 1 ? `, ${HEADINGS.column[language]} ${position.column + 1}` : '';
    return [[`${HEADINGS.row[language]} ${position.row + 1}${across}`, '', '', '', ''], ...rows];
  });
  return [COLUMNS.map((heading) => heading[language]), ...sections];
}

export function explainFor(functions: readonly WorksheetFunction[]): WorksheetFunction {
  const name = functionName(
    { en: 'The function to explain, such as "REDUCE".', fa: 'نام تابع، مانند \u200eREDUCE\u200e.' },
    functions,
  );

  function evaluate([first, ...args]: Arguments): ResultGrid {
    const call = new Call([name], [first]);
    const explained = call.mustBeSingle() ?? call.argument(name);
    if (explained instanceof Problem) return errorGrid(explained, call.basis().language);
    const most = explained.parameters.length;
    if (args.slice(most).some(Boolean))
      return errorGrid(new Problem(INPUT.tooManyArguments(explained.name, most, args.length)), 'en');
    return explain(explained, args);
  }

  return {
    name: 'EXPLAIN',
    help: {
      en: 'The trace of a call as a table: each step, its clause, its formula, the formula with numbers, and its value.',
      fa: 'ریز محاسبات یک تابع به صورت جدول: هر گام، بند آیین‌نامه، رابطه، جای‌گذاری و مقدار آن.',
    },
    parameters: [
      name,
      {
        name: 'arguments',
        help: { en: "That function's arguments, in its own order.", fa: 'آرگومان‌های همان تابع، به همان ترتیب.' },
        optional: true,
        repeating: true,
      },
    ],
    examples: [
      { args: ['REDUCE', 2, 4, 100, 4], about: { en: 'Why a column gets 0.957', fa: 'ریز محاسبه کاهش بار یک ستون' } },
    ],
    fills: 'table',
    evaluate,
    tracer(args) {
      const table = evaluate(args);
      return ({ row, column }) => {
        const value = table[row]?.[column];
        if (isErrorCell(value))
          return { value, fault: untranslated(value.message ?? ''), basis: DEFAULT_BASIS, entries: [] };
        return value === undefined ? undefined : traceOf(value, DEFAULT_BASIS, []);
      };
    },
  };
}
