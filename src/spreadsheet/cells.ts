import type { Text } from '../i18n/text';

/** An error cell. On the way in it may hold any of Excel's codes; on the way out only #VALUE! or #N/A, with a message. */
export interface ErrorCell {
  readonly code: string;
  readonly message?: string;
  /** Set by a file's reader on a cell that it will not guess at, such as a date. It is the whole message. */
  readonly cause?: Text;
}

/** What a host may hand us. A blank arrives as null or, from desktop Excel, as 0. */
export type Cell = number | string | boolean | null | ErrorCell;
export type Grid = readonly (readonly Cell[])[];

/** What we hand back: never null, NaN or Infinity, which Excel would show as 0. */
export type ResultCell = number | string | ErrorCell;
export type ResultGrid = ResultCell[][];

/** The arguments of one call, in order. An omitted one is null or missing. */
export type Arguments = readonly (Grid | null | undefined)[];

export function isErrorCell(cell: unknown): cell is ErrorCell {
  return typeof cell === 'object' && cell !== null;
}

/** True for everything that a host may send for an empty cell. */
export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell === 'string') return /^[\s\u200b-\u200f\u061c]*$/.test(cell);
  return cell === 0 || cell === null || cell === undefined;
}

/** An argument as a grid of at least one cell, whatever shape the host gave it. */
export function asGrid(argument: Grid | Cell | undefined): Grid {
  if (!Array.isArray(argument)) return [[(argument as Cell | undefined) ?? null]];
  return Array.isArray(argument[0]) && argument[0].length > 0 ? argument : [[null]];
}

/** A place in a result, counted from 0 at the formula's own cell. */
export interface Position {
  readonly row: number;
  readonly column: number;
}
