import { COLUMNLOADS } from '../functions/definitions/columnloads';
import { SCHEDULE } from '../functions/definitions/schedule';
import { TAKEDOWN, takedownBuilding } from '../functions/definitions/takedown';
import type { Basis } from '../input/basis';
import { type Parameter, readCell } from '../input/parameter';
import { Problem } from '../input/problem';
import type { Place } from '../schedule/building/place';
import type { Role } from '../schedule/headings';
import { openSchedule } from '../schedule/open-schedule';
import { rowReader } from '../schedule/row-inputs';
import type { Schedule } from '../schedule/table';
import { type Arguments, type Cell, type Position, asGrid, isErrorCell } from '../spreadsheet/cells';
import type { FormulaCell } from '../spreadsheet/formula/snapshot';
import { Unresolved, attempt } from '../spreadsheet/formula/unresolved';
import { type Link, type Size, type Value, cellPart, eachIn, isSingle, walk } from '../spreadsheet/formula/value';
import type { CellAddress } from '../spreadsheet/port';
import type { Evaluation, Snapshot } from './tracing/evaluate';
import { positionShown } from './tracing/filled';
import { LlrCall } from './tracing/llr-call';

/** A cell that a formula fills, and which position of the formula's value it shows. */
export interface Shown {
  readonly cell: CellAddress;
  readonly position: Position;
}

/** One member's worth of an LLR call. */
export interface Calculation {
  readonly call: LlrCall;
  /** In the call's result. */
  readonly position: Position;
  /** The first cell that shows or uses it. */
  readonly cell: CellAddress;
}

/** Whether a call is given a whole table, whose columns stand for arguments. */
export const takesTable = ({ fn }: LlrCall): boolean => fn === SCHEDULE || fn === COLUMNLOADS;
export const takesDown = ({ fn }: LlrCall): boolean => fn === TAKEDOWN || fn === COLUMNLOADS;

export function* cellsFilledBy(formula: FormulaCell, value: Value, snapshot: Snapshot): Generator<Shown> {
  const { sheet, row: top, column: left, rows, columns } = snapshot.filledBy(formula);
  for (let row = top; row < top + rows; row++)
    for (let column = left; column < left + columns; column++) {
      const cell = { sheet, row, column };
      yield { cell, position: positionShown(value, cell, formula.spill, snapshot.valueAt(cell)) };
    }
}

export const linkTo = (value: Value, { row, column }: Position): Link => ({ value, part: cellPart(row, column) });

/** The size of a call's result. For one that cannot be calculated, it is judged from the arguments. */
export function sizeOf(call: LlrCall): Size {
  if (!call.unresolved) return call;
  const longest = (side: keyof Size): number =>
    Math.max(1, ...call.args.map(({ value }) => Number(attempt(() => value[side])) || 1));
  const [rows, columns] = [longest('rows'), longest('columns')];
  return call.fn.fills === 'cell' ? { rows, columns } : { rows: Math.max(rows, columns), columns: 1 };
}

type Used = Calculation & { readonly isShown: boolean };

/** Gathers the calculations that the cells of one formula use. A row that an IF passes over is not among them. */
export class Calculations {
  private readonly byCall = new Map<LlrCall, { readonly size: Size; readonly used: Used[] }>();

  /** Single values that every cell of a spill draws on, and that need following only once. */
  private readonly followed = new Set<Value>();

  constructor(private readonly evaluation: Evaluation) {}

  add({ cell, position }: Shown): void {
    const { value, calls } = this.evaluation;
    walk(linkTo(value, position), ({ value: call, part }) => {
      if (this.followed.has(call)) return false;
      if (attempt(() => isSingle(call)) === true) this.followed.add(call);
      if (!(call instanceof LlrCall)) return true;
      const { size, used } = this.byCall.get(call) ?? { size: sizeOf(call), used: [] as Used[] };
      this.byCall.set(call, { size, used });
      let isNew = false;
      attempt(() =>
        eachIn(part, size, (row, column) => {
          const index = { cell: row * size.columns + column, row, table: 0 }[call.fn.fills];
          // A row that another rests on may come later, and have a cell of its own.
          if (used[index]?.isShown) return;
          isNew = true;
          used[index] = { call, position: { row, column }, cell, isShown: true };
          // A force rests on the rows above it, even where the formula shows none of them.
          const rows = [row];
          for (const each of rows)
            for (const above of rowsAbove(call, each).filter((above) => !used[above])) {
              used[above] = { call, position: { row: above, column }, cell, isShown: false };
              rows.push(above);
            }
        }),
      );
      return isNew && calls.length > 1;
    });
  }

  /** Each call's in the order of its rows, which is the quick order to trace them in. */
  list(): Calculation[] {
    return [...this.byCall.values()].flatMap(({ used }) => used.filter(Boolean));
  }
}

