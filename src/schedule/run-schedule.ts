import {
  type Clause,
  type ColumnForces,
  type Entry,
  type FloorMember,
  Recorder,
  Refusal,
  type TakedownRow,
  floorFactor,
  isRoof,
  reducedLoad,
  roofLoad,
} from '../engine';
import { clauseText } from '../i18n/clauses';
import { HEADINGS } from '../i18n/tables';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { type Failure, Problem, asProblem, isFailure } from '../input/problem';
import { type Cell, isBlank } from '../spreadsheet/cells';
import { BuildingTakedown } from './building-takedown';
import { type Role, cellText } from './headings';
import type { ScheduleKind } from './layout';
import type { Schedule } from './open-schedule';
import { type RowInputs, cellReader, rowReader } from './row-inputs';
import { rowWarnings } from './row-warnings';
import { FORCE_COLUMNS, MEMBER, STOREY, UNNAMED_MEMBER, UNNAMED_STOREY, forcesRow } from './takedown-labels';
import { SCHEDULE_TEXT } from './text';

export interface MemberLoad {
  readonly L0: number;
  readonly L: number;
  readonly factor: number;
  readonly clause: Clause;
}

/** What came of one member row. */
export interface RowResult<Result = MemberLoad | ColumnForces> {
  /** Its index in the table. */
  readonly row: number;
  /** As the user wrote it. Empty where there is no such column. */
  readonly id: string;
  /** Undefined where a cell could not be read. */
  readonly inputs: RowInputs | undefined;
  /** A problem marks a bad row. */
  readonly result: Result | Problem;
  /** Why the row is bad or, on a good row, a warning. Usually empty. */
  readonly message: string;
  /** Empty unless traces were asked for. */
  readonly entries: readonly Entry[];
}

export interface RunOptions {
  readonly traced?: boolean;
  /** The number that messages give the table's first row. 1 unless given. */
  readonly firstRowNumber?: number;
}

/** The headings over `resultCells`. */
export const RESULT_COLUMNS: Readonly<Record<ScheduleKind, readonly Text[]>> = {
  schedule: [HEADINGS.L, HEADINGS.factor, HEADINGS.governingClause, HEADINGS.message],
  takedown: [...FORCE_COLUMNS, HEADINGS.message],
};

/** A row's results under `RESULT_COLUMNS`. A bad row has only its message, and null in the other cells. */
export function resultCells({ result, message }: RowResult, { kind, basis }: Schedule): (number | string | null)[] {
  if (result instanceof Problem) return [...RESULT_COLUMNS[kind].slice(1).map(() => null), message];
  return 'L' in result
    ? [result.L, result.factor, clauseText(result.clause, basis.language), message]
    : [...forcesRow(result), message];
}

/** Runs the rows as the schedule's kind asks. It is lazy, so that a caller can show progress or stream the results. */
export function runRows(schedule: Schedule, options?: RunOptions): Generator<RowResult> {
  return schedule.kind === 'schedule' ? runSchedule(schedule, options) : runTakedown(schedule, options);
}

export function runSchedule(schedule: Schedule, { traced }: RunOptions = {}): Generator<RowResult<MemberLoad>> {
  return eachRow(schedule, traced, (inputs, _, trace) =>
    inputs instanceof Problem ? inputs : memberLoad(inputs, schedule.basis, trace),
  );
}

export function runTakedown(
  schedule: Schedule,
  { traced, firstRowNumber = 1 }: RunOptions = {},
): Generator<RowResult<ColumnForces>> {
  const { grid, layout, memberRows } = schedule;
  const building = new BuildingTakedown(schedule.basis);
  const readMember = cellReader(schedule, 'id', MEMBER);
  const readStorey = cellReader(schedule, 'storey', STOREY);
  // Unlike a function's arguments, a table keeps a typed 0 apart from a blank.
  const isFilled = (role: Role): boolean =>
    memberRows.some((row) => !isBlank(cellText(grid[row]?.[layout.columns[role] ?? -1])));
  const [namesMembers, namesStoreys] = [isFilled('id'), isFilled('storey')];

  function storeyRow(inputs: RowInputs | Problem, cells: readonly Cell[]): TakedownRow | Problem {
    if (inputs instanceof Problem) return inputs;
    const { L0, KLL, AT, use, floors = 1 } = inputs;
    if (floors !== 1) return new Problem(SCHEDULE_TEXT.takedownFloors(floors));
    const storey = namesStoreys ? (readStorey(cells) ?? UNNAMED_STOREY) : undefined;
    return storey instanceof Problem ? storey : ({ L0, KLL, AT, use, storey } as TakedownRow);
  }

  return eachRow(schedule, traced, (inputs, row, trace) => {
    const cells = grid[row] ?? [];
    const member = readMember(cells) ?? (namesMembers ? UNNAMED_MEMBER : '');
    return building.add(firstRowNumber + row, member, storeyRow(inputs, cells), trace);
  });
}

function* eachRow<Result>(
  schedule: Schedule,
  traced: boolean | undefined,
  calculate: (inputs: RowInputs | Problem, row: number, trace?: Recorder) => Result | Failure,
): Generator<RowResult<Result>> {
  const { grid, layout, basis } = schedule;
  const read = rowReader(schedule);
  const warningsFor = rowWarnings(schedule);
  for (const row of schedule.memberRows) {
    const cells = grid[row] ?? [];
    const trace = traced ? new Recorder() : undefined;
    const inputs = read(cells);
    const outcome = calculate(inputs, row, trace);
    const result = isFailure(outcome) ? asProblem(outcome) : outcome;
    const readable = inputs instanceof Problem ? undefined : inputs;
    const message = result instanceof Problem ? result.text[basis.language] : warningsFor(inputs as RowInputs, cells);
    const id = layout.columns.id === undefined ? '' : cellText(cells[layout.columns.id]);
    yield {
      row,
      id,
      inputs: readable,
      result,
      message,
      entries: trace?.entries ?? [],
    };
  }
}

function memberLoad(inputs: RowInputs, basis: Basis, trace?: Recorder): MemberLoad | Refusal {
  if (isRoof(inputs)) {
    const roof = roofLoad(inputs, basis, trace);
    return roof instanceof Refusal
      ? roof
      : { L0: roof.L0, L: roof.Lr, factor: roof.Lr / roof.L0, clause: basis.edition.roof.clause };
  }
  const floor = floorFactor(inputs as FloorMember, basis, trace);
  return floor instanceof Refusal
    ? floor
    : { L0: floor.L0, L: reducedLoad(floor, trace), factor: floor.factor, clause: floor.clause };
}
