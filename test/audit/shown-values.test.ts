import { audited, found } from './found';

const BAD = 'LLR.REDUCE(A1,4,B1,1,C1)';
const withBadUse = (formula) => [[2, 100, 'ofice', formula]];

describe('an error that is caught', () => {
  test.each([
    `=IFERROR(${BAD},0)`,
    `=IFERROR(${BAD},"")`,
    `=IFNA(${BAD},"-")`,
    `=IFERROR(${BAD},)`,
    `=IFERROR(${BAD},1)`,
    `=IF(ISERROR(${BAD}),0,${BAD})`,
    `=IF(ISNUMBER(${BAD}),${BAD},0)`,
    `=LET(L,${BAD},IF(ISNA(L),0,L))`,
    `=50+B1*IFERROR(${BAD},0)`,
    '=AGGREGATE(9,6,LLR.REDUCE(A1,4,B1,1,{"general";"ofice"}))',
    '=SUM(IFERROR(LLR.REDUCE(A1,4,B1,1,{"general";"ofice"}),0))',
    '=IFERROR(INDEX(LLR.ENVELOPE("1389",A1,B1),1,1),0)',
  ])('is a fault in %s', async (formula) => expect(await found(withBadUse(formula))).toEqual(['hidden-error S!D1']));

  test('is a fault in a named formula, in each row of a spill, and on a form that lacks an input', async () => {
    const names = [{ name: 'Safely', formula: '=LAMBDA(x,IFERROR(x,0))' }];
    expect(await found(withBadUse(`=Safely(${BAD})`), { names })).toEqual(['hidden-error S!D1']);
    const spill = [['office', '=IFERROR(LLR.REDUCE(A1:A3,4,100),0)'], ['ofice'], ['parkng']];
    expect(await found(spill)).toEqual(['hidden-error S!B2', 'hidden-error S!B3']);
    expect(await found([[2], [null], ['=IFERROR(LLR.REDUCE(A1,4,A2),0)']])).toEqual(['hidden-error S!A3']);
  });

  test("is told with the call's own message", async () => {
    const { findings } = await audited(withBadUse(`=IFERROR(${BAD},0)`));
    expect(findings[0].message).toMatch(/passes on 0 in place of an error\. .*"ofice"/);
  });

  test.each([`=IFERROR(${BAD},A1)`, `=IFERROR(${BAD},"check the use")`])('is only noted in %s', async (formula) =>
    expect(await found(withBadUse(formula))).toEqual(['note S!D1']),
  );

  test('is no finding in a spare row, or where nothing fails', async () => {
    const formula = (row) => `=IFERROR(LLR.REDUCE($A$1,4,B${row}*C${row}),0)`;
    expect(await found([[2], ['C1', 5, 6, formula(2)], [null, null, null, formula(3)]])).toEqual([]);
  });
});

describe('precision as displayed', () => {
  // 0.957, and 957 with the area
  const showing = (shows, numberFormat, tail = '') =>
    found([[{ formula: `=LLR.REDUCE(2,4,100,4)${tail}`, shows }]], { numberFormat });

  test.each([
    [0.96, '0.00', ''],
    [1, '0', ''],
    [0.96, '0%', ''],
    [0.96, '#.00 "kN/m2.0"', ''],
    [-1, '0.000;[Red](0.0)', '*-1'],
    [960, '0.0E+00', '*1000'],
    [1000, '#,##0,', '*1000'],
  ])('keeps %d under %s', async (shows, format, tail) => expect(await showing(shows, format, tail)).toEqual([]));

  test.each([
    [1, '0.00'],
    [0.95, '0.00'],
    [0.96, 'General'],
    [0.96, undefined],
  ])('does not excuse %d under %s', async (shows, format) =>
    expect(await showing(shows, format)).toEqual(['stale S!A1']),
  );
});

test('INT(9.6/3.2) may be 3, as in Excel, or 2, and nothing else', async () => {
  const floors = (shows) => found([[{ formula: '=LLR.KLL("other")*INT(9.6/3.2)', shows }]]);
  expect(await Promise.all([3, 2, 4].map(floors))).toEqual([[], [], ['stale S!A1']]);
});

test('a SUBTOTAL that differs is unchecked, since rows may be filtered out', async () => {
  const result = await audited([[40, { formula: '=LLR.REDUCE(2,4,SUBTOTAL(9,A1:A2),2)', shows: 1.2226 }], [60]]);
  expect(result).toMatchObject({ findings: [], uncheckedCells: [{ reason: expect.stringMatching(/filtered/) }] });
});