export function calculationsOf(formula: FormulaCell, snapshot: Snapshot): Calculation[] {
  const evaluation = snapshot.evaluate(formula);
  const calculations = new Calculations(evaluation);
  for (const shown of cellsFilledBy(formula, evaluation.value, snapshot)) calculations.add(shown);
  return calculations.list();
}

const indexOf = (call: LlrCall, name: string): number => call.fn.parameters.findIndex((each) => each.name === name);

type ReadSchedule = Schedule & { readonly read: ReturnType<typeof rowReader> };
const schedules = new WeakMap<LlrCall, ReadSchedule | undefined>();

/** The table of a SCHEDULE or COLUMNLOADS call, if it can be read. */
export function scheduleOf(call: LlrCall): ReadSchedule | undefined {
  if (!schedules.has(call) && !call.unresolved) {
    const basis = argumentValue<Basis>({ call, position: { row: 0, column: 0 } }, 'basis');
    const schedule =
      basis && openSchedule(asGrid((call.inputs as Arguments)[0]), takesDown(call) ? 'takedown' : 'schedule', basis);
    schedules.set(
      call,
      !schedule || schedule instanceof Problem ? undefined : { ...schedule, read: rowReader(schedule) },
    );
  }
  return schedules.get(call);
}

const placesByRow = new WeakMap<LlrCall, ReadonlyMap<number, Place>>();

/** The place in its building of one row of a takedown. */
export function placeOf(call: LlrCall, row: number): Place | undefined {
  if (!takesDown(call) || call.unresolved) return undefined;
  if (!placesByRow.has(call)) {
    const building = takesTable(call) ? scheduleOf(call)?.building : takedownBuilding(call.inputs as Arguments);
    placesByRow.set(call, new Map(building?.places.map((place) => [place.row, place])));
  }
  return placesByRow.get(call)?.get(row);
}

/** The rows of a takedown that bear directly on one: that of the storey above, and those of members that sit on it. */
export function rowsAbove(call: LlrCall, row: number): number[] {
  const place = placeOf(call, row);
  return place ? [place.above ?? [], place.joins].flat().map((above) => above.row) : [];
}

/** The part of an argument that bears on a calculation. The columns of a schedule count as its arguments. */
export function argumentLink({ call, position }: Omit<Calculation, 'cell'>, name: string): Link | undefined {
  const index = indexOf(call, name);
  if (takesTable(call) && index < 0) {
    const [table, column] = [call.args[0]?.value, scheduleOf(call)?.layout.columns[name as Role]];
    return table && column !== undefined ? linkTo(table, { row: position.row, column }) : undefined;
  }
  const value = call.args[index]?.value;
  return value && { value, part: call.partOf(index, cellPart(position.row, position.column)) };
}

/** It may throw `Unresolved`. */
export function argumentCell(calculation: Omit<Calculation, 'cell'>, name: string): Cell {
  const link = argumentLink(calculation, name);
  return link ? link.value.at(link.part.row, link.part.column) : null;
}

/** An argument as the function itself reads it, or undefined where it is bad or not known. */
export function argumentValue<T>(calculation: Omit<Calculation, 'cell'>, name: string): T | undefined {
  const parameter = calculation.call.fn.parameters[indexOf(calculation.call, name)] as Parameter<T> | undefined;
  if (!parameter) return undefined;
  const cell = attempt(() => argumentCell(calculation, name));
  const value = cell instanceof Unresolved ? undefined : readCell(parameter, cell);
  return value instanceof Problem ? undefined : value;
}

/** A call's arguments with some cells of one of them, or of its table's column, replaced. `cells` are by row. */
export function argumentsWith(call: LlrCall, name: Role, cells: ReadonlyMap<number, Cell>): Arguments {
  const args = [...(call.inputs as Arguments)];
  const { grid = [], layout } = (takesTable(call) && scheduleOf(call)) || {};
  const cellAt = (row: number): Cell => cells.get(row) ?? argumentCell({ call, position: { row, column: 0 } }, name);
  if (layout) {
    const column = layout.columns[name] ?? grid[0]?.length ?? 0;
    args[0] = asGrid(args[0]).map((line, row) =>
      Object.assign([...line], { [column]: row === layout.headingRow ? name : cellAt(row) }),
    );
  } else args[indexOf(call, name)] = Array.from({ length: call.rows }, (_, row) => [cellAt(row)]);
  return args;
}

/** Whether a row of results is anywhere higher than the call's own, or refused. It allows for a sum in another order. */
export function isHigher(cells: readonly Cell[] = [], { call, position }: Calculation): boolean {
  return cells.some(
    (cell, column) => isErrorCell(cell) || Number(cell) > Number(call.at(position.row, column)) * (1 + 1e-9),
  );
}
