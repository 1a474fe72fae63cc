import { areaVector, distance } from '../geometry/space';
import { groupBy } from '../group';
import { type Line, type Pattern, type PointLoad, isLive } from '../model';
import { type Drawing, keyOf, placeOf } from './drawing';
import type { Areas } from './objects';
import { type Entry, nameOf } from './records';
import { READER } from './text';

/** The sign of a downward load, and whether it is given on plan and not on the true length or area. */
const DIRECTIONS = new Map([
  ['GRAV', { sign: 1, isOnPlan: false }],
  ['GRAVPROJ', { sign: 1, isOnPlan: true }],
  ['Z', { sign: -1, isOnPlan: false }],
  ['ZPROJ', { sign: -1, isOnPlan: true }],
]);
/** A fraction of a length may be rounded a little past its end. */
const ROUNDING = 1e-3;

/** Puts the live loads on their objects. */
export class LoadReader {
  readonly pointLoads: PointLoad[] = [];
  private readonly patterns: ReadonlyMap<string, Pattern>;

  constructor(
    private readonly drawing: Drawing,
    patterns: readonly Pattern[],
  ) {
    this.patterns = new Map(patterns.map((pattern) => [pattern.name, pattern]));
  }

  private isLive(entry: Entry, key = 'LC'): boolean {
    return isLive(entry.lookUp(key, this.patterns));
  }

  /** Nothing, with a note, for a load that is not vertical or has no object. */
  private directionOf(entry: Entry, hasObject: boolean): { sign: number; isOnPlan: boolean } | undefined {
    const direction = DIRECTIONS.get(entry.choice('DIR') ?? 'GRAV');
    this.drawing.mustNameStorey(entry);
    if (hasObject && direction) return direction;
    this.drawing.skip(hasObject ? 'sideways' : 'noObject', entry);
    return undefined;
  }

  readAreaLoads(areas: Areas): void {
    const sets = groupBy(this.drawing.entries.of('SHELLUNIFORMLOADSET'), nameOf);
    for (const entry of this.drawing.entries.of('AREALOAD')) {
      const type = entry.choice('TYPE');
      if (type === 'UNIFLOADSET')
        for (const part of entry.lookUp(5, sets).filter((part) => part.has('LOADPAT') && this.isLive(part, 'LOADPAT')))
          this.loadArea(entry, part.text('LOADPAT'), part.number('VALUE'), areas);
      else if (!this.isLive(entry)) continue;
      else if (type === 'UNIFF') this.loadArea(entry, entry.text('LC'), entry.number('FVAL'), areas);
      else this.drawing.skip('unknownLoad', entry);
    }
  }

  private loadArea(entry: Entry, pattern: string, value: number, { floors, uprights }: Areas): void {
    if (value === 0) return;
    const floor = floors.get(keyOf(entry));
    const panel = floor ?? uprights.get(keyOf(entry));
    const direction = this.directionOf(entry, panel !== undefined);
    if (!panel || !direction) return;
    const { x, y, z } = areaVector(panel.corners);
    const { kilonewtons, metres } = this.drawing;
    const load = (direction.sign * value * kilonewtons) / metres ** 2;
    const loaded = direction.isOnPlan ? Math.abs(z) : Math.hypot(x, y, z);
    if (floor) floor.loads.set(pattern, (floor.loads.get(pattern) ?? 0) + load * (loaded / Math.abs(z)));
    else
      for (const at of panel.corners)
        this.pointLoads.push({ ...placeOf(entry), pattern, at, force: (load * loaded) / panel.corners.length });
  }

  readLineLoads(lines: ReadonlyMap<string, Line>): void {
    for (const entry of this.drawing.entries.of('LINELOAD')) {
      if (!this.isLive(entry)) continue;
      const line = lines.get(keyOf(entry));
      const direction = this.directionOf(entry, line !== undefined);
      if (!line || !direction) continue;

      const { kilonewtons, metres } = this.drawing;
      const length = Math.hypot(distance(line.from, line.to), direction.isOnPlan ? 0 : line.to.z - line.from.z);
      const force = (key: string): number => direction.sign * entry.number(key) * kilonewtons;
      const fraction = (key: string): number => {
        if (Math.abs(entry.number(key) - 0.5) > 0.5 + ROUNDING) throw entry.fault(READER.outOfRange(key));
        return Math.min(1, Math.max(0, entry.number(key)));
      };
      const add = (start: number, end: number, first: string, last: string, over: number): unknown =>
        line.loads.push({ pattern: entry.text('LC'), start, end, forces: [force(first) * over, force(last) * over] });

      const type = entry.choice('TYPE');
      if (type === 'UNIFF') add(0, 1, 'FVAL', 'FVAL', length / metres);
      else if (type === 'POINTF') add(fraction('RDIST'), fraction('RDIST'), 'FVAL', 'FVAL', 1);
      else if (type === 'TRAPF') {
        const [start, end] = [fraction('RDSTART'), fraction('RDEND')];
        add(start, end, 'FSTART', 'FEND', (Math.abs(end - start) * length) / metres);
      } else this.drawing.skip('unknownLoad', entry);
    }
  }

  readPointLoads(): void {
    for (const entry of this.drawing.entries.of('POINTLOAD')) {
      if (!this.isLive(entry)) continue;
      const at = this.drawing.pointAt(entry, 1, entry);
      if (entry.choice('TYPE') !== 'FORCE') this.drawing.skip('unknownLoad', entry);
      else if (!entry.has('FZ')) this.drawing.skip('sideways', entry);
      else {
        const force = -entry.number('FZ') * this.drawing.kilonewtons;
        this.pointLoads.push({ ...placeOf(entry), pattern: entry.text('LC'), at, force });
      }
    }
  }
}
