import { traceCell } from '../../../src/audit/tracing/trace-cell';
import { fullAddress, localAddress } from '../../../src/spreadsheet/address';
import { MemoryWorkbook, at, cellAt } from '../../support/memory-workbook';

// By hand: 0.25 + 4.57 / sqrt(400) = 0.4785, and 0.25 + 4.57 / sqrt(100) = 0.707.
const LOADS = [
  ['L0', 'Member', 'Area', 'Floors'],
  [2, 'interior column', 25, 4],
  [3, 'interior column', 25, 1],
];

function bookWith(entry) {
  return new MemoryWorkbook({
    sheets: { Calc: [[entry]], 'My loads': LOADS },
    names: [
      { name: 'Basis', formula: '="1392"' },
      { name: 'Load', formula: "='My loads'!$A$3" },
      { name: 'Load', formula: "='My loads'!$A$2", sheet: 'Calc' },
      { name: 'Office', formula: '=_xlfn.LAMBDA(_xlpm.a,_xldudf_LLR_REDUCE(2,4,_xlpm.a,4))' },
    ],
    tables: [{ name: 'Loads', area: at('My loads!A1:D3'), columns: LOADS[0], hasHeadings: true, hasTotals: false }],
  });
}
const traced = (entry, address = 'Calc!A1') => traceCell(bookWith(entry), cellAt(address));
const inputs = (call) => call.inputs.map(({ name, value, from }) => [name, value, ...from.map(fullAddress)]);

test('gives each input with its cell, through names, sheets, expressions and a nested call', async () => {
  const { calls, verdict } = await traced(
    "=LLR.REDUCE(Load,LLR.KLL('my loads'!B2),'My loads'!C2*'My loads'!D2,4,,Basis)",
  );
  expect(inputs(calls[0])).toEqual([
    ['L0', 2, "'My loads'!A2"],
    ['KLL', 4],
    ['AT', 100, "'My loads'!C2", "'My loads'!D2"],
    ['floors', 4],
    ['basis', '1392'],
  ]);
  expect(calls[0].trace.value).toBeCloseTo(0.957, 12);
  expect(calls.map(({ fn, depth }) => [fn.name, depth])).toEqual([
    ['REDUCE', 0],
    ['KLL', 1],
  ]);
  expect(inputs(calls[1])).toEqual([['member', 'interior column', "'My loads'!B2"]]);
  expect(verdict).toEqual({ kind: 'matches' });
});

test("a cell of a spill has its own row's inputs and trace", async () => {
  const trace = await traced(
    '=10*LLR.REDUCE(Loads[L0],LLR.KLL(Loads[Member]),Loads[Area]*Loads[Floors],{4;1})',
    'Calc!A2',
  );
  expect(trace.spill).toEqual(at('Calc!A1:A2'));
  expect(inputs(trace.calls[0])).toEqual([
    ['L0', 3, "'My loads'!A3"],
    ['KLL', 4],
    ['AT', 25, "'My loads'!C3", "'My loads'!D3"],
    ['floors', 1],
  ]);
  expect(trace.calls[0].trace.value).toBeCloseTo(2.121, 12);
  expect(trace.calls[1].position).toEqual({ row: 1, column: 0 });
  expect(trace.verdict.kind).toBe('matches');
});

test('INDEX leads to the cell of the result that it takes, and SUM says how many it takes', async () => {
  const { calls } = await traced('=INDEX(LLR.TAKEDOWN(Loads[L0],4,Loads[Area]),2,3)');
  expect(calls[0]).toMatchObject({ position: { row: 1, column: 2 }, trace: { value: 125 }, cellsUsed: undefined });
  expect((await traced('=SUM(LLR.REDUCE(Loads[L0],4,25))')).calls[0].cellsUsed).toBe(2);
});

