import { type ColumnForces, ColumnTakedown, type DesignBasis, KLL_MIN, type Recorder } from '../../engine';
import type { TakedownRow, Working } from '../../engine/takedown';
import { type Failure, Problem, isFailure } from '../../input/problem';
import { INPUT } from '../../input/text';
import type { Building, Place } from './place';
import { BUILDING } from './text';

/** What a row's cells say of its loads. A row with no floor may leave its KLL to the row above. */
export type Loads = Omit<TakedownRow, 'storey' | 'floors' | 'KLL'> & { readonly KLL: TakedownRow['KLL'] | undefined };

export interface Watch {
  /** The recorder of a row that is to be traced. */
  readonly traceOf?: (place: Place) => Recorder | undefined;
  readonly onWorking?: (place: Place, working: Working) => void;
}

/** Hands `keep` the forces under each of a building's places. `loads` is in the order of `places`. */
export function takeDown(
  { places, stacks }: Building,
  loads: readonly (Loads | Problem)[],
  basis: DesignBasis,
  keep: (place: Place, forces: ColumnForces | Failure) => void,
  { traceOf, onWorking }: Watch = {},
): void {
  const carried = new Set<Place>();
  for (const place of places) {
    // A row whose member is not known is in no stack.
    if (place.fault) keep(place, place.fault);
    for (const foot of place.joins) carried.add(foot);
  }
  /** What stands under the last row of a member that sits on another: its sums, or the number of its bad row. */
  const feet = new Map<Place, ColumnTakedown | number>();

  for (const stack of stacks) {
    const column = new ColumnTakedown(basis);
    let spoilt: { readonly row: number; readonly problem: Problem } | undefined;
    let KLL: TakedownRow['KLL'] = KLL_MIN;
    for (const place of stack) {
      const trace = traceOf?.(place);
      if (trace) for (const note of place.notes) trace.note(note);
      for (const foot of place.joins) {
        const upper = feet.get(foot) ?? foot.number;
        if (typeof upper !== 'number') column.carry(upper, trace);
        else spoilt ??= { row: upper, problem: new Problem(BUILDING.badMemberAbove(foot.memberName, upper)) };
      }

      const load = loads[place.index] as Loads | Problem;
      let result: ColumnForces | Failure | undefined =
        load instanceof Problem ? load : (place.fault ?? spoilt?.problem);
      if (!result) {
        const { L0, use, reducible, AT, partition, dead, selfWeight } = load as Loads;
        KLL = (load as Loads).KLL ?? KLL;
        const row = {
          L0,
          use,
          reducible,
          KLL,
          AT,
          partition,
          dead,
          selfWeight,
          storey: place.storey,
          floors: place.floors,
        };
        result = column.add(row, trace);
        if (onWorking && !isFailure(result)) onWorking(place, column.working(row));
      }
      keep(place, result);
      if (isFailure(result)) spoilt ??= { row: place.number, problem: new Problem(INPUT.badRowAbove(place.number)) };
      if (carried.size > 0 && carried.has(place)) feet.set(place, spoilt?.row ?? column);
    }
  }
}
