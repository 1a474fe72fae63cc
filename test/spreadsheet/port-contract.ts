// What the pane may count on from any Workbook. Each adapter's test runs all of it.
import { SHEET_ROWS, areaOf } from '../../src/spreadsheet/address';
import { type Area, type Content, type Workbook, WorkbookError } from '../../src/spreadsheet/port';

export interface Subject {
  workbook: Workbook;
  /** Settles when formulas have their values. */
  calculated(): Promise<unknown>;
  /** What a user does in the host, where the port has no way to. */
  defineName(name: string, formula: string, sheet?: string): void;
  merge(area: Area): void;
}

// Eq. 6-5-1 by hand: 2 × (0.25 + 4.57 / √(4 × 100)), and with 25 m² on four floors 2 × (0.25 + 4.57 / √100).
const [AT_100, AT_25] = [0.957, 1.414];

export async function eventually(condition: () => boolean) {
  for (let tries = 0; tries < 200 && !condition(); tries++) await new Promise((resolve) => setTimeout(resolve, 25));
  expect(condition()).toBe(true);
}

export function describeWorkbookContract(start: () => Promise<Subject>) {
  let subject: Subject;
  let workbook: Workbook;
  let sheet: string;
  const at = (row: number, column: number, rows = 1, columns = 1) => ({ sheet, row, column, rows, columns });
  const cell = (row: number, column: number) => ({ sheet, row, column });
  const enter = async (content: Content[][], row = 0, column = 0) => {
    await workbook.write(cell(row, column), content);
    await subject.calculated();
  };

  beforeAll(async () => {
    subject = await start();
    workbook = subject.workbook;
  });
  beforeEach(async () => {
    sheet = await workbook.addSheet('بار زنده');
  });

  test('tells what is in use within an area', async () => {
    await enter([[1, 2], [3]], 2, 1);
    await enter([['far']], 900, 20);
    expect(await workbook.usedIn!(at(0, 0, 500, 30))).toEqual(at(2, 1, 2, 2));
    expect(await workbook.usedIn!(at(10, 0, 500, 30))).toBeUndefined();
  });

  test('tells the merged ranges that start in an area', async () => {
    await enter([['parking']], 1, 1);
    expect(await workbook.merges!(at(0, 0, 9, 4))).toEqual([]);
    subject.merge(at(1, 1, 3, 1));
    subject.merge(at(20, 0, 1, 2));
    expect(await workbook.merges!(at(0, 0, 9, 4))).toEqual([at(1, 1, 3, 1)]);
  });

  test('"" empties a cell, so that the same write can spill into it', async () => {
    await enter([['old', 'old', 'old', 'old']]);
    await enter([[{ formula: '=LLR.HEADERS("ENVELOPE")' }, '', '', '']]);
    expect((await workbook.read(at(0, 2))).values).toEqual([['Min']]);
  });

  test('keeps numbers, booleans and blanks apart', async () => {
    await enter([[1.5, 0, null, true, false]], 2, 1);
    expect(await workbook.read(at(2, 1, 1, 6))).toEqual({
      values: [[1.5, 0, null, true, false, null]],
      formulas: [[null, null, null, null, null, null]],
    });
  });

  test('keeps text as text, whatever it looks like', async () => {
    const texts = [
      '=1+1',
      '+A1',
      '-x',
      '@x',
      '007',
      '4-1',
      'TRUE',
      '#N/A',
      '50%',
      "'quoted",
      ' padded ',
      '۲/۵',
      'a\nb',
    ];
    await enter([texts]);
    expect(await workbook.read(at(0, 0, 1, texts.length))).toEqual({
      values: [texts],
      formulas: [texts.map(() => null)],
    });
  });

  test('gives formulas with their values, and an error as an error', async () => {
    await enter([[3, { formula: '=A1*2' }, { formula: '=A1/0' }]]);
    expect(await workbook.read(at(0, 1, 1, 2))).toEqual({
      values: [[6, { code: '#DIV/0!' }]],
      formulas: [['=A1*2', '=A1/0']],
    });
  });

  test('writes over a formula, leaves a cell alone for null or a short row, and empties it for ""', async () => {
    await enter([
      [{ formula: '=2*2' }, 'kept', 'gone'],
      [1, 2, 3],
    ]);
    await enter([[7, null, ''], [9]]);
    const { values, formulas } = await workbook.read(at(0, 0, 2, 3));
    expect(values).toEqual([
      [7, 'kept', null],
      [9, 2, 3],
    ]);
    expect(formulas[0][0]).toBeNull();
  });

  test('spills, with a bad row spoiling only itself', async () => {
    await enter([[100, { formula: '=LLR.REDUCE(2,4,A1:A3,4)' }], [-1], [25]]);
    expect(await workbook.read(at(0, 1, 3, 1))).toEqual({
      values: [[expect.closeTo(AT_100, 9)], [{ code: '#VALUE!' }], [expect.closeTo(AT_25, 9)]],
      formulas: [['=LLR.REDUCE(2,4,A1:A3,4)'], [null], [null]],
    });
    expect(await workbook.spillAt(cell(0, 1))).toEqual(at(0, 1, 3, 1));
    expect(await workbook.spillAt(cell(2, 1))).toEqual(at(0, 1, 3, 1));
    expect(await workbook.spillAt(cell(3, 1))).toBeUndefined();
    expect(await workbook.spillAt(cell(0, 0))).toBeUndefined();
  });

  test('a new sheet is not protected, and its Text cells take a formula and a number', async () => {
    expect(await workbook.isProtected(sheet)).toBe(false);
    await workbook.style(at(0, 0, 1, 2), { numberFormat: '@' });
    await enter([[{ formula: '=2*3' }, 4]]);
    expect((await workbook.read(at(0, 0, 1, 2))).values).toEqual([[6, 4]]);
  });

  test('lists sheets with what they use, spills included', async () => {
    const used = async () => (await workbook.sheets()).find(({ name }) => name === sheet);
    expect(await used()).toEqual({ name: sheet, used: undefined });
    await enter([[100], [25], [50]], 1, 1);
    await enter([[{ formula: '=LLR.REDUCE(2,4,B2:B4)' }]], 3, 2);
    await workbook.style(at(20, 8), { bold: true });
    expect((await used())?.used).toEqual(at(1, 1, 5, 2));
  });

  test('catches the calls of a cell, innermost first, and changes nothing', async () => {
    const formula = '=LLR.REDUCE(2,LLR.KLL("interior column"),A1*B1,4)';
    await enter([[20, 5, { formula }, { formula: '=LLR.KLL("other")' }]]);
    const before = await workbook.read(at(0, 0, 1, 4));
    const calls = await workbook.catchCalls(cell(0, 2));
    expect(calls?.map(({ name, args }) => [name, args.filter(Boolean)])).toEqual([
      ['KLL', [[['interior column']]]],
      ['REDUCE', [[[2]], [[4]], [[100]], [[4]]]],
    ]);
    expect(await workbook.read(at(0, 0, 1, 4))).toEqual(before);
    expect(await workbook.catchCalls(cell(0, 0))).toEqual([]);
  });

  test('catches an omitted argument as null, and an error cell as its code', async () => {
    await enter([[{ formula: '=1/0' }, { formula: '=LLR.REDUCE(2,4,A1,,"general")' }]]);
    const [call] = (await workbook.catchCalls(cell(0, 1))) ?? [];
    expect(call.args.slice(2, 5)).toEqual([[[{ code: '#DIV/0!' }]], null, [['general']]]);
  });

  test('selects, says what is selected, and tells a listener until it stops', async () => {
    const [listener, witness] = [jest.fn(), jest.fn()];
    const stop = workbook.onSelectionChange(listener);
    const stopWitness = workbook.onSelectionChange(witness);
    await workbook.sheets();
    await workbook.select(at(3, 2, 2, 3));
    expect(await workbook.selection()).toEqual(at(3, 2, 2, 3));
    expect(await workbook.activeCell()).toEqual(cell(3, 2));
    await eventually(() => listener.mock.calls.length > 0);

    stop();
    jest.clearAllMocks();
    await workbook.select(at(0, 0));
    await eventually(() => witness.mock.calls.length > 0);
    expect(listener).not.toHaveBeenCalled();
    stopWitness();
  });

  test('clears contents and keeps formats', async () => {
    await enter([[1, { formula: '=A1*2' }, 3]]);
    await workbook.style(at(0, 0, 1, 2), { numberFormat: '0.00', bold: true, fill: '#ddeeff' });
    await workbook.clear(at(0, 0, 1, 2));
    expect(await workbook.read(at(0, 0, 1, 3), { numberFormats: true })).toEqual({
      values: [[null, null, 3]],
      formulas: [[null, null, null]],
      numberFormats: [['0.00', '0.00', 'General']],
    });
  });

  test('never replaces a sheet, and makes any name legal', async () => {
    const layout = { frozenRows: 1, columnWidths: [20, 8], rightToLeft: true };
    expect(await workbook.addSheet('Loads', layout)).toBe('Loads');
    expect(await workbook.addSheet('LOADS')).toBe('LOADS 2');
    expect(await workbook.addSheet(`a/b:${'x'.repeat(40)}`)).toBe(`a b ${'x'.repeat(27)}`);
    expect(await workbook.addSheet(`a/b:${'x'.repeat(40)}`)).toBe(`a b ${'x'.repeat(25)} 2`);
  });

  test('copies a sheet with its formulas and formats, and leaves the original', async () => {
    await enter([[4, { formula: '=A1*2' }]]);
    await workbook.style(at(0, 1), { numberFormat: '0.0' });
    const original = await workbook.read(at(0, 0, 1, 2), { numberFormats: true });
    const copy = await workbook.copySheet(sheet, sheet);
    expect(copy).toBe(`${sheet} 2`);
    expect(await workbook.read({ ...at(0, 0, 1, 2), sheet: copy }, { numberFormats: true })).toEqual(original);
    await workbook.clear({ ...at(0, 0, 1, 2), sheet: copy });
    expect(await workbook.read(at(0, 0, 1, 2), { numberFormats: true })).toEqual(original);
  });

  test('lists defined names with their scope', async () => {
    subject.defineName('Basis', '="1398 kgf"');
    subject.defineName('Storeys', '=6', sheet);
    expect(await workbook.names()).toEqual([
      { name: 'Basis', formula: '="1398 kgf"' },
      { name: 'Storeys', formula: '=6', sheet },
    ]);
  });

  test('says when a sheet is not there', async () => {
    const failure = await workbook.read(areaOf({ sheet: 'Nowhere', row: 0, column: 0 })).catch((error) => error);
    expect(failure).toBeInstanceOf(WorkbookError);
    expect(failure.fault).toBe('notFound');
  });

  test('writes and reads more than 5 MB, and reads a whole column', async () => {
    const rows = Array.from({ length: 3000 }, (_, row) => [row, `${row}${'ب'.repeat(1000)}`]);
    await enter(rows);
    expect((await workbook.read(at(0, 0, 3000, 2))).values).toEqual(rows);
    const { values } = await workbook.read(at(0, 0, SHEET_ROWS, 1));
    expect([values.length, values[2999], values[3000], values[SHEET_ROWS - 1]]).toEqual([
      SHEET_ROWS,
      [2999],
      [null],
      [null],
    ]);
  });
}
