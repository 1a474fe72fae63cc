import { TABLE_LIMITS, readTable } from '../../../src/apps/taskpane/schedule/read-table';
import { runToNewSheet } from '../../../src/apps/taskpane/schedule/result-sheet';
import { understand, withColumn } from '../../../src/apps/taskpane/schedule/understand';
import { DEFAULT_BASIS } from '../../../src/input/basis';
import { Problem } from '../../../src/input/problem';
import type { Schedule } from '../../../src/schedule/open-schedule';
import { localAddress } from '../../../src/spreadsheet/address';
import type { Area } from '../../../src/spreadsheet/port';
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

async function run(book: MemoryWorkbook) {
  const table = await readTable(book, at('S!A2'), reporter);
  const { schedule } = understand(table, 'schedule', DEFAULT_BASIS);
  const done = await runToNewSheet(book, table, schedule as Schedule, reporter);
  return { ...done, rows: (await book.read(done.written)).values };
}

test.each<[string, Entry[][], string, string]>([
  ['a title above', [['Tower'], HEADINGS, MEMBER, MEMBER], 'C3', 'A2:D4'],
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
  expect(rows[1].slice(6)).toEqual([
    { code: '#N/A' },
    { code: '#N/A' },
    null,
    expect.stringContaining('Cell D2 is formatted as a date'),
  ]);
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
    ['007', 200, 4, 25, '=1+1', expect.closeTo(141.4), expect.closeTo(0.707), '6-5-5-1', ''],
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
    runToNewSheet(book, table, understand(table, 'schedule', DEFAULT_BASIS).schedule as Schedule, stopping),
  ).rejects.toThrow('stop');
  expect(book.valueAt(`${sheet}!A1`)).toContain('UNFINISHED');
});

test('correcting one column keeps the doubt about another, and blank uses are pointed out', async () => {
  const table = await readTable(
    workbook([['ID', 'L0', 'KLL', 'Trib', 'Usage'], [...MEMBER, 'parking'], MEMBER]),
    at('S!A1'),
    reporter,
  );
  const found = understand(table, 'schedule', DEFAULT_BASIS);
  expect(found.schedule).toBeInstanceOf(Problem);
  const withArea = withColumn(found.layout, 'AT', 3);
  const warnings = (correction: typeof withArea) =>
    understand(table, 'schedule', DEFAULT_BASIS, correction).layout.warnings.map(({ en }) => en);
  expect(warnings(withArea)).toEqual([expect.stringContaining('"Usage" was not read. If it holds use')]);
  expect(warnings(withColumn(withArea, 'use', 4))).toEqual([expect.stringContaining('blank in 1 row, first in row 3')]);
  expect(withColumn(withArea, 'floors', 3).columns).toEqual({ id: 0, L0: 1, KLL: 2, floors: 3 });
});

test('a table above the headings, a rival column and uses under a strange heading are all pointed out', async () => {
  const S = [['a', 'b', 'c', 'd'], MEMBER, [...HEADINGS, 'Floors', 'Area', 'Zone'], [...MEMBER, 1, 30, 'parking']];
  const table = await readTable(workbook(S), at('S!A1:G4'), reporter);
  const { layout } = understand(table, 'schedule', DEFAULT_BASIS);
  const { warnings } = understand(table, 'schedule', DEFAULT_BASIS, withColumn(layout, 'id', undefined)).layout;
  expect(warnings.map(({ en }) => en).join()).toMatch(
    /"Area" looks like.*"Zone" was not read. If it holds use.*above the headings in row 3/,
  );
});
