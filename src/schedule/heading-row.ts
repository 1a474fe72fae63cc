import { looksNumeric } from '../input/numbers';
import { type Cell, type Grid, isBlank } from '../spreadsheet/cells';
import { type Role, cellText, readHeading } from './headings';
import { isUnitLike } from './units';

/** How far down a heading row is looked for. */
export const HEADING_SEARCH_ROWS = 100;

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
