import { readFileSync } from 'node:fs';
import path from 'node:path';
import { evaluateFormula } from '../../../src/audit/tracing/evaluate';
import { BUILTINS } from '../../../src/spreadsheet/formula/builtins';
import { LazyView } from '../../../src/spreadsheet/formula/lazy-view';
import { Unresolved, attempt } from '../../../src/spreadsheet/formula/unresolved';
import { toGrid } from '../../../src/spreadsheet/formula/value';
import { readOutline } from '../../../src/spreadsheet/formula/view';
import { near } from '../../support/llr';
import { MemoryWorkbook, at, cellAt } from '../../support/memory-workbook';
import { CELLS, EXCEL_ONLY_CASES, SHARED_CASES } from './excel-cases';

const book = new MemoryWorkbook({
  sheets: { S: CELLS, T: [['ID', 'Area'], ['a', 10], ['b', 20], ['Total', 30], [{ formula: '=1', shows: null }]] },
  names: [{ name: 'Moving', formula: '=S!B1' }],
  tables: [{ name: 'Beams', area: at('T!A1:B4'), columns: ['ID', 'Area'], hasHeadings: true, hasTotals: true }],
});

async function evaluated(formula, address = 'S!H1') {
  const view = new LazyView(book, await readOutline(book));
  return view.settle(() => attempt(() => toGrid(evaluateFormula(formula, { view, cell: cellAt(address) }).value)));
}

test.each([...SHARED_CASES, ...EXCEL_ONLY_CASES])('%s is %j', async (formula, value) => {
  const [[cell], ...more] = await evaluated(formula);
  expect([cell ?? 0, ...more]).toEqual([near(value)]);
});

test.each([
  ['=Beams[area]', [[10], [20]]],
  [
    '=Beams',
    [
      ['a', 10],
      ['b', 20],
    ],
  ],
  ['=Beams[#Headers]', [['ID', 'Area']]],
  ['=Beams[[#Totals],[Area]]', [[30]]],
  ['=Beams[[#Headers],[#Data],[ID]]', [['ID'], ['a'], ['b']]],
  ['=ROWS(Beams[#All])', [[4]]],
  ['=Beams[[#This Row],[ID]:[Area]]', [['b', 20]]],
  ['=[@Area]', [[20]]],
  ['=@S!C1:C3', [[30]]],
  ['=_xlfn.SINGLE(S!C1:C2)', [[{ code: '#VALUE!' }]]],
])('in row 3 of a table, %s is %j', async (formula, grid) => expect(await evaluated(formula, 'T!A3')).toEqual(grid));

test.each([
  ['="1,250"*2', /regional/],
  ['="1/2"+0', /regional/],
  ['=VLOOKUP("h",D1:E3,2)', /not in order/],
  ['=Moving', /without \$/],
  ['=T!A5+1', /T!A5 has not been calculated/],
  ['=Gone!A1', /Gone was not found/],
  ['=Beams[Span]', /Beams\[Span\] was not found/],
  ['=SUM(S:T!B2)', /Only the spreadsheet/],
  ['=IFERROR(EVEN(3),0)', /EVEN/],
  ['=INDEX(EVEN(C1:C3),2)', /EVEN/],
  ['=XMATCH(2,{3,1,2},0,2)', /not in order/],
  ['=XLOOKUP("c",A1:A3,D1:D3,,3)', /match_mode 3/],
  ['=CONVERT(1,"day","hr")', /CONVERT/],
  ['=SUBTOTAL(7,C1:C3)', /SUBTOTAL/],
  ['=LLR.KLL("interior beam",2)', /more arguments/],
  ['=A1:A9000*A1:XFC1', /too large/],
])('%s is not guessed at', async (formula, why) => {
  const result = await evaluated(formula);
  expect(result).toBeInstanceOf(Unresolved);
  expect(result.why.en).toMatch(why);
});

test('a total of any stretch of a long column is that of its cells, with subtotals left out of a subtotal', () => {
  const rows = Array.from({ length: 150 }, (_, index) => index + 1);
  const running = (row) => [
    `=SUM(A$1:A${row})`,
    `=SUM(A${row}:A$150)`,
    `=MAX(A$1:A${row})`,
    `=COUNTIF(A$1:A${row},70)`,
  ];
  const long = new MemoryWorkbook({
    sheets: { S: [...rows.map((row) => [row, ...running(row)]), ['=SUBTOTAL(9,A1:A150)'], ['=SUBTOTAL(9,A1:A151)']] },
  });
  expect(rows.map((row) => [...'BCDE'].map((column) => long.valueAt(`S!${column}${row}`)))).toEqual(
    rows.map((row) => [(row * (row + 1)) / 2, 11_325 - (row * (row - 1)) / 2, row, Number(row >= 70)]),
  );
  expect(long.valueAt('S!A152')).toBe(11_325);
});

test('the manual lists every function that is evaluated', () => {
  const manual = readFileSync(path.join(__dirname, '../../../docs/audit.md'), 'utf8');
  const words = new Set(manual.slice(manual.indexOf('| Maths')).match(/[A-Z][A-Z.\d]*/g));
  expect([...BUILTINS.keys()].filter((name) => !words.has(name))).toEqual(['ANCHORARRAY', 'SINGLE']);
});
