import { audited, faults, found } from './found';

const envelope = (L, fL = '0.5', basis = '1398') => `=LLR.ENVELOPE("${basis}",600,${L},,,,,300,,${fL})`;

/** The formula under test stands in A10. Only C1 is reduced: B1's area is too small, and R1 is a roof. */
const withMembers = (formula, helper = null) => [
  ['ID', 'L0', 'KLL', 'AT', 'Use', '=LLR.SCHEDULE(A1:E4)'],
  ['C1', 2, 4, 100, 'general', null, null, null, null, '=LLR.REDUCE(B2:B3,C2:C3,D2:D3)', '=D2:D3*J2#'],
  ['B1', 2, 2, 10, 'general'],
  ['R1', 1.5, 2, 60, 'roof'],
  [helper],
  [],
  [],
  [],
  [],
  [formula],
];
const FLAGGED = ['double-relief S!A10'];

test.each([
  'J2',
  'K2',
  'F2',
  '200*G2',
  '200*LLR.FACTOR(2,4,100)',
  'SUM(J:J)',
  'MIN(J2,B2)',
  'IF(B2>1,J2,B2)',
  'SUMIF(A2:A3,"C1",K2:K3)',
  'SUMPRODUCT((A2:A3="C1")*K2:K3)',
  'XLOOKUP("C1",A:A,K:K)',
  'INDEX(J:J,MATCH("C1",A:A,0))',
  'OFFSET(J1,1,0)',
  'INDIRECT("J"&2)',
  'LET(x,J2,x*100)',
  'INDEX(LLR.TAKEDOWN(2,4,100),1,1)',
  '200*INDEX(LLR.TAKEDOWN(2,4,100),1,4)',
  'LLR.REDUCE(J2,2,10)',
])('L = %s is reduced', async (L) => expect(await found(withMembers(envelope(L)))).toEqual(FLAGGED));

test.each([
  'B2',
  'J3',
  'K3',
  'F3',
  'F4',
  '0*J2',
  'MAX(J2,B2)',
  'IF(J2<B2,B2,J2)',
  'SUMIF(A2:A3,"B1",K2:K3)',
  'SUMPRODUCT((A2:A3="B1")*K2:K3)',
  'VLOOKUP("C1",A:K,2,0)',
  '50*COUNT(J:J)',
  'INDEX(LLR.TAKEDOWN(2,4,100),1,3)',
  'INDEX(LLR.TAKEDOWN({1.5;2},4,100,{"roof";"general"}),2,2)',
  'LLR.ROOF(1.5,60)',
])('L = %s is not', async (L) => expect(await found(withMembers(envelope(L)))).toEqual([]));

test.each([
  ['1398', FLAGGED],
  ['1392', FLAGGED],
  ['1398 part9', []],
  ['ASCE7-16', []],
  ['ASCE7-22', []],
])('under %s', async (basis, expected) => {
  const load = `LLR.REDUCE(2,4,100,4,,"${basis}")`;
  const faults = async (formula) =>
    (await found([...Array(9).fill([]), [formula]])).filter((line) => !line.startsWith('note'));
  expect(await faults(envelope(load, '0.5', basis))).toEqual(expected);
  expect(await faults(envelope(load, '"۰/۵"', basis).replace('ENVELOPE', 'COMBOS'))).toEqual(expected);
  expect(await faults(`=LLR.COMPANION(${load},"general",FALSE,"${basis}")`)).toEqual(expected);
  expect(await faults(`=${load}*LLR.COMPANION(2,"general",FALSE,"${basis}")`)).toEqual(expected);
  expect(await faults(envelope(load, `LLR.COMPANION(2,"general",TRUE,"${basis}")`, basis))).toEqual([]);
  expect(await faults(`=LLR.COMPARE("${basis}",2,4,100,4,"general",600,${load})`)).toEqual(FLAGGED);
});

test('a range call is judged row by row, down or across', async () => {
  expect(await found(withMembers(envelope('K2#')))).toEqual(FLAGGED);
  expect(await found(withMembers(envelope('K2:K3', '{1;0.5}')))).toEqual([]);
  expect(await found(withMembers(envelope('TRANSPOSE(IF({1;0},B2,J2))')))).toEqual(['double-relief S!A11']);
});

test('only L counts, and only as an amount', async () => {
  expect(await found(withMembers('=LLR.ENVELOPE("1398",J2,B2,J2,,,,,,0.5)'))).toEqual([]);
  expect(await found(withMembers('=0.5*J2'))).toEqual([]);
});

test('a load that is reduced twice is found', async () => {
  expect(await found(withMembers('=LLR.REDUCE(J2,4,100)'))).toEqual(FLAGGED);
});

test.each([
  '=J2*LLR.FACTOR(2,4,100,4)',
  '=25*G2*J2',
  '=1.2*600+(K2+10)*ROUND(G2,2)',
  '=PRODUCT(F2,G2)',
  '=SUMPRODUCT(J2:J3,G2:G3)',
  '=SUMPRODUCT((A2:A3="C1")*J2:J3*G2:G3)',
  '=K2*(J2/B2)',
  '=LLR.ROOF(LLR.ROOF(1.5,60),60)',
  '=LLR.ROOF(F4,60)',
  '=INDEX(LLR.TAKEDOWN(F4,4,60,"roof"),1,2)',
])('%s reduces a second time', async (formula) => expect(await found(withMembers(formula))).toContain(FLAGGED[0]));

