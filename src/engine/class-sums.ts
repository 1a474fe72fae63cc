import type { DesignBasis } from './design-basis';
import { CLASS_NAMES, type FloorClass } from './edition';
import { areaFactor, limitedFactor } from './reduction-factor';
import type { Recorder } from './trace';

/** All the floor of one class that a member carries. */
export interface ClassSum {
  readonly area: number;
  /** Unreduced. */
  readonly force: number;
  readonly floors: number;
}

/** The forces in a column below a row. */
export interface ColumnForces {
  readonly floor: number;
  readonly roof: number;
  readonly unreducedFloor: number;
  /** floor / unreducedFloor, and 1 with no floor yet. */
  readonly factor: number;
  /** These three come with a dead load. */
  readonly dead?: number;
  /** The greatest combination of D, L and Lr. */
  readonly factored?: number;
  /** Such as `1.2D + 1.6L + 0.5Lr`. */
  readonly combination?: string;
}

/**
 * The code does not say how to add mixed occupancies: our reading is that each class keeps its own area, force and
 * count of floors, and takes its own factor. The roof's force is already reduced.
 */
export function reduceSums(
  sums: ReadonlyMap<FloorClass, ClassSum>,
  roof: number,
  KLL: number,
  basis: DesignBasis,
  trace?: Recorder,
): ColumnForces {
  if (sums.size > 1) trace?.note({ kind: 'reading', id: 'classesSummedApart' });
  const parts: number[] | undefined = trace && [];
  let floor = 0;
  let unreducedFloor = 0;
  // By key, since a long takedown would spend a tenth of its memory on entries.
  for (const loadClass of sums.keys()) {
    const { area, force: P0, floors } = sums.get(loadClass) as ClassSum;
    const subject = trace && CLASS_NAMES[loadClass];
    const factor = limitedFactor(areaFactor(KLL, area, basis, trace, subject), loadClass, floors, basis, trace);
    const force = P0 * factor;
    parts?.push(force);
    floor += force;
    unreducedFloor += P0;
    trace?.step({
      title: 'classReducedForce',
      subject,
      clause: basis.edition.floor.classes[loadClass].clause,
      symbol: `P${parts?.length}`,
      formula: 'P0 * factor',
      values: { P0, factor },
      value: force,
      quantity: 'force',
    });
  }
  const factor = unreducedFloor > 0 ? floor / unreducedFloor : 1;
  if (trace && parts) recordTotals(parts, { floor, roof, unreducedFloor, factor }, trace);
  return { floor, roof, unreducedFloor, factor };
}

function recordTotals(parts: readonly number[], forces: ColumnForces, trace: Recorder): void {
  if (parts.length === 0) return;
  const { floor: P, unreducedFloor: P0, factor } = forces;
  const values = Object.fromEntries(parts.map((force, index) => [`P${index + 1}`, force]));
  trace.step({
    title: 'floorForce',
    symbol: 'P',
    formula: Object.keys(values).join(' + '),
    values,
    value: P,
    quantity: 'force',
  });
  trace.step({ title: 'unreducedForce', symbol: 'P0', value: P0, quantity: 'force' });
  trace.step({ title: 'overallFactor', symbol: 'factor', formula: 'P / P0', values: { P, P0 }, value: factor });
}
