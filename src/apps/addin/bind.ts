import { SHEET_ROWS } from '../../spreadsheet/address';
import type { WorksheetFunction } from '../../functions/worksheet-function';
import {
  type Arguments,
  type ErrorCell,
  type Grid,
  type ResultGrid,
  asGrid,
  isErrorCell,
} from '../../spreadsheet/cells';
import { sharedRuntime } from './shared-runtime';
import { ADDIN } from './text';

// Excel on the web never shows a result of over 5 MB. An error takes about 130 bytes, or 300 with its message.
const MOST_MESSAGES = 1000;
const MOST_ERRORS_ON_THE_WEB = 20_000;

const isOnTheWeb = (): boolean => typeof Office !== 'undefined' && String(Office.context?.platform) === 'OfficeOnline';

/** Excel passes every declared parameter, a repeating one as a list, and then the invocation. */
export type AssociatedFunction = (...received: unknown[]) => ResultGrid;

/** Makes the function that Excel calls. An input error is already an `ErrorCell`, so no input is copied. */
export function bind(declared: WorksheetFunction): AssociatedFunction {
  const { callListeners } = sharedRuntime();
  const count = declared.parameters.length;
  const repeats = declared.parameters[count - 1]?.repeating === true;

  return (...received) => {
    const given = received.slice(0, count);
    const args = (repeats ? [...given.slice(0, -1), ...((given[count - 1] ?? []) as Arguments)] : given) as Arguments;
    if (callListeners.size > 0) {
      const call = { name: declared.name, args: args.map(withPlainErrors) };
      const address = (received[count] as CustomFunctions.Invocation | undefined)?.address ?? '';
      callListeners.forEach((listener) => listener(call, address));
    }
    if (args.some((argument) => argument?.length === SHEET_ROWS)) throw wholeColumnError(args);
    return toExcel(declared.evaluate(args));
  };
}

/** Its result could spill only from row 1, and the web cannot send it at all. */
function wholeColumnError(args: Arguments): CustomFunctions.Error {
  const inPersian = args.some((argument) => /\bfa\b/i.test(String(argument?.length === 1 && argument[0]?.[0])));
  return excelError({ code: '#VALUE!', message: ADDIN.wholeColumn[inPersian ? 'fa' : 'en'] });
}

function withPlainErrors(argument: Grid | null | undefined): Grid | null {
  if (argument === null || argument === undefined) return null;
  return asGrid(argument).map((row) => row.map((cell) => (isErrorCell(cell) ? { code: cell.code } : cell)));
}

function toExcel(result: ResultGrid): ResultGrid {
  const only = result.length === 1 && result[0]?.length === 1 ? result[0][0] : undefined;
  // Excel is documented to show the message of a thrown error, but not that of an element.
  if (isErrorCell(only)) throw excelError(only);

  // Each CustomFunctions.Error would capture a stack and drop it, which costs more than the calculation.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    replaceErrors(result);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return result;
}

/** Past the cap an error keeps its code, and Trace gives its message. Far too many are thrown as the first. */
function replaceErrors(result: ResultGrid): void {
  const byMessage = new Map<string | undefined, CustomFunctions.Error>();
  let first: ErrorCell | undefined;
  let [count, hasFigure] = [0, false];
  result.forEach((row) => {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (typeof cell !== 'object') {
        hasFigure ||= typeof cell === 'number';
        continue;
      }
      first ??= cell;
      const message = ++count > MOST_MESSAGES ? undefined : cell.message;
      let error = byMessage.get(message ?? cell.code);
      if (error?.code !== cell.code)
        byMessage.set(message ?? cell.code, (error = excelError({ code: cell.code, message })));
      row[column] = error;
    }
  });
  const areTooMany = hasFigure ? count > MOST_ERRORS_ON_THE_WEB && isOnTheWeb() : count > MOST_MESSAGES;
  if (first && areTooMany) throw excelError(first);
}

/** `CustomFunctions.Error` is looked up late: Office.js defines it only after this script has loaded. */
function excelError({ code, message }: ErrorCell): CustomFunctions.Error {
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}
