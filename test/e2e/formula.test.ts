import { auditWorkbook } from '../../src/audit';
import { unpackWorkbook } from '../../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../src/spreadsheet/files/stored-workbook';
import { CELLS, SHARED_CASES } from '../spreadsheet/formula/excel-cases';
import { savedAsXlsx } from '../support/excel-file';
import { recalculated, savedValues } from '../support/libreoffice';
import { near } from '../support/llr';
import { MemoryWorkbook, at } from '../support/memory-workbook';

test("LibreOffice gives the values that the evaluator's tests expect, and its file reads back", async () => {
  const rows = SHARED_CASES.map(([formula], row) => [
    ...Array.from({ length: 7 }, (_, column) => CELLS[row]?.[column]),
    { formula, shows: -1 },
  ]);
  const [file] = recalculated(await savedAsXlsx(new MemoryWorkbook({ sheets: { S: rows } })));
  const expected = SHARED_CASES.map(([formula, value]) => [formula, near(value)]);
  expect(savedValues(file).map((cells, row) => [SHARED_CASES[row][0], cells[7]])).toEqual(expected);

  const reader = storedWorkbook(unpackWorkbook(file));
  const { values } = await reader.read(at(`S!H1:H${rows.length}`));
  expect(values.map(([value], row) => [SHARED_CASES[row][0], value])).toEqual(expected);
  expect(await auditWorkbook(reader)).toMatchObject({ checked: 0, findings: [] });
});
