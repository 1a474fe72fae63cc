import type { Cell } from '../geometry/convex';
import { measure } from '../geometry/space';
import { addTo, addUp } from '../group';
import type { Floor } from '../model';
import { type Amounts, type Bearing, type Carrier, type Share, type Source, bearingOn } from './carrier';
import type { Plate } from './plate';

/** Puts loads on the path, and keeps count of them. */
export class Loading {
  readonly applied: Amounts = new Map();
  readonly loaded = new Set<Carrier>();
  readonly taken = new Map<string, Map<Carrier, Cell[]>>();
  private readonly sources = new Map<string, Source>();

  private sourceOf(storey: string, form: Source['form'], loads: Source['loads']): Source {
    const key = JSON.stringify([storey, form, ...[...loads].sort()]);
    const source = this.sources.get(key) ?? { storey, form, loads };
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
    for (const { cell, floors } of plate.surface.patches) {
      const [{ storey, span }] = floors;
      const source = this.sourceOf(storey, plate.surface.plane.isLevel ? 'floor' : 'slope', loadsOf(floors));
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
