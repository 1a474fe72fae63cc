import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { unpackWorkbook } from '../../../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../../src/spreadsheet/files/stored-workbook';
import { xlsxFrom } from '../../support/excel-file';

const A1 = { sheet: 'S', row: 0, column: 0, rows: 1, columns: 1 };
const holding = (cell: string) => xlsxFrom({ S: `<row r="1">${cell}</row>` });
const firstCell = async (file) => (await storedWorkbook(unpackWorkbook(file)).read(A1)).values[0][0];

test.each([
  ['<c r="A1" t="inlineStr"><v>30</v><is><t>30</t></is></c>', '30'],
  ['<c r="A1" t="inlineStr"><is><r><t>3</t></r><r><t>0</t></r></is><v>30</v></c>', '30'],
  ['<c r="A1" t="inlineStr"><v>30</v></c>', '30'],
  ['<c r="A1"><v>30</v><is><t>30</t></is></c>', 30],
])('text saved in two places is read once: %s', async (cell, value) => {
  expect(await firstCell(holding(cell))).toBe(value);
});

test.each(['', 'Book/'])('parts are found by their links, in "%s" as in xl/', async (folder) => {
  const parts = Object.entries(unzipSync(holding('<c r="A1"><v>7</v></c>'))).map(([name, xml]) => [
    name.replace('xl/', folder),
    strToU8(strFromU8(xml).replace(/(["/])xl\//g, `$1${folder}`)),
  ]);
  expect(await firstCell(zipSync(Object.fromEntries(parts)))).toBe(7);
});
