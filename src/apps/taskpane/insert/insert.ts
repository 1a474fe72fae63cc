import { Refused } from '../../../i18n/refused';
import type { Text } from '../../../i18n/text';
import {
  SHEET_COLUMNS,
  SHEET_ROWS,
  areaOf,
  contains,
  fullAddress,
  intersection,
  localAddress,
} from '../../../spreadsheet/address';
import { emptyBlock } from '../../../spreadsheet/block';
import type { Area, CellAddress, Content, Workbook } from '../../../spreadsheet/port';
import type { Confirm } from '../shell/context';
import type { Task } from '../shell/use-action';
import { INSERT, areaIsFilled, cellIsFilled, coversItsInput, coversSpill, inserted, spillsInTable } from './text';

export interface Insertion {
  readonly headings?: readonly string[];
  /** It goes under the headings. */
  readonly content: readonly (readonly Content[])[];
  /** The size of the result, where the content is one formula that may spill. */
  readonly spill?: { readonly rows: number; readonly columns: number };
  /** The cells that a formula reads, which it must not cover. */
  readonly inputs?: readonly Area[];
}

/** Each is a round trip to Excel. */
const MOST_SPILL_PROBES = 30;

interface FilledCell extends CellAddress {
  readonly hasFormula: boolean;
}

/** A formula that shows "" looks empty and is not. */
async function filledCells(workbook: Workbook, area: Area): Promise<FilledCell[]> {
  const { values, formulas } = await workbook.read(area);
  return values.flatMap((cells, row) =>
    cells.flatMap((value, column) => {
      const hasFormula = Boolean(formulas[row]?.[column]);
      const cell = { sheet: area.sheet, row: area.row + row, column: area.column + column, hasFormula };
      return value !== null || hasFormula ? [cell] : [];
    }),
  );
}

async function mustFit(workbook: Workbook, area: Area, { spill, inputs = [] }: Insertion): Promise<void> {
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS)
    throw new Refused(INSERT.offSheet);
  const input = inputs.find((cells) => intersection(cells, area));
  if (input) throw new Refused(coversItsInput(localAddress(input)));
  if (!spill || spill.rows * spill.columns === 1) return;
  const table = (await workbook.tables()).find((other) => intersection(other.area, area));
  if (table) throw new Refused(spillsInTable(table.name));
}

/** Writing into another formula's spill would break that formula, outside the area that the user is asked about. */
async function mustSpareOtherSpills(workbook: Workbook, area: Area, filled: readonly FilledCell[]): Promise<void> {
  // A spill from outside first shows on the top or the left edge, in a cell without a formula.
  const onEdge = filled.filter((cell) => !cell.hasFormula && (cell.row === area.row || cell.column === area.column));
  for (const cell of onEdge.slice(0, MOST_SPILL_PROBES)) {
    const spill = await workbook.spillAt(cell);
    if (spill && !contains(area, spill)) throw new Refused(coversSpill(localAddress(areaOf(spill))));
  }
}

/** Whether the area is free, or the user agrees to lose what it holds. */
async function mayWrite(workbook: Workbook, area: Area, confirm: Confirm): Promise<boolean> {
  const agreed = new Set<string>();
  // The sheet stays live while the question is open, so look again after each answer.
  for (;;) {
    const filled = await filledCells(workbook, area);
    const addresses = filled.map(localAddress);
    const [first] = addresses;
    if (first === undefined || addresses.every((address) => agreed.has(address))) return true;

    await mustSpareOtherSpills(workbook, area, filled);
    const where = fullAddress(area);
    const text = area.rows * area.columns === 1 ? cellIsFilled(where) : areaIsFilled(where, filled.length, first);
    if (!(await confirm({ title: INSERT.replaceTitle, text, proceed: INSERT.replace }))) return false;
    for (const address of addresses) agreed.add(address);
  }
}

/** Writes at a cell, after checking all that headings and spill will cover. It gives what to tell the user, if it wrote. */
export async function insertAt(
  workbook: Workbook,
  cell: CellAddress,
  insertion: Insertion,
  confirm: Confirm,
): Promise<Text | undefined> {
  const { headings, content, spill } = insertion;
  const { rows, columns } = spill ?? { rows: content.length, columns: content[0]?.length ?? 0 };
  const headingRows = headings ? 1 : 0;
  const area = areaOf(cell, headingRows + rows, Math.max(columns, headings?.length ?? 0));

  await mustFit(workbook, area, insertion);
  if (!(await mayWrite(workbook, area, confirm))) return undefined;
  // One write, which also empties the cells under a spill, is one step for Undo.
  const given = headings ? [headings, ...content] : content;
  const cells = emptyBlock(area, false).values.map((line, row) => line.map((_, column) => given[row]?.[column] ?? ''));
  await workbook.write(cell, cells, headings && { bold: true });
  return inserted(fullAddress(area));
}

/** A task for `useAction`: one name or number into the active cell. */
export function insertValue(value: string | number): Task {
  return async (workbook, confirm) => insertAt(workbook, await workbook.activeCell(), { content: [[value]] }, confirm);
}
