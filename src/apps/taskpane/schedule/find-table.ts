// Which cells of a sheet are the table that one of them stands in.
import { findHeadingRow } from '../../../schedule/heading-row';
import { type Role, cellText, readHeading } from '../../../schedule/headings';
import type { Cell, Grid, Position } from '../../../spreadsheet/cells';

/** Both ends are inside. */
export interface Bounds {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const MOST_TITLE_ROWS = 10;

const isFilled = (cell: Cell | undefined): boolean => cellText(cell) !== '';
const rolesIn = (cells: readonly Cell[]): Set<Role> => new Set(cells.flatMap((cell) => readHeading(cell)?.role ?? []));

export function cut<T>(grid: readonly (readonly T[])[], { top, left, bottom, right }: Bounds): T[][] {
  return grid.slice(top, bottom + 1).map((cells) => cells.slice(left, right + 1));
}

/** Excel's current region: it grows until blank cells stand all round it. */
function regionAround(grid: Grid, start: Bounds): Bounds {
  const box = { ...start };
  const inRow = (row: number): boolean =>
    grid[row]?.slice(Math.max(0, box.left - 1), box.right + 2).some(isFilled) ?? false;
  const inColumn = (column: number): boolean =>
    grid.some((cells, row) => row >= box.top - 1 && row <= box.bottom + 1 && isFilled(cells[column]));
  for (;;) {
    while (inRow(box.top - 1)) box.top--;
    while (inRow(box.bottom + 1)) box.bottom++;
    if (inColumn(box.left - 1)) box.left--;
    else if (inColumn(box.right + 1)) box.right++;
    else return box;
  }
}

const cellBounds = ({ row, column }: Position): Bounds => ({ top: row, bottom: row, left: column, right: column });

/** The stretches of a row that blank cells part. */
function stretchesOf(cells: readonly Cell[]): { left: number; right: number }[] {
  const stretches: { left: number; right: number }[] = [];
  cells.forEach((cell, column) => {
    const last = stretches[stretches.length - 1];
    if (!isFilled(cell)) return;
    if (last?.right === column - 1) last.right = column;
    else stretches.push({ left: column, right: column });
  });
  return stretches;
}

/** Takes in headings beyond a blank column, unless they repeat ours: a `Use` left out would reduce a garage as an office. */
function widened(headings: readonly Cell[], box: Bounds): Bounds {
  const wider = { ...box };
  const stretches = stretchesOf(headings);
  const sides = [
    stretches.filter(({ left }) => left > box.right),
    stretches.filter(({ right }) => right < box.left).reverse(),
  ];
  for (const side of sides) {
    for (const { left, right } of side) {
      const ours = rolesIn(headings.slice(wider.left, wider.right + 1));
      const theirs = [...rolesIn(headings.slice(left, right + 1))];
      if (theirs.some((role) => ours.has(role))) break;
      if (theirs.length > 0) [wider.left, wider.right] = [Math.min(wider.left, left), Math.max(wider.right, right)];
    }
  }
  return wider;
}

/** Blank rows often part the storeys of one table, so it runs on until other headings begin. */
function lastRow(grid: Grid, { top, left, bottom, right }: Bounds): number {
  const cellsOf = (row: number): readonly Cell[] => grid[row]?.slice(left, right + 1) ?? [];
  const headings = cellsOf(top).map(cellText).join('\n');
  let last = top;
  for (let row = top + 1; row < grid.length; row++) {
    const cells = cellsOf(row);
    const filled = cells.filter(isFilled).length;
    // One cell alone is a caption or a remark.
    if (filled < (row > bottom ? 2 : 1)) continue;
    const mayBeHeadings = row > bottom && !cells.some((cell) => typeof cell === 'number');
    if (mayBeHeadings && rolesIn(cells).size > 1 && cells.map(cellText).join('\n') !== headings) break;
    last = row;
  }
  return last;
}

/** Takes in the titles above a table, which may hold its unit or the upper half of a heading. Another table stops it. */
export function withTitles(grid: Grid, box: Bounds): Bounds {
  let top = box.top;
  for (let row = top - 1; row >= Math.max(0, box.top - MOST_TITLE_ROWS); row--) {
    const cells = grid[row]?.slice(box.left, box.right + 1) ?? [];
    const filled = cells.filter(isFilled);
    if (filled.length > 2 && filled.some((cell) => typeof cell === 'number')) break;
    if (filled.length > 0) top = row;
  }
  return { ...box, top };
}

/** The table around a cell, with its titles. Where no headings are known it is the cell's current region. */
export function tableAround(grid: Grid, cell: Position): Bounds {
  const region = regionAround(grid, cellBounds(cell));
  const hasHeadings = (row: number): boolean => {
    const cells = grid[row] ?? [];
    return rolesIn(cells.slice(region.left, region.right + 1)).size > 0 && rolesIn(cells).size > 1;
  };
  const within = findHeadingRow(cut(grid, region), () => undefined);
  let top = region.top + (within ?? 0);
  if (within === undefined) while (top >= 0 && !hasHeadings(top)) top--;
  if (top < 0) return region;

  const { left, right } = within === undefined ? regionAround(grid, { ...region, top }) : region;
  const box = widened(grid[top] ?? [], { ...region, top, left, right });
  return withTitles(grid, { ...box, bottom: lastRow(grid, box) });
}
