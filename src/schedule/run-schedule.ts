import {
  type Clause,
  type ColumnForces,
  type Entry,
  type FloorMember,
  Recorder,
  Refusal,
  floorFactor,
  isRoof,
  reducedLoad,
  roofLoad,
} from '../engine';
import type { Working } from '../engine/takedown';
import type { Language } from '../i18n/text';
import type { Basis } from '../input/basis';
import { type Failure, Problem, asProblem, isFailure } from '../input/problem';
import type { Building, Place } from './building/place';
import { takeDown } from './building/take-down';
import { BUILDING } from './building/text';
import { cellText } from './headings';
import { type Finding, rowChecker } from './row-doubts';
import { type RowInputs, rowReader } from './row-inputs';
import type { Schedule } from './table';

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
  /** What was not read and could raise this row's load. */
  readonly doubts: readonly Finding[];
  readonly remarks: readonly Finding[];
  /** Why the row is bad or, on a good row, its doubts and remarks. Usually empty. */
  readonly message: string;
  /** Empty unless traces were asked for. */
  readonly entries: readonly Entry[];
  /** In a takedown. */
  readonly place?: Place;
  /** Of a good row of a takedown, where it is traced or detailed. */
  readonly working?: Working;
}

export interface RunOptions {
  /** For every row, or for some by their index in the table. */
  readonly traced?: boolean | ((row: number) => boolean);
  readonly detailed?: boolean;
}

const NONE = [] as const;
const sentences = (findings: readonly Finding[], language: Language): string =>
  findings.map((finding) => finding[language]).join(' ');
const isDoubt = ({ isRemark }: Finding): boolean => !isRemark;

/** Runs the rows as the schedule's kind asks, and gives them in the table's order, one at a time. */
export function* runRows(schedule: Schedule, options?: RunOptions): Generator<RowResult> {
  const run = rowRunner(schedule, options);
  for (let member = 0; member < schedule.memberRows.length; member++) yield run(member);
}

/** Gives the result of the nth member row. Ask for them in order, since a row may be doubted for those above it. */
type RowRunner<Result = MemberLoad | ColumnForces> = (member: number) => RowResult<Result>;

export function rowRunner(schedule: Schedule, options: RunOptions = {}): RowRunner {
  return schedule.kind === 'schedule' ? scheduleRunner(schedule, options) : takedownRunner(schedule, options);
}

function recorderFor(row: number, { traced }: RunOptions): Recorder | undefined {
  return (typeof traced === 'function' ? traced(row) : traced) ? new Recorder() : undefined;
}

function scheduleRunner(schedule: Schedule, options: RunOptions): RowRunner<MemberLoad> {
  const { grid, layout, basis, memberRows } = schedule;
  const [read, check] = [rowReader(schedule), rowChecker(schedule)];
  const { id } = layout.columns;
  return (member) => {
    const row = memberRows[member] as number;
    const cells = grid[row] ?? [];
    const trace = recorderFor(row, options);
    const inputs = read(cells);
    const outcome = inputs instanceof Problem ? inputs : memberLoad(inputs, basis, trace);
    const findings = inputs instanceof Problem ? NONE : check(row, inputs);
    return rowResult(row, id === undefined ? '' : cellText(cells[id]), inputs, outcome, findings, basis, trace);
  };
}

function takedownRunner(schedule: Schedule, options: RunOptions): RowRunner<ColumnForces> {
  const { grid, building, basis, layout } = schedule;
  const { places } = building;
  const [read, check] = [rowReader(schedule), rowChecker(schedule)];
  const loads = places.map(({ row }) => read(grid[row] ?? []));
  const traces = options.traced ? places.map(({ row }) => recorderFor(row, options)) : [];
  const workings: Working[] = [];
  const outcomes = new Array<ColumnForces | Failure>(places.length);
  takeDown(building, loads, basis, ({ index }, forces) => (outcomes[index] = forces), {
    traceOf: options.traced ? ({ index }) => traces[index] : undefined,
    onWorking: options.traced || options.detailed ? ({ index }, working) => (workings[index] = working) : undefined,
  });

  const findings = places.map((place) => {
    const inputs = loads[place.index];
    return !inputs || inputs instanceof Problem ? NONE : check(place.row, inputs, place);
  });
  passDoubtsDown(building, findings);

  return (index) => {
    const place = places[index] as Place;
    const { row } = place;
    const id = layout.columns.id === undefined ? '' : cellText(grid[row]?.[layout.columns.id]);
    const inputs = loads[index] as RowInputs | Problem;
    const outcome = outcomes[index] as ColumnForces | Failure;
    const name = id && id !== '0' ? id : place.memberName;
    return rowResult(row, name, inputs, outcome, findings[index] ?? NONE, basis, traces[index], place, workings[index]);
  };
}

/** A force rests on every row above it, so a doubt in one of them bears on it too. */
function passDoubtsDown({ stacks }: Building, findings: (readonly Finding[])[]): void {
  const atFeet = new Map<Place | undefined, Finding | undefined>();
  for (const stack of stacks) {
    let fromAbove: Finding | undefined;
    for (const { index, number, joins } of stack) {
      const own = findings[index] ?? NONE;
      for (const foot of joins) fromAbove ??= atFeet.get(foot);
      if (own.some(isDoubt)) fromAbove ??= BUILDING.doubtAbove(number);
      else if (fromAbove) findings[index] = [...own, fromAbove];
    }
    atFeet.set(stack[stack.length - 1], fromAbove);
  }
}

function rowResult<Result>(
  row: number,
  id: string,
  inputs: RowInputs | Problem,
  outcome: Result | Failure,
  findings: readonly Finding[],
  { language }: Basis,
  trace: Recorder | undefined,
  place?: Place,
  working?: Working,
): RowResult<Result> {
  const result = isFailure(outcome) ? asProblem(outcome) : outcome;
  const isClear = findings.length === 0;
  const doubts = isClear ? NONE : findings.filter(isDoubt);
  const remarks = isClear ? NONE : findings.filter(({ isRemark }) => isRemark);
  const said = isClear ? '' : sentences([...doubts, ...remarks], language);
  const message = result instanceof Problem ? result.text[language] : said;
  const readable = inputs instanceof Problem ? undefined : inputs;
  return {
    row,
    id,
    inputs: readable,
    result,
    doubts,
    remarks,
    message,
    entries: trace?.entries ?? NONE,
    place,
    working,
  };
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
