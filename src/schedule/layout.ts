import type { Text } from '../i18n/text';
import { parseNumber } from '../input/numbers';
import { columnReader } from '../input/parameter';
import { KLL } from '../input/parameters';
import { Problem } from '../input/problem';
import { labelKey } from '../input/spelling';
import { USE_NAMES } from '../input/vocabularies';
import { type Cell, type Grid, isBlank } from '../spreadsheet/cells';
import { ROLES, type Role, cellText, isNear, mayBeLiveLoad, readHeading } from './headings';
import { SCHEDULE_TEXT } from './text';
import { COLUMN_UNITS, isUnitLike, saysNoUnit } from './units';

/** A schedule has a row for each member; a takedown has a row for each storey of each member. */
export type ScheduleKind = 'schedule' | 'takedown';

export type Columns = Readonly<Partial<Record<Role, number>>>;

/** Where things are in a table. Rows and columns are indices into it. */
export interface Layout {
  readonly headingRow: number;
  readonly unitsRow?: number;
  readonly columns: Columns;
  /** What a careful reader would want to check, such as a column that looks like `use` but was not read. */
  readonly warnings: readonly Text[];
  /** Set where two columns claim one role and disagree. Nothing is calculated until that is settled. */
  readonly conflict?: Text;
}

/** How far down a heading row is looked for. */
export const HEADING_SEARCH_ROWS = 100;
const ROWS_SAMPLED = 200;

/** The columns whose absence changes a result without stopping it. */
const OPTIONAL: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: ['use', 'L0', 'floors', 'span', 'slope'],
  takedown: ['use', 'L0', 'id', 'storey'],
};
export const REQUIRED: readonly Role[] = ['KLL', 'AT'];

/** Finds the headings under any titles. Columns may be missing: `openSchedule` judges that. */
export function findLayout(grid: Grid, kind: ScheduleKind): Layout | undefined {
  const headingRow = findHeadingRow(grid);
  if (headingRow === undefined) return undefined;
  const headings = grid[headingRow] ?? [];
  const columns: Partial<Record<Role, number>> = {};
  const warnings: Text[] = [];
  let conflict: Text | undefined;

  const read = headings.map(readHeading);
  for (const role of ROLES) {
    const claims = read.flatMap((heading, column) =>
      heading?.role === role ? [{ column, loose: heading.loose }] : [],
    );
    const [first, ...others] = claims.sort((a, b) => Number(a.loose) - Number(b.loose));
    if (!first) continue;
    columns[role] = first.column;
    // In a plain schedule these two only label a row.
    if (kind === 'schedule' && (role === 'id' || role === 'storey')) continue;

    for (const other of others) {
      const names = [cellText(headings[first.column]), cellText(headings[other.column])] as const;
      if (agree(grid, headingRow + 1, role, first.column, other.column)) {
        // A name says more than its KLL does: a one-way slab needs a span.
        if (role === 'KLL' && holdsNames(grid, headingRow + 1, other.column)) columns[role] = other.column;
      } else if (other.loose && !first.loose && role !== 'id') warnings.push(SCHEDULE_TEXT.passedOver(role, ...names));
      else conflict ??= SCHEDULE_TEXT.rivalColumns(role, ...names);
    }
  }
  warnings.push(...nearMisses(grid, headingRow, columns, kind));
  return { headingRow, unitsRow: findUnitsRow(grid, headingRow, columns), columns, warnings, conflict };
}

/** The roles that a row names, or none where it is no heading row. One such word alone may be a title or a mark. */
export function rolesHeaded(cells: readonly Cell[]): Role[] {
  const roles = new Set(cells.flatMap((cell) => readHeading(cell)?.role ?? []));
  return roles.size < 2 ? [] : [...roles];
}

/** The first row that could head a table, so that none is taken for a title. Failing that, the nearest to one. */
function findHeadingRow(grid: Grid): number | undefined {
  const headed = grid.slice(0, HEADING_SEARCH_ROWS).map(rolesHeaded);
  const complete = headed.findIndex((roles) => roles.includes('AT') && roles.length > 2);
  const most = Math.max(0, ...headed.map((roles) => roles.length));
  if (most === 0) return undefined;
  return complete >= 0 ? complete : headed.findIndex((roles) => roles.length === most);
}

/** The layout that a user has chosen column by column. */
export function chosenLayout(grid: Grid, kind: ScheduleKind, headingRow: number, columns: Columns): Layout {
  const warnings = nearMisses(grid, headingRow, columns, kind);
  return { headingRow, unitsRow: findUnitsRow(grid, headingRow, columns), columns, warnings };
}

function agree(grid: Grid, firstRow: number, role: Role, a: number, b: number): boolean {
  const readKLL = columnReader(KLL);
  const meaning = (cell: Cell | undefined): unknown => {
    const member = role === 'KLL' ? readKLL(cell) : undefined;
    if (member === undefined || member instanceof Problem) return labelKey(cellText(cell));
    return typeof member === 'number' ? member : member.KLL;
  };
  return grid.every((cells, row) => row < firstRow || meaning(cells[a]) === meaning(cells[b]));
}

function sample(grid: Grid, firstRow: number, column: number): string[] {
  const cells = grid.slice(firstRow, firstRow + ROWS_SAMPLED).map((cells) => cells[column]);
  return cells.filter((cell): cell is string => typeof cell === 'string' && !isBlank(cell));
}

function holdsNames(grid: Grid, firstRow: number, column: number): boolean {
  return sample(grid, firstRow, column).some((text) => typeof parseNumber(text) !== 'number');
}

/** Unread columns that may be meant for a role which has no column, or only a loosely named one. */
function nearMisses(grid: Grid, headingRow: number, columns: Columns, kind: ScheduleKind): Text[] {
  const headings = grid[headingRow] ?? [];
  const isLoose = (role: Role): boolean => readHeading(headings[columns[role] ?? -1])?.loose === true;
  const unsure = [...OPTIONAL[kind].filter((role) => columns[role] === undefined), ...REQUIRED.filter(isLoose)];
  return headings.flatMap((heading, column) => {
    if (readHeading(heading) || Object.values(columns).includes(column)) return [];
    const holds: Partial<Record<Role, () => boolean>> = {
      use: () => sample(grid, headingRow + 1, column).some((text) => USE_NAMES.find(text)),
      L0: () => mayBeLiveLoad(heading, grid[headingRow + 1]?.[column]),
    };
    const role = unsure.find((role) => isNear(heading, role) || holds[role]?.());
    return role ? [SCHEDULE_TEXT.nearMiss(role, cellText(heading) || `#${column + 1}`)] : [];
  });
}

/** The first filled row under the headings, if its measured columns hold a unit and no number, or if it is all dashes. */
function findUnitsRow(grid: Grid, headingRow: number, columns: Columns): number | undefined {
  const row = grid.findIndex((cells, index) => index > headingRow && !cells.every(isBlank));
  const measured = (Object.keys(COLUMN_UNITS) as Role[]).map((role) => grid[row]?.[columns[role] ?? -1]);
  const texts = measured.filter((cell) => !isBlank(cell)).map(cellText);
  const saysUnits = texts.some(isUnitLike) || (texts.length > 0 && (grid[row] ?? []).map(cellText).every(saysNoUnit));
  return saysUnits && texts.every((text) => typeof parseNumber(text) !== 'number') ? row : undefined;
}
