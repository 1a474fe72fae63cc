import { Recorder, Refusal, elementFactor } from '../../engine';
import { mustBeAbove, mustBeAtLeast } from '../../engine/refusal';
import { STEP_TITLES } from '../../i18n/steps';
import { type Text, ltr, untranslated } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { numberOrZero, requiredNumber } from '../../input/kinds';
import { type Parameter, readCell } from '../../input/parameter';
import { BASIS } from '../../input/parameters';
import { type Failure, Problem, isFailure } from '../../input/problem';
import { INPUT } from '../../input/text';
import { CANTILEVER_ABOVE, FOOT, type GridColumn, gridColumns } from '../../model/grid';
import { type Arguments, type Grid, asGrid, isBlank } from '../../spreadsheet/cells';
import { MAX_RESULTS } from '../../spreadsheet/limits';
import { Call } from '../call';
import { errorGrid, traceInRow, traceOf } from '../outcome';
import type { WorksheetFunction } from '../worksheet-function';

const COLUMNS: readonly Text[] = [
  { en: 'Mark', fa: 'نام عضو' },
  { en: 'Member type', fa: 'نوع عضو' },
  untranslated('KLL'),
  STEP_TITLES.tributaryArea,
];

const X_SPANS = requiredNumber('xSpans', {
  en: 'The spans along x from left to right, in one row or column (m, or ft with psf).',
  fa: 'دهانه‌های راستای افقی پلان از چپ به راست، در یک سطر یا ستون (متر).',
});
const Y_SPANS = requiredNumber('ySpans', {
  en: 'The spans along y from bottom to top.',
  fa: 'دهانه‌های راستای قائم پلان از پایین به بالا.',
});

const overhang = (side: string, fa: string): Parameter<number> =>
  numberOrZero(side, {
    en: `How far the floor reaches past the ${side} columns. More than 0.5 m is a cantilever.`,
    fa: `پیش‌آمدگی کف از ستون‌های ${fa} پلان. بیش از نیم متر طره است.`,
  });
const OVERHANGS = [
  overhang('left', 'چپ'),
  overhang('right', 'راست'),
  overhang('bottom', 'پایین'),
  overhang('top', 'بالای'),
] as const;

const needsOneLine = (name: string): Text => ({
  en: `${name} is a block of cells. Give the spans in one row or one column.`,
  fa: `ورودی ${ltr(name)} یک بلوک است. دهانه‌ها را در یک سطر یا یک ستون بدهید.`,
});

/** Spare cells may follow the last span. A blank before it is a missing span, and is refused. */
function readSpans(parameter: Parameter<number>, grid: Grid): number[] | Failure {
  if (grid.length > 1 && grid.some((cells) => cells.length > 1)) return new Problem(needsOneLine(parameter.name));
  const cells = grid.flat();
  while (cells.length > 1 && isBlank(cells[cells.length - 1])) cells.pop();
  const spans = cells.map((cell) => {
    const span = readCell(parameter, cell);
    return span instanceof Problem ? span : (mustBeAbove(parameter.name, span) ?? span);
  });
  return spans.find(isFailure) ?? (spans as number[]);
}

function open([xCells, yCells, ...rest]: Arguments): { columns: GridColumn[] | Failure; basis: Basis } {
  const call = new Call([...OVERHANGS, BASIS] as const, rest);
  const basis = call.basis();
  const refuse = (failure: Failure): ReturnType<typeof open> => ({ columns: failure, basis });
  const [x, y] = [readSpans(X_SPANS, asGrid(xCells)), readSpans(Y_SPANS, asGrid(yCells))];
  if (isFailure(x)) return refuse(x);
  if (isFailure(y)) return refuse(y);
  const values = call.mustBeSingle() ?? call.at(0, 0);
  if (!values || values instanceof Problem) return refuse(values as Problem);
  const negative = OVERHANGS.map(({ name }, side) => mustBeAtLeast(name, values[side] as number, 0)).find(isFailure);
  if (negative) return refuse(negative);
  const rows = (x.length + 1) * (y.length + 1) + 1;
  if (rows * COLUMNS.length > MAX_RESULTS)
    return refuse(new Problem(INPUT.tooManyCells(`${rows}×${COLUMNS.length}`, MAX_RESULTS)));

  const [left, right, bottom, top] = values;
  const columns = gridColumns(
    { spans: x, before: left, after: right },
    { spans: y, before: bottom, after: top },
    basis.units === 'psf' ? CANTILEVER_ABOVE / FOOT : CANTILEVER_ABOVE,
  );
  return columns.every(({ area }) => Number.isFinite(area))
    ? { columns, basis }
    : refuse(new Refusal({ id: 'overflow' }));
}

const headings = ({ language }: Basis): string[] => COLUMNS.map((heading) => heading[language]);

function rowOf({ mark, type, x, y, area }: GridColumn, basis: Basis, trace?: Recorder): (number | string)[] {
  const KLL = elementFactor(type, basis, trace) as number;
  trace?.step({
    title: 'tributaryArea',
    subject: mark,
    symbol: 'AT',
    formula: '(x1 + x2) * (y1 + y2)',
    values: { x1: x[0], x2: x[1], y1: y[0], y2: y[1] },
    value: area,
    quantity: 'area',
  });
  return [mark, type.name[basis.language], KLL, area];
}

export const TRIBUTARY: WorksheetFunction = {
  name: 'TRIBUTARY',
  help: {
    en: "Every column of a rectangular grid, under a heading row: its mark, member type, KLL and one floor's tributary area.",
    fa: 'همه ستون‌های یک شبکه مستطیلی، زیر سطر عنوان: نام، نوع عضو، ضریب موقعیت عضو و سطح بارگیر یک طبقه.',
  },
  parameters: [X_SPANS, Y_SPANS, ...OVERHANGS, BASIS],
  examples: [
    {
      args: [[[6, 5]], 4, null, null, 1.5],
      about: { en: 'Two bays, with a balcony along the bottom', fa: 'دو دهانه، با بالکن در پایین پلان' },
    },
  ],
  fills: 'row',

  evaluate(args) {
    const { columns, basis } = open(args);
    if (isFailure(columns)) return errorGrid(columns, basis.language);
    return [headings(basis), ...columns.map((column) => rowOf(column, basis))];
  },

  tracer(args) {
    const { columns, basis } = open(args);
    return ({ row, column }) => {
      if (isFailure(columns)) return row === 0 && column === 0 ? traceOf(columns, basis, []) : undefined;
      const trace = new Recorder();
      const member = columns[row - 1];
      const cells = member ? rowOf(member, basis, trace) : row === 0 && headings(basis);
      return cells ? traceInRow(cells, basis, trace.entries, COLUMNS, column) : undefined;
    };
  },
};
