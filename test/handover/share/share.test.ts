import { addExampleBuilding } from '../../../src/apps/example';
import { FUNCTIONS } from '../../../src/functions';
import { MOST_CELLS, planShare } from '../../../src/handover/share/plan';
import { FROZEN_STYLE, writeCopy } from '../../../src/handover/share/write-copy';
import { localAddress } from '../../../src/spreadsheet/address';
import { type Entry, MemoryWorkbook, type WorkbookData, at, cellAt } from '../../support/memory-workbook';

// By hand, with KLL = 4: 0.25 + 4.57 / sqrt(400) = 0.4785 for 100 m², and 0.25 + 4.57 / 10 = 0.707 for 25 m².

async function share(rows: Entry[][], more: Partial<WorkbookData> = {}) {
  const book = new MemoryWorkbook({ ...more, sheets: { S: rows, ...more.sheets } });
  const copy = await writeCopy(book, await planShare(book, 'S'));
  const onCopy = (address: string) => `'${copy.sheet}'!${address}`;
  return {
    book,
    copy,
    value: (address: string) => book.valueAt(onCopy(address)),
    formula: (address: string) => book.formulaAt(onCopy(address)),
    edit: (address: string, content: number | string) => book.write(cellAt(onCopy(address)), [[content]]),
    frozen: Object.fromEntries(
      copy.changes.flatMap(({ area, frozen }) => (frozen ? [[localAddress(area), frozen.en]] : [])),
    ),
  };
}

const near = (number: number) => expect.closeTo(number, 9);
const ERROR = { code: expect.any(String) };

test('a call becomes a plain formula that follows its inputs, and the original is untouched', async () => {
  const { book, copy, value, formula, edit } = await share([[2, 4, 100, 4, '=LLR.REDUCE(A1,B1,C1,D1)']]);
  expect([copy.converted, copy.frozen, value('E1')]).toEqual([1, 0, near(0.957)]);
  expect(formula('E1')).not.toContain('LLR.');
  await edit('C1', 25);
  expect(value('E1')).toEqual(near(1.414));
  expect([book.formulaAt('S!E1'), book.valueAt('S!E1')]).toEqual(['=LLR.REDUCE(A1,B1,C1,D1)', near(0.957)]);
});

test.each([
  ['=ROUND(100*LLR.REDUCE(2,4,A1,4),0)+1', 97],
  ['=10/LLR.REDUCE(2,4,A1)', 10],
  ['=LLR.FACTOR(2,4,A1/4)^2', 0.707 ** 2],
  ['=LLR.REDUCE(2,LLR.KLL("interior column"),A1,4)', 0.957],
  ['=-LLR.KLL("Interior-Column")', -4],
  ['=LLR.REDUCE(200,4,SUM(A1:A3),4,,"1398 kgf")', 95.7],
  ['=@LLR.FACTOR(2,4,A1,4)', 0.4785],
  ['=_xldudf_LLR_FACTOR(2,4,A1,4)', 0.4785],
  ['=IF(A1>0,LLR.RPF("wind",50),0)', 1],
  // R1 = 1, and 45° is a slope of 100%, for which R2 = 0.6.
  ['=LLR.ROOF(1.5,10,"45°")', 0.9],
  ['=LLR.ROOF(1.5,10,"12:12")', 0.9],
  ['=LLR.ROOF("unreduced roof",A1)', 1.5],
  ['=LLR.REDUCE(2,4,A1,4,"Unreducible")', 2],
  ['=LLR.REDUCE(2,4,A1,4,"Reducible","1398 bottomup")', 0.957],
])('%s is rewritten in place', async (original, expected) => {
  const { value, formula, frozen } = await share([[100, original]]);
  expect([frozen, value('B1')]).toEqual([{}, near(expected)]);
  expect(formula('B1')).not.toMatch(/LLR[._]|@/);
});

test.each(['=LLR.TAKEDOWN(2,4,A1,,,,,4)', '=LLR.COLUMNLOADS({"L0","KLL","AT";2,4,100})'])(
  '%s is frozen, with the reason',
  async (original) => {
    const { frozen } = await share([[100, original]]);
    expect(Object.values(frozen)).toEqual([expect.stringMatching(/LLR\.(TAKEDOWN|COLUMNLOADS)/)]);
  },
);

