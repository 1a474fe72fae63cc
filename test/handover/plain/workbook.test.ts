import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import type { Code } from '../../../src/handover/plain/formulas/code-sheet';
import { isSlab } from '../../../src/handover/plain/formulas/floor';
import { plainWorkbook } from '../../../src/handover/plain/plain-workbook';
import { Problem } from '../../../src/input/problem';
import { OCCUPANCY_NAMES, USE_NAMES } from '../../../src/input/vocabularies';
import { readSchedule } from '../../../src/schedule/reading/read-schedule';
import { resultCells, resultColumns } from '../../../src/schedule/result-columns';
import { runRows } from '../../../src/schedule/run-schedule';
import { isErrorCell } from '../../../src/spreadsheet/cells';
import { STYLE, styled, xlsx } from '../../schedule/reading/reading';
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
  workbookOf,
} from '../../support/schedules';
import { BUILDING_HEADINGS, randomBuilding, scheduleOf } from './building';

const partOf = (workbook, name = 'worksheets/sheet1') => strFromU8(unzipSync(workbook)[`xl/${name}.xml`]);
const formulasOf = (xml: string) => Array.from(xml.matchAll(/<f[^>/]*>([^<]*)</g), ([, formula]) => formula);
const SMALL = [SCHEDULE_HEADINGS, ['C1', 2, 'interior column', 100, 4, 'office', null, null]];
const TABLES = {
  schedule: (words, rows) =>
    scheduleOf([SCHEDULE_HEADINGS, ...randomSchedule(basisOf(words), rows)], 'schedule', words),
  takedown: (words, rows) =>
    scheduleOf([TAKEDOWN_HEADINGS, ...randomTakedown(basisOf(words), rows)], 'takedown', words),
  building: (words, rows) =>
    scheduleOf([BUILDING_HEADINGS, ...randomBuilding(basisOf(words), rows / 5)], 'takedown', words),
};

describe.each(Object.entries(TABLES))('a %s', (_, tableOf) => {
  const { kind } = tableOf('', 10);

  test.each(['1398 kN', '1392 kgf fa', 'ASCE7-22 psf', '1398 ASD'])("saves the engine's values under %s", (words) => {
    const schedule = tableOf(words, 200);
    const width = schedule.grid[0].length;
    const columns = resultColumns(schedule);
    const figures = (cells) => cells.filter((_, column) => columns[column].key !== 'message');
    const expected = [...runRows(schedule)].map((member) => figures(resultCells(member, schedule)));
    const saved = savedValues(workbookOf(schedule))
      .slice(4)
      .map((cells) => figures(cells.slice(width, width + columns.length)));
    expect(saved.map((cells) => cells.map((cell) => (isErrorCell(cell) ? null : cell)))).toEqual(
      expected.map((cells) => cells.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 5) : cell))),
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
    const differing = bad.filter((isBad, row) => isBad !== isErrorCell(saved[row][grid[0].length]));
    // The formulas may refuse nonsense in a cell that the engine has no use for, but never the reverse.
    expect(differing).not.toContain(true);
    expect(differing.length).toBeLessThan(bad.length / 100);
    expect(new Set(bad).size).toBe(2);
  });

  test('can be read again, with the same results and no word of its own columns, and written again alike', async () => {
    const schedule = tableOf('kgf fa', 50);
    const outcomes = (table) =>
      Array.from(runRows(table), ({ result, doubts }) => [result instanceof Problem ? 'bad' : result, doubts.length]);
    const again = await readSchedule(workbookOf(schedule), { kind, basis: basisOf('fa') });
    expect(outcomes(again)).toEqual(outcomes(schedule));
    expect([again.doubts, again.notices]).toEqual([[], []]);
    const top = (table) => savedValues(workbookOf(table)).slice(0, 4);
    expect(top(again)).toEqual(top(schedule));
  });

  test('uses only functions of Excel 2016, and no figure of the code', () => {
    const formulas = formulasOf(partOf(workbookOf(tableOf('', 20))))
      .join(' ')
      .replace(/&quot;.*?&quot;/g, '');
    const old =
      'AND COLUMN COUNTA COUNTIF EXACT IF IFERROR INDEX INT ISBLANK ISERROR ISNUMBER MAX MIN NA OR ROW SQRT SUMPRODUCT TRIM VLOOKUP';
    expect(old.split(' ')).toEqual(expect.arrayContaining(formulas.match(/[\w.]+(?=\()/g)));
    expect(formulas).toContain('AreaConstant/SQRT');
    expect(formulas).not.toMatch(/\d\.\d/);
  });
});

