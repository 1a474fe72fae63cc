import { auditWorkbook } from '../../src/audit';
import { columnIndex, columnName, fullAddress } from '../../src/spreadsheet/address';
import { MemoryWorkbook } from '../support/memory-workbook';

export const listed = ({ findings }) => findings.map(({ kind, cell }) => `${kind} ${fullAddress(cell)}`);

/** Audits one sheet named S. */
export const audited = (rows, rest = {}) => auditWorkbook(new MemoryWorkbook({ sheets: { S: rows }, ...rest }));

export const found = async (rows, rest = {}) => listed(await audited(rows, rest));

/** The findings that are more than notes. */
export const faults = async (rows, rest = {}) => (await found(rows, rest)).filter((line) => !line.startsWith('note'));

/** A table with its rows and columns changed over. Its formulas must have no `$`. */
export function across(rows) {
  const turned = (_, letter, number) => `${columnName(Number(number) - 1)}${columnIndex(letter) + 1}`;
  const turn = (entry) =>
    typeof entry === 'string' && entry[0] === '=' ? entry.replace(/\b([A-Z])(\d+)\b/g, turned) : entry;
  const width = Math.max(...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, column) => rows.map((row) => turn(row[column])));
}