// A plain formula is tried only on today's cells, so an argument that it left out would go unnoticed until an edit.
test('the converted functions have no argument but those that their plain formulas read', () => {
  const converted = FUNCTIONS.filter(({ name }) => ['REDUCE', 'FACTOR', 'KLL', 'ROOF', 'RPF'].includes(name));
  const names = new Set(converted.flatMap(({ parameters }) => parameters.map(({ name }) => name)));
  const read = 'AT KLL L L0 V basis floors load member method riseToSpan risk slope span use';
  expect([...names].sort()).toEqual(read.split(' '));
});

test('a spill becomes a formula in each cell, spare rows too, and what reads it still works', async () => {
  const { value, formula, edit, copy } = await share(
    [[100, '=LLR.REDUCE(2,4,A1:A3,4)', '=SUM(B1#)', '=SUM(Loads)', '=S!B1'], [25], []],
    { names: [{ name: 'Loads', formula: '=S!$B$1#' }] },
  );
  expect(copy.changes.map(({ area }) => localAddress(area))).toEqual(['B1:B3']);
  expect(['B1', 'B2', 'B3'].map(value)).toEqual([near(0.957), near(1.414), '']);
  expect(['C1', 'D1', 'E1'].map(formula)).toEqual(['=SUM($B$1:$B$3)', '=SUM($B$1:$B$3)', '=B1']);
  await edit('A3', 4);
  expect(value('C1')).toEqual(near(0.957 + 1.414 + 2));
});

test('ranges broadcast down and across, through arithmetic and other spills', async () => {
  const { value, frozen } = await share([
    [
      50,
      '=ROUND(LLR.FACTOR(2,4,2*A1:A2,{1,4})*A1:A2,6)',
      null,
      '=LLR.KLL(F1:F2)',
      '=LLR.FACTOR(2,D1#,100,4)',
      'interior column',
    ],
    [12.5, null, null, null, null, 'cantilever beam'],
  ]);
  expect(frozen).toEqual({});
  expect(['B1', 'C1', 'B2', 'C2', 'E1', 'E2'].map(value)).toEqual(
    [25, 23.925, 8.8375, 8.8375, 0.4785, 0.707].map(near),
  );
});

test("names and table columns lead to the copy's cells", async () => {
  const { value, edit } = await share(
    [
      ['AT', 'L', 2],
      [100, '=LLR.REDUCE(Load,4,Beams[@AT],4)', '=Twice', '=Reduced'],
    ],
    {
      names: [
        { name: 'Load', formula: '=S!$C$1' },
        { name: 'Twice', formula: '=Load+Load' },
        { name: 'Reduced', formula: '=LLR.REDUCE(Load,4,S!$A$2,4)' },
      ],
      tables: [{ name: 'Beams', area: at('S!A1:B2'), columns: ['AT', 'L'], hasHeadings: true, hasTotals: false }],
    },
  );
  await edit('A2', 25);
  await edit('C1', 3);
  expect(['B2', 'C2', 'D2'].map(value)).toEqual([2.121, 6, 2.121].map(near));
});

test.each([
  ['A1', '1398 kgf'],
  ['A1', 1392],
  ['A1', ''],
  ['B1', ''],
  ['B1', -100],
  ['B1', '100 m2'],
  ['C1', 'ofice'],
  ['C1', 'off*'],
  ['C1', '*'],
  ['C1', 'offic?'],
  ['C1', 'roof'],
  ['D1', 2.5],
])('changing %s to %p gives an error', async (address, content) => {
  const { value, edit } = await share([['1398 kN', 100, 'residential', 4, '=LLR.REDUCE(2,4,B1,D1,C1,A1)']]);
  expect(value('E1')).toEqual(near(0.957));
  await edit(address, content);
  expect(value('E1')).toEqual(ERROR);
});

