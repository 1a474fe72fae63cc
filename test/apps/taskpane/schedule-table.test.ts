import { TABLE_LIMITS, readTable } from '../../../src/apps/taskpane/schedule/read-table';
import { type TableChoices, readSheet } from '../../../src/apps/taskpane/schedule/reading';
import { runToNewSheet } from '../../../src/apps/taskpane/schedule/result-sheet';
import { DEFAULT_BASIS } from '../../../src/input/basis';
import type { ScheduleKind } from '../../../src/schedule/headings';
import { localAddress } from '../../../src/spreadsheet/address';
import type { Area } from '../../../src/spreadsheet/port';
import { basisOf } from '../../support/schedules';
import { type Entry, MemoryWorkbook, at } from '../../support/memory-workbook';

const reporter = { rest: async () => undefined, writing: () => undefined };
const HEADINGS = ['ID', 'L0', 'KLL', 'AT'];
const MEMBER = ['C1', 2, 4, 100];

/** With a number format for some cells, by address. */
function workbook(S: Entry[][], formats: Record<string, string> = {}) {
  const book = new MemoryWorkbook({ sheets: { S } });
  const read = book.read.bind(book);
  book.read = async (area: Area) => {
    const block = await read(area);
    const formatAt = (row: number, column: number) =>
      formats[localAddress({ sheet: 'S', row: area.row + row, column: area.column + column })] ?? 'General';
    return {
      ...block,
      numberFormats: block.values.map((cells, row) => cells.map((_, column) => formatAt(row, column))),
    };
  };
  return book;
}

async function run(
  book: MemoryWorkbook,
  kind: ScheduleKind = 'schedule',
  choices?: TableChoices,
  basis = DEFAULT_BASIS,
) {
  const table = await readTable(book, at('S!A2'), reporter);
  const { schedule, reading } = readSheet(table.sheet, kind, basis, choices);
  const done = await runToNewSheet(book, table, schedule, reporter);
  return { ...done, reading, rows: (await book.read(done.written)).values };
}

test.each<[string, Entry[][], string, string]>([
  ['a title above', [['Tower'], HEADINGS, MEMBER, MEMBER], 'C3', 'A1:D4'],
  ['blank rows below the cell', [HEADINGS, MEMBER, [], ['Level 2'], MEMBER, [], ['A remark']], 'A2', 'A1:D5'],
  ['blank rows above the cell', [HEADINGS, MEMBER, [], [], MEMBER], 'B5', 'A1:D5'],
  ['its headings repeated, from the first part', [HEADINGS, MEMBER, [], HEADINGS, MEMBER], 'B2', 'A1:D5'],
  ['another table below', [HEADINGS, MEMBER, [], ['Roofs'], ['ID', 'AT', 'KLL', 'L0'], MEMBER], 'A1', 'A1:D2'],
  ['another table above', [HEADINGS, MEMBER, [], ['ID', 'AT', 'KLL', 'L0'], MEMBER], 'A5', 'A4:D5'],
  [
    'Use beyond a blank column',
    [
      [...HEADINGS, null, 'Use'],
      [...MEMBER, null, 'parking'],
    ],
    'A2',
    'A1:F2',
  ],
  [
    'the cell beyond a blank column',
    [
      [...HEADINGS, null, 'Use'],
      [...MEMBER, null, 'parking'],
    ],
    'F2',
    'A1:F2',
  ],
  [
    'another table beside it',
    [
      [...HEADINGS, null, ...HEADINGS],
      [...MEMBER, null, ...MEMBER],
    ],
    'G2',
    'F1:I2',
  ],
  ['a title beyond a blank row', [['Tower'], [], HEADINGS, MEMBER], 'B4', 'A1:D4'],
  ['unknown headings', [['far'], [], [null, 'a', 'b'], [null, 1, 2]], 'C4', 'B3:C4'],
])('one cell finds a table with %s', async (_, S, cell, expected) => {
  expect(localAddress((await readTable(workbook(S), at(`S!${cell}`), reporter)).area)).toBe(expected);
});

test('whole columns are cut to their part in use, and an Excel table loses its totals', async () => {
  const S = [HEADINGS, MEMBER, ['Total', null, null, 100]];
  expect(localAddress((await readTable(workbook(S), at('S!A1:F1048576'), reporter)).area)).toBe('A1:D3');
  const tables = [{ name: 'T', area: at('S!A1:D3'), columns: HEADINGS, hasHeadings: true, hasTotals: true }];
  expect(
    localAddress((await readTable(new MemoryWorkbook({ sheets: { S }, tables }), at('S!B2'), reporter)).area),
  ).toBe('A1:D2');
});

test('a table past the limit is refused before a cell is read', async () => {
  const book = workbook([HEADINGS]);
  await book.write({ sheet: 'S', row: TABLE_LIMITS.rows, column: 0 }, [MEMBER]);
  await expect(readTable(book, at('S!A1:D1048576'), reporter)).rejects.toThrow('limit of 50,000 rows');
  expect(book.reads).toEqual([]);
});

test('a date is no number, and a slope shown as 100% is 100%', async () => {
  const book = workbook(
    [
      [...HEADINGS, 'Use', 'Slope'],
      ['C1', 2, 4, 46_058, 'residential'],
      ['R1', 1.5, 4, 10, 'roof', 1],
    ],
    { D2: 'd-mmm', F3: '0%' },
  );
  const { rows, written } = await run(book);
  expect(rows[1].slice(6)).toEqual([{ code: '#N/A' }, { code: '#N/A' }, null, expect.stringContaining('D2')]);
  // R1 = 1 and R2 = 0.6. Read as 1% it would stay at 1.5.
  expect(rows[2][6]).toBeCloseTo(0.9, 12);
  expect(book.styles).toContainEqual({
    area: { ...written, row: written.row + 2, column: 5, rows: 1, columns: 1 },
    style: { numberFormat: '0%' },
  });
});

