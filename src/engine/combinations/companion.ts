import type { DesignBasis } from '../design-basis';
import { type LiveLoad, isBelow, minimumLoad, unreducedLoad } from '../live-load';
import { classOf } from '../load-class';
import { Refusal, mustBeOneOf } from '../refusal';
import { isRow } from '../tables/row';
import type { Note, Recorder } from '../trace';

/** fL: the factor on L where it accompanies another main load. A load is either reduced or given 0.5 (6-2-3-2). */
export function companionFactor(
  load: LiveLoad,
  reduced: boolean,
  basis: DesignBasis,
  trace?: Recorder,
): number | Refusal {
  const L0 = mustBeOneOf('reduced', reduced, [true, false]) ?? unreducedLoad(load, basis, trace);
  if (typeof L0 !== 'number') return L0;
  if (trace) noteUncoveredList(basis, trace);
  return companionOf(load, L0, reduced, basis, trace);
}

/** Part 9's rule is for concrete, and the 1392 list here is the one for steel. */
export function noteUncoveredList({ companion, method }: DesignBasis, trace: Recorder): void {
  if (companion.lacksItsList && method === 'LRFD')
    trace.note({ kind: 'warning', id: 'concreteListNotCovered', clause: companion.clause });
}

/** The same, for a load whose L0 is already checked. */
export function companionOf(
  load: LiveLoad,
  L0: number,
  reduced: boolean,
  basis: DesignBasis,
  trace?: Recorder,
): number {
  // The clause tests the table's load for the occupancy, so a smaller figure cannot earn the 0.5.
  const tested = Math.max(L0, (isRow(load.use) && minimumLoad(load.use, basis)) || 0);
  const { clause, factor, banIsAReading } = basis.companion;
  const obstacle = obstacleToHalf(load, tested, reduced, basis);
  if (obstacle?.id === 'noHalfAfterReduction' && banIsAReading)
    trace?.note({ kind: 'reading', id: 'eitherOrReading', clause });
  trace?.note(obstacle ?? { kind: 'governs', id: 'halfAllowed', clause });
  const fL = obstacle ? 1 : factor;
  trace?.step({ title: 'companion', clause: obstacle?.clause ?? clause, symbol: 'fL', value: fL });
  return fL;
}

function obstacleToHalf(load: LiveLoad, L0: number, reduced: boolean, basis: DesignBasis): Note | undefined {
  const { clause, atHeavyLimit, withReduction } = basis.companion;
  const kind = 'governs';
  if (basis.method === 'ASD') return { kind, id: 'noHalfInAsd', clause: basis.edition.combinations.ASD[0]?.clause };

  const loadClass = classOf(load, L0, basis);
  if (loadClass !== 'general') return { kind, id: 'noHalfForClass', loadClass, clause };
  if (!atHeavyLimit && !isBelow(L0, basis.figures.heavyAbove)) return { kind, id: 'noHalfForLoad', L0, clause };
  if (reduced && !withReduction) return { kind, id: 'noHalfAfterReduction', clause };
  return undefined;
}

/** An fL that the engineer states. Only its value can be checked: the combinations see no L0 and no use. */
export function mustBeCompanionFactor(fL: number, { companion, method }: DesignBasis): Refusal | undefined {
  if (fL === 1) return undefined;
  const allowed = method === 'ASD' ? [1] : [1, companion.factor];
  return allowed.includes(fL) ? undefined : new Refusal({ id: 'badCompanionFactor', got: fL, allowed, method });
}
