import { columnPixels } from '../../../spreadsheet/block';
import { asLetters } from '../../../spreadsheet/files/bytes';
import type { SheetLayout } from '../../../spreadsheet/port';
import { freeSheetName } from '../../../spreadsheet/sheet-name';
import { request, supports } from './request';
import { loadSheets } from './structure';

const POINTS_PER_PIXEL = 0.75;

async function freeName(context: Excel.RequestContext, wanted: string): Promise<string> {
  const taken = (await loadSheets(context)).map((sheet) => sheet.name);
  return freeSheetName(wanted, taken);
}

/** The API cannot turn a sheet, but it can insert one from a workbook in which it is turned already. */
async function insertRightToLeft(name: string): Promise<void> {
  const { workbookBytes } = await import('../../../spreadsheet/files/xlsx/write-workbook');
  const sheets = [{ name, rows: [], columns: [{ width: 10 }] }];
  const file = btoa(Array.from(workbookBytes({ sheets, names: [], rightToLeft: true }), asLetters).join(''));
  await request(async (context) => {
    context.workbook.insertWorksheetsFromBase64(file, { positionType: 'End' });
    await context.sync();
  });
}

export async function addSheet(wanted: string, layout: SheetLayout = {}): Promise<string> {
  const { rightToLeft, frozenRows, columnWidths = [] } = layout;
  const name = await request((context) => freeName(context, wanted));
  const isThere =
    rightToLeft &&
    supports('ExcelApi', '1.13') &&
    (await insertRightToLeft(name).then(
      () => true,
      () => false,
    ));
  await request(async (context) => {
    const { worksheets } = context.workbook;
    const sheet = isThere ? worksheets.getItem(name) : worksheets.add(name);
    columnWidths.forEach((width, column) => {
      sheet.getCell(0, column).format.columnWidth = columnPixels(width) * POINTS_PER_PIXEL;
    });
    await context.sync();
  });
  if (frozenRows) await freeze(name, frozenRows);
  return name;
}

/** One build of Excel throws if this is in the batch that adds the sheet (office-js 2196). The sheet can do without it. */
function freeze(sheet: string, rows: number): Promise<void> {
  return request(async (context) => {
    context.workbook.worksheets.getItem(sheet).freezePanes.freezeRows(rows);
    await context.sync();
  }).catch(() => undefined);
}

export function copySheet(source: string, wanted: string): Promise<string> {
  return request(async (context) => {
    const name = await freeName(context, wanted);
    context.workbook.worksheets.getItem(source).copy('End').name = name;
    return context.sync(name);
  });
}
