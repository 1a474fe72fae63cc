// A member is reduced as a column of a takedown is, by the engine's own rules.

import { reduceSums } from '../engine/class-sums';
import { FLOOR_CLASSES, type FloorClass } from '../engine/edition';
import { elementFactor } from '../engine/element-factor';
import { areaFactor, limitedFactor } from '../engine/reduction-factor';
import { Refusal } from '../engine/refusal';
import { roofLoad } from '../engine/roof';
import type { Member } from '../engine/tables/members';
import { type Entry, Recorder } from '../engine/trace';
import type { Basis } from '../input/basis';
import { type Classed, asTyped } from './classes';
import { groupBy, sumOf } from './group';
import type { Amounts } from './path/carrier';
import type { CarriedClass, CarriedRoof, MemberResult } from './result';
import { SCALES } from './units';

export type Reduction = Pick<
  MemberResult,
  | 'type'
  | 'totalArea'
  | 'classes'
  | 'concentrated'
  | 'roofs'
  | 'modelFactor'
  | 'floor'
  | 'roof'
  | 'unreducedFloor'
  | 'factor'
>;

/** In m². A member that takes less than this of a storey does not count it as one of its floors. */
const LEAST_FLOOR = 0.05;

type RoofPart = Omit<CarriedRoof, 'AT' | 'factor'>;

class Sum {
  area = 0;
  force = 0;
  reducible = 0;
  readonly storeys = new Set<string>();
}

/** Lr / L0, or nothing for a load that the roof rule does not take. */
function roofFactor(load: number, AT: number, basis: Basis, trace?: Recorder): number | undefined {
  const reduced = roofLoad({ L0: asTyped(load), AT }, basis, trace);
  return reduced instanceof Refusal ? undefined : reduced.Lr / reduced.L0;
}

/** Each storey's roof is reduced by its own area. */
function reduceRoofs(parts: readonly RoofPart[], basis: Basis): CarriedRoof[] {
  return [...groupBy(parts, ({ storey }) => storey).values()].flatMap((ofStorey) => {
    const ordinary = ofStorey.filter(({ L0, area }) => roofFactor(L0, area, basis) !== undefined);
    const AT = sumOf(ordinary, ({ area }) => area);
    return ofStorey.map((part) =>
      ordinary.includes(part)
        ? { ...part, AT, factor: roofFactor(part.L0, AT, basis) ?? 1 }
        : { ...part, AT: 0, factor: 1 },
    );
  });
}

export function reduceAmounts(amounts: Amounts, type: Member, classed: Classed, basis: Basis): Reduction {
  const scale = SCALES[basis.units];
  const sums: Partial<Record<FloorClass, Sum>> = {};
  const roofParts: RoofPart[] = [];
  let [totalArea, concentrated] = [0, 0];

  amounts.forEach((amount, source) => {
    const { storey, form, countsAs } = source;
    const area = form === 'force' ? 0 : amount * scale.area;
    totalArea += area;
    // A piece of floor counts once in a class's area, however many patterns lie on it.
    const counted: Sum[] = [];
    let roof: RoofPart | undefined;
    for (const load of classed.get(source) ?? []) {
      const force = load.force * amount;
      const reducible = load.pattern.kind === 'reducible' ? force : 0;
      if (load.class === 'roof') {
        const { L0 = 0, force: before = 0, reducible: typed = 0 } = roof ?? {};
        roof = { storey, area, L0: L0 + load.L0, force: before + force, reducible: typed + reducible };
        continue;
      }
      const sum = (sums[form === 'force' ? 'nonreducible' : load.class] ??= new Sum());
      sum.force += force;
      sum.reducible += reducible;
      if (form === 'force') concentrated += force;
      if (load.L0 <= 0 || counted.includes(sum)) continue;
      counted.push(sum);
      sum.area += area;
      if (countsAs !== undefined && amount >= LEAST_FLOOR) sum.storeys.add(countsAs);
    }
    if (roof) roofParts.push(roof);
  });

  const classes = new Map<FloorClass, CarriedClass>();
  const roofs = roofParts.length > 0 ? reduceRoofs(roofParts, basis) : [];
  let reducible = sumOf(roofs, (roof) => roof.reducible);
  let reduced = sumOf(roofs, (roof) => roof.reducible * roof.factor);
  for (const name of FLOOR_CLASSES) {
    const sum = sums[name];
    if (!sum) continue;
    const floors = Math.max(1, sum.storeys.size);
    classes.set(name, { area: sum.area, force: sum.force, floors, reducible: sum.reducible });
    reducible += sum.reducible;
    reduced += sum.reducible * limitedFactor(areaFactor(type.KLL, sum.area, basis), name, floors, basis);
  }
  const forces = reduceSums(
    classes,
    sumOf(roofs, ({ force, factor }) => force * factor),
    type.KLL,
    basis,
  );
  // Uplift among the loads could put the ratio anywhere.
  const modelFactor = reduced > 0 && reduced < reducible ? reduced / reducible : 1;
  return { type, totalArea, classes, concentrated, roofs, modelFactor, ...forces };
}

/** The engine's steps for one member. */
export function traceOf({ type, classes, roofs, roof }: MemberResult, basis: Basis): Entry[] {
  const trace = new Recorder();
  elementFactor(type, basis, trace);
  let Pabove = 0;
  for (const { storey: subject, L0, AT, force: P0, factor } of roofs) {
    if (AT > 0) roofFactor(L0, AT, basis, trace);
    const values = { Pabove, P0, factor };
    Pabove += P0 * factor;
    trace.step({
      title: 'roofForce',
      subject,
      symbol: 'Pr',
      formula: 'Pabove + P0 * factor',
      values,
      value: Pabove,
      quantity: 'force',
    });
  }
  reduceSums(classes, roof, type.KLL, basis, trace);
  return trace.entries;
}
