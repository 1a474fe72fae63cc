import { localAddress } from '../../../spreadsheet/address';
import { type Area, type CellAddress, WorkbookError } from '../../../spreadsheet/port';

const FAULTS: Readonly<Record<string, WorkbookError['fault']>> = {
  InvalidOperationInCellEditMode: 'editMode',
  AccessDenied: 'protected',
  ItemNotFound: 'notFound',
  ApiNotFound: 'unsupported',
  UnsupportedOperation: 'unsupported',
};

export function supports(set: 'ExcelApi' | 'CustomFunctionsRuntime' | 'SharedRuntime', version: string): boolean {
  return Office.context.requirements?.isSetSupported(set, version) === true;
}

export function errorCode(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

/** Excel refuses a batch when 50 are waiting. */
const MOST_AT_ONCE = 20;
const waiting: (() => void)[] = [];
let running = 0;

/** One batch of work in Excel, which fails only with a `WorkbookError`. It must not wait for another request. */
export async function request<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((takeTurn) => waiting.push(takeTurn));
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    if (error instanceof WorkbookError) throw error;
    throw new WorkbookError(FAULTS[errorCode(error)] ?? 'other', (error as Error).message);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

export function rangeAt(context: Excel.RequestContext, place: CellAddress | Area): Excel.Range {
  return context.workbook.worksheets.getItem(place.sheet).getRange(localAddress(place));
}

/** Asks for a range's place. After the next sync, `loadedArea` gives it. */
export function loadPlace(range: Excel.Range): Excel.Range {
  return range.load('rowIndex,columnIndex,rowCount,columnCount');
}

export function loadedArea(sheet: string, range: Excel.Range): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** The place of a range that may be on any sheet. */
export async function placeOf(range: Excel.Range): Promise<Area> {
  loadPlace(range).worksheet.load('name');
  await range.context.sync();
  return loadedArea(range.worksheet.name, range);
}
