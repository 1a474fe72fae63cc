import { looksNumeric } from '../input/numbers';
import { nameKey } from '../input/spelling';
import { readStorey } from '../input/storeys';
import { type Cell, type Grid, isBlank } from '../spreadsheet/cells';
import { type Sheet, widthOf } from '../spreadsheet/sheet';
import { type Role, cellText, readHeading } from './headings';
import { RESULT_HEADINGS } from './result-columns';
import { isUnitLike, saysNoUnit } from './units';

/** How far down a heading row is looked for. */
export const HEADING_SEARCH_ROWS = 100;
const CELLS_SAMPLED = 500;

/** One column as the sheet shows it, before any meaning is given to it. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  /** The upper tier of a heading in two. */
  readonly upper: string;
  /** Its cell in the row of units. */
  readonly unit: string;
  /** Its first filled cells. */
  readonly sample: readonly string[];
  /** One of the results or steps that LLR itself wrote. */
  readonly own: boolean;
}

export const holdsNumber = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' ? cell !== 0 : typeof cell === 'string' && looksNumeric(cell);

type RoleOf = (cell: Cell) => Role | undefined;

/** The roles that a row names, or none where it is no heading row. One such word alone may be a title or a mark. */
export function rolesHeaded(cells: readonly Cell[], chosen?: RoleOf): Role[] {
  const roles = new Set(cells.flatMap((cell) => chosen?.(cell) ?? readHeading(cell)?.role ?? []));
  return roles.size < 2 ? [] : [...roles];
}

/** The first row that could head a table, so that none is taken for a title. Failing that, the nearest to one. */
export function findHeadingRow(grid: Grid, chosen?: RoleOf): number | undefined {
  const headed: Role[][] = [];
  const complete = grid.slice(0, HEADING_SEARCH_ROWS).findIndex((cells, row) => {
    const roles = (headed[row] = rolesHeaded(cells, chosen));
    return roles.includes('AT') && roles.length > 2;
  });
  const most = Math.max(0, ...headed.map((roles) => roles.length));
  if (most === 0) return undefined;
  const row = complete >= 0 ? complete : headed.findIndex((roles) => roles.length === most);

  // A lower tier has headings of its own, and leaves gaps under those that stand for both tiers.
  const [upper = [], lower = []] = [grid[row], grid[row + 1]];
  const isTier =
    !lower.some((cell) => holdsNumber(cell) && !/\p{L}/u.test(cellText(cell))) &&
    upper.some((cell, column) => readHeading(cell) && isBlank(lower[column])) &&
    lower.some(
      (cell, column) =>
        !isBlank(cell) && (readHeading(cell) || (isBlank(upper[column]) && !isUnitLike(cellText(cell)))),
    );
  return isTier && lower.filter((cell) => !isBlank(cell)).length > 1 ? row + 1 : row;
}

/** Describes each column under a heading row, and finds the row of units if there is one. */
export function describeColumns(sheet: Sheet, headingRow: number): { columns: Column[]; unitsRow?: number } {
  const { grid } = sheet;
  const lower = grid[headingRow] ?? [];
  const tier = upperTier(sheet, headingRow);
  const textOf = (cell: Cell | undefined): string => (isBlank(cell) ? '' : cellText(cell));
  const headings = Array.from({ length: widthOf(grid) }, (_, column) => textOf(lower[column]) || tier[column] || '');
  const isOwn = ownColumns(headings);
  const unitsRow = findUnitsRow(
    grid,
    headingRow,
    headings.flatMap((heading, column) => (readHeading(heading) && !isOwn[column] ? column : [])),
  );

  const first = (unitsRow ?? headingRow) + 1;
  const columns = headings.map((heading, index): Column => {
    const unit = textOf(grid[unitsRow ?? -1]?.[index]);
    const sample: string[] = [];
    for (let row = first; row < grid.length && sample.length < CELLS_SAMPLED && !isOwn[index]; row++) {
      const text = textOf(grid[row]?.[index]);
      if (text && text !== heading && text !== unit) sample.push(text);
    }
    return {
      index,
      heading,
      upper: tier[index] === heading ? '' : (tier[index] ?? ''),
      unit,
      sample,
      own: isOwn[index] ?? false,
    };
  });
  return { columns, unitsRow };
}

/** What stands over each heading. A row that holds only a title is no tier. */
function upperTier({ grid, merges }: Sheet, headingRow: number): string[] {
  const texts = (grid[headingRow - 1] ?? []).map((cell) => (isBlank(cell) ? '' : cellText(cell)));
  const firstColumn = (grid[headingRow] ?? []).findIndex((cell) => !isBlank(cell));
  if (texts.slice(firstColumn + 1).every((text) => !text) && !readHeading(texts[0])) return [];
  for (const { top, left, bottom, right } of merges)
    if (top < headingRow && bottom >= headingRow - 1)
      for (let column = left; column <= Math.min(right, grid[headingRow]?.length ?? 0); column++)
        texts[column] = cellText(grid[top]?.[left]);
  return texts;
}

const RESULT_KEYS = new Set(RESULT_HEADINGS.flatMap(({ en, fa }) => [en, fa].map(nameKey)));
const FEWEST_RESULTS = 3;
const NUMBERED_STEP = /^\d+\. /;

/** LLR writes its results side by side, and a workbook's numbered steps after them. */
function ownColumns(headings: readonly string[]): boolean[] {
  const isResult = headings.map((heading) => RESULT_KEYS.has(nameKey(heading.replace(/\(.*\)/, ''))));
  const start = isResult.findIndex(
    (_, at) => isResult.slice(at, at + FEWEST_RESULTS).filter(Boolean).length === FEWEST_RESULTS,
  );
  return headings.map(
    (heading, at) => start >= 0 && at >= start && (Boolean(isResult[at]) || NUMBERED_STEP.test(heading)),
  );
}

/** The first filled row under the headings, if its known columns hold a unit and no number, or if it is all dashes. */
function findUnitsRow(grid: Grid, headingRow: number, known: readonly number[]): number | undefined {
  const row = grid.findIndex((cells, index) => index > headingRow && !cells.every(isBlank));
  const texts = known
    .map((column) => grid[row]?.[column])
    .filter((cell) => !isBlank(cell))
    .map(cellText);
  const saysUnits = texts.some(isUnitLike) || (texts.length > 0 && (grid[row] ?? []).map(cellText).every(saysNoUnit));
  return saysUnits && !texts.some(holdsNumber) ? row : undefined;
}

const MARK = /(^|\s)\p{L}{1,3}-?\d{1,3}(\s|$)/u;

/** Where a table has its storeys or its members across the columns: which, and the headings that show it. */
export function laidAcross(
  columns: readonly Column[],
): { what: 'storeys' | 'members'; headings: string[] } | undefined {
  const named = columns.flatMap(({ heading, upper, own, sample }) => {
    const role = readHeading(heading)?.role;
    if (own || (role && role !== 'AT') || !sample.some(holdsNumber)) return [];
    const full = `${upper} ${heading}`.trim();
    const label = full.split(/[\s_]+/).filter((word) => readHeading(word)?.role !== 'AT' && !isUnitLike(word));
    const isStorey = readStorey(label.join(' ')).low !== undefined;
    return isStorey || MARK.test(label.join(' ')) ? { full, isStorey } : [];
  });
  if (named.length < 2) return undefined;
  return {
    what: named.some(({ isStorey }) => isStorey) ? 'storeys' : 'members',
    headings: named.slice(0, 4).map(({ full }) => full),
  };
}
