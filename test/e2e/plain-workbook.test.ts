import fc from 'fast-check';
import { TOP_ROWS } from '../../src/handover/plain/rows';
import { Problem } from '../../src/input/problem';
import { understand } from '../../src/schedule/open-schedule';
import { resultCells, resultColumns } from '../../src/schedule/result-columns';
import { runRows } from '../../src/schedule/run-schedule';
import type { Schedule } from '../../src/schedule/table';
import { SCHEDULE_TEXT } from '../../src/schedule/text';
import { columnName } from '../../src/spreadsheet/address';
import { isErrorCell } from '../../src/spreadsheet/cells';
import { sheetOf } from '../../src/spreadsheet/sheet';
import { BUILDING_HEADINGS, FIRST_INPUT, randomBuilding, scheduleOf } from '../handover/plain/building';
import { recalculated, savedValues, withEdits } from '../support/libreoffice';
import {
  MISTAKES,
  SCHEDULE_HEADINGS,
  TAKEDOWN_HEADINGS,
  basisOf,
  randomSchedule,
  sample,
  workbookOf,
} from '../support/schedules';

/** The others differ from the first only in their constants, so fewer rows do. */
const BASES = [
  ['1398 kN', 1500],
  ['1398 kgf fa', 500],
  ['ASCE7-22 psf', 500],
  ['1392 kN ASD', 500],
  ['ASCE7-16 kN', 500],
] as const;

const agree = (got, expected) =>
  typeof expected === 'number'
    ? typeof got === 'number' && Math.abs(got - expected) <= 1e-9 * Math.max(1, Math.abs(expected))
    : isErrorCell(expected)
      ? isErrorCell(got)
      : (got ?? '') === (expected ?? '');

/** The workbook numbers its rows anew. */
const withoutNumbers = (text) => text.replace(/\d+/g, '#');

/**
 * The rows where the sheet and the engine differ. A refused row must be an error in every result, with a message. Until
 * it is edited, a sheet also gives each of the engine's doubts.
 */
function differences(sheet, schedule, isFresh = false) {
  const { grid, basis } = schedule;
  const messageAt = resultColumns(schedule).findIndex(({ key }) => key === 'message');
  return [...runRows(schedule)].flatMap((member) => {
    const got = sheet[TOP_ROWS + member.row - 1].slice(grid[0].length);
    const expected = resultCells(member, schedule).map((cell) => cell ?? { code: '' });
    const message = String(got[messageAt] ?? '');
    const isSaid = (doubt) =>
      doubt.id === 'belowMinimum' || doubt === SCHEDULE_TEXT.roofWithFloors
        ? message !== ''
        : !isFresh || withoutNumbers(message).includes(withoutNumbers(doubt[basis.language]));
    const same =
      expected.every((cell, index) => index === messageAt || agree(got[index], cell)) &&
      (isBad(member) ? message !== '' : member.doubts.every(isSaid)) &&
      !(isFresh && message && !member.message);
    return same ? [] : { inputs: grid[member.row], got: got.slice(0, expected.length), expected };
  });
}

/** Types over cells: a third of them from another random table, and `mistakes` of them with a mistake. */
function edit(rows, others, mistakes: number, first = 1) {
  const edited = rows.map((cells) => [...cells]);
  const edits = new Map();
  const cell = fc.tuple(fc.nat(rows.length - 1), fc.integer({ min: first, max: rows[0].length - 1 }), MISTAKES);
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
    // A workbook's columns keep their roles, so there a mistyped dead load spoils its row, as in a chosen column.
    const settled = headings.map((heading) => (heading === 'SDL' ? 'SDL=dead' : heading));
    const before = scheduleOf([headings, ...rows], kind, words);
    const after = scheduleOf([settled, ...edited], kind, words);
    const workbook = workbookOf(before);
    const [fresh, changed] = recalculated(workbook, withEdits(workbook, edits)).map((bytes) => savedValues(bytes));

    expect(differences(fresh, before, true).slice(0, 3)).toEqual([]);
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
    const [rows, others] = [1398, 2].map((seed) => randomBuilding(basis, ROWS / 5, seed));
    // An edit changes the sheet as it was written, in which blanks are filled in.
    const written = (table) =>
      savedValues(workbookOf(scheduleOf([BUILDING_HEADINGS, ...table], 'takedown', words)))
        .slice(TOP_ROWS)
        .map((cells) => cells.slice(0, BUILDING_HEADINGS.length));
    const changes = edit(written(rows), written(others), ROWS / 25, FIRST_INPUT);
    // Where there is no floor, the engine passes over a partition load that the formulas would refuse.
    const [area, partition] = ['AT', 'Partition'].map((heading) => BUILDING_HEADINGS.indexOf(heading));
    changes.edited.forEach((cells, row) => {
      if (cells[area] === 0)
        changes.edits.set(`${columnName(partition)}${TOP_ROWS + row + 1}`, (cells[partition] = null));
    });
    const after = check('takedown', BUILDING_HEADINGS, rows, changes);
    expect(countOf(after, ({ place, result }) => place.joins.length > 1 && result.floor > 0)).toBeGreaterThan(0);
    expect(countOf(after, ({ result }) => /^1\.2D \+ 1\.6Lr|^D \+ Lr/.test(result.combination))).toBeGreaterThan(0);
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

test('pitches, and units in cells and in number formats, are written as plain numbers', () => {
  const rows = [
    ['L0', 'KLL', 'AT', 'Use', 'Slope'],
    ['20 psf', 2, '150 ft2', 'roof', '6:12'],
    ['20 psf', 2, '150 ft2', 'roof', '9 in 12'],
    [20, 2, 150, 'roof', 45],
  ];
  const numberFormats = rows.map((cells, row) =>
    cells.map((_, column) => (row === 3 && ['0 "psf"', '', '', '', '0" deg"'][column]) || 'General'),
  );
  const { schedule } = understand(sheetOf(rows, { numberFormats }), { kind: 'schedule', basis: basisOf('ASCE7-22') });
  const sheet = savedValues(recalculated(workbookOf(schedule as Schedule))[0]);
  // R1 = 1, and R2 = 1.2 − 0.05 F for F = 6, 9 and 12.
  expect(sheet.slice(TOP_ROWS).map((cells) => cells[5])).toEqual([18, 15, 12].map((Lr) => expect.closeTo(Lr, 9)));
  expect(sheet[TOP_ROWS - 1][0]).toBe('psf');
});

test('rows with no place in the building are errors, and so are those that they would load', () => {
  const grid = [
    ['Member', 'Storey', 'L0', 'KLL', 'AT', 'Sits on'],
    ['C1', 2, 2, 4, 30, 'C2'],
    ['C2', 1, 2, 4, 30, 'C1'],
    ['C3', 2, 2, 4, 'x', 'C4'],
    ['C4', 2, 2, 4, 30, null],
    ['C4', 1, 2, 4, 30, null],
  ];
  const schedule = scheduleOf(grid, 'takedown');
  expect([...runRows(schedule)].map(isBad)).toEqual([true, true, true, false, true]);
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
