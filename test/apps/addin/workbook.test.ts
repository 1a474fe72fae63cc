import { excelWorkbook } from '../../../src/apps/addin/excel/workbook';
import { addExampleBuilding } from '../../../src/apps/example';
import { planShare } from '../../../src/handover/share/plan';
import { writeCopy } from '../../../src/handover/share/write-copy';
import { describeWorkbookContract, eventually } from '../../spreadsheet/port-contract';
import { EXCEL_2019, type ExcelSettings, MICROSOFT_365 } from '../../support/excel/page-side';
import { startExcel } from '../../support/excel/runtime';

const A1 = { sheet: 'Sheet1', row: 0, column: 0, rows: 1, columns: 1 };
const SET_PROPERTY = 4;

/** The adapter, on the real Office.js and in one page with functions.js. */
async function open(settings: ExcelSettings = MICROSOFT_365, options = {}) {
  const { excel, page } = await startExcel(settings, options);
  Object.assign(globalThis, { Office: page.Office, Excel: page.Excel, llrSharedRuntime: page.llrSharedRuntime });
  return { excel, workbook: excelWorkbook()! };
}

describe('the contract', () => {
  describeWorkbookContract(async () => {
    const { excel, workbook } = await open();
    return {
      workbook,
      calculated: () => excel.grid.calculated,
      merge: (area) => excel.grid.sheet(area.sheet).merges.push(area),
      defineName: (name, formula, sheet) => (sheet ? excel.grid.sheet(sheet) : excel).names.push({ name, formula }),
    };
  });
});

