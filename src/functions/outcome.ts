import type { Entry } from '../engine';
import type { Language, Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { type Failure, asProblem, isFailure } from '../input/problem';
import type { ResultCell, ResultGrid } from '../spreadsheet/cells';
import type { Trace } from './worksheet-function';

/** What a calculation gave: its cell or cells, why it was refused, or undefined for a spare row. */
export type Outcome<T> = T | Failure | undefined;

export function errorGrid(failure: Failure, language: Language): ResultGrid {
  return [[asProblem(failure).asCell(language)]];
}

/** One member's row of a result. A bad row is an error in every column. */
export function rowOf(outcome: Outcome<ResultCell[]>, width: number, language: Language): ResultCell[] {
  if (Array.isArray(outcome)) return outcome;
  return new Array<ResultCell>(width).fill(outcome ? asProblem(outcome).asCell(language) : '');
}

/** A call for a single member that is refused gives one error cell, whose message Excel is known to show. */
export function collapsed(rows: ResultGrid): ResultGrid {
  const first = rows[0]?.[0];
  return rows.length === 1 && typeof first === 'object' ? [[first]] : rows;
}

/** The trace of one cell. Where the last step is about another cell of the same result, a closing step names this one. */
export function traceOf(
  outcome: Outcome<number | string>,
  basis: Basis,
  entries: readonly Entry[],
  heading?: Text,
): Trace {
  if (outcome === undefined) return { value: '', basis, entries: [] };
  if (isFailure(outcome)) {
    const problem = asProblem(outcome);
    return { value: problem.asCell(basis.language), fault: problem.text, basis, entries };
  }
  const last = entries[entries.length - 1];
  if (last?.kind === 'step' && last.value === outcome) return { value: outcome, basis, entries };
  return {
    value: outcome,
    basis,
    entries: [...entries, { kind: 'step', title: 'result', subject: heading, value: outcome }],
  };
}

/** The trace of one column of a member's row, or undefined past the last column. */
export function traceInRow(
  outcome: Outcome<readonly (number | string)[]>,
  basis: Basis,
  entries: readonly Entry[],
  columns: readonly Text[],
  column: number,
): Trace | undefined {
  const heading = columns[column];
  return (
    heading && traceOf(outcome === undefined || isFailure(outcome) ? outcome : outcome[column], basis, entries, heading)
  );
}