test("the new sheet keeps the user's columns and text, states the basis and takes its units from the headings", async () => {
  const book = workbook([
    ['ID', 'L0 (kgf/m2)', 'KLL', 'AT', 'Remark'],
    ['007', 200, 4, 25, 'x'],
  ]);
  await book.write(at('S!E2'), [['=1+1']]);
  const { rows, written } = await run(book);
  expect(rows).toEqual([
    ['ID', 'L0 (kgf/m2)', 'KLL', 'AT', 'Remark', 'L (kgf/m²)', 'Factor', 'Governing clause', 'Message'],
    ['007', 200, 4, 25, '=1+1', expect.closeTo(141.4), expect.closeTo(0.707), '6-5-5-1', null],
  ]);
  expect(book.valueAt(`${written.sheet}!A2`)).toMatch(/1398.*kgf\/m²/);
});

test('a sheet that was cut short says so', async () => {
  const book = workbook([HEADINGS, MEMBER]);
  const table = await readTable(book, at('S!A1'), reporter);
  let sheet: string;
  const stopping = {
    writing: (name: string) => (sheet = name),
    rest: async () => (sheet ? Promise.reject(new Error('stop')) : undefined),
  };
  await expect(
    runToNewSheet(book, table, readSheet(table.sheet, 'schedule', DEFAULT_BASIS).schedule, stopping),
  ).rejects.toThrow('stop');
  expect(book.valueAt(`${sheet}!A1`)).toContain('UNFINISHED');
});

const STOREYS = [
  ['Member', 'Storey', 'Use', 'KLL', 'AT', 'Qty'],
  ['C1', 'Typical', 'residential', 4, 25, 3],
  ['C1', 'Ground', 'residential', 4, 25, 1],
];

test("a doubt stands over the table and in its rows' messages, until a choice settles it", async () => {
  const book = workbook(STOREYS);
  const doubted = await run(book, 'takedown');
  expect(doubted.reading.columns.filter(({ inDoubt }) => inDoubt)).toMatchObject([{ letter: 'F', heading: 'Qty' }]);
  expect(book.valueAt(`${doubted.written.sheet}!A4`)).toContain('"Qty"');
  expect(doubted.rows[1][10]).toContain('"Qty"');

  // Four floors of 25 m² at 2 kN/m² are 200 kN, times 0.25 + 4.57 / 20.
  const { rows, reading } = await run(book, 'takedown', { columns: new Map([[5, 'floors']]) });
  expect([reading.doubts, rows[0][5], rows[2][6], rows[2][10]]).toEqual([[], 'Qty=floors', expect.closeTo(95.7), null]);
});

test('the order of storeys can be chosen where their names leave it in doubt', async () => {
  const book = workbook([['Storey', 'L0', 'KLL', 'AT'], ...[1, 2].map((storey) => [storey, 2, 4, 5])]);
  const forces = async (order?: TableChoices['order']) =>
    (await run(book, 'takedown', { order })).results.map(({ result, doubts }) => [result['floor'], doubts.length > 0]);
  expect((await forces()).some(([, inDoubt]) => inDoubt)).toBe(true);
  expect((await forces('topdown'))[0]).toEqual([10, false]);
  expect((await forces('bottomup'))[1]).toEqual([10, false]);
});

test('dead load brings the dead and factored forces, and a bad row has #N/A in each', async () => {
  const { rows } = await run(
    workbook([
      ['Member', 'L0', 'KLL', 'AT', 'Dead load'],
      ['C1', 2, 4, 5, 6],
      ['C2', 2, 4, -5, 6],
    ]),
    'takedown',
  );
  // 1.2 × 30 + 1.6 × 10
  expect(rows[1].slice(10)).toEqual([30, expect.closeTo(52), expect.stringContaining('1.6L')]);
  expect(rows[2].slice(10)).toEqual([{ code: '#N/A' }, { code: '#N/A' }, null]);
});

test('a merged use counts in each of its rows', async () => {
  const book = workbook([
    [...HEADINGS, 'Floors', 'Use'],
    ['C1', 3, 4, 100, 4, 'parking'],
    ['C2', 3, 4, 100, 4],
  ]);
  Object.assign(book, { merges: async () => [at('S!F2:F3')] });
  // A garage's 20%. As a general floor it would be 1.44.
  expect((await run(book)).rows[2].slice(5, 7)).toEqual(['parking', expect.closeTo(2.4)]);
});

test.each<[string, Entry[][], Record<string, string>]>([
  ['a title', [['Live loads in kgf/m2'], HEADINGS, ['C1', 200, 4, 25]], {}],
  ['a number format', [HEADINGS, ['C1', 200, 4, 25]], { B2: '0 "kgf/m2"' }],
])('a unit in %s counts', async (_, S, formats) => {
  const { schedule, results } = await run(workbook(S, formats));
  expect([schedule.basis.units, results[0].result]).toMatchObject(['kgf', { L: expect.closeTo(141.4) }]);
});

test('a Persian sheet runs from right to left', async () => {
  const book = workbook([HEADINGS, MEMBER]);
  const addSheet = jest.spyOn(book, 'addSheet');
  await run(book, 'schedule', {}, basisOf('fa'));
  expect(addSheet).toHaveBeenCalledWith(expect.any(String), expect.objectContaining({ rightToLeft: true }));
});
