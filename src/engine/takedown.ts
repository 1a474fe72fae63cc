import { type ColumnForces, reduceSums } from './class-sums';
import type { DesignBasis } from './design-basis';
import { CLASS_NAMES, type FloorClass } from './edition';
import { elementFactor } from './element-factor';
import { type LiveLoad, unreducedLoad } from './live-load';
import { classOf, isRoof, noteClassReadings } from './load-class';
import { mustNotBeOneWaySlab } from './one-way-slab';
import { areaFactor } from './reduction-factor';
import { Refusal, mustBeAbove } from './refusal';
import { roofLoad } from './roof';
import type { Member } from './tables/members';
import type { Recorder } from './trace';

export interface TakedownRow extends LiveLoad {
  readonly KLL: number | Member;
  /** This row's own area. */
  readonly AT: number;
  /** Rows with the same storey count as one floor. Without it, each row is a floor. */
  readonly storey?: string;
}

interface RunningSum {
  area: number;
  force: number;
  floors: number;
  readonly storeys: Set<string>;
}

/** One column, fed its rows from the top down. */
export class ColumnTakedown {
  private readonly sums = new Map<FloorClass, RunningSum>();
  private roofForce = 0;
  private spoiltBy: Refusal | undefined;

  constructor(private readonly basis: DesignBasis) {}

  /** After a refusal every later row is refused too: its force would lack that row's load. */
  add(row: TakedownRow, trace?: Recorder): ColumnForces | Refusal {
    const forces = this.spoiltBy ?? this.carry(row, trace);
    if (forces instanceof Refusal) this.spoiltBy = forces;
    return forces;
  }

  private carry(row: TakedownRow, trace?: Recorder): ColumnForces | Refusal {
    const KLL = mustNotBeOneWaySlab(row.KLL) ?? elementFactor(row.KLL, this.basis, trace);
    if (typeof KLL !== 'number') return KLL;
    const refusal = isRoof(row) ? this.addRoof(row, trace) : this.addFloor(row, KLL, trace);
    if (refusal) return refusal;
    const forces = reduceSums(this.sums, this.roofForce, KLL, this.basis, trace);
    return Number.isFinite(forces.unreducedFloor + forces.roof) ? forces : new Refusal({ id: 'overflow' });
  }

  private addRoof({ L0, use, AT }: TakedownRow, trace?: Recorder): Refusal | undefined {
    const load = roofLoad({ L0, use, AT }, this.basis, trace);
    if (load instanceof Refusal) return load;
    const Pabove = this.roofForce;
    this.roofForce += load.Lr * AT;
    trace?.step({
      title: 'roofForce',
      symbol: 'Pr',
      formula: 'Pabove + Lr * AT',
      values: { Pabove, Lr: load.Lr, AT },
      value: this.roofForce,
      quantity: 'force',
    });
    return undefined;
  }

  private addFloor(row: TakedownRow, KLL: number, trace?: Recorder): Refusal | undefined {
    const { AT, storey } = row;
    const L0 = unreducedLoad(row, this.basis, trace);
    if (typeof L0 !== 'number') return L0;
    const refusal = mustBeAbove('AT', AT);
    if (refusal) return refusal;
    // `carry` sends roofs elsewhere.
    const loadClass = classOf(row, L0, this.basis, trace) as FloorClass;

    const sum = this.sums.get(loadClass) ?? { area: 0, force: 0, floors: 0, storeys: new Set<string>() };
    this.sums.set(loadClass, sum);
    const { area: Aabove, force: Pabove } = sum;
    sum.area += AT;
    sum.force += L0 * AT;
    if (storey === undefined || !sum.storeys.has(storey)) sum.floors += 1;
    if (storey !== undefined) sum.storeys.add(storey);

    if (trace) {
      const subject = CLASS_NAMES[loadClass];
      trace.step({
        title: 'classArea',
        subject,
        symbol: 'A',
        formula: 'Aabove + AT',
        values: { Aabove, AT },
        value: sum.area,
        quantity: 'area',
      });
      trace.step({
        title: 'classForce',
        subject,
        symbol: 'P0',
        formula: 'Pabove + L0 * AT',
        values: { Pabove, L0, AT },
        value: sum.force,
        quantity: 'force',
      });
      if (areaFactor(KLL, sum.area, this.basis) < 1) noteClassReadings(row, loadClass, this.basis, trace);
    }
    return undefined;
  }
}
