import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { auditWorkbook, isFault } from '../../../src/audit';
import { columnName, localAddress } from '../../../src/spreadsheet/address';
import { unpackWorkbook } from '../../../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../../src/spreadsheet/files/stored-workbook';
import { workbookBytes } from '../../../src/spreadsheet/files/xlsx/write-workbook';
import { MemoryWorkbook } from '../../support/memory-workbook';

// The example is made from these rows. Delete the file to have it made again.
const FILE = path.join(__dirname, '../../../examples/office-sheet.xlsx');
const HEADINGS = [
  'Member',
  'Use',
  'L0 (kN/m2)',
  'KLL',
  'AT (m2)',
  'Floors',
  'Factor',
  'L (kN/m2)',
  'D (kN)',
  'E (kN)',
  'U (kN)',
];
const MEMBERS = [
  ['C1', 'office', 2.5, 4, 180, 5, 1260, 310],
  ['C2', 'office', 2.5, 4, 360, 10, 2520, 480],
  ['C3', 'parking', 3, 4, 108, 3, 810, 220],
  ['C4', 'residential', 2, 4, 96, 4, 670, 190],
  ['B1', 'office', 2.5, 2, 36, 1, 250, 40],
  ['B2', 'office', 2.5, 2, 220, 1, 1540, 90],
  ['B3', 'restaurant', 5, 2, 48, 1, 340, 55],
  ['B4', 'residential', 2, 2, 14, 1, 100, 20],
];

function exampleBytes(): Buffer {
  const rows = MEMBERS.map((cells, index) => {
    const r = index + 2;
    const steps = [`=MAX(0.4,MIN(1,0.25+4.57/SQRT(D${r}*E${r})))`, `=C${r}*G${r}`];
    return [
      ...cells.slice(0, 6),
      ...steps,
      ...cells.slice(6),
      `=1.2*I${r}+${cells[0] === 'C4' ? '0.5*' : ''}H${r}*E${r}+J${r}`,
    ];
  });
  const book = new MemoryWorkbook({ sheets: { Loads: [HEADINGS, ...rows] } });
  const written = [HEADINGS, ...rows].map((cells, row) => ({
    cells: cells.map((_, column) => {
      const address = `Loads!${columnName(column)}${row + 1}`;
      return { value: book.valueAt(address), formula: book.formulaAt(address)?.slice(1) };
    }),
  }));
  const sheet = { name: 'Loads', rows: written, columns: HEADINGS.map(() => ({ width: 12 })) };
  return Buffer.concat([...workbookBytes({ sheets: [sheet], names: [], rightToLeft: false })]);
}

test('the example has a garage, a single floor and a restaurant too low, and one double relief', async () => {
  if (!existsSync(FILE)) writeFileSync(FILE, exampleBytes());
  const { checked, findings } = await auditWorkbook(storedWorkbook(unpackWorkbook(readFileSync(FILE))));
  expect(checked).toBe(MEMBERS.length);
  expect(findings.filter(isFault).map(({ cell }) => localAddress(cell))).toEqual(['H4', 'H7', 'H8', 'K5']);
});