test('whole columns are read only as far as they are filled', async () => {
  const book = bookWith("=LLR.REDUCE('My loads'!A:A,4,'My loads'!C:C)");
  const { calls } = await traceCell(book, cellAt('Calc!A3'));
  expect(calls[0].trace.value).toBeCloseTo(2.121, 12);
  expect(book.reads.map(fullAddress)).toEqual(['Calc!A3', 'Calc!A1', "'My loads'!A1:A3", "'My loads'!C1:C3"]);
});

test('a lookup reads its two columns, and INDEX its one cell', async () => {
  const book = bookWith("=LLR.REDUCE(INDEX('My loads'!A:D,2,1),4,VLOOKUP(3,'My loads'!A:D,3,FALSE))");
  expect((await traceCell(book, cellAt('Calc!A1'))).calls[0].trace.value).toBeCloseTo(1.414, 12);
  expect(book.reads.slice(1).map(localAddress).sort()).toEqual(['A1:A3', 'A2', 'C1:C3']);
});

test('follows a spill reference, as typed and as stored', async () => {
  for (const areas of ['A1#', '_xlfn.ANCHORARRAY(A1)']) {
    const book = new MemoryWorkbook({ sheets: { S: [['={100;25}', `=_xldudf_LLR_FACTOR(2,4,${areas},4)`]] } });
    const { calls } = await traceCell(book, cellAt('S!B2'));
    expect(inputs(calls[0])[2]).toEqual(['AT', 25, 'S!A2']);
    expect(calls[0].trace.value).toBeCloseTo(0.707, 12);
  }
});

test('finds a call inside a named LAMBDA, and none in a branch not taken', async () => {
  expect((await traced('=Office(100)')).calls[0].trace.value).toBeCloseTo(0.957, 12);
  expect(await traced('=IF(B1="","",LLR.REDUCE(B1,4,100))')).toMatchObject({ calls: [], verdict: { kind: 'matches' } });
});

test('an error cell has its full message', async () => {
  const { calls, shown, verdict } = await traced('=LLR.REDUCE(200,4,100)');
  expect(shown).toEqual({ code: '#VALUE!' });
  expect(calls[0].trace.fault.en).toMatch(/kgf/);
  expect(verdict.kind).toBe('matches');
});

test('tells a stale value', async () => {
  const { verdict } = await traced({ formula: '=LLR.REDUCE(2,4,100,4)', shows: 0.96 });
  expect(verdict).toEqual({ kind: 'differs', fresh: expect.closeTo(0.957, 12) });
});

test('a formula of the older kind takes its own row of a range', async () => {
  const book = new MemoryWorkbook({
    sheets: { S: [[10], [20, { formula: '=A1:A2*LLR.KLL("interior beam")', shows: 40 }]] },
  });
  expect((await traceCell(book, cellAt('S!B2'))).verdict.kind).toBe('matches');
});

test.each([[5], [null], ['=1+1'], ['="LLR.KLL(1)"']])('%s holds no call', async (entry) =>
  expect(await traced(entry)).toMatchObject({ calls: [], verdict: { kind: 'noCall' } }),
);

