import { type ClassSum, type ColumnForces, reduceSums } from './class-sums';
import { sumOf } from './combinations/combine';
import { envelope } from './combinations/envelope';
import type { DesignBasis } from './design-basis';
import { CLASS_NAMES, type FloorClass, type LoadClass } from './edition';
import { elementFactor } from './element-factor';
import { type LiveLoad, mustBeALoad, unreducedLoad } from './live-load';
import { classOf, isRoof, noteClassReadings } from './load-class';
import { mustNotBeOneWaySlab } from './one-way-slab';
import { implausibleFigures } from './plausibility';
import { areaFactor, limitedFactor } from './reduction-factor';
import { Refusal, mustBeAtLeast, mustBeWhole } from './refusal';
import { roofLoad } from './roof';
import type { Member } from './tables/members';
import type { Recorder } from './trace';

export interface TakedownRow extends LiveLoad {
  readonly KLL: number | Member;
  /** One floor's own area. At 0 there is no floor here, and the live load is not read. */
  readonly AT: number;
  /** Rows with the same storey count as one floor. Without it, each row is a floor. */
  readonly storey?: string;
  /** How many like floors the row stands for. 1 unless given. */
  readonly floors?: number;
  /** Live load on the same area that is never reduced. */
  readonly partition?: number;
  /** Per area. */
  readonly dead?: number;
  /** A force for each floor. */
  readonly selfWeight?: number;
}

/** The figures behind a row's forces, to check them by hand. A row with no floor has no load or class. */
export interface Working {
  readonly KLL: number;
  readonly loadClass?: LoadClass;
  readonly L0?: number;
  readonly Lr?: number;
  readonly classes: readonly ClassWorking[];
}

export interface ClassWorking extends ClassSum {
  readonly loadClass: FloorClass;
  readonly areaFactor: number;
  readonly limit: number;
  readonly factor: number;
  readonly reduced: number;
}

class RunningSum implements ClassSum {
  area = 0;
  force = 0;
  floors = 0;
  /** A row that names no storey goes by its place in the column. */
  readonly storeys = new Map<string | number, number>();

  /** A storey counts once, however many rows or members bring it. */
  count(storey: string | number, floors: number): void {
    const added = floors - (this.storeys.get(storey) ?? 0);
    if (added <= 0) return;
    this.floors += added;
    this.storeys.set(storey, floors);
  }
}

/** `floors * term`, where there are several. */
const repeated = (term: string, floors: number): string => (floors > 1 ? `floors * ${term}` : term);

/** One column, fed its rows from the top down. */
export class ColumnTakedown {
  private readonly sums = new Map<FloorClass, RunningSum>();
  private roofForce = 0;
  private deadForce: number | undefined;
  private rows = 0;
  private spoiltBy: Refusal | undefined;

  constructor(private readonly basis: DesignBasis) {}

  /** After a refusal every later row is refused too: its force would lack that row's load. */
  add(row: TakedownRow, trace?: Recorder): ColumnForces | Refusal {
    const forces = this.spoiltBy ?? this.forcesUnder(row, trace);
    if (forces instanceof Refusal) this.spoiltBy = forces;
    return forces;
  }

  /** Takes on a member that sits on this one. Its sums join unreduced, class by class, and are reduced with these. */
  carry(other: ColumnTakedown, trace?: Recorder): void {
    this.spoiltBy ??= other.spoiltBy;
    const step = (subject: string | typeof CLASS_NAMES.roof, symbol: string, value: number): void =>
      trace?.step({ title: 'carriedForce', subject, symbol, value, quantity: 'force' });
    for (const [loadClass, { area, force, storeys }] of other.sums) {
      const sum = this.sumFor(loadClass);
      sum.area += area;
      sum.force += force;
      storeys.forEach((floors, storey) => sum.count(storey, floors));
      trace?.step({
        title: 'carriedArea',
        subject: CLASS_NAMES[loadClass],
        symbol: 'A',
        value: area,
        quantity: 'area',
      });
      step(CLASS_NAMES[loadClass], 'P0', force);
    }
    this.roofForce += other.roofForce;
    if (other.roofForce > 0) step(CLASS_NAMES.roof, 'Pr', other.roofForce);
    if (other.deadForce === undefined) return;
    this.deadForce = (this.deadForce ?? 0) + other.deadForce;
    step('D', 'D', other.deadForce);
  }

  /** Of the row that was last added, and accepted. */
  working(row: TakedownRow): Working {
    const { basis } = this;
    const KLL = elementFactor(row.KLL, basis) as number;
    const classes = Array.from(this.sums, ([loadClass, { area, force, floors }]): ClassWorking => {
      const [f, limit] = [areaFactor(KLL, area, basis), limitedFactor(0, loadClass, floors, basis)];
      const factor = limitedFactor(f, loadClass, floors, basis);
      return { loadClass, area, force, floors, areaFactor: f, limit, factor, reduced: force * factor };
    });
    if (row.AT === 0) return { KLL, classes };
    const L0 = unreducedLoad(row, basis) as number;
    const roof = isRoof(row) ? flatRoof(row, basis) : undefined;
    return { KLL, L0, loadClass: classOf(row, L0, basis), ...roof, classes };
  }

