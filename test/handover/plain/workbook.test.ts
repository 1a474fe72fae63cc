import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import type { Code } from '../../../src/handover/plain/formulas/code-sheet';
import { isSlab } from '../../../src/handover/plain/formulas/floor';
import { plainWorkbook } from '../../../src/handover/plain/plain-workbook';
import { Problem } from '../../../src/input/problem';
import { OCCUPANCY_NAMES, USE_NAMES } from '../../../src/input/vocabularies';
import { readSchedule } from '../../../src/schedule/reading/read-schedule';
import { resultCells, runRows } from '../../../src/schedule/run-schedule';
import { isErrorCell } from '../../../src/spreadsheet/cells';
import { STYLE, read, styled, xlsx } from '../../schedule/reading/reading';
import { savedValues } from '../../support/libreoffice';
import { MemoryWorkbook } from '../../support/memory-workbook';
import {
  MISTAKES,
  SCHEDULE_HEADINGS,
  TAKEDOWN_HEADINGS,
  basisOf,
  randomSchedule,
  randomTakedown,
  sample,
  scheduleOf,
  workbookOf,
} from '../../support/schedules';

const partOf = (workbook, name = 'worksheets/sheet1') => strFromU8(unzipSync(workbook)[`xl/${name}.xml`]);
const formulasOf = (xml: string) => Array.from(xml.matchAll(/<f[^>/]*>([^<]*)</g), ([, formula]) => formula);
const SMALL = [SCHEDULE_HEADINGS, ['C1', 2, 'interior column', 100, 4, 'office', null, null]];
const TABLES = {
  schedule: (words, rows) =>
    scheduleOf([SCHEDULE_HEADINGS, ...randomSchedule(basisOf(words), rows)], 'schedule', words),
  takedown: (words, rows) =>
    scheduleOf([TAKEDOWN_HEADINGS, ...randomTakedown(basisOf(words), rows)], 'takedown', words),
};

describe.each(Object.entries(TABLES))('a %s', (kind, tableOf) => {
  test.each(['1398 kN', '1392 kgf fa', 'ASCE7-22 psf'])("saves the engine's values under %s", (words) => {
    const schedule = tableOf(words, 200);
    const width = schedule.grid[0].length;
    const expected = [...runRows(schedule)].map((member) => resultCells(member, schedule).slice(0, -1));
    const saved = savedValues(workbookOf(schedule))
      .slice(4)
      .map((cells) => cells.slice(width, width + expected[0].length));
    expect(saved.map((cells) => cells.map((cell) => (isErrorCell(cell) ? null : cell)))).toEqual(
      expected.map((cells) => cells.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 7) : cell))),
    );
  });

  test('agrees with the engine on a table of text, mistakes and all', () => {
    const { grid } = tableOf('', 600);
    const odd = fc.oneof(
      MISTAKES,
      fc.constantFrom('0', '۰', '-0', '50%', '30°', '1,250', '۲/۵', 'ROOF', '\u200c', true),
    );
    const oddCells = sample(fc.option(odd, { freq: 2, nil: undefined }), grid.length * grid[0].length);
    const typed = grid.map((cells, row) =>
      cells.map((cell, column) => {
        const mistake = row > 0 && column > 0 && (row + column) % 5 === 0 ? oddCells.pop() : undefined;
        return mistake ?? (column === 0 && row > 0 ? `M${row >> 1}` : String(cell ?? ''));
      }),
    );
    const schedule = scheduleOf(typed, kind);
    const saved = savedValues(workbookOf(schedule)).slice(4);
    const bad = [...runRows(schedule)].map(({ result }) => result instanceof Problem);
    expect(saved.map((cells) => isErrorCell(cells[grid[0].length]))).toEqual(bad);
    expect(new Set(bad).size).toBe(2);
  });

  test('can be read again as input, with the same results', async () => {
    const schedule = tableOf('kgf fa', 50);
    const expected = [...runRows(schedule)].map(({ result }) =>
      result instanceof Problem ? expect.any(String) : expect.closeTo(result.L ?? result.floor, 8),
    );
    expect(await read(workbookOf(schedule), { kind })).toMatchObject({ results: expected, warnings: [] });
  });

  test('uses only functions of Excel 2016, and no figure of the code', () => {
    const formulas = formulasOf(partOf(workbookOf(tableOf('', 20))))
      .join(' ')
      .replace(/&quot;.*?&quot;/g, '');
    const old =
      'AND COUNTA EXACT IF IFERROR INT ISBLANK ISERROR ISNUMBER MAX MIN NA OR ROW SQRT SUBSTITUTE SUM SUMPRODUCT TRIM VLOOKUP';
    expect(old.split(' ')).toEqual(expect.arrayContaining(formulas.match(/[\w.]+(?=\()/g)));
    expect(formulas).toContain('AreaConstant/SQRT');
    expect(formulas).not.toMatch(/\d\.\d/);
  });
});