describe('what only the host can evaluate', () => {
  const grids = (...cells) => cells.map((cell) => [[cell]]);

  test.each([
    ['EVEN(99)', /EVEN/],
    ['[1]Other!A1', /another workbook/],
    ['Nowhere', /not found/],
  ])('%s is said to be unresolved', async (area, why) => {
    const { calls, verdict } = await traced({ formula: `=LLR.REDUCE(2,4,${area},4)`, shows: 0.957 });
    expect(calls[0].trace).toBeUndefined();
    expect(calls[0].inputs.map(({ value, unresolved }) => value ?? unresolved.en)).toEqual([
      2,
      4,
      expect.stringMatching(why),
      4,
    ]);
    expect(verdict).toMatchObject({ kind: 'unknown', why: { en: expect.stringMatching(why) } });
  });

  test('is only offered a recalculation, which could empty Undo', async () => {
    const book = bookWith({ formula: '=LLR.REDUCE(2,4,EVEN(99),4)', shows: 0.957 });
    book.catchCalls = jest.fn();
    expect(await traceCell(book, cellAt('Calc!A1'))).toMatchObject({
      offers: 'recalculate',
      verdict: { kind: 'unknown' },
    });
    expect(book.catchCalls).not.toHaveBeenCalled();
  });

  test('is taken from the caught calls, in whatever order they came', async () => {
    const book = bookWith({ formula: '=LLR.REDUCE(2,4,EVEN(99),4)+LLR.REDUCE(3,4,ODD(25))', shows: 3.078 });
    book.caught.set('Calc!A1', [
      { name: 'REDUCE', args: grids(3, 4, 25) },
      { name: 'REDUCE', args: grids(2, 4, 100, 4) },
    ]);
    const { calls, verdict } = await traceCell(book, cellAt('Calc!A1'), { recalculate: true });
    expect(calls.map(({ inputs, caught }) => [inputs[2].value, caught])).toEqual([
      [100, true],
      [25, true],
    ]);
    expect(verdict.kind).toBe('matches');
  });

  test.each([
    [1.2, 0.957, 'matches'],
    [0.957, 1.2, 'differs'],
  ])(
    'is judged by what the cell holds once the catch has recalculated it: %d, then %d',
    async (before, after, kind) => {
      const formula = '=LLR.REDUCE(2,4,EVEN(99),4)';
      const book = bookWith({ formula, shows: before });
      book.catchCalls = async (cell) => {
        await book.write(cell, [[{ formula, shows: after } as { formula: string }]]);
        return [{ name: 'REDUCE', args: grids(2, 4, 100, 4) }];
      };
      expect(await traceCell(book, cellAt('Calc!A1'), { recalculate: true })).toMatchObject({
        shown: after,
        verdict: { kind },
      });
    },
  );

  test('stays unresolved where two caught calls fit alike', async () => {
    const book = bookWith({ formula: '=LLR.REDUCE(2,4,EVEN(99))-LLR.REDUCE(2,4,ODD(25))', shows: -0.414 });
    book.caught.set(
      'Calc!A1',
      [100, 25].map((area) => ({ name: 'REDUCE', args: grids(2, 4, area) })),
    );
    expect((await traceCell(book, cellAt('Calc!A1'), { recalculate: true })).verdict.kind).toBe('unknown');
  });
});

describe('a hand-written reduction', () => {
  const rows = [
    ['Use', 'L0', 'KLL', 'AT', 'f', 'L'],
    ['parking', 3, 4, 100, '=0.25+4.57/SQRT(C2*D2)', '=B2*E2'],
  ];

  test('is explained by the call that it should match, from its result or from a step', async () => {
    const book = new MemoryWorkbook({ sheets: { S: rows } });
    const { calls, verdict } = await traceCell(book, cellAt('S!F2'));
    expect(verdict).toMatchObject({ kind: 'byHand', said: [['too-low', { en: expect.stringContaining('2.4') }]] });
    expect(calls).toMatchObject([
      { text: 'LLR.REDUCE(B2,C2,D2,2,A2,"1398 kN")', trace: { value: expect.closeTo(2.4) } },
    ]);
    expect(calls[0].inputs[3]).toMatchObject({ name: 'floors', origin: { en: 'assumed' } });
    expect((await traceCell(book, cellAt('S!E2'))).verdict).toMatchObject({ result: cellAt('S!F2') });
  });

  test('is judged in a large workbook only on request', async () => {
    const book = new MemoryWorkbook({
      sheets: { S: rows, Data: Array.from({ length: 3000 }, () => Array(7).fill(1)) },
    });
    expect(await traceCell(book, cellAt('S!F2'))).toMatchObject({ offers: 'readAll', verdict: { kind: 'noCall' } });
    expect(book.reads.filter(({ sheet }) => sheet === 'Data')).toEqual([]);
    expect((await traceCell(book, cellAt('S!F2'), { readAll: true })).verdict.kind).toBe('byHand');
  });
});