  private forcesUnder(row: TakedownRow, trace?: Recorder): ColumnForces | Refusal {
    const { AT, floors = 1 } = row;
    const KLL = mustNotBeOneWaySlab(row.KLL) ?? elementFactor(row.KLL, this.basis, trace);
    if (typeof KLL !== 'number') return KLL;
    this.rows += 1;
    if (AT === 0) trace?.note({ kind: 'warning', id: 'noFloorHere' });
    const refusal =
      mustBeAtLeast('AT', AT, 0) ??
      mustBeWhole('floors', floors, 1) ??
      (AT === 0 ? undefined : this.addLive(row, KLL, trace)) ??
      this.addDead(row, trace);
    if (refusal) return refusal;
    const forces = reduceSums(this.sums, this.roofForce, KLL, this.basis, trace);
    if (!Number.isFinite(forces.unreducedFloor + forces.roof)) return new Refusal({ id: 'overflow' });
    return this.deadForce === undefined ? forces : withFactored(forces, this.deadForce, this.basis, trace);
  }

  private addLive(row: TakedownRow, KLL: number, trace?: Recorder): Refusal | undefined {
    const refusal = isRoof(row) ? this.addRoof(row, trace) : this.addFloor(row, KLL, trace);
    if (trace && !refusal) for (const note of implausibleFigures(row, 1, this.basis)) trace.note(note);
    if (refusal || !row.partition) return refusal;
    trace?.note({ kind: 'reading', id: 'partitionsNotReduced' });
    this.addToClass('nonreducible', row.partition, row, trace);
    return mustBeALoad('partition', row.partition, this.basis);
  }

  private addRoof(row: TakedownRow, trace?: Recorder): Refusal | undefined {
    const { AT, floors = 1 } = row;
    const load = flatRoof(row, this.basis, trace);
    if (load instanceof Refusal) return load;
    const Pabove = this.roofForce;
    this.roofForce += floors * load.Lr * AT;
    trace?.step({
      title: 'roofForce',
      symbol: 'Pr',
      formula: `Pabove + ${repeated('Lr * AT', floors)}`,
      values: { Pabove, floors, Lr: load.Lr, AT },
      value: this.roofForce,
      quantity: 'force',
    });
    return undefined;
  }

  private addFloor(row: TakedownRow, KLL: number, trace?: Recorder): Refusal | undefined {
    const L0 = unreducedLoad(row, this.basis, trace);
    if (typeof L0 !== 'number') return L0;
    // `addLive` sends roofs elsewhere.
    const loadClass = classOf(row, L0, this.basis, trace) as FloorClass;
    const { area } = this.addToClass(loadClass, L0, row, trace);
    if (trace && areaFactor(KLL, area, this.basis) < 1) noteClassReadings(row, loadClass, this.basis, trace);
    return undefined;
  }

  private addToClass(loadClass: FloorClass, L0: number, row: TakedownRow, trace?: Recorder): ClassSum {
    const { AT, floors = 1 } = row;
    const sum = this.sumFor(loadClass);
    const { area: Aabove, force: Pabove } = sum;
    sum.area += floors * AT;
    sum.force += floors * L0 * AT;
    sum.count(row.storey ?? this.rows, floors);
    trace?.step({
      title: 'classArea',
      subject: CLASS_NAMES[loadClass],
      symbol: 'A',
      formula: `Aabove + ${repeated('AT', floors)}`,
      values: { Aabove, floors, AT },
      value: sum.area,
      quantity: 'area',
    });
    trace?.step({
      title: 'classForce',
      subject: CLASS_NAMES[loadClass],
      symbol: 'P0',
      formula: `Pabove + ${repeated('L0 * AT', floors)}`,
      values: { Pabove, floors, L0, AT },
      value: sum.force,
      quantity: 'force',
    });
    return sum;
  }

  private addDead(row: TakedownRow, trace?: Recorder): Refusal | undefined {
    if (row.dead === undefined && row.selfWeight === undefined) return undefined;
    const { AT, floors = 1, dead = 0, selfWeight = 0 } = row;
    const Dabove = this.deadForce ?? 0;
    this.deadForce = Dabove + floors * (dead * AT + selfWeight);
    trace?.step({
      title: 'deadForce',
      symbol: 'D',
      formula: `Dabove + ${repeated('(DL * AT + SW)', floors)}`,
      values: { Dabove, floors, DL: dead, AT, SW: selfWeight },
      value: this.deadForce,
      quantity: 'force',
    });
    return (
      (dead === 0 ? undefined : mustBeALoad('dead', dead, this.basis)) ?? mustBeAtLeast('selfWeight', selfWeight, 0)
    );
  }

  private sumFor(loadClass: FloorClass): RunningSum {
    let sum = this.sums.get(loadClass);
    if (!sum) this.sums.set(loadClass, (sum = new RunningSum()));
    return sum;
  }
}

/** A takedown takes no credit for a roof's slope. */
function flatRoof(
  { L0, use, reducible, AT }: TakedownRow,
  basis: DesignBasis,
  trace?: Recorder,
): ReturnType<typeof roofLoad> {
  return roofLoad({ L0, use, reducible, AT }, basis, trace);
}

/** Adds the greatest gravity combination. L keeps its full factor in each, since it is already reduced. */
function withFactored(
  forces: ColumnForces,
  dead: number,
  basis: DesignBasis,
  trace?: Recorder,
): ColumnForces | Refusal {
  const effects = { D: dead, L: forces.floor, Lr: forces.roof };
  const extremes = envelope(effects, basis);
  if (extremes instanceof Refusal) return extremes;
  const { value, acting, combination } = extremes.max;
  trace?.step({
    title: 'envelopeMax',
    subject: combination.id,
    clause: combination.clause,
    symbol: 'U',
    formula: sumOf(acting, ' * '),
    values: effects,
    value,
    quantity: 'force',
  });
  return { ...forces, dead, factored: value, combination: sumOf(acting) };
}
