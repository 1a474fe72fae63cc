import type { Cell, Grid, Position } from '../cells';
import { MAX_RESULTS } from '../limits';
import type { Area } from '../port';
import { UNRESOLVED } from './text';
import { Unresolved, attempt } from './unresolved';

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** A rectangle within a value. */
export interface Part extends Position, Size {}

/** Where a part of a value comes from. */
export interface Link {
  readonly value: Value;
  readonly part: Part;
  /** True where it only decides, as a condition or a lookup's key does, and its amount is not passed on. */
  readonly steers?: boolean;
}

/**
 * What an expression gives: a rectangle that is worked out only as it is read, and that knows where each of its cells
 * comes from. Its size and its cells may throw `Unresolved`.
 */
export interface Value extends Size {
  /** Set where it is cells of a sheet. */
  readonly area?: Area;
  /** True where its links are multiplied together. */
  readonly multiplies?: boolean;
  at(row: number, column: number): Cell;
  links(part: Part): readonly Link[];
  /** A part of it that can be read without the rest. */
  narrowed?(part: Part): Value;
}

export const WHOLE: Part = { row: 0, column: 0, rows: Infinity, columns: Infinity };
export const NOT_AVAILABLE = { code: '#N/A' };
export const BAD_VALUE = { code: '#VALUE!' };
export const BAD_REFERENCE = { code: '#REF!' };

export const cellPart = (row: number, column: number): Part => ({ row, column, rows: 1, columns: 1 });
export const isSingle = ({ rows, columns }: Size): boolean => rows * columns === 1;
export const wholeOf = (value: Value): Link => ({ value, part: WHOLE });
export const steering = (value: Value): Link => ({ value, part: WHOLE, steers: true });
const noLinks = (): Link[] => [];

export function constant(cell: Cell): Value {
  return { rows: 1, columns: 1, at: () => cell, links: noLinks };
}

export const OMITTED = constant(null);

export function fromGrid(grid: Grid): Value {
  const at = (row: number, column: number): Cell => grid[row]?.[column] ?? null;
  return { rows: grid.length, columns: grid[0]?.length ?? 0, at, links: noLinks };
}

/** One cell, worked out when it is first read. */
export function scalar(compute: () => Cell, links: () => Link[]): Value {
  let cell: Cell | undefined;
  let found: Link[] | undefined;
  return { rows: 1, columns: 1, at: () => (cell ??= compute()), links: () => (found ??= links()) };
}

/** A value that cannot be worked out. It is taken to come from all that it was given. */
export class Unknown implements Value {
  constructor(
    readonly unresolved: Unresolved,
    private readonly operands: readonly Value[] = [],
    /** True where each operand surely passes its amount on, as in a sum of which one term is unknown. */
    readonly passesAll = false,
  ) {}

  get rows(): number {
    throw this.unresolved;
  }

  get columns(): number {
    throw this.unresolved;
  }

  at(): Cell {
    throw this.unresolved;
  }

  links(): Link[] {
    return this.operands.map(wholeOf);
  }
}

/** A part, stretched as Excel stretches a single row or column, and cut to a size. */
export function fitted({ row, column, rows, columns }: Part, size: Size): Part {
  const [top, left] = [size.rows === 1 ? 0 : row, size.columns === 1 ? 0 : column];
  const height = Math.max(0, Math.min(rows, size.rows - top));
  return { row: top, column: left, rows: height, columns: Math.max(0, Math.min(columns, size.columns - left)) };
}

/** A cell of a value that is stretched over a larger result. */
export function stretchedAt(value: Value, row: number, column: number): Cell {
  const [top, left] = [value.rows === 1 ? 0 : row, value.columns === 1 ? 0 : column];
  return top < value.rows && left < value.columns ? value.at(top, left) : NOT_AVAILABLE;
}

