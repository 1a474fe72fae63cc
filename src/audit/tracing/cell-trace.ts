import type { Trace, WorksheetFunction } from '../../functions/worksheet-function';
import type { Text } from '../../i18n/text';
import type { Cell, Position } from '../../spreadsheet/cells';
import type { Area, CellAddress } from '../../spreadsheet/port';
import type { FindingKind } from '../finding-kinds';

/** One argument of a call, as it bears on the traced cell. */
export interface TracedInput {
  /** The parameter's name, such as `AT`. */
  readonly name: string;
  /** The argument as the formula spells it, such as `B2*C2`. */
  readonly text: string;
  /** Of a range, the traced row's own cell. Absent where the call takes several cells at once, or it is `unresolved`. */
  readonly value?: Cell;
  /** The cells that it came from: one for a reference, none for a literal, any number for an expression. */
  readonly from: readonly Area[];
  /** Why its value is not known. */
  readonly unresolved?: Text;
  /** How it was come by, where that is neither a cell nor the call's own text. */
  readonly origin?: Text;
}

export interface TracedCall {
  readonly fn: WorksheetFunction;
  /** The call as one would type it, such as `LLR.KLL(B2)`. */
  readonly text: string;
  /** 0 unless it stands in an argument of another LLR call. */
  readonly depth: number;
  /** Which cell of the call's result is traced. */
  readonly position: Position;
  /** Set where the formula uses several cells of the result, as SUM does: how many. The first of them is traced. */
  readonly cellsUsed?: number;
  /** Those that the formula gives, in order. */
  readonly inputs: readonly TracedInput[];
  /** True where the host supplied arguments that could not be worked out from the formula. */
  readonly caught: boolean;
  /** The steps, the value, and for an error its full message. Absent where an input is unresolved. */
  readonly trace?: Trace;
}

/** How the cell's value compares with a fresh calculation of its whole formula. */
export type Verdict =
  | { readonly kind: 'noCall' }
  | { readonly kind: 'matches' }
  | { readonly kind: 'differs'; readonly fresh: Cell }
  | { readonly kind: 'unknown'; readonly why: Text }
  | {
      readonly kind: 'byHand';
      /** What an audit finds. Nothing, where the formula is right. */
      readonly said: readonly (readonly [FindingKind | 'unchecked', Text])[];
      /** The result that was judged, where this cell is only a step towards it. */
      readonly result?: CellAddress;
    };

/** A hand-written formula's verdict, and the LLR calls that would do its work. */
export type Explanation = Pick<CellTrace, 'calls' | 'verdict'>;

/** All that can be said of one cell. */
export interface CellTrace {
  readonly cell: CellAddress;
  /** What the cell holds now. */
  readonly shown: Cell;
  /** The formula that fills the cell, as one would type it. Absent for a typed value or an empty cell. */
  readonly formula?: string;
  /** Where the formula fills several cells. It stands in the top left one. */
  readonly spill?: Area;
  /** The LLR calls that bear on this cell, each before those in its arguments. One in a branch not taken is left out. */
  readonly calls: readonly TracedCall[];
  readonly verdict: Verdict;
  /** The option that would tell more, and that costs too much to take unasked. */
  readonly offers?: 'recalculate' | 'readAll';
}