test('no row of a takedown reads a range of rows', () => {
  const formulas = formulasOf(partOf(workbookOf(TABLES.takedown('', 200))));
  expect(formulas.filter((formula) => /\d:\$?[A-Z]/.test(formula))).toEqual([
    expect.stringMatching(/^SUM\(/),
    expect.stringMatching(/^COUNTA\(/),
  ]);
});

test('the sheet has frozen headings, units and drop-downs, and runs right to left in Persian', () => {
  const [english, persian] = ['ASCE7-16 psf', 'fa'].map((words) => workbookOf(scheduleOf(SMALL, 'schedule', words)));
  expect(partOf(english)).toMatch(/rightToLeft="0".*ySplit="4"[^>]*state="frozen"/);
  expect(partOf(english)).toMatch(/sqref="C5:C5"><formula1>MemberList.*sqref="F5:F5"><formula1>UseList/);
  expect(savedValues(english)[3].slice(0, 9)).toEqual([null, 'psf', null, 'ft²', null, null, 'ft', '%', 'psf']);
  for (const sheet of ['sheet1', 'sheet2']) expect(partOf(persian, `worksheets/${sheet}`)).toContain('rightToLeft="1"');
  expect(savedValues(persian)[2][8]).toBe('بار کاهش‌یافته');
});

test("users' text stays text, and their numbers numbers", () => {
  const notes = ['=1+1', '+A1', '@x', '-x', '<b>&"', 'a\x07_x0041_\nb', '007', -2];
  const grid = [[...SMALL[0], 'Note'], ...[...notes, '-3.5'].map((note) => [...SMALL[1], note])];
  const workbook = workbookOf(scheduleOf(grid, 'schedule'));
  expect(
    savedValues(workbook)
      .slice(4)
      .map((cells) => cells[8]),
  ).toEqual([...notes, -3.5]);
  expect(partOf(workbook)).not.toMatch(/<c r="I\d+"[^>]*><f/);
});

test('a cell that was refused as doubtful is still an error in the workbook', async () => {
  const files = [
    xlsx([
      {
        rows: [
          ['L0', 'KLL', 'AT'],
          [2, 4, styled(STYLE.date, 45_327)],
        ],
      },
    ]),
    Buffer.from('L0;KLL;AT\n2,5;4;1.250'),
    Buffer.from('L0,KLL,AT\n2,4,62,5'),
  ];
  const rows = await Promise.all(
    files.map(
      async (file) =>
        savedValues(workbookOf((await readSchedule(file, { kind: 'schedule', basis: basisOf() })).schedule))[4],
    ),
  );
  expect(rows.map((cells) => cells[2])).toEqual(['? 2024-02-05', '? 1.250', '? 62']);
  expect([rows[0][3], rows[1][3], rows[2][4]].every(isErrorCell)).toBe(true);
});

test('a roof whose KLL is the text 0 is an error, as it is for the engine', () => {
  const schedule = scheduleOf(
    [
      ['L0', 'KLL', 'AT', 'Use'],
      ['1.5', '0', '10', 'roof'],
    ],
    'schedule',
  );
  const [{ result }] = runRows(schedule);
  expect(isErrorCell(savedValues(workbookOf(schedule))[4][4])).toBe(result instanceof Problem);
});

test('nothing is written where the formulas and the engine differ', () => {
  const schedule = scheduleOf(SMALL, 'schedule');
  const [member] = runRows(schedule);
  const other = { ...member, result: { ...member.result, L: 0.9571 } };
  expect(() => [...plainWorkbook(schedule, [other], '')]).toThrow('row 2');
});

test('a name has one class whether it is given as the use or as the load, since both read one table', () => {
  const classOf = (value) => (typeof value === 'object' ? value.class : value);
  for (const { value, name, also = [] } of OCCUPANCY_NAMES.words)
    for (const spelling of [name.en, name.fa, ...also].filter((text) => USE_NAMES.find(text)))
      expect([spelling, classOf(USE_NAMES.find(spelling))]).toEqual([spelling, classOf(value)]);
});

test.each([
  ['One-way slab', true],
  ['one*', { code: '#N/A' }],
  ['*', { code: '#N/A' }],
])('the step that knows a slab takes %p for %p', (name, expected) => {
  const formula = `=${isSlab('A1', 'FALSE', { Members: 'C1:E1' } as Code)}`;
  const book = new MemoryWorkbook({ sheets: { S: [[name, formula, 'one-way slab', 1, 1]] } });
  expect(book.valueAt('S!B1')).toEqual(expected);
});
