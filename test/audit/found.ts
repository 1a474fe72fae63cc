import { auditWorkbook } from '../../src/audit';
import { fullAddress } from '../../src/spreadsheet/address';
import { MemoryWorkbook } from '../support/memory-workbook';

export const listed = ({ findings }) => findings.map(({ kind, cell }) => `${kind} ${fullAddress(cell)}`);

/** Audits one sheet named S. */
export const audited = (rows, rest = {}) => auditWorkbook(new MemoryWorkbook({ sheets: { S: rows }, ...rest }));

export const found = async (rows, rest = {}) => listed(await audited(rows, rest));
