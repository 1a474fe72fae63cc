import { type FloorMember, type RoofMember, isRoof } from '../engine';
import { COLUMNLOADS } from '../functions/definitions/columnloads';
import { LIVELOAD } from '../functions/definitions/liveload';
import { PARTITION } from '../functions/definitions/partition';
import { FACTOR, REDUCE } from '../functions/definitions/reduce';
import { ROOF } from '../functions/definitions/roof';
import { SCHEDULE } from '../functions/definitions/schedule';
import { TAKEDOWN } from '../functions/definitions/takedown';
import { HEADINGS } from '../i18n/tables';
import type { Basis } from '../input/basis';
import { Problem } from '../input/problem';
import { FORCE_COLUMNS } from '../schedule/takedown-labels';
import type { Position } from '../spreadsheet/cells';
import { attempt } from '../spreadsheet/formula/unresolved';
import { type Link, cellPart, eachIn } from '../spreadsheet/formula/value';
import { argumentLink, argumentValue, rowsAbove, scheduleOf, sizeOf, takesDown, takesTable } from './calculations';
import { FOUND, type Seek } from './lineage';
import type { LlrCall } from './tracing/llr-call';

/** A calculation's load and member, as the engine takes them. What its function does not ask for is absent. */
export interface Member extends FloorMember, RoofMember {
  readonly basis: Basis;
}

const FIELDS = ['L0', 'KLL', 'AT', 'floors', 'use', 'span', 'slope', 'riseToSpan', 'basis'];
const GIVE_LOADS = [LIVELOAD, PARTITION, REDUCE, FACTOR, ROOF, TAKEDOWN, SCHEDULE, COLUMNLOADS];
const ROOF_FORCE = FORCE_COLUMNS.indexOf(HEADINGS.roofForce);

/** Whether a call's result is an unreduced load, and not what is made of one. */
export const statesLoad = ({ fn }: LlrCall): boolean => fn === LIVELOAD || fn === PARTITION;

/** Undefined where the calculation states no load, or one that cannot be read. */
export function memberAt(call: LlrCall, position: Position): Member | undefined {
  if (takesTable(call)) {
    const schedule = scheduleOf(call);
    const inputs = schedule?.read(schedule.grid[position.row] ?? []);
    return inputs instanceof Problem || inputs?.AT === 0
      ? undefined
      : inputs && ({ ...inputs, basis: schedule?.basis } as Member);
  }
  const read = (name: string): unknown => argumentValue({ call, position }, name);
  const member = Object.fromEntries(FIELDS.map((name) => [name, read(name)]));
  if (call.fn === ROOF) member.use = 'roof';
  if (statesLoad(call)) {
    const load = attempt(() => call.at(position.row, position.column));
    const use = call.fn === PARTITION ? 'nonreducible' : read('occupancy');
    Object.assign(member, { L0: typeof load === 'number' ? load : read('occupancy'), use });
  }
  // A takedown's storey with no area has no floor.
  const isVoid = call.fn === TAKEDOWN && !call.unresolved && !member.AT;
  return member.L0 && member.basis && !isVoid ? (member as unknown as Member) : undefined;
}

/** Seeks a load that passes a test, among all that an amount is made from. */
export function seekLoad(test: (member: Member) => boolean): Seek {
  return (call, part) => {
    if (!GIVE_LOADS.includes(call.fn)) return [];
    const passed: Link[] = [];
    let found = false;
    const { rows, columns } = sizeOf(call);
    const visit = (row: number, column: number): void => {
      if (found || (call.fn === COLUMNLOADS && column >= FORCE_COLUMNS.length)) return;
      const member = memberAt(call, { row, column });
      // A takedown sums its roofs and its floors in different columns.
      if (!takesDown(call) || !member || isRoof(member) === (column === ROOF_FORCE)) {
        found = member !== undefined && test(member);
        const L0 = argumentLink({ call, position: { row, column } }, 'L0');
        if (L0 && !statesLoad(call)) passed.push(L0);
      }
      for (const above of rowsAbove(call, row)) passed.push({ value: call, part: cellPart(above, column) });
    };
    attempt(() => eachIn(part, { rows, columns: call.fn.columns?.length ?? columns }, visit));
    return found ? FOUND : passed;
  };
}