test('filling a blank basis or V gives an error, and mending a bad input gives the value', async () => {
  const { value, edit } = await share([
    [null, null, -1, '=LLR.REDUCE(2,4,100,4,,A1)', '=LLR.RPF("wind",50,,B1)', '=LLR.REDUCE(2,4,C1,4)'],
  ]);
  expect(['D1', 'E1', 'F1'].map(value)).toEqual([near(0.957), near(1), ERROR]);
  await edit('A1', 'kgf');
  await edit('B1', 0.3);
  await edit('C1', 100);
  expect(['D1', 'E1', 'F1'].map(value)).toEqual([ERROR, ERROR, near(0.957)]);
});

const LONG = Array.from({ length: 6 }, () => 'LLR.REDUCE(A1,A1,A1,A1,,,A1)').join('+');
test.each<[Entry, string]>([
  ['=LLR.LIVELOAD("office")', 'LLR.LIVELOAD has no plain formula'],
  ['=LLR.REDUCE(LLR.LIVELOAD("office"),4,100)', 'LLR.LIVELOAD has no plain formula'],
  ['=LLR.RPF("wind",10,,0.3)', 'where V is given'],
  ['=SUM(LLR.FACTOR(2,4,A1:A2))', 'range of results as a whole'],
  ['=LET(A,100,LLR.REDUCE(2,4,A))', 'LET'],
  ['=LLR.REDUCE("۲/۵",4,100)', 'typed as text'],
  [`=${LONG}`, '8,192'],
  [{ formula: '=LLR.REDUCE(2,4,[1]Areas!B2,4)', shows: 0.957 }, '[1]Areas!B2'],
  [{ formula: '=LLR.REDUCE(2,4,100,4,,CELL("contents",Z1))', shows: 0.957 }, 'CELL'],
])('%j is frozen, marked and reported', async (entry, why) => {
  const { book, copy, value, formula, frozen } = await share([[4, entry], [25]]);
  expect(frozen).toEqual({ B1: expect.stringContaining(why) });
  expect([value('B1'), formula('B1')]).toEqual([book.valueAt('S!B1'), undefined]);
  expect(book.styles).toContainEqual({ area: at(`'${copy.sheet}'!B1`), style: FROZEN_STYLE });
  expect((await book.read(at(`'${copy.notes}'!A1:D9`))).values).toContainEqual([
    'B1',
    'Frozen',
    book.formulaAt('S!B1'),
    frozen.B1,
  ]);
});

test('a frozen error stays an error, and only the row that cannot be converted is frozen', async () => {
  const { value, frozen, copy } = await share([
    [100, '=LLR.REDUCE(2,4,A1:A3,4)', '=LLR.REDUCE(2,4,100,4,,"1400")'],
    ['۲۵'],
    [4],
  ]);
  expect([Object.keys(frozen), copy.converted]).toEqual([['B2', 'C1'], 2]);
  expect([value('B2'), value('C1')]).toEqual([near(1.414), ERROR]);
});

test('what leans on the add-in or on the original through another sheet is frozen', async () => {
  const Other = [['=LLR.KLL("interior column")', '=A1*25', '=S!D1*2', 100, '=E1+F1', '=E1']];
  const { frozen, value } = await share(
    [['=Other!B1', '=LLR.REDUCE(2,4,Other!C1,4)', '=LLR.REDUCE(2,4,Other!D1,4)', 50, '=Other!E1']],
    { sheets: { Other } },
  );
  expect(frozen).toEqual({
    A1: expect.stringContaining('Other!A1, which needs'),
    B1: expect.stringContaining('Other!C1, which reads'),
  });
  expect(['A1', 'B1', 'C1'].map(value)).toEqual([100, 0.957, 0.957].map(near));
});

test.each<[string, Entry[][], string]>([
  ['a stale value', [[{ formula: '=LLR.LIVELOAD("office")', shows: 9 }]], 'Recalculate'],
  ['a busy cell', [[{ formula: '=LLR.KLL("interior column")', shows: { code: '#BUSY!' } }]], 'still calculating'],
  ['no LLR formula', [[1, '=A1*2', '="LLR.KLL(1)"']], 'Nothing on "S"'],
  [
    'too many cells',
    Array.from({ length: MOST_CELLS + 1 }, (_, row) => [100, row ? null : '=LLR.FACTOR(2,4,A1:A5001)']),
    '5,001 cells',
  ],
])('a sheet with %s is refused', async (_, S, why) => {
  await expect(planShare(new MemoryWorkbook({ sheets: { S } }), 'S')).rejects.toThrow(why);
});

