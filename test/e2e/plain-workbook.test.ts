import fc from 'fast-check';
import { OCCUPANCIES } from '../../src/engine';
import { TOP_ROWS } from '../../src/handover/plain/plain-table';
import { noteText } from '../../src/i18n/notes';
import { Problem } from '../../src/input/problem';
import { RESULT_COLUMNS, resultCells, runRows } from '../../src/schedule/run-schedule';
import { SCHEDULE_TEXT } from '../../src/schedule/text';
import { columnName } from '../../src/spreadsheet/address';
import { isErrorCell } from '../../src/spreadsheet/cells';
import { recalculated, savedValues, withEdits, withSheetXml } from '../support/libreoffice';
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
} from '../support/schedules';

/** The last two differ from the others only in their constants, so fewer rows do. */
const BASES = [
  ['1398 kN', 3000],
  ['1398 kgf fa', 2000],
  ['ASCE7-22 psf', 2000],
  ['1392 kN', 500],
  ['ASCE7-16 kN', 500],
] as const;

const agree = (got, expected) =>
  typeof expected === 'number'
    ? typeof got === 'number' && Math.abs(got - expected) <= 1e-9 * Math.max(1, Math.abs(expected))
    : isErrorCell(expected)
      ? isErrorCell(got)
      : (got ?? '') === (expected ?? '');

const withoutNumbers = (text) => text.replace(/-?[\d.]+/g, '#');

/** The command prints these warnings as it writes the workbook. No formula repeats them. */
const TOLD_ONCE = [
  noteText({ id: 'storedGoodsGovern' }),
  noteText({ id: 'storeysRise', first: 1, next: 2 }),
  ...OCCUPANCIES.map((occupancy) => noteText({ id: 'singleSource', occupancy })),
  SCHEDULE_TEXT.takenAsGeneral('Roof'),
].flatMap((text) => Object.values(text).map(withoutNumbers));

const isLive = (message) =>
  TOLD_ONCE.reduce((rest, told) => rest.replace(told, ''), withoutNumbers(message)).trim() !== '';

/** The rows where the sheet and the engine differ. A refused row must be an error in every result, with a message. */
function differences(sheet, schedule) {
  const width = schedule.grid[0].length;
  return [...runRows(schedule)].flatMap((member) => {
    const got = sheet[TOP_ROWS + member.row - 1].slice(width, width + RESULT_COLUMNS[schedule.kind].length);
    const expected = resultCells(member, schedule).map((cell) => cell ?? { code: '' });
    const [message, expectedMessage] = [got[expected.length - 1], expected.pop()];
    const same =
      expected.every((cell, index) => agree(got[index], cell)) && Boolean(message) === isLive(expectedMessage);
    return same ? [] : { inputs: schedule.grid[member.row], got, expected, expectedMessage };
  });
}

/** Types over cells: a third of them from another random table, and `mistakes` of them with a mistake. */
function edit(rows, others, mistakes: number) {
  const edited = rows.map((cells) => [...cells]);
  const edits = new Map();
  const cell = fc.tuple(fc.nat(rows.length - 1), fc.integer({ min: 1, max: rows[0].length - 1 }), MISTAKES);
  sample(cell, rows.length, 7).forEach(([row, column, mistake], index) => {
    edited[row][column] = index < mistakes ? mistake : others[row][column];
    edits.set(`${columnName(column)}${TOP_ROWS + row + 1}`, edited[row][column]);
  });
  return { edited, edits };
}

const countOf = (schedule, test) => [...runRows(schedule)].filter(test).length;
const isBad = ({ result }) => result instanceof Problem;

describe.each(BASES)('a plain workbook under %s', (words, ROWS) => {
  const basis = basisOf(words);

  function check(kind, headings, rows, { edited, edits }) {
    const [before, after] = [rows, edited].map((grid) => scheduleOf([headings, ...grid], kind, words));
    const workbook = workbookOf(before);
    const [fresh, changed] = recalculated(workbook, withEdits(workbook, edits)).map((bytes) => savedValues(bytes));

    expect(differences(fresh, before).slice(0, 3)).toEqual([]);
    expect(differences(changed, after).slice(0, 3)).toEqual([]);
    const stale = savedValues(workbook).flatMap((cells, row) =>
      cells.flatMap((saved, column) =>
        agree(fresh[row][column], saved) ? [] : { row, column, saved, fresh: fresh[row][column] },
      ),
    );
    expect(stale.slice(0, 3)).toEqual([]);
    // The check can fail: without the edits, the same sheet is wrong for the edited table.
    expect(differences(fresh, after).length).toBeGreaterThan(ROWS / 10);
    expect(countOf(after, isBad)).toBeGreaterThan(ROWS / 20);
    expect(countOf(after, isBad)).toBeLessThan(ROWS * 0.6);
    return after;
  }

  test("gives the engine's values for a schedule, before and after edits", () => {
    const rows = randomSchedule(basis, ROWS);
    const after = check('schedule', SCHEDULE_HEADINGS, rows, edit(rows, randomSchedule(basis, ROWS, 2), ROWS / 4));

    const { floor, roof } = basis.edition;
    for (const clause of [...Object.values(floor.classes).map((rule) => rule.clause), floor.slabClause, roof.clause])
      expect(countOf(after, ({ result }) => result.clause === clause)).toBeGreaterThan(0);
    for (const limit of [0.4, 0.5, 0.8, 1])
      expect(countOf(after, ({ result }) => result.factor === limit)).toBeGreaterThan(0);
  });

  test("gives the engine's values for a takedown, before and after edits", () => {
    const rows = randomTakedown(basis, ROWS);
    const changes = edit(rows, randomTakedown(basis, ROWS, 2), ROWS / 25);
    // The engine takes any new name for a storey. The workbook takes only numbers and listed names: see below.
    changes.edited.forEach((cells, row) => {
      if (typeof cells[5] === 'string' && !rows.some((other) => other[5] === cells[5]))
        changes.edits.set(`F${TOP_ROWS + row + 1}`, (cells[5] = 9));
    });
    check('takedown', TAKEDOWN_HEADINGS, rows, changes);
  });
});

