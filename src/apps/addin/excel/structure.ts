// A workbook's sheets, names, tables and spills.
import { intersection } from '../../../spreadsheet/address';
import type { Area, CellAddress, DefinedName, SheetInfo, TableInfo } from '../../../spreadsheet/port';
import { loadPlace, loadedArea, rangeAt, request, supports } from './request';

export async function loadSheets(context: Excel.RequestContext): Promise<Excel.Worksheet[]> {
  return (await context.sync(context.workbook.worksheets.load('items/name'))).items;
}

export function sheets(): Promise<SheetInfo[]> {
  return request(async (context) => {
    const all = await loadSheets(context);
    const asked = all.map((sheet) => ({ name: sheet.name, used: loadPlace(sheet.getUsedRangeOrNullObject(true)) }));
    await context.sync();
    return asked.map(({ name, used }) => ({ name, used: used.isNullObject ? undefined : loadedArea(name, used) }));
  });
}

export function usedIn(area: Area): Promise<Area | undefined> {
  return request(async (context) => {
    const used = await context.sync(loadPlace(rangeAt(context, area).getUsedRangeOrNullObject(true)));
    return used.isNullObject ? undefined : intersection(area, loadedArea(area.sheet, used));
  });
}

export async function roundsAsShown(): Promise<boolean> {
  if (!supports('ExcelApi', '1.9')) return false;
  return request(
    async (context) => (await context.sync(context.workbook.load('usePrecisionAsDisplayed'))).usePrecisionAsDisplayed,
  );
}

export function names(): Promise<DefinedName[]> {
  return request(async (context) => {
    const scopes = [
      { scope: {}, list: context.workbook.names },
      ...(await loadSheets(context)).map((sheet) => ({ scope: { sheet: sheet.name }, list: sheet.names })),
    ];
    scopes.forEach(({ list }) => list.load('items/name,items/formula'));
    await context.sync();
    return scopes.flatMap(({ scope, list }) =>
      list.items.map(({ name, formula }) => ({ name, formula: String(formula), ...scope })),
    );
  });
}

export function tables(): Promise<TableInfo[]> {
  return request(async (context) => {
    const { items } = await context.sync(context.workbook.tables.load('items/name,items/showHeaders,items/showTotals'));
    const asked = items.map((table) => ({
      table,
      sheet: table.worksheet.load('name'),
      range: loadPlace(table.getRange()),
      columns: table.columns.load('items/name'),
    }));
    await context.sync();
    return asked.map(({ table, sheet, range, columns }) => ({
      name: table.name,
      area: loadedArea(sheet.name, range),
      columns: columns.items.map((column) => column.name),
      hasHeadings: table.showHeaders,
      hasTotals: table.showTotals,
    }));
  });
}

export function isProtected(sheet: string): Promise<boolean> {
  return request(async (context) => {
    const { protection } = context.workbook.worksheets.getItem(sheet);
    return (await context.sync(protection.load('protected'))).protected;
  });
}

export async function spillAt(cell: CellAddress): Promise<Area | undefined> {
  if (!supports('ExcelApi', '1.12')) return undefined;
  return request(async (context) => {
    const range = rangeAt(context, cell);
    const parent = loadPlace(range.getSpillParentOrNullObject());
    await context.sync();
    const spill = loadPlace((parent.isNullObject ? range : parent).getSpillingToRangeOrNullObject());
    await context.sync();
    return spill.isNullObject || spill.rowCount * spill.columnCount === 1 ? undefined : loadedArea(cell.sheet, spill);
  });
}

/** Excel fails where there are over 512. */
export async function merges(area: Area): Promise<Area[] | undefined> {
  if (!supports('ExcelApi', '1.13')) return undefined;
  return request(async (context) => {
    const merged = await context.sync(rangeAt(context, area).getMergedAreasOrNullObject());
    if (merged.isNullObject) return [];
    const { items } = await context.sync(
      merged.areas.load('items/rowIndex,items/columnIndex,items/rowCount,items/columnCount'),
    );
    return items.map((range) => loadedArea(area.sheet, range));
  }).catch(() => undefined);
}
