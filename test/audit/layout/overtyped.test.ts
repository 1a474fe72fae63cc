import { found } from '../found';

/** Areas in column B and their loads in C. A number takes the place of that row's formula. */
const run = (...results) =>
  results.map((result, row) => [`C${row + 1}`, 50 + row, result === 'f' ? `=LLR.REDUCE(2,4,B${row + 1})` : result]);

test.each([
  ['in the middle', run('f', 1.1, 'f'), ['C2']],
  ['several together', run('f', 1.1, 1.2, 'f'), ['C2', 'C3']],
  ['in the first row', run(1.1, 'f', 'f'), ['C1']],
  ['in the last row', run('f', 'f', 1.1), ['C3']],
  ['as text or as a formula', run('f', '۱٫۱', 'f', '=1.1', 'f'), ['C2', 'C4']],
  [
    'among formulas with their own figures',
    [['=LLR.REDUCE(2,4,50)'], ['=LLR.REDUCE(2,4,60)'], [1.1], ['=LLR.REDUCE(2,4,80)']],
    ['A3'],
  ],
  [
    'along a row',
    [
      [50, 60, 70],
      ['=LLR.REDUCE(2,4,A1)', 1.1, '=LLR.REDUCE(2,4,C1)'],
    ],
    ['B2'],
  ],
  ['in a running total', [[0], ...[1, 2, 9, 4].map((n) => [n === 9 ? n : `=A${n}+LLR.REDUCE(2,4,50)`])], ['A4']],
])('a number typed %s is found', async (_, rows, cells) =>
  expect(await found(rows)).toEqual(cells.map((cell) => `overtyped S!${cell}`)),
);

test.each([
  ['a total with a label', [...run('f', 'f'), ['Total', 101, 2.3]]],
  ['a Persian subtotal', [...run('f', 'f'), ['جمع طبقه', 101, 2.3], ...run(0, 0, 0, 'f').slice(3)]],
  ['a total beside a SUM', [...run('f', 'f'), [null, '=SUM(B1:B2)', 2.3]]],
  [
    'a total that is the sum',
    [
      [5, '=LLR.FACTOR(2,4,A1)'],
      [6, '=LLR.FACTOR(2,4,A2)'],
      [11, 2],
    ],
  ],
  ['a number under the run with no inputs', [...run('f', 'f'), [null, null, 1.6]]],
  ['a number after a gap', [...run('f', 'f'), [], ['C9', 50, 1.1]]],
  ['a number above the run, as a heading', [[null, null, 1398], ...run(0, 'f', 'f').slice(1)]],
  ['inputs and results that take turns down', [[50], ['=LLR.REDUCE(2,4,A1)'], [60], ['=LLR.REDUCE(2,4,A3)']]],
  ['inputs and results that take turns across', [[50, '=LLR.REDUCE(2,4,A1)', 60, '=LLR.REDUCE(2,4,C1)']]],
  ['an input on a form', [['=LLR.LIVELOAD("office")'], [25], ['=LLR.LIVELOAD("residential")']]],
  [
    'a column of inputs between formulas',
    [1, 2, 3].map((n) => ['interior beam', `=LLR.KLL(A${n})`, 30, `=LLR.KLL($A${n})`]),
  ],
  ['a number under a spill', [['=LLR.REDUCE(2,4,{50;60})'], [], [2.3]]],
])('%s is no finding', async (_, rows) => expect(await found(rows)).toEqual([]));
