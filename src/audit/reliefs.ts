import { type CompanionRule, Refusal, isRoof, roofLoad } from '../engine';
import { COLUMNLOADS } from '../functions/definitions/columnloads';
import { COMPANION } from '../functions/definitions/companion';
import { PARTITION } from '../functions/definitions/partition';
import { FACTOR, REDUCE } from '../functions/definitions/reduce';
import { SCHEDULE } from '../functions/definitions/schedule';
import { RPF } from '../functions/definitions/service-life';
import { TAKEDOWN } from '../functions/definitions/takedown';
import type { WorksheetFunction } from '../functions/worksheet-function';
import { HEADINGS } from '../i18n/tables';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { RESULT_COLUMNS } from '../schedule/result-headings';
import { FORCE_COLUMNS } from '../schedule/takedown-labels';
import type { Arguments, Position, ResultGrid } from '../spreadsheet/cells';
import { type Part, eachIn } from '../spreadsheet/formula/value';
import { type Calculation, argumentLink, argumentValue, takesTable } from './calculations';
import { FOUND, type Seek } from './lineage';
import { type Member, seekLoad } from './members';
import type { LlrCall } from './tracing/llr-call';

// Which cells of which results hold a relief: a reduction, the 0.5 factor, or a factor for the service life.

interface Reducer {
  /** The columns that hold the reduced floor load or its factor. Any column, where the result has no headings. */
  readonly columns?: readonly number[];
  /** The columns that L0 passes into. */
  readonly fromL0?: readonly number[];
  factorAt(call: LlrCall, position: Position): unknown;
}

const factors = new WeakMap<LlrCall, ResultGrid>();

function factorOfReduce(call: LlrCall, { row, column }: Position): unknown {
  const grid = factors.get(call) ?? FACTOR.evaluate(call.inputs as Arguments);
  factors.set(call, grid);
  return grid[row]?.[column];
}

const among = (columns: readonly Text[], ...headings: Text[]): number[] =>
  headings.map((each) => columns.indexOf(each));
const isRoofRow = (call: LlrCall, position: Position): boolean =>
  call.trace(position)?.entries.some((entry) => entry.kind === 'step' && entry.title === 'roofLoad') ?? false;

const FORCES: Reducer = {
  columns: among(FORCE_COLUMNS, HEADINGS.floorForce, HEADINGS.factor),
  fromL0: among(FORCE_COLUMNS, HEADINGS.floorForce, HEADINGS.unreducedForce),
  factorAt: (call, { row }) => call.at(row, FORCE_COLUMNS.indexOf(HEADINGS.factor)),
};

const REDUCERS = new Map<WorksheetFunction, Reducer>([
  [REDUCE, { factorAt: factorOfReduce }],
  [FACTOR, { fromL0: [], factorAt: (call, { row, column }) => call.at(row, column) }],
  [TAKEDOWN, FORCES],
  [COLUMNLOADS, FORCES],
  [
    SCHEDULE,
    {
      columns: among(RESULT_COLUMNS.schedule, HEADINGS.L, HEADINGS.factor),
      fromL0: among(RESULT_COLUMNS.schedule, HEADINGS.L),
      factorAt: (call, position) =>
        isRoofRow(call, position) ? 1 : call.at(position.row, RESULT_COLUMNS.schedule.indexOf(HEADINGS.factor)),
    },
  ],
]);

const isBelowOne = (factor: unknown): boolean => typeof factor === 'number' && factor < 1;
const touches = (part: Part, columns?: readonly number[]): boolean =>
  columns?.some((column) => column >= part.column && column < part.column + part.columns) ?? true;

export function anywhereIn(call: LlrCall, part: Part, holds: (position: Position) => boolean): boolean {
  let found = false;
  eachIn(part, call, (row, column) => (found ||= holds({ row, column })));
  return found;
}

/** A floor load or factor that was really reduced. Where the call cannot be calculated, it is taken to have been. */
export const reduction: Seek = (call, part) => {
  const reducer = REDUCERS.get(call.fn);
  if (!reducer) return [];
  let found = FOUND;
  const reduces = (position: Position): boolean => {
    const factor = reducer.factorAt(call, position);
    found = { factor: Number(factor), source: { call, position } };
    return isBelowOne(factor);
  };
  if (touches(part, reducer.columns) && (call.unresolved || anywhereIn(call, part, reduces))) return found;
  const L0 = touches(part, reducer.fromL0) && argumentLink({ call, position: part }, 'L0');
  if (!L0) return [];
  return [{ ...L0, part: takesTable(call) ? { ...L0.part, rows: part.rows } : call.partOf(0, part) }];
};

/** Whether a member is a roof whose load is lowered. */
export function reducesRoofLoad(member: Member | undefined): boolean {
  const load = member && isRoof(member) && roofLoad(member, member.basis);
  return Boolean(load && !(load instanceof Refusal) && load.Lr < load.L0);
}

export const roofReduction = seekLoad(reducesRoofLoad);

/** The rule for the 0.5 factor, if a calculation of ENVELOPE or COMBOS gives that factor to a live load. */
export function halvingRule(calculation: Calculation): CompanionRule | undefined {
  const fL = argumentValue(calculation, 'fL');
  const rule = fL === undefined ? undefined : argumentValue<Basis>(calculation, 'basis')?.companion;
  return fL === rule?.factor && argumentValue(calculation, 'L') !== 0 ? rule : undefined;
}

/** Whether a calculation lowers the L0 that it is given. */
export function reducesFloorLoad(call: LlrCall, position: Position): boolean {
  return !call.unresolved && isBelowOne(REDUCERS.get(call.fn)?.factorAt(call, position));
}

/** A 0.5 that COMPANION allowed only because it was told that the load is not reduced. */
export const conditionalHalf: Seek = (call, part) => {
  const holds = (position: Position): boolean =>
    isBelowOne(call.at(position.row, position.column)) && call.trace(position)?.basis.companion.withReduction === false;
  return call.fn === COMPANION && !call.unresolved && anywhereIn(call, part, holds) ? FOUND : [];
};

/** Every load is stated for this life, so RPF is 1 there. */
const USUAL_LIFE = 50;

export const scalesByLife = (calculation: Omit<Calculation, 'cell'>): boolean =>
  (argumentValue(calculation, 'life') ?? USUAL_LIFE) !== USUAL_LIFE;

/** An RPF other than 1, or a combination that applied one. */
export const lifeFactor: Seek = (call, part) => {
  let factor: unknown;
  const scales = ({ row, column }: Position): boolean =>
    call.fn === RPF ? (factor = call.at(row, column)) !== 1 : scalesByLife({ call, position: { row, column } });
  if (!call.unresolved && anywhereIn(call, part, scales)) return { factor: Number(factor) };
  const L0 = call.fn.parameters.findIndex(({ name }) => name === 'L0');
  return [FACTOR, COMPANION, PARTITION].includes(call.fn) ? [] : call.links(part).filter((_, index) => index === L0);
};