test.each([
  '=B2*G2*D2',
  '=J2*G3',
  '=J3*G2',
  '=J2*D2+B2*G2',
  '=SUMPRODUCT(B2:B3*G2:G3*D2:D3)',
  '=SUMPRODUCT((A2:A3="B1")*J2:J3*G2:G3)',
  '=K2*(0.5-K2/1000)',
  '=INDEX(LLR.TAKEDOWN(2,4,100),1,3)*INDEX(LLR.TAKEDOWN(2,4,100),1,4)',
  '=LLR.ROOF(LLR.ROOF(1.5,10),60)',
  '=LLR.ROOF(F4,10)',
])('%s reduces once', async (formula) => expect(await found(withMembers(formula))).toEqual([]));

test("a schedule's own L0 column is followed row by row", async () => {
  const rows = [
    ['L0', 'KLL', 'AT', 'Use', '=LLR.SCHEDULE(A1:D5)'],
    ['=LLR.REDUCE(2,4,100)', 4, 100, 'general'],
    [2, 4, '=100*A2', 'general'],
    ['=LLR.ROOF(1.5,60)', 4, 60, 'roof'],
    ['=A2', 2, 10, 'general'],
    [envelope('E5')],
  ];
  expect((await found(rows)).filter((line) => line.startsWith('double'))).toEqual(
    ['E2', 'E4', 'A6'].map((cell) => `double-relief S!${cell}`),
  );
});

test('a formula that cannot be evaluated gives a note, since to follow it is a guess', async () => {
  const { findings } = await audited(withMembers(envelope('A5'), { formula: '=EVEN(K2)', shows: 100 }));
  expect(findings).toMatchObject([{ kind: 'note', message: expect.stringMatching(/seems .* REDUCE in S!J2/) }]);

  const unchecked = await audited(withMembers({ formula: envelope('EVEN(K2)'), shows: 1070 }));
  expect(unchecked).toMatchObject({ unchecked: 1, findings: [{ kind: 'note' }] });

  const alsoSurely = withMembers(envelope('A5'), { formula: '=EVEN(K2)+K2', shows: 200 });
  expect(await found(alsoSurely)).toEqual(['double-relief S!A10']);
});

test('a trail that leaves the workbook is noted', async () => {
  expect(await found(withMembers(envelope('A5'), { formula: '=[1]Loads!D2', shows: 100 }))).toEqual(['note S!A10']);
});

test('every cell of a circle that a reduced load enters is reduced', async () => {
  const circle = ['=B1+D1', '=C1', '=A1'].map((formula) => ({ formula, shows: 1 }));
  const users = ['A1', 'B1', 'C1'].map((L) => [envelope(L)]);
  expect(await found([[...circle, '=LLR.REDUCE(2,4,100)'], ...users])).toHaveLength(3);
  expect(await found([[...circle, 5], ...users])).toEqual([]);
});

test('a chain of 30,000 cells is followed to its start', async () => {
  const chain = Array.from({ length: 30_000 }, (_, row) => [{ formula: `=A${row + 1}`, shows: 1 }]);
  expect(await found([['=LLR.REDUCE(2,4,100)', envelope('A30001')], ...chain])).toEqual(['double-relief S!B1']);
});

test('a lookup in a long table finds its own row', async () => {
  const rows = Array.from({ length: 80 }, (_, row) => [`m${row}`, `=LLR.REDUCE(2,4,${row === 70 ? 100 : 5})`]);
  rows[0].push(envelope('VLOOKUP("M70",A:B,2,0)'));
  rows[1].push(envelope('VLOOKUP("M71",A:B,2,0)'));
  rows[2].push(envelope('SUMIF(A:A,"M70",B:B)'));
  rows[3].push(envelope('SUMIF(A:A,"M7",B:B)'));
  expect(await found(rows)).toEqual(['double-relief S!C1', 'double-relief S!C3']);
});

describe('RPF together with life', () => {
  const combined = (E, life) => `=INDEX(LLR.ENVELOPE("1398",100,0,,,,,${E},,,${life}),1,1)`;
  const scaled = [1000, '=LLR.RPF("earthquake",10)', '=A1*B1'];

  test.each([
    ['through helper cells', combined('C1', 10)],
    ['in the argument', combined('A1*LLR.RPF("E",10)', 10)],
    ['through a reduction', '=INDEX(LLR.COMBOS("1398",100,LLR.REDUCE(2*LLR.RPF("live",10),4,100),,,,,,,,10),2,3)'],
    ['on the result', `${combined('A1', 10)}*B1`],
    ['twice by hand', '=C1*B1'],
  ])('is found %s', async (_, formula) =>
    expect(await faults([scaled, [], [formula]])).toEqual(['double-relief S!A3']),
  );

  test.each([
    ['RPF alone', combined('C1', '')],
    ['life alone, beside an RPF', combined('A1', 10)],
    ['a life of 50 years', combined('C1', 50)],
    ['an RPF for 50 years', combined('A1*LLR.RPF("E",50)', 10)],
    ['two amounts that each rest on RPF', '=C1*(C1/2)'],
  ])('%s is no finding', async (_, formula) => expect(await faults([scaled, [], [formula]])).toEqual([]));
});
