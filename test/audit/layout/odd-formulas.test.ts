import { across, audited, faults, found } from '../found';

const USUAL = '=LLR.REDUCE(B#,4,C#,1,D#)';

/** Five garages, which one floor leaves unreduced, or five offices. `odd` gives other formulas by row. */
const table = (odd: Record<number, string>, use = 'parking', usual = USUAL) => [
  ['ID', 'L0', 'AT', 'Kind', 'L'],
  ...[2, 3, 4, 5, 6].map((row) => [`C${row}`, 3, row * 5, use, (odd[row] ?? usual).replace(/#/g, String(row))]),
];
const odd = (...cells) => cells.map((cell) => `odd-formula S!${cell}`);
const oddOnly = async (rows) => (await found(rows)).filter((line) => line.startsWith('odd'));

describe('another formula within a run', () => {
  test.each([
    ['a typed factor', { 4: '=B#*0.4' }, ['E4']],
    ['a part of the result above', { 4: '=E3/2' }, ['E4']],
    ['empty text', { 4: '=""' }, ['E4']],
    ['typed figures', { 4: '=1.1*3' }, ['E4']],
    ['a call that drops an argument', { 4: '=LLR.REDUCE(B#,4,C#)' }, ['E4']],
    ['a call with a further factor', { 4: `${USUAL}*0.8` }, ['E4']],
    ['another function', { 4: '=LLR.FACTOR(B#,4,C#,1,D#)' }, ['E4']],
    ['the first and the last', { 2: '=B#/2', 6: '=B#*0.4' }, ['E2', 'E6']],
    ['most of the run', { 3: '=B#*0.4', 4: '=B#*0.4', 5: '=B#*0.4' }, ['E3', 'E4', 'E5']],
  ])('is found: %s', async (_, formulas, cells) => expect(await oddOnly(table(formulas))).toEqual(odd(...cells)));

  test('is found where arguments change places', async () => {
    const swapped = table({ 4: '=LLR.ENVELOPE("1398",C#,B#)' }, 'office', '=LLR.ENVELOPE("1398",B#,C#)');
    expect(await oddOnly(swapped)).toEqual(odd('E4'));
  });

  test('is found along a row', async () => expect(await oddOnly(across(table({ 4: '=B#*0.4' })))).toEqual(odd('D5')));

  test('is told with both values, and is a note where it is on the safe side', async () => {
    const { findings } = await audited(table({ 4: '=B#*0.4', 5: '=B#*1.1' }));
    expect(findings).toMatchObject([
      { kind: 'odd-formula', message: expect.stringMatching(/gives 1\.2\. That of E3 would give 3 here/) },
      { kind: 'note', cell: { row: 4 } },
    ]);
  });

  test.each([
    ['a call with figures of its own', table({ 4: '=LLR.REDUCE(B#,2,C#,3,D#)' }, 'office')],
    [
      'a call that is told more',
      table({ 5: '=LLR.REDUCE(B#,4,C#*1,4)', 6: '=LLR.REDUCE(B#,4,C#*1,4,D#)' }, 'office', '=LLR.REDUCE(B#,4,C#*1)'),
    ],
    ['a roof among floors', table({ 2: '=LLR.ROOF(B#/2,C#)' }, 'office')],
    ['a mean under the run', [...table({}, 'office'), ['', 3, 20, 'office', '=MIN(E2:E6)/2']]],
    ['a labelled total', [...table({}), ['Total', 3, 20, 'parking', '=B7/2']]],
    ['a second run', table({ 5: '=LLR.FACTOR(B#,4,C#)', 6: '=LLR.FACTOR(B#,4,C#)' }, 'office')],
    [
      'a running total that starts afresh',
      table({ 2: '=LLR.REDUCE(B#,4,C#)', 5: '=LLR.REDUCE(B#,4,C#)' }, 'office', '=OFFSET(E#,-1,0)+LLR.REDUCE(B#,4,C#)'),
    ],
    [
      'calls and forces that take turns',
      [1, 2].map((n) => [50, `=LLR.REDUCE(2,4,A${n})`, `=A${n}/100`, `=LLR.REDUCE(2,4,C${n})`]),
    ],
  ])('%s is no fault', async (_, rows) => expect(await faults(rows)).toEqual([]));
});

describe("a neighbour's input", () => {
  const slipped = (odds, usual = '=LLR.REDUCE(B#,4,C#)') => table(odds, 'office', usual);
  const helped = (area) =>
    slipped({}, '=LLR.REDUCE(B#,4,F#)').map((row, index) => [
      ...row,
      index && (index === 3 ? area : `=C${index + 1}*2`),
    ]);

  test.each([
    ['from above', slipped({ 4: '=LLR.REDUCE(B4,4,C3)' }), ['E4']],
    ['from below, in the first row', slipped({ 2: '=LLR.REDUCE(B2,4,C3)' }), ['E2']],
    ['for every input', slipped({ 4: '=LLR.REDUCE(B6,4,C6)' }), ['E4']],
    ['within an expression', slipped({ 4: '=LLR.REDUCE(B4,4,2*C3)' }, '=LLR.REDUCE(B#,4,2*C#)'), ['E4']],
    ['by a fixed address', slipped({ 4: '=LLR.REDUCE(B4,4,$C$6)' }), ['E4']],
    [
      'in most rows',
      slipped({ 4: '=LLR.REDUCE(B4,4,C3)', 5: '=LLR.REDUCE(B5,4,C4)', 6: '=LLR.REDUCE(B6,4,C5)' }),
      ['E4', 'E5', 'E6'],
    ],
    ['in a helper cell', helped('=C3*2'), ['F4']],
    ['along a row', across(slipped({ 4: '=LLR.REDUCE(B4,4,C3)' })), ['D5']],
    [
      'in a spill',
      slipped({ 2: '=LLR.REDUCE(B2:B5,4,C3:C6)' }, '').map((row) => row.filter((cell) => cell !== '')),
      ['E2'],
    ],
  ])('is found %s', async (_, rows, cells) => expect(await oddOnly(rows)).toEqual(odd(...cells)));

  test.each([
    ['a load that all share', slipped({}, '=LLR.REDUCE($B$2,4,C#)')],
    ['a running total', slipped({}, '=LLR.REDUCE(B#,4,SUM(C$2:C#))')],
    [
      'a running total for each member',
      slipped(
        { 5: '=LLR.REDUCE(B5,4,SUM(C$5:C5))', 6: '=LLR.REDUCE(B6,4,SUM(C$5:C6))' },
        '=LLR.REDUCE(B#,4,SUM(C$2:C#))',
      ),
    ],
    [
      'a merged load',
      [
        [2, 50, '=LLR.REDUCE(A1,4,B1)'],
        [null, 60, '=LLR.REDUCE(A1,4,B2)'],
        [3, 70, '=LLR.REDUCE(A3,4,B3)'],
        [3, 80, '=LLR.REDUCE(A4,4,B4)'],
      ],
    ],
    [
      'a form with its result beside it',
      [
        ['L0', 2],
        ['KLL', 4, '=LLR.REDUCE(B1,B2,B3)'],
        ['AT', 100],
      ],
    ],
    ['a helper that is right', helped('=C4*2')],
  ])('is not found in %s', async (_, rows) => expect(await faults(rows)).toEqual([]));
});
