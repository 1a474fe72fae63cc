import type { STEP_LABELS } from '../text';

// A formula here is text in English syntax without its leading `=`, and uses only functions that Excel 2016 has.
// An argument is one cell's address, a literal, or an expression in brackets.

export type StepId = keyof typeof STEP_LABELS;

/** Takes one step of a calculation, and gives what later steps write for it: its cell, or the formula itself. */
export type Step = (id: StepId, formula: string) => string;

/** Folds every step into a single formula. */
export const inline: Step = (_, formula) => `(${formula})`;

export const quoted = (text: string): string => `"${text.replace(/"/g, '""')}"`;

/** What Excel's TRIM makes of a text. */
export const trimmed = (text: string): string => (text.includes(' ') ? text.replace(/^ +| +$|( ) +/g, '$1') : text);

/** As in the worksheet functions, 0 means "not given". */
export const isBlank = (cell: string): string => `OR(${cell}=0,TRIM(${cell})="")`;

export const lookUp = (name: string, table: string, column: number | string): string =>
  `VLOOKUP(${name},${table},${column},FALSE)`;

/** A name that stands in the table, or an error. VLOOKUP alone would take `off*` for `office`. */
export function knownName(cell: string, table: string): string {
  return `IF(${lookUp(`TRIM(${cell})`, table, 1)}=TRIM(${cell}),TRIM(${cell}),NA())`;
}

/** The number in a cell if it meets the condition, or an error. Text is never taken for a number. */
export function checkedNumber(cell: string, condition?: string): string {
  return `IF(${condition ? `AND(ISNUMBER(${cell}),${condition})` : `ISNUMBER(${cell})`},${cell},NA())`;
}

export function optionalNumber(cell: string, blank: number | string, condition?: string): string {
  return `IF(${isBlank(cell)},${blank},${checkedNumber(cell, condition)})`;
}
