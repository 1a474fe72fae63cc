// Rows and cells moved about in LibreOffice. Each row must then show an error, or what the table now calls for.
import { TOP_ROWS } from '../../src/handover/plain/rows';
import { Problem } from '../../src/input/problem';
import { runRows } from '../../src/schedule/run-schedule';
import { scheduleOf } from '../handover/plain/building';
import { ACTIONS, afterActions, savedValues } from '../support/libreoffice';
import { workbookOf } from '../support/schedules';

const { sort, shiftDown, shiftRight, shiftUp, insertRow, deleteRow, insertColumn, copy, cut, clear, type } = ACTIONS;

const HEADINGS = ['Member', 'Storey', 'L0', 'KLL', 'AT'];
/** Rows 5 to 10. The results start in column F. C2 is listed from the ground up. */
const ROWS = [
  ['C1', 'Level 2', 2, 4, 60],
  ['C1', 'Level 1', 3, 4, 20],
  ['C1', 'Ground', 4, 4, 45],
  ['C2', 'Ground', 2.5, 3, 35],
  ['C2', 'Level 1', 3.5, 3, 80],
  ['C2', 'Level 2', 4.5, 3, 25],
];
const WHOLE = (row: number) => `A${row}:CZ${row}`;

/** The actions, and how many rows still have a number after them in a schedule and in a takedown. */
const EDITS: Record<string, [actions: string[], schedule: number, takedown: number]> = {
  'a new area': [[type('E6', 90)], 6, 6],
  'a row above the headings': [[insertRow(2), type('E7', 90), deleteRow(2)], 6, 6],
  'a column among the inputs': [[insertColumn(3), type('D6', 'note')], 6, 6],
  'a total under the table': [[type('A12', 'Total'), type('E12', '=SUM(E5:E10)')], 6, 6],
  'whole rows sorted': [[sort('A5:CZ10', 4)], 6, 0],
  'inputs sorted': [[sort('A5:E10', 4)], 6, 0],
  "one member's inputs sorted": [[sort('A5:E7', 4)], 6, 0],
  'inputs sorted without the member': [[sort('B5:E10', 3)], 6, 0],
  'inputs and results sorted': [[sort('A5:I10', 4)], 6, 0],
  'inputs shifted down': [[shiftDown('A7:E7')], 2, 0],
  'areas shifted down': [[shiftDown('E7')], 2, 0],
  'inputs shifted up': [[shiftUp('A7:E7')], 2, 0],
  'a row shifted right': [[shiftRight('F7')], 5, 5],
  'results shifted down': [[shiftDown('F7')], 2, 2],
  'an area cut away and typed anew': [[cut('E7', 'DA7'), type('E7', 5)], 5, 0],
  'an area cut to another row': [[cut('E7', 'E8')], 5, 0],
  'a row inserted': [[insertRow(7)], 6, 0],
  'a row deleted': [[deleteRow(6)], 5, 0],
  'the last row deleted': [[deleteRow(10)], 5, 0],
  'a row cleared': [[clear(WHOLE(6))], 5, 0],
  'a step cleared': [[clear('T6')], 5, 0],
  'a row cut to the end': [[cut(WHOLE(6), 'A11')], 6, 0],
  'a row copied to the end': [[copy(WHOLE(10), 'A11'), type('B11', 'Level 3')], 7, 0],
  'a row copied over another': [[copy(WHOLE(6), 'A9')], 6, 0],
  'a row copied without its steps': [[copy('A10:I10', 'A11')], 6, 0],
  'a row copied with some of its steps': [[copy('A10:P10', 'A11')], 6, 0],
  'a row typed under the last': [[copy('A10:E10', 'A11'), type('B11', 'Level 3')], 6, 0],
  'a member renamed': [[type('A7', 'C2')], 6, 0],
  'a storey renamed': [[type('B5', 'Basement')], 6, 0],
};

describe.each([
  ['schedule', 'L', 1],
  ['takedown', 'floor', 2],
] as const)('a plain %s', (kind, result, counted) => {
  let sheets;
  beforeAll(() => {
    const scripts = Object.values(EDITS).map(([actions]) => actions);
    sheets = afterActions(workbookOf(scheduleOf([HEADINGS, ...ROWS], kind)), scripts).map((bytes) =>
      savedValues(bytes),
    );
  });

  test.each(Object.keys(EDITS).map((name, index) => [name, index] as const))('after %s', (name, index) => {
    const sheet = sheets[index];
    const first = sheet[TOP_ROWS - 2].indexOf('AT') + 1;
    const rows = sheet.slice(TOP_ROWS);
    const table = [sheet[TOP_ROWS - 2], ...rows].map((cells) => cells.slice(0, first));
    const expected = new Map(Array.from(runRows(scheduleOf(table, kind)), (each) => [each.row - 1, each.result]));
    const shown = rows.flatMap((cells, row) => (typeof cells[first] === 'number' ? { row, value: cells[first] } : []));

    for (const { row, value } of shown) {
      expect(expected.get(row)).not.toBeInstanceOf(Problem);
      expect(value).toBeCloseTo(expected.get(row)![result], 9);
    }
    expect(shown).toHaveLength(EDITS[name][counted]);
  });
});