/** Visits each position of a part, row by row. */
export function eachIn(part: Part, size: Size, visit: (row: number, column: number) => void): void {
  const { row: top, column: left, rows, columns } = fitted(part, size);
  if (rows * columns > MAX_RESULTS) throw new Unresolved(UNRESOLVED.tooLarge);
  for (let row = top; row < top + rows; row++)
    for (let column = left; column < left + columns; column++) visit(row, column);
}

export function toGrid(value: Value): Cell[][] {
  const grid: Cell[][] = [];
  eachIn(WHOLE, value, (row, column) => (grid[row] ??= []).push(value.at(row, column)));
  return grid;
}

/** Works something out once for each position, so that a name used twice in each of many steps stays cheap. */
export function remembering<T>(columns: number, compute: (row: number, column: number) => T): typeof compute {
  const known: T[] = [];
  return (row, column) => (known[row * columns + column] ??= compute(row, column));
}

export function broadcastSize(operands: readonly Value[]): Size {
  const size = { rows: 1, columns: 1 };
  for (const { rows, columns } of operands) {
    size.rows = Math.max(size.rows, rows);
    size.columns = Math.max(size.columns, columns);
  }
  return size;
}

/** Applies a function to the operands cell by cell. From `firstSteering` on, an operand's amount is not passed on. */
export function mapped(operands: readonly Value[], compute: (cells: Cell[]) => Cell, firstSteering = Infinity): Value {
  const { rows, columns } = broadcastSize(operands);
  return {
    rows,
    columns,
    at: remembering(columns, (row, column) => compute(operands.map((operand) => stretchedAt(operand, row, column)))),
    links: (part) =>
      operands.map((value, index) => ({ value, part: fitted(part, value), steers: index >= firstSteering })),
  };
}

/** The links of a part, found position by position. Where that cannot be done, they are all of `operands`. */
export function linksByCell(
  part: Part,
  size: Size,
  operands: readonly Value[],
  linksAt: (row: number, column: number) => readonly Link[],
): Link[] {
  const links: Link[] = [];
  const failure = attempt(() => eachIn(part, size, (row, column) => links.push(...linksAt(row, column))));
  return failure instanceof Unresolved ? [wholeOf(new Unknown(failure, operands))] : links;
}

/** A part of a value. A part of a reference is still a reference. */
export function sliced(value: Value, cut: Part, steeredBy: readonly Value[] = []): Value {
  const within = (origin: Position, { row, column, rows, columns }: Part): Part => ({
    row: origin.row + row,
    column: origin.column + column,
    rows,
    columns,
  });
  const narrowed = value.narrowed?.(cut);
  return {
    rows: cut.rows,
    columns: cut.columns,
    area: value.area && { sheet: value.area.sheet, ...within(value.area, cut) },
    at: (row, column) => (narrowed ? narrowed.at(row, column) : value.at(cut.row + row, cut.column + column)),
    links: (part) => [{ value, part: within(cut, fitted(part, cut)) }, ...steeredBy.map(steering)],
  };
}

/** The same value, known to have been chosen by others. */
export function chosenBy(deciders: readonly Value[], value: Value): Value {
  if (value instanceof Unknown) return new Unknown(value.unresolved, [value]);
  return sliced(value, fitted(WHOLE, value), deciders);
}

/** Follows links depth first, visiting each once. `visit` says whether to go on below a link. */
export function walk(start: Link, visit: (link: Link) => boolean): void {
  const seen = new Map<Value, Set<string>>();
  const waiting = [start];
  for (let link = waiting.pop(); link; link = waiting.pop()) {
    const { value, part, steers } = link;
    const key = `${part.row},${part.column},${part.rows},${part.columns},${!steers}`;
    const parts = seen.get(value) ?? new Set();
    if (parts.has(key) || part.rows === 0 || part.columns === 0) continue;
    seen.set(value, parts.add(key));
    if (visit(link))
      for (const next of [...value.links(part)].reverse()) waiting.push(steers ? { ...next, steers } : next);
  }
}
