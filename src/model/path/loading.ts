import type { Cell } from '../geometry/convex';
import { measure } from '../geometry/space';
import { addTo, addUp } from '../group';
import type { Floor, Storey } from '../model';
import { type Amounts, type Bearing, type Carrier, type Share, type Source, bearingOn } from './carrier';
import type { Plate } from './plate';

/** In metres. A floor that is only a step above a storey's level is assigned to the next, but is no further floor. */
const STEP = 0.75;

/** Puts loads on the path, and keeps count of them. */
export class Loading {
  readonly applied: Amounts = new Map();
  readonly loaded = new Set<Carrier>();
  readonly taken = new Map<string, Map<Carrier, Cell[]>>();
  private readonly sources = new Map<string, Source>();

  constructor(private readonly storeys: readonly Storey[]) {}

  private sourceOf(storey: string, form: Source['form'], loads: Source['loads'], countsAs?: string): Source {
    const key = JSON.stringify([storey, form, countsAs, ...[...loads].sort()]);
    const source = this.sources.get(key) ?? { storey, form, loads, countsAs };
    this.sources.set(key, source);
    return source;
  }

  private put(source: Source, amount: number, { carrier, at }: Bearing): void {
    addUp(this.applied, source, amount);
    this.loaded.add(carrier);
    carrier.take(source, amount, at);
  }

  putForces(storey: string, pattern: string, shares: readonly Share[], scale = 1): void {
    const source = this.sourceOf(storey, 'force', new Map([[pattern, 1]]));
    for (const share of shares) this.put(source, share.share * scale, share);
  }

  /** Gives the floor that each carrier took from it. */
  putPlate(plate: Plate, base: Bearing): Map<Carrier, Cell[]> {
    const taken = new Map<Carrier, Cell[]>();
    let end = plate.isOnGround ? base : undefined;
    const { plane, patches } = plate.surface;
    const { z } = plane.at({ x: 0, y: 0 });
    const beside = this.storeys.filter(({ level }) => Math.abs(level - z) < STEP).pop();
    for (const { cell, floors } of patches) {
      const [{ storey, span }] = floors;
      const countsAs = plane.isLevel ? (beside?.name ?? storey) : undefined;
      const source = this.sourceOf(storey, 'floor', loadsOf(floors), countsAs);
      const ofStorey = this.taken.get(storey) ?? new Map<Carrier, Cell[]>();
      this.taken.set(storey, ofStorey);
      const give = (part: Cell, bearing: Bearing): void => {
        const { area } = measure(part);
        this.put(source, area, bearing);
        bearing.carrier.ownArea += area;
        addTo(taken, bearing.carrier, part);
        addTo(ofStorey, bearing.carrier, part);
      };
      if (plate.isSupported) plate.share(cell, span, give);
      else give(cell, (end ??= bearingOn('lost', floors[0], measure(cell))));
    }
    return taken;
  }
}

function loadsOf(floors: readonly Floor[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { loads } of floors) for (const [pattern, load] of loads) addUp(sums, pattern, load);
  return sums;
}
