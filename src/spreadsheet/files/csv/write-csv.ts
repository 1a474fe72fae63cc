import Papa from 'papaparse';

export const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = '\r\n';

/** Text that Excel would run as a formula. A negative number, which a CSV file holds as text too, is left alone. */
const FORMULA = /^(?!-\d*[.,]?\d+(e[+-]?\d+)?$)\s*[=+\-@]/i;

/** Rows as CSV lines. Text that would run as a formula gets a leading apostrophe. */
export function csvLines(rows: readonly (readonly (string | number | null)[])[]): string {
  return Papa.unparse(rows as unknown[][], { newline: LINE_END, escapeFormulae: FORMULA }) + LINE_END;
}
