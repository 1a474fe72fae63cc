import { auditWorkbook, isFault } from '../../../src/audit';
import { type Basis, parseBasis } from '../../../src/input/basis';
import { localAddress } from '../../../src/spreadsheet/address';
import { type Entry, MemoryWorkbook, type WorkbookData } from '../../support/memory-workbook';

/** Audits one sheet named S. In a formula, `#` stands for its own row, and `^^` for the row above. */
export async function judged(rows: Entry[][], rest: Partial<WorkbookData> & { basis?: string } = {}) {
  const S = rows.map((cells, row) =>
    cells.map((cell) =>
      typeof cell === 'string' && cell[0] === '=' ? cell.replace(/#/g, `${row + 1}`).replace(/\^\^/g, `${row}`) : cell,
    ),
  );
  const book = new MemoryWorkbook({ ...rest, sheets: { S, ...rest.sheets } });
  const audit = await auditWorkbook(book, { basis: parseBasis(rest.basis ?? '') as Basis });
  return {
    audit,
    checked: audit.checked,
    faults: audit.findings.filter(isFault).map(({ cell }) => localAddress(cell)),
    unchecked: audit.uncheckedCells.map(({ cell }) => localAddress(cell)),
    said: audit.findings.map(({ message }) => message).join('\n'),
  };
}

/** Each row with the same formulas after it. */
export const filled = (rows: Entry[][], ...formulas: Entry[]): Entry[][] =>
  rows.map((cells) => [...cells, ...formulas]);
