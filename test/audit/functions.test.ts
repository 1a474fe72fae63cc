import { audited, faults, found } from './found';

// What the audit must know of each function that takes storeys, tables or partitions.

const halved = (L) => `=INDEX(LLR.ENVELOPE("1398 part9",600,${L},,,,,300,,0.5),1,1)`;

describe('a takedown listed from the bottom up', () => {
  const withGarageAt = (garage, formula) => [
    ['Storey', 'Use', 'AT'],
    ...['Ground', 'First', 'Second'].map((storey, index) => [
      storey,
      index + 2 === garage ? 'parking' : 'office',
      30,
      index === 0 ? '=LLR.TAKEDOWN(B2:B4,4,C2:C4,,,,A2:A4)' : null,
    ]),
    [],
    [formula],
  ];

  test('rests on the rows below it in the sheet', async () => {
    expect(await faults(withGarageAt(4, halved('D2')))).toEqual(['wrong-class S!A6']);
    expect(await faults(withGarageAt(2, halved('D3')))).toEqual([]);
  });

  test('is too low from a dropped name down to the ground', async () => {
    const rows = [
      ['Ground', 2, 100, '=LLR.TAKEDOWN(B1:B3,4,C1:C3,,,,A1:A3,2)'],
      ['Level 2', '=LLR.LIVELOAD("parking")', 100],
      ['Level 4', 2, 100],
    ];
    expect(await faults(rows)).toEqual(['wrong-class S!D1', 'wrong-class S!D2']);
  });
});

test('storeys that rise are no fault once the basis settles them', async () => {
  const rising = (basis) => [
    [1, 30, `=LLR.TAKEDOWN(2,4,B1:B2,,"${basis}",,A1:A2)`],
    [2, 30],
  ];
  expect(await found(rising('1398'))).toEqual(['storey-order S!C1']);
  expect([...(await faults(rising('topdown'))), ...(await faults(rising('bottomup')))]).toEqual([]);
});

describe('COLUMNLOADS', () => {
  const table = (L0, below = null, storeys = [2, 1]) => [
    ['Storey', 'L0', 'KLL', 'AT', null, '=LLR.COLUMNLOADS(A1:D3)'],
    [storeys[0], L0, 4, 100],
    [storeys[1], 2, 4, 100],
    [],
    [below],
  ];
  const envelope = (L) => `=LLR.ENVELOPE("1398",600,${L},,,,,300,,0.5)`;

  test.each([
    ['nothing in a sound table', table(2, envelope('H3')), []],
    ['its reduced force given 0.5', table(2, envelope('F3')), ['double-relief S!A5']],
    ['a heavy floor above, given 0.5', table(6, envelope('H3')), ['wrong-class S!A5']],
    ['a dropped name', table('=LLR.LIVELOAD("parking")'), ['wrong-class S!F2', 'wrong-class S!F3']],
    ['storeys that rise', table(2, null, [1, 2]), ['storey-order S!F2']],
  ])('yields %s', async (_, rows, want) => expect(await faults(rows)).toEqual(want));
});

test("a use column that a table's range leaves out is found, and one within it is the table's own affair", async () => {
  const rows = (range) => [
    ['L0', 'KLL', 'AT', 'Use', `=LLR.SCHEDULE(${range})`],
    [3, 4, 100, 'parking'],
  ];
  expect(await faults(rows('A1:C2'))).toEqual(['wrong-class S!E2']);
  expect(await faults(rows('A1:D2'))).toEqual([]);
});

test('an unreduced roof may be reduced once', async () => {
  const roof = (use) => [[`=LLR.ROOF(INDEX(LLR.TAKEDOWN(1.5,4,60,"${use}"),1,2)/60,60)`]];
  expect(await faults(roof('unreduced roof'))).toEqual([]);
  expect(await faults(roof('roof'))).toEqual(['double-relief S!A1']);
});

test.each([
  ['=LLR.REDUCE(2+LLR.PARTITION(0.9),4,100)', ['wrong-class S!A1']],
  ['=LLR.FACTOR(2,4,100)*(2+LLR.PARTITION(0.9))', ['wrong-class S!A1']],
  ['=LLR.REDUCE(2,4,100)+LLR.PARTITION(0.9,1,LLR.LIVELOAD("parking"))', []],
])('partitions are never reduced: %s', async (formula, want) => expect(await faults([[formula]])).toEqual(want));

test('life scales v, and neither H nor F', async () => {
  const combined = (tail) => [['=LLR.RPF("E",10)', `=LLR.ENVELOPE("1398",100,50,,,,,140,,,10,${tail})`]];
  expect(await faults(combined('0.21*A1'))).toEqual(['double-relief S!B1']);
  expect(await faults(combined('0.21,20*A1,30*A1'))).toEqual([]);
});

test('COMBOLIST and TRIBUTARY are checked, and a list that leaves out a pattern is found', async () => {
  const rows = (last) => [
    ['D', 'dead', null, `=LLR.COMBOLIST(A1:A${last},B1:B${last},"1398 kgf")`],
    ['L', 'live'],
    ['EX', 'quake x'],
  ];
  const sheets = (last) => ({ S: rows(last), T: [['=LLR.TRIBUTARY({5,6},{4,4})']] });
  expect(await audited([], { sheets: sheets(3) })).toMatchObject({ checked: 2, unchecked: 0 });
  expect(await faults([], { sheets: sheets(3) })).toEqual([]);
  expect(await faults([], { sheets: sheets(2) })).toEqual(['short-range S!D1']);
});

test.each(['=LLR.ENVELOPE("1392 part9",100,50)', '=LLR.COMBOLIST({"D";"L"},{"dead";"live"},"1392 part9")'])(
  'the 1392 list with the rule of Part 9 is warned of: %s',
  async (formula) => {
    const { findings } = await audited([[formula]]);
    expect(findings).toContainEqual(
      expect.objectContaining({ kind: 'note', message: expect.stringMatching(/concrete/) }),
    );
  },
);
