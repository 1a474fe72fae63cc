import type { Area, Workbook } from '../../../spreadsheet/port';
import { callCatcher } from './catch-calls';
import { readCells, writeCells } from './cells';
import { addSheet, copySheet } from './new-sheets';
import { rangeAt, request, supports } from './request';
import { activeCell, selection, selectionEvents } from './selection';
import { isProtected, merges, names, roundsAsShown, sheets, spillAt, tables, usedIn } from './structure';
import { styler } from './style';

/** Excel 2019's. Anything newer is asked for before it is used. */
const OLDEST_API = '1.7';

function change(area: Area, apply: (range: Excel.Range) => void): Promise<void> {
  return request(async (context) => {
    apply(rangeAt(context, area));
    await context.sync();
  });
}

/** The open workbook, or undefined in an Excel too old to work with. Office.js must be ready. */
export function excelWorkbook(): Workbook | undefined {
  if (typeof Excel === 'undefined' || !supports('ExcelApi', OLDEST_API)) return undefined;
  const hasCustomFunctions = supports('CustomFunctionsRuntime', '1.2') && supports('SharedRuntime', '1.1');
  return {
    hasCustomFunctions,
    sheets,
    names,
    tables,
    merges,
    usedIn,
    roundsAsShown,
    spillAt,
    read: (area, options) => readCells(area, options?.numberFormats === true),
    catchCalls: hasCustomFunctions ? callCatcher() : async () => undefined,

    selection,
    activeCell,
    onSelectionChange: selectionEvents(),
    select: (area) =>
      change(area, (range) => {
        range.worksheet.activate();
        range.select();
      }),

    isProtected,
    write: writeCells,
    clear: (area) => change(area, (range) => range.clear('Contents')),
    style: styler(),
    addSheet,
    copySheet,
  };
}