test('no row of a takedown reads a range of rows', () => {
  const formulas = formulasOf(partOf(workbookOf(TABLES.takedown('', 200))));
  const spansRows = (formula) => [...formula.matchAll(/(\d+):\$?[A-Z]+\$?(\d+)/g)].some(([, from, to]) => from !== to);
  expect(formulas.filter(spansRows)).toEqual([expect.stringMatching(/^IF\(AND\(COUNTIF\(/)]);
});

test("a doubt stands in its row's message, and in a bad row's too", () => {
  const grid = [
    ['ID', 'L0', 'KLL', 'AT', 'Remarks', 'Extra LL'],
    ['C1', 3, 4, 100, 'over the parking', null],
    ['C2', 3, 4, 100, null, null],
    ['C3', 3, 4, 'x', null, 1],
  ];
  const workbook = workbookOf(scheduleOf(grid, 'schedule'));
  const messages = savedValues(workbook).map((cells) => cells[9]);
  expect(partOf(workbook).match(/<row r="[567]" ht/g)).toEqual(['<row r="5" ht', '<row r="7" ht']);
  expect(messages.slice(4)).toEqual([
    expect.stringMatching(/^C1: .*"over the parking"/),
    '',
    expect.stringMatching(/^The area must be.*"Extra LL"/),
  ]);
});

test("a note that names another row uses the workbook's numbers", () => {
  const grid = [
    ['Storey', 'L0', 'KLL', 'AT'],
    ['Level 2 parking', 3, 4, 30],
    ['Level 1', 3, 4, 30],
  ];
  const message = (words) => savedValues(workbookOf(scheduleOf(grid, 'takedown', words)))[5][8];
  expect([message('en'), message('fa')]).toEqual([expect.stringContaining('row 5'), expect.stringMatching(/ 5 /)]);
});

test('a takedown keeps its section titles, leaves out its totals, and writes in what its blanks stood for', () => {
  const grid = [
    ['Member', 'Storey', 'L0', 'KLL', 'AT', 'Floors'],
    ['North wing'],
    ['C1', 'Typical', 2, 4, 20, 3],
    [null, null, 5, 4, 5, null],
    [null, 'Ground', null, null, '0', null],
    ['Total', null, null, null, 75, null],
  ];
  const rows = savedValues(workbookOf(scheduleOf(grid, 'takedown'))).slice(4);
  // 3 × (2 × 20 + 5 × 5) = 195 on 75 m², and 0.25 + 4.57 / √300 = 0.51385.
  expect(rows.map((cells) => cells.slice(0, 7))).toEqual([
    ['North wing'],
    ['C1', 'Typical', 2, 4, 20, 3, expect.any(Number)],
    ['C1', 'Typical', 5, 4, 5, 3, expect.closeTo(100.2, 1)],
    ['C1', 'Ground', null, 4, 0, null, expect.closeTo(100.2, 1)],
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
      async (file) => savedValues(workbookOf(await readSchedule(file, { kind: 'schedule', basis: basisOf() })))[4],
    ),
  );
  expect(rows.map((cells) => cells[2])).toEqual(['? 2024-02-05', '? 1.250', '? 62']);
  expect([rows[0][3], rows[1][3], rows[2][4]].every(isErrorCell)).toBe(true);
});

test('a roof whose KLL is the text 0 needs none', () => {
  const schedule = scheduleOf(
    [
      ['L0', 'KLL', 'AT', 'Use'],
      ['1.5', '0', '10', 'roof'],
    ],
    'schedule',
  );
  expect(savedValues(workbookOf(schedule))[4][4]).toBe(1.5);
});

test('a doubt about units that were never stated is still there when the workbook is read again', async () => {
  const workbook = workbookOf(
    scheduleOf(
      [
        ['L0', 'KLL', 'AT'],
        [50, 4, 400],
      ],
      'schedule',
      'ASCE7-16',
    ),
  );
  const [row] = runRows(await readSchedule(workbook, { kind: 'schedule', basis: basisOf('ASCE7-16') }));
  expect(row.message).toMatch(/psf/);
});

test('more members on one row than a formula can add are refused', () => {
  const upper = Array.from({ length: 251 }, (_, index) => [`C${index}`, 'Level 2', 2, 4, 9, 'W1']);
  const grid = [['Member', 'Storey', 'L0', 'KLL', 'AT', 'Sits on'], ...upper, ['W1', 'Level 1', 2, 1, 9, null]];
  expect(() => workbookOf(scheduleOf(grid, 'takedown'))).toThrow('More than 250 members sit on row 253');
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