describe('in a current Excel', () => {
  let { excel, workbook } = {} as Awaited<ReturnType<typeof open>>;
  beforeAll(async () => ({ excel, workbook } = await open(MICROSOFT_365, { realPauses: true })));
  const writingBatches = () =>
    excel.batches.filter(({ Actions }) => Actions.some((a) => a.ActionType === SET_PROPERTY));

  test('edit mode and protection are faults that the user can mend', async () => {
    excel.editing = true;
    await expect(workbook.read(A1)).rejects.toMatchObject({ fault: 'editMode' });
    await expect(workbook.selection()).rejects.toMatchObject({ fault: 'editMode' });
    excel.editing = false;
    const sheet = await workbook.addSheet('Locked');
    excel.grid.sheet(sheet).isProtected = true;
    await expect(workbook.write({ ...A1, sheet }, [[1]])).rejects.toMatchObject({ fault: 'protected' });
  });

  test('a selection of several areas is taken as its active cell', async () => {
    excel.selected = [{ ...A1, row: 4, rows: 3 }, A1];
    expect(await workbook.selection()).toEqual({ ...A1, row: 4 });
  });

  test('a burst of selection events is heard once', async () => {
    const listener = jest.fn();
    workbook.onSelectionChange(listener);
    await workbook.sheets();
    for (let count = 0; count < 20; count++) excel.selectionChanged();
    await eventually(() => listener.mock.calls.length > 0);
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('tables come with their columns', async () => {
    const area = { ...A1, row: 2, rows: 5, columns: 2 };
    const table = { name: 'Members', area, columns: ['L0', 'سطح'], hasHeadings: true, hasTotals: false };
    excel.tables.push(table);
    expect(await workbook.tables()).toEqual([table]);
  });

  test('layout and style reach the sheet', async () => {
    const name = await workbook.addSheet('Styled', { frozenRows: 2, columnWidths: [8.43] });
    await workbook.style({ ...A1, sheet: name }, { bold: true, fill: '#112233' });
    // Excel's default column is 8.43 characters, 64 pixels and 48 points wide.
    expect(excel.grid.sheet(name)).toMatchObject({ frozenRows: 2, columnWidths: [48] });
    expect(excel.grid.sheet(name).at(A1)).toMatchObject({ bold: true, fill: '#112233' });
  });

  test('a Persian sheet runs right to left, and is still added where Excel refuses that or frozen rows', async () => {
    const layout = { rightToLeft: true, frozenRows: 2, columnWidths: [8.43] };
    const turned = excel.grid.sheet(await workbook.addSheet('بار & نتیجه', layout));
    expect(turned).toMatchObject({ name: 'بار & نتیجه', rightToLeft: true, frozenRows: 2, columnWidths: [48] });

    excel.refuses.add('inserting').add('freezing');
    const plain = excel.grid.sheet(await workbook.addSheet('بار & نتیجه', layout));
    excel.refuses.clear();
    expect(plain).toMatchObject({ name: 'بار & نتیجه 2', rightToLeft: false, frozenRows: 0, columnWidths: [48] });
  });

  test('over 512 merged ranges cannot be told', async () => {
    const sheet = await workbook.addSheet('Merged');
    for (let row = 0; row < 513; row++) excel.grid.sheet(sheet).merges.push({ ...A1, sheet, row, columns: 2 });
    expect(await workbook.merges!({ ...A1, sheet, rows: 512 })).toHaveLength(512);
    expect(await workbook.merges!({ ...A1, sheet, rows: 513 })).toBeUndefined();
  });

  test('a write and the style of its headings are one batch, so one step for Undo', async () => {
    const sheet = await workbook.addSheet('Undo');
    excel.batches.length = 0;
    await workbook.write({ ...A1, sheet }, [['Max'], [310]], { bold: true });
    expect(writingBatches()).toHaveLength(1);
    expect([0, 1].map((row) => excel.grid.sheet(sheet).at({ ...A1, row }).bold)).toEqual([true, undefined]);
  });

  test('200 requests at once are all answered, with fewer than 50 waiting in Excel', async () => {
    const run = Excel.run;
    let [open, most] = [0, 0];
    const spy = jest.spyOn(Excel, 'run').mockImplementation((...args) => {
      most = Math.max(most, ++open);
      return run(...args).finally(() => open--);
    });
    const answers = await Promise.all(Array.from({ length: 200 }, () => workbook.isProtected('Sheet1')));
    spy.mockRestore();
    expect(answers).toEqual(new Array(200).fill(false));
    expect(most).toBeLessThan(50);
  });

  test('styles that are asked for together are one request', async () => {
    excel.batches.length = 0;
    await Promise.all(Array.from({ length: 60 }, (_, row) => workbook.style({ ...A1, row }, { size: 9 + row })));
    expect(writingBatches()).toHaveLength(1);
    expect(excel.grid.sheet('Sheet1').at({ ...A1, row: 59 })).toMatchObject({ size: 68 });
  });

  test('the example building goes in and calculates', async () => {
    const [members] = await addExampleBuilding(workbook, 'en');
    await excel.grid.calculated;
    const { values } = await workbook.read({ sheet: members, row: 7, column: 8, rows: 2, columns: 1 });
    // 2 × (0.25 + 4.57 / √60), and no reduction at KLL·AT = 30.
    expect(values).toEqual([[expect.closeTo(1.68, 3)], [2]]);
  });

  test('nested calls are caught across the pauses of Office.js, with no write and no call of another cell', async () => {
    await workbook.write(A1, [[{ formula: '=LLR.FACTOR(2,LLR.KLL("interior beam"),50)' }]]);
    await excel.grid.calculated;
    excel.batches.length = 0;
    const catching = workbook.catchCalls(A1);
    await eventually(() => JSON.stringify(excel.batches).includes('"Calculate"'));
    await excel.call('KLL', [[['other']]], 'Sheet1!A10');
    expect((await catching)?.map(({ name }) => name)).toEqual(['KLL', 'FACTOR']);
    expect(writingBatches()).toEqual([]);
  });
});

describe('on a sheet as its user left it', () => {
  let { excel, workbook } = {} as Awaited<ReturnType<typeof open>>;
  beforeEach(async () => ({ excel, workbook } = await open()));

  test.each([
    ['a filter', 5, []],
    ['a filter and a hidden column', 5, [1]],
    ['a filter over more rows than one request can name', 12_000, []],
  ])(
    '%s: each value lands in its own cell',
    async (_, rows, columns) => {
      Object.assign(excel.grid.sheet('Sheet1').hidden, { row: new Set([1, 2]), column: new Set(columns) });
      const content = Array.from({ length: rows }, (_, row) => (rows > 5 ? [row] : [row, row + 0.5, `C${row}`]));
      await workbook.write(A1, content);
      expect((await workbook.read({ ...A1, rows, columns: content[0].length })).values).toEqual(content);
    },
    60_000,
  );

  test('a Text cell turns General for a formula, a number or TRUE, and no other format changes', async () => {
    const area = { ...A1, columns: 6 };
    await workbook.style(area, { numberFormat: '@' });
    await workbook.style({ ...A1, column: 5 }, { numberFormat: '0.00' });
    await workbook.write(A1, [[{ formula: '=2*3' }, 4, true, '007', null, 5]]);
    await excel.grid.calculated;
    expect(await workbook.read(area, { numberFormats: true })).toMatchObject({
      values: [[6, 4, true, '007', null, 5]],
      numberFormats: [['General', 'General', 'General', '@', '@', '0.00']],
    });
  });

  test('tells whether precision is as displayed', async () => {
    expect(await workbook.roundsAsShown!()).toBe(false);
    excel.grid.roundsAsShown = true;
    expect(await workbook.roundsAsShown!()).toBe(true);
  });

  test('in manual calculation no call is caught, and a stale cell keeps its value', async () => {
    await workbook.write(A1, [[{ formula: '=LLR.KLL(B1)' }, 'interior column']]);
    await excel.grid.calculated;
    excel.grid.calculationMode = 'Manual';
    await workbook.write({ ...A1, column: 1 }, [['interior beam']]);
    expect(await workbook.catchCalls(A1)).toBeUndefined();
    expect((await workbook.read(A1)).values).toEqual([[4]]);
  });

  test('sharing a protected sheet adds no sheet, and works, filtered, once it is unprotected', async () => {
    const rows = [1, 2, 3].map((row) => [row * 50, { formula: `=LLR.FACTOR(2,4,A${row})` }]);
    await workbook.write(A1, rows);
    await excel.grid.calculated;
    const sheet = Object.assign(excel.grid.sheet('Sheet1'), { isProtected: true });
    sheet.hidden.row.add(1);
    const share = async () => writeCopy(workbook, await planShare(workbook, 'Sheet1'));
    await expect(share()).rejects.toThrow('"Sheet1" is protected');
    expect(excel.grid.sheets).toHaveLength(1);

    sheet.isProtected = false;
    const { formulas } = await workbook.read({ ...A1, sheet: (await share()).sheet, column: 1, rows: 3 });
    expect(formulas.map(([formula]) => /ISNUMBER\((A\d)\)/.exec(formula)?.[1])).toEqual(['A1', 'A2', 'A3']);
  });
});

describe('in an older Excel', () => {
  test('2019 reads and writes, and has no functions, spills or calls to catch', async () => {
    const { workbook } = await open(EXCEL_2019);
    await workbook.write(A1, [['=text']]);
    expect((await workbook.read(A1)).values).toEqual([['=text']]);
    expect(await workbook.copySheet('Sheet1', 'Copy')).toBe('Copy');
    expect(await workbook.names()).toEqual([]);
    expect(await workbook.selection()).toEqual(A1);
    expect(workbook.hasCustomFunctions).toBe(false);
    expect(await workbook.spillAt(A1)).toBeUndefined();
    expect(await workbook.merges!(A1)).toBeUndefined();
    expect(await workbook.catchCalls(A1)).toBeUndefined();
  });

  test('2016 has no workbook', async () => {
    expect((await open({ sets: { ExcelApi: '1.1' }, language: 'en-US' })).workbook).toBeUndefined();
  });
});
