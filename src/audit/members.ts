import { type FloorMember, type RoofMember, isRoof } from '../engine';
import { LIVELOAD } from '../functions/definitions/liveload';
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
import { argumentLink, argumentValue, scheduleOf, sizeOf } from './calculations';
import { FOUND, type Seek } from './lineage';
import type { LlrCall } from './tracing/llr-call';

/** A calculation's load and member, as the engine takes them. What its function does not ask for is absent. */
export interface Member extends FloorMember, RoofMember {
  readonly basis: Basis;
}

const FIELDS = ['L0', 'KLL', 'AT', 'floors', 'use', 'span', 'slope', 'riseToSpan', 'basis'];
const GIVE_LOADS = [LIVELOAD, REDUCE, FACTOR, ROOF, TAKEDOWN, SCHEDULE];
const ROOF_FORCE = FORCE_COLUMNS.indexOf(HEADINGS.roofForce);

/** Undefined where the calculation states no load, or one that cannot be read. */
export function memberAt(call: LlrCall, position: Position): Member | undefined {
  if (call.fn === SCHEDULE) {
    const schedule = scheduleOf(call);
    const inputs = schedule?.read(schedule.grid[position.row] ?? []);
    return inputs instanceof Problem ? undefined : inputs && ({ ...inputs, basis: schedule?.basis } as Member);
  }
  const read = (name: string): unknown => argumentValue({ call, position }, name);
  const member = Object.fromEntries(FIELDS.map((name) => [name, read(name)]));
  if (call.fn === ROOF) member.use = 'roof';
  if (call.fn === LIVELOAD) {
    const load = attempt(() => call.at(position.row, position.column));
    Object.assign(member, { L0: typeof load === 'number' ? load : read('occupancy'), use: read('occupancy') });
  }
  return member.L0 && member.basis ? (member as unknown as Member) : undefined;
}

const rowsAbove = new WeakMap<LlrCall, (number | undefined)[]>();

/** For each row of a takedown, the nearest row above it of the same member. */
function rowAbove(call: LlrCall, row: number): number | undefined {
  const last = new Map<unknown, number>();
  const rows =
    rowsAbove.get(call) ??
    Array.from({ length: sizeOf(call).rows }, (_, row) => {
      const member = argumentValue({ call, position: { row, column: 0 } }, 'member');
      const above = last.get(member);
      last.set(member, row);
      return above;
    });
  rowsAbove.set(call, rows);
  return rows[row];
}

/** Seeks a load that passes a test, among all that an amount is made from. */
export function seekLoad(test: (member: Member) => boolean): Seek {
  return (call, part) => {
    if (!GIVE_LOADS.includes(call.fn)) return [];
    const passed: Link[] = [];
    let found = false;
    const { rows, columns } = sizeOf(call);
    const visit = (row: number, column: number): void => {
      if (found) return;
      const member = memberAt(call, { row, column });
      // A takedown sums its roofs and its floors in different columns.
      if (call.fn !== TAKEDOWN || !member || isRoof(member) === (column === ROOF_FORCE)) {
        found = member !== undefined && test(member);
        const L0 = argumentLink({ call, position: { row, column } }, 'L0');
        if (L0) passed.push(L0);
      }
      const above = call.fn === TAKEDOWN ? rowAbove(call, row) : undefined;
      if (above !== undefined) passed.push({ value: call, part: cellPart(above, column) });
    };
    attempt(() => eachIn(part, { rows, columns: call.fn.columns?.length ?? columns }, visit));
    return found ? FOUND : passed;
  };
}
