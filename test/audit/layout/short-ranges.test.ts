import { at } from '../../support/memory-workbook';
import { across, faults } from '../found';

/** Four storeys of one column, or two each of two. `formulas` stand in column D, by row. */
const table = (formulas: Record<number, string>, members = ['C1', 'C1', 'C1', 'C1']) => [
  ['ID', 'L0', 'AT'],
  ...members.map((member, index) => [member, 2, 30, formulas[index + 2]]),
  [null, null, null, formulas[6]],
];
const REDUCED = Object.fromEntries([2, 3, 4, 5].map((row) => [row, `=LLR.REDUCE(B${row},4,C${row})`]));
const TWO = ['C1', 'C1', 'C2', 'C2'];

test.each([
  ['a takedown', table({ 2: '=LLR.TAKEDOWN(B2:B4,4,C2:C4)' }), 'D2'],
  ['a takedown that misses its top', table({ 3: '=LLR.TAKEDOWN(2,4,C3:C5)' }), 'D3'],
  ['a spill of an expression', table({ 2: '=LLR.REDUCE(B2:B4,4,2*C2:C4)' }, ['a', 'b', 'c', 'd']), 'D2'],
  [
    'a schedule',
    [
      ['ID', 'L0', 'KLL', 'AT', null, '=LLR.SCHEDULE(A1:D2)'],
      ['a', 2, 4, 50],
      ['b', 2, 4, 60],
    ],
    'F1',
  ],
  ['a row', across(table({ 2: '=LLR.REDUCE(B2:B4,4,C2:C4)' })), 'B4'],
  ['a sum of products', table({ ...REDUCED, 6: '=SUMPRODUCT(D2:D4*C2:C4)' }), 'D6'],
  ['a SUMIF', table({ ...REDUCED, 6: '=SUMIF(A2:A4,"C1",D2:D4)' }), 'D6'],
  ['a total of results', table({ ...REDUCED, 6: '=SUM(D2:D4)' }), 'D6'],
  ['a total in an argument', table({ 6: '=INDEX(LLR.ENVELOPE("1398",100,SUM(B2:B4)),1,1)' }), 'D6'],
  ['a total in a helper cell', [...table({ 6: '=SUM(B2:B4)' }), [], ['=INDEX(LLR.ENVELOPE("1398",100,D6),1,1)']], 'D6'],
])('%s that stops short is found', async (_, rows, cell) =>
  expect(await faults(rows)).toEqual([`short-range S!${cell}`]),
);

test('so is a name that did not grow with its table', async () => {
  const sheets = { S: [['=LLR.TAKEDOWN(2,4,Areas)']], In: table({}) };
  expect(await faults([], { sheets, names: [{ name: 'Areas', formula: '=In!$C$2:$C$4' }] })).toEqual([
    'short-range S!A1',
  ]);
});

test.each([
  ['the whole table', table({ 2: '=LLR.TAKEDOWN(B2:B5,4,C2:C5)' })],
  ['a labelled total below', table({ 2: '=LLR.TAKEDOWN(2,4,C2:C4)' }, ['C1', 'C1', 'C1', 'جمع'])],
  ['a SUM below', [[30, '=LLR.TAKEDOWN(2,4,A1:A2)'], [30], ['=SUM(A1:A2)']]],
  ['a remark below', [[30, '=LLR.TAKEDOWN(2,4,A1:A2)'], [30], ['Areas are in m2']]],
  ['a call for each member', table({ 2: '=LLR.TAKEDOWN(2,4,C2:C3)', 4: '=LLR.TAKEDOWN(2,4,C4:C5)' }, TWO)],
  ['a call for one member', table({ 2: '=LLR.TAKEDOWN(2,4,C2:C3)' }, TWO)],
  ['a roof that has its own call', table({ 2: '=LLR.ROOF(1.5,C2)', 3: '=LLR.TAKEDOWN(2,4,C3:C5)' })],
  ['the areas of the upper storeys', table({ 6: '=LLR.REDUCE(2,4,SUM(C2:C4),3)' })],
  ['a running total', table({ 2: '=LLR.REDUCE(2,4,SUM(C$2:C2))', 3: '=LLR.REDUCE(2,4,SUM(C$2:C3))' })],
  ['a lookup in part of a table', table({ 2: '=LLR.REDUCE(VLOOKUP("C1",A2:B4,2,0),4,C2)' })],
  ['a total that has nothing to do with LLR', [...table({ 6: '=SUM(C2:C4)' }), [], ['=LLR.KLL("interior beam")']]],
])('%s is no fault', async (_, rows) => expect(await faults(rows)).toEqual([]));

test("an Excel table's column is whole, whatever its totals row holds", async () => {
  const tables = [{ name: 'T', area: at('S!A1:C5'), columns: ['ID', 'L0', 'AT'], hasHeadings: true, hasTotals: true }];
  expect(await faults(table({ 2: '=LLR.TAKEDOWN(2,4,T[AT])' }), { tables })).toEqual([]);
});
