import type { Entry } from '../engine';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { ParameterInfo } from '../input/parameter';
import type { Arguments, Position, ResultCell, ResultGrid } from '../spreadsheet/cells';

export const NAMESPACE = 'LLR';

/** How one cell of a result came about. */
export interface Trace {
  /** What the cell shows. For an error, the entries stop where the input was refused. */
  readonly value: ResultCell;
  /** For an error, its message in every language. */
  readonly fault?: Text;
  readonly basis: Basis;
  readonly entries: readonly Entry[];
}

export interface Example {
  /** A nested array is a range, and null an omitted argument. */
  readonly args: readonly (number | string | boolean | null | readonly (readonly (number | string)[])[])[];
  readonly about: Text;
}

/** Everything about one worksheet function. The metadata, the forms, `llr calc` and the reference page come from it. */
export interface WorksheetFunction {
  readonly name: string;
  readonly help: Text;
  readonly parameters: readonly ParameterInfo[];
  readonly examples: readonly Example[];
  /** What one calculation fills: a cell, a row, or the whole result. */
  readonly fills: 'cell' | 'row' | 'table';
  /** Headings, for a function whose result has several columns and no heading row of its own. */
  readonly columns?: readonly Text[];
  /** Never throws, and gives a fresh rectangle of at least one cell. The repeating arguments are passed flat. */
  evaluate(args: Arguments): ResultGrid;
  /**
   * Prepares to trace a call, and gives the trace of any cell of its result, or undefined outside it.
   * Asking for every row in order costs about as much as one pass.
   */
  tracer(args: Arguments): (position: Position) => Trace | undefined;
}