test('a slope in degrees, loads from the use alone, and odd spellings all recalculate', () => {
  const headings = ['Type', 'Area', 'Use', 'Slope (deg)'];
  const rows = [
    ['Interior-Column', '۶۲/۵', 'اداري', null],
    [null, '1 250,5', 'ROOF', '100%'],
    ['تير  داخلي', '٣٠', 'بام', '۳۰°'],
    [2, 30, 'roof', 30],
    [2, 30, 'office', 0],
  ];
  const workbook = workbookOf(scheduleOf([headings, ...rows], 'schedule'));
  const [fresh] = recalculated(
    withEdits(
      workbook,
      new Map<string, unknown>([
        ['D8', 90],
        ['C9', 'general'],
      ]),
    ),
  );
  [rows[3][3], rows[4][2]] = [90, 'general'];
  const after = scheduleOf([headings, ...rows], 'schedule');
  expect([...runRows(after)].map(isBad)).toEqual([false, false, false, true, true]);
  expect(differences(savedValues(fresh), after)).toEqual([]);
});

test('a takedown turns to errors after each edit that its links cannot follow', () => {
  const grid = [
    TAKEDOWN_HEADINGS,
    ['C1', 2, 4, 30, null, 'L2'],
    ['C2', 2, 4, 30, null, 'L2'],
    [null, 0, null, 0, null, null],
    ['C1', 2, 4, 30, null, 'L1'],
    ['C2', 2, 4, 30, null, 'L1'],
  ];
  const workbook = workbookOf(scheduleOf(grid, 'takedown'));
  const typed = (address, value) => withEdits(workbook, new Map([[address, value]]));
  const place = columnName(savedValues(workbook)[2].findIndex((heading) => /Place when written/.test(String(heading))));
  const sheets = recalculated(
    workbook,
    typed('A6', 'C1'),
    typed('A8', null),
    // What sorting, inserting or deleting leaves behind: a row that is no longer in its place.
    typed(`${place}8`, 4),
    withSheetXml(workbook, (xml) => xml.replace('<row r="7"></row>', '<row r="7"><c r="D7"><v>30</v></c></row>')),
    typed('F8', 'l 2'),
    typed('F8', 'l2'),
  ).map((bytes) => savedValues(bytes));

  const forces = sheets.map((sheet) =>
    [4, 5, 7, 8].map((row) => (isErrorCell(sheet[row][6]) ? 'error' : 'number')).join(' '),
  );
  expect(forces).toEqual([
    'number number number number',
    ...Array(4).fill('error error error error'),
    'number number error number',
    'number number number number',
  ]);
  expect(sheets[1][4][10]).toMatch(/renamed/);
  expect(sheets[5][7][10]).toMatch(/storey must be/);
});

test('a takedown with an unnamed member is good above that row and in error from it on', () => {
  const grid = [TAKEDOWN_HEADINGS, ...['C1', 'c 1', null, 'C1', 'C2'].map((member) => [member, 2, 4, 300, null, null])];
  const schedule = scheduleOf(grid, 'takedown');
  expect([...runRows(schedule)].map(isBad)).toEqual([false, false, true, true, true]);
  expect(differences(savedValues(recalculated(workbookOf(schedule))[0]), schedule)).toEqual([]);
});

test('~, * and ? are letters in a storey, and never wildcards in any name', () => {
  const storeys = ['L1', 'L?', 'L*', 'L*', '2~5', '25', 'A~*', 'A*', '~', '*'];
  const grid = [TAKEDOWN_HEADINGS, ...storeys.map((storey, row) => [`C${row >> 1}`, 2, 4, 300, 'office', storey])];
  const takedown = scheduleOf(grid, 'takedown');
  const patterns = [
    ['B', 'off*'],
    ['C', 'one*'],
    ['C', 'interior colum?'],
    ['E', 'park*'],
    ['E', '*'],
    ['E', '~office'],
    ['F', '?1'],
  ];
  const workbook = workbookOf(takedown);
  const edits = patterns.map(([column, pattern]) => withEdits(workbook, new Map([[`${column}5`, pattern]])));
  const [fresh, ...edited] = recalculated(workbook, ...edits).map((bytes) => savedValues(bytes));
  expect(countOf(takedown, isBad)).toBe(0);
  expect(differences(fresh, takedown)).toEqual([]);
  expect(differences(savedValues(workbook), takedown)).toEqual([]);
  expect(edited.map((sheet) => isErrorCell(sheet[TOP_ROWS][6]))).toEqual(patterns.map(() => true));
});
