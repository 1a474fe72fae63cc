import { SHEET_ROWS, fullAddress, intersection } from '../address';
import { FileError } from '../files/file-error';
import { LIMITS } from '../limits';
import type { Area, WorkbookReader } from '../port';
import { parseFormula } from './parse';
import { areaOn } from './references';
import { nodesOf } from './syntax';
import { UNRESOLVED } from './text';
import { Unresolved } from './unresolved';
import type { Outline } from './view';

// How much of a workbook is read. One far cell makes a sheet's used range vast, and must not cost as much.

const CELLS_PER_READ = 50_000;
const VAST = 500_000;

const sizeOf = ({ rows, columns }: Area): number => rows * columns;

/** The areas to read. One that is vast is halved until its parts are small, and what is empty falls away. */
export async function areasInUse({ sheets }: Outline, reader: WorkbookReader): Promise<Area[]> {
  const areas: Area[] = [];
  let cells = 0;
  async function take(area: Area | undefined, whole: Area): Promise<void> {
    if (area && reader.usedIn && sizeOf(area) > VAST) {
      const rows = Math.ceil(area.rows / 2);
      for (const half of [
        { ...area, rows },
        { ...area, row: area.row + rows, rows: area.rows - rows },
      ]) {
        const used = await reader.usedIn(half);
        await take(used && intersection(used, half), whole);
      }
    } else if (area) {
      areas.push(area);
      if ((cells += sizeOf(area)) > LIMITS.cells)
        throw new FileError(UNRESOLVED.workbookTooLarge(fullAddress(whole), LIMITS.cells));
    }
  }
  for (const { used } of sheets) if (used) await take(used, used);
  return areas;
}

export function stripsOf(used: Area): Area[] {
  const height = Math.ceil(CELLS_PER_READ / used.columns);
  return Array.from({ length: Math.ceil(used.rows / height) }, (_, strip) => ({
    ...used,
    row: used.row + strip * height,
    rows: Math.min(height, used.rows - strip * height),
  }));
}

const WHOLE_COLUMN = /[A-Z]:\$?[A-Z]+(?![\w$])/i;
const REACHES_ANYWHERE = /INDIRECT|OFFSET/i;

/** How many rows are in use in the columns that a formula names whole. `sheet` is its own, if it has one. */
export function rowsReached(formula: string, sheet: string | undefined, areas: readonly Area[]): number {
  if (REACHES_ANYWHERE.test(formula)) return SHEET_ROWS;
  const root = WHOLE_COLUMN.test(formula) && parseFormula(formula);
  let rows = 0;
  for (const node of !root || root instanceof Unresolved ? [] : nodesOf(root))
    for (const area of areas) {
      if (node.kind !== 'reference' || node.corners[0].row) break;
      const isOnSheet = (node.sheet ?? sheet ?? area.sheet).toLowerCase() === area.sheet.toLowerCase();
      if (isOnSheet && intersection(areaOn(area.sheet, node), area)) rows = Math.max(rows, area.row + area.rows);
    }
  return rows;
}
