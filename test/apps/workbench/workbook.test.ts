import { errorMessageAt } from '../../../src/apps/workbench/error-message';
import { SHEET_ROWS } from '../../../src/spreadsheet/address';
import { describeWorkbookContract } from '../../spreadsheet/port-contract';
import { headlessUniver } from '../../support/headless-univer';

const { workbook, book, dispose } = headlessUniver();
afterAll(dispose);

describe('the contract', () => {
  describeWorkbookContract(async () => ({
    workbook,
    calculated: () => workbook.calculated(),
    merge: ({ sheet, row, column, rows, columns }) =>
      void book.getSheetByName(sheet)!.getRange(row, column, rows, columns).merge(),
    defineName: (name, formula, sheet) =>
      void (sheet ? book.getSheetByName(sheet)! : book).insertDefinedName(name, formula),
  }));
});

describe('LLR functions in Univer', () => {
  let sheet: string;
  const cell = (row: number, column: number) => ({ sheet, row, column });
  const values = async (row: number, column: number, rows = 1) =>
    (await workbook.read({ sheet, row, column, rows, columns: 1 })).values.flat();
  beforeEach(async () => (sheet = await workbook.addSheet('Functions')));

  test('a blank stays a blank, and an error an error', async () => {
    await workbook.write(cell(0, 0), [
      [100, { formula: '=LLR.REDUCE(2,4,A1:A4,4)' }],
      [null],
      [{ formula: '=1/0' }],
      ['۱۰۰'],
    ]);
    expect(await values(0, 1, 4)).toEqual([
      expect.closeTo(0.957, 9),
      '',
      { code: '#VALUE!' },
      expect.closeTo(0.957, 9),
    ]);
  });

  test('each error cell of a spill has its own message', async () => {
    await workbook.write(cell(0, 0), [[-7, { formula: '=LLR.REDUCE(2,4,A1:A3)' }], [100], ['wide']]);
    expect(await errorMessageAt(workbook, cell(0, 1))).toContain('-7');
    expect(await errorMessageAt(workbook, cell(1, 1))).toBeUndefined();
    expect(await errorMessageAt(workbook, cell(2, 1))).toContain('wide');
  });

  test('the message of a nested call is that of the call that failed', async () => {
    await workbook.write(cell(0, 0), [[{ formula: '=LLR.REDUCE(2,LLR.KLL("interor beam"),100)' }]]);
    expect(await errorMessageAt(workbook, cell(0, 0))).toContain('interor beam');
  });

  test('selecting or clearing a whole column does not grow the sheet', async () => {
    const column = { ...cell(0, 1), rows: SHEET_ROWS, columns: 1 };
    const before = book.getSheetByName(sheet)!.getMaxRows();
    await workbook.select(column);
    await workbook.clear(column);
    expect(await workbook.selection()).toEqual({ ...column, rows: before });
    expect(book.getSheetByName(sheet)!.getMaxRows()).toBe(before);
  });

  test('an argument too many is an error', async () => {
    await workbook.write(cell(0, 0), [[{ formula: '=LLR.KLL("interior beam",1)' }]]);
    expect(await values(0, 0)).toEqual([{ code: '#N/A' }]);
  });

  test('a spill that is blocked or cleared is gone', async () => {
    await workbook.write(cell(0, 0), [[100, { formula: '=LLR.REDUCE(2,4,A1:A3)' }], [50], [25]]);
    await workbook.write(cell(2, 1), [['in the way']]);
    expect(await values(0, 1, 3)).toEqual([{ code: '#SPILL!' }, null, 'in the way']);
    expect(await workbook.spillAt(cell(2, 1))).toBeUndefined();

    await workbook.clear({ ...cell(2, 1), rows: 1, columns: 1 });
    expect(await workbook.spillAt(cell(2, 1))).toMatchObject({ row: 0, rows: 3 });
    await workbook.clear({ ...cell(0, 1), rows: 1, columns: 1 });
    expect(await values(0, 1, 3)).toEqual([null, null, null]);
    expect(await workbook.spillAt(cell(1, 1))).toBeUndefined();
  });
});
