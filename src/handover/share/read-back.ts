import { areaOf, contains } from '../../spreadsheet/address';
import type { Cell } from '../../spreadsheet/cells';
import { sameCell } from '../../spreadsheet/formula/coercion';
import type { Area, Block, CellAddress, Content, WorkbookReader } from '../../spreadsheet/port';

interface Held {
  readonly value: Cell;
  readonly formula: string | null;
}

/** A quoted text, a word or an address, or a number. */
const PIECES = /"[^"]*"|[A-Z_$][\w.$]*|((?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?)/g;
/** Excel keeps 15. */
const DIGITS = 12;

/** Leaves out what a host may respell: case, spaces, `@`, the quotes of a sheet's name, and the form of a number. */
function gist(formula: string): string {
  return formula
    .toUpperCase()
    .replace(/[\s'@]|_XL\w\w\./g, '')
    .replace(PIECES, (piece, number?: string) => (number ? Number(number).toPrecision(DIGITS) : piece));
}

function heldIn({ values, formulas }: Block, row: number, column: number): Held {
  return { value: values[row]?.[column] ?? null, formula: formulas[row]?.[column] ?? null };
}

function holds({ value, formula }: Held, content: Exclude<Content, null>): boolean {
  if (typeof content === 'object') return formula !== null && gist(formula) === gist(content.formula);
  return formula === null && value !== null && sameCell(content, value);
}

/** Only whether it is a formula is compared, since a copy's tables get new names. */
function isKept(copied: Held, original: Held): boolean {
  if (original.formula !== null) return copied.formula !== null;
  return copied.formula === null && sameCell(copied.value, original.value);
}

/** The first cell on a copy that holds neither what was written there nor, where nothing was, what `source` holds. */
export async function firstMiswritten(
  reader: WorkbookReader,
  source: string,
  corner: CellAddress,
  written: readonly (readonly Content[])[],
): Promise<CellAddress | undefined> {
  const area = areaOf(corner, written.length, Math.max(...written.map((cells) => cells.length)));
  const [copy, original] = [await reader.read(area), await reader.read({ ...area, sheet: source })];
  const spills: Area[] = [];

  /** Such a cell looks typed, but may be random or still calculating. */
  async function isSpilt(cell: CellAddress): Promise<boolean> {
    if (spills.some((spill) => contains(spill, cell))) return true;
    const spill = await reader.spillAt(cell);
    if (spill) spills.push(spill);
    return spill !== undefined;
  }

  for (let row = 0; row < area.rows; row++)
    for (let column = 0; column < area.columns; column++) {
      const cell = { sheet: area.sheet, row: area.row + row, column: area.column + column };
      const [content, held] = [written[row]?.[column] ?? null, heldIn(copy, row, column)];
      if (content === null ? isKept(held, heldIn(original, row, column)) : holds(held, content)) continue;
      if (content !== null || held.formula !== null || !(await isSpilt(cell))) return cell;
    }
  return undefined;
}
