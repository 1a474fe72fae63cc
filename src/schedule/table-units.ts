import { UNIT_SYMBOLS, type Units } from '../engine';
import type { Text } from '../i18n/text';
import { BASIS_CHOICES, type Basis, basisFrom } from '../input/basis';
import { isPlainFigure } from '../input/numbers';
import { Problem } from '../input/problem';
import { folded } from '../input/spelling';
import { wordsOf } from '../input/words';
import { type Cell, isBlank } from '../spreadsheet/cells';
import type { Sheet } from '../spreadsheet/sheet';
import { marksOf } from './columns/claims';
import { TOPICS } from './heading-words';
import { cellText } from './headings';
import type { ColumnAccount, Layout } from './layout';
import type { TableRows, TidyGrid } from './table-rows';
import { DOUBTS, SCHEDULE_TEXT } from './text';
import {
  COLUMN_UNITS,
  type ColumnUnit,
  DEGREES,
  type Measure,
  dimensionOf,
  findUnit,
  isUnitLike,
  saysNoUnit,
  symbolsOf,
  unitsIn,
} from './units';

// A unit counts wherever it stands. One for a whole column sets the basis, or refuses the table. One for a single cell
// sets the basis where it can, and otherwise stays in the cell, which is then refused.

type Measured = ColumnAccount & { readonly role: Measure };

export interface TableUnits {
  /** The caller's basis, with the units that the table sets. */
  readonly basis: Basis;
  readonly slopeInDegrees: boolean;
  readonly doubts: readonly Text[];
}

const NUMBER_THEN_WORDS = /^\s*(\p{Nd}[\p{Nd}.,٫/]{0,30})\s?(\p{L}.{0,30})$/u;
/** In a title such as "Units: t, m", these may or may not be meant for a column that has no unit of its own. */
const PART_OF_A_UNIT: Readonly<Partial<Record<Measure, RegExp>>> = { L0: /^(t|tf|ton\w*|تن)$/, AT: /^([cm]m|in)2$/ };
const dimensionFor = (role: Measure): unknown => dimensionOf(COLUMN_UNITS[role][0]?.symbol ?? '');
const isLoadOrArea = (role: Measure): boolean => ['load', 'area'].includes(dimensionFor(role) as string);

export function readUnits(
  sheet: Sheet,
  layout: Layout,
  rows: TableRows,
  grid: TidyGrid,
  given: Basis,
): TableUnits | Problem {
  const measured = layout.account.filter(
    (column): column is Measured => column.role !== undefined && column.role in COLUMN_UNITS,
  );
  const titles = [...new Set([...rows.titles, ...rows.captions])];
  const inTitles = titles.flatMap(unitsIn);
  const isOfOtherThings = (title: string): boolean =>
    [TOPICS.harmless, TOPICS.result].some((topic) => topic.test(wordsOf(title)));
  const hinted = titles.filter((title) => !isOfOtherThings(title)).flatMap(unitsIn);
  let possible: readonly Units[] = given.words.units ? [given.words.units] : BASIS_CHOICES.units;
  const fitting = ({ systems }: ColumnUnit): Units[] => possible.filter((units) => systems?.includes(units) ?? true);
  const doubts: Text[] = [];
  let slopeInDegrees = false;

  for (const column of measured) {
    const { role, heading, unit, upper } = column;
    const own = [...marksOf(column), unit, ...(isUnitLike(upper) ? [upper] : [])].filter((mark) => !saysNoUnit(mark));
    const titled = isLoadOrArea(role) ? inTitles.filter((mark) => dimensionOf(mark) === dimensionFor(role)) : [];
    let earlier: ColumnUnit | undefined;
    for (const mark of own.length > 0 ? own : titled) {
      const known = findUnit(role, mark);
      if (!known) return new Problem(SCHEDULE_TEXT.unknownUnit(heading, mark, symbolsOf(role)));
      const others = earlier?.symbol ?? possible.map((units) => UNIT_SYMBOLS[units].load).join(', ');
      possible = fitting(known);
      if (possible.length === 0 || (earlier && earlier !== known))
        return new Problem(SCHEDULE_TEXT.unitsClash(heading, known.symbol, others));
      slopeInDegrees ||= (earlier = known) === DEGREES;
    }
    const unmet = titled.some((mark) => findUnit(role, mark) === earlier) ? [] : titled;
    const [other] = earlier ? unmet : hinted.filter((mark) => PART_OF_A_UNIT[role]?.test(folded(mark)));
    if (other && role in PART_OF_A_UNIT) doubts.push(DOUBTS.titleUnit(other, heading));
  }

  const marked = measured.flatMap((column) => markedCells(sheet, layout, rows, grid, column));
  for (const known of new Set(marked.map(({ known }) => known))) {
    const allowed = known ? fitting(known).filter((units) => given.edition.figures[units]) : [];
    if (allowed.length > 0 && known) possible = fitting(known);
  }
  const basis = possible.length === 1 ? basisFrom({ ...given.words, units: possible[0] }) : given;
  if (basis instanceof Problem) return basis;
  for (const { row, column, number, unit, known } of marked)
    grid.put(row, column, known?.systems?.includes(basis.units) ? number : `${cellText(number)} ${unit}`);
  return { basis, slopeInDegrees, doubts };
}

interface MarkedCell {
  readonly row: number;
  readonly column: number;
  readonly number: Cell;
  readonly unit: string;
  readonly known: ColumnUnit | undefined;
}

/** The cells of a column that have a unit of their own: in their text, in their format, or in a Unit column. */
function markedCells(
  { formatLabels }: Sheet,
  { account }: Layout,
  { memberRows }: TableRows,
  grid: TidyGrid,
  { role, index: column }: Measured,
): MarkedCell[] {
  const labels = formatLabels?.[column];
  const unitColumns = account.filter(
    (other) =>
      !other.role &&
      !other.choice &&
      isLoadOrArea(role) &&
      other.sample.slice(0, 20).some((text) => dimensionOf(text) === dimensionFor(role)),
  );
  // Each serves the columns to its left, up to the one before.
  const beside = (unitColumns.find(({ index }) => index > column) ?? unitColumns[unitColumns.length - 1])?.index;
  const units = new Map<string, Pick<MarkedCell, 'unit' | 'known'> | undefined>();
  const read = (unit: string): ReturnType<typeof units.get> => {
    if (!units.has(unit)) units.set(unit, isUnitLike(unit) ? { unit, known: findUnit(role, unit) } : undefined);
    return units.get(unit);
  };

  const marked: MarkedCell[] = [];
  memberRows.forEach((row) => {
    const cells = grid.rows[row] ?? [];
    const cell = cells[column] ?? null;
    const mayHaveUnit = typeof cell === 'string' && !isPlainFigure(cell) && Number.isNaN(Number(cell));
    if (!mayHaveUnit && !labels && beside === undefined) return;
    const [, digits, inText] = (mayHaveUnit && NUMBER_THEN_WORDS.exec(cell)) || [];
    const isBare = typeof cell === 'number' || (typeof cell === 'string' && !isBlank(cell) && !/\p{L}/u.test(cell));
    const inRow = cellText(cells[beside ?? -1]);
    const unit = inText ?? (isBare ? (labels?.[row] ?? (dimensionOf(inRow) === dimensionFor(role) ? inRow : '')) : '');
    const found = unit ? read(unit) : undefined;
    if (found && !(inText && role === 'slope')) marked.push({ row, column, number: digits ?? cell, ...found });
  });
  return marked;
}
