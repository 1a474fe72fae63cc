import type { Trace, WorksheetFunction } from '../functions/worksheet-function';
import type { Language, Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { CellAddress } from '../spreadsheet/port';
import type { FindingKind } from './finding-kinds';
import type { Explanation, TracedInput } from './tracing/cell-trace';

export interface Finding {
  readonly cell: CellAddress;
  readonly kind: FindingKind;
  /** In the audit's language. */
  readonly message: string;
}

/** A formula that could not be recalculated. */
export interface UncheckedCell {
  readonly cell: CellAddress;
  /** How many LLR calls it holds, or 1 for a hand-written reduction. */
  readonly calls: number;
  readonly reason: string;
}

/** One calculation of a checked call: a call over a range has one for each member. */
export interface CheckedCalculation {
  /** The first cell that shows or uses it. */
  readonly cell: CellAddress;
  readonly fn: WorksheetFunction;
  readonly inputs: readonly TracedInput[];
  readonly trace: Trace;
  /** True where the cell is written by hand, and this is the call that it was judged by. */
  readonly isByHand?: boolean;
}

export interface AuditResult {
  readonly language: Language;
  /** How many LLR calls and hand-written reductions were recalculated. A call over a range is one call. */
  readonly checked: number;
  /** How many could not be. They are not passed. */
  readonly unchecked: number;
  readonly uncheckedCells: readonly UncheckedCell[];
  /** By kind, then by sheet, row and column. */
  readonly findings: readonly Finding[];
  /** Each once. Where a basis leaves out what does not bear on its call, the workbook's own choice is filled in. */
  readonly bases: readonly Basis[];
  /** How many of `checked` are written by hand, and what they were judged by. */
  readonly handWritten: { readonly checked: number; readonly bases: readonly Basis[]; readonly isInferred: boolean };
  /** What is known of a cell of a hand-written calculation. */
  explain(cell: CellAddress): Explanation | undefined;
  /** Traced afresh on each reading, from the cells as the audit read them. */
  calculations(): Iterable<CheckedCalculation>;
}

export const isFault = ({ kind }: Finding): boolean => kind !== 'note';

/** How a check reports what it finds. */
export type Report = (cell: CellAddress, kind: FindingKind, message: Text) => void;