test("a sheet of the user's with the constants' name is neither written nor read", async () => {
  const { book, copy, value } = await share([['=LLR.REDUCE(2,4,100,4)']], { sheets: { LLR: [['mine']] } });
  expect([copy.constants, value('A1'), book.valueAt('LLR!A1')]).toEqual(['LLR 2', near(0.957), 'mine']);
});

test.each(['en', 'fa'] as const)(
  'in %s, every sheet of the example keeps its values',
  async (language) => {
    const book = new MemoryWorkbook();
    const tallies = [];
    for (const sheet of await addExampleBuilding(book, language)) {
      const copy = await writeCopy(book, await planShare(book, sheet, { language }));
      const { used } = (await book.sheets()).find(({ name }) => name === sheet);
      const [before, after] = [await book.read(used), await book.read({ ...used, sheet: copy.sheet })];
      expect(after.values).toEqual(
        before.values.map((row) => row.map((cell) => (typeof cell === 'number' ? near(cell) : cell))),
      );
      expect(after.formulas.join()).not.toContain('LLR.');
      tallies.push(copy.converted);
    }
    // Eight members' KLL, factor and L, with two roofs; and six lives by four loads.
    expect(tallies).toEqual([26, 0, 0, 24]);
  },
  60_000,
);

test('a formula that only reads a table is left for the host, so that it grows with the table', async () => {
  const tables = [{ name: 'Beams', area: at('S!A1:B2'), columns: ['AT', 'F'], hasHeadings: true, hasTotals: false }];
  const { formula } = await share(
    [
      ['AT', 'F'],
      [100, '=Beams[@AT]*LLR.KLL("interior beam")', '=SUM(Beams[AT])'],
    ],
    { tables },
  );
  expect([formula('B2').slice(0, 5), formula('C2')]).toEqual(['=$A2*', '=SUM(Beams[AT])']);
});

describe('the copy is read back', () => {
  /** Shares through a host that changes what is written on the copy. */
  async function shareThrough(change) {
    const S = [100, 25].map((AT, row) => [
      AT,
      `=LLR.REDUCE(2,4,A${row + 1}+1E-7,4)`,
      `=LLR.LIVELOAD("${row ? 'office' : 'roof'}")`,
      row ? null : '=B1:B2*2',
      '=LLR.KLL("interior column")',
    ]);
    const book = new MemoryWorkbook({ sheets: { S } });
    const write = book.write.bind(book);
    book.write = (cell, rows) => write(cell, cell.sheet === 'S (plain)' ? change(rows) : rows);
    return writeCopy(book, await planShare(book, 'S'));
  }
  const putting = (column, content) => (rows) => [rows[0], Object.assign([...rows[1]], { [column]: content(rows) })];

  test.each([
    ["another row's formula", 'B2', putting(1, (rows) => rows[0][1])],
    ['a formula as text', 'B2', putting(1, (rows) => rows[1][1].formula)],
    ["another row's value", 'C2', putting(2, (rows) => rows[0][2])],
    ['a number as text', 'C2', putting(2, (rows) => String(rows[1][2]))],
    ['a call left as it was', 'C2', putting(2, () => null)],
    ['an input typed over', 'A2', putting(0, () => 100)],
  ])('and refused for %s', async (_, address, change) => {
    await expect(shareThrough(change)).rejects.toThrow(`'S (plain)'!${address} does not hold`);
  });

  test('and passes where the host only respells a formula', async () => {
    const respelt = ({ formula }) => ({ formula: formula.replace(/1E-7/g, '0.0000001').replace(/LLR!/g, "'llr'!") });
    expect((await shareThrough(putting(1, (rows) => respelt(rows[1][1])))).converted).toBe(4);
  });
});
