// Where beams meet away from a column, which carries which? One that is already held at both ends carries one that is not.

import { leastBy } from '../group';
import type { Run, Stop } from './runs';

/** Of two held beams that cross, one carries the other if that spans this many times as far. Else each spans alone. */
const MUCH_LONGER = 1.5;

export const isSupport = (stop: Stop): boolean => stop.standsOn !== undefined || stop.restsOn !== undefined;
const isEnd = (stop: Stop): boolean => stop === stop.run.stops[0] || stop === stop.run.stops[stop.run.stops.length - 1];

/** Which roots may hold a cantilever, the surest first: a column or a back span, then any that is not pinned, then any. */
const ROOTS: readonly ((root: Stop, supports: number) => boolean)[] = [
  (root, supports) => !root.isPinned && (root.standsOn !== undefined || supports > 1),
  (root) => !root.isPinned,
  () => true,
];

class Ranking {
  /** The round in which each stop became able to carry, and the length of its span: endless for a cantilever. */
  private readonly held = new Map<Stop, { readonly round: number; readonly span: number }>();
  private round = 0;
  private open: Stop[];

  constructor(private readonly runs: readonly Run[]) {
    this.open = runs.flatMap(({ stops }) => stops.filter((stop) => stop.meets.size > 0 && !isSupport(stop)));
    runs.forEach((run) => this.holdSpans(run));
  }

  /** Takes the surest step that is left. Says whether there was one. */
  step(): boolean {
    this.round += 1;
    this.open = this.open.filter((stop) => !isSupport(stop));
    return (
      this.rest((stop) => this.carrierOf(stop, stop.isPinned)) ||
      this.restOnEachOther() ||
      ROOTS.slice(0, -1).some((isRoot) => this.holdCantilevers(isRoot)) ||
      this.rest((stop) => this.carrierOf(stop, true)) ||
      ROOTS.slice(-1).some((isRoot) => this.holdCantilevers(isRoot))
    );
  }

  private holdSpans({ stops }: Run): void {
    let last: number | undefined;
    stops.forEach((stop, index) => {
      if (!isSupport(stop)) return;
      const span = stop.station - (stops[last ?? index] as Stop).station;
      for (const inner of stops.slice((last ?? index) + 1, index))
        this.held.set(inner, { round: this.held.get(inner)?.round ?? this.round, span });
      this.held.set(stop, { round: this.round, span: 0 });
      last = index;
    });
  }

  private holdCantilevers(isRoot: (typeof ROOTS)[number]): boolean {
    const before = this.held.size;
    for (const { stops } of this.runs) {
      const supports = stops.filter(isSupport);
      const [first, last] = [supports[0], supports[supports.length - 1]];
      if (!first || !last) continue;
      for (const stop of stops.filter((each) => !this.held.has(each)))
        if (isRoot(stop.station < first.station ? first : last, supports.length))
          this.held.set(stop, { round: this.round, span: Infinity });
    }
    return this.held.size > before;
  }

  /** A beam with a hinge at the joint is the one that is carried, unless nothing else will do. */
  private carrierOf(stop: Stop, takesHinged: boolean): Stop | undefined {
    const own = this.held.get(stop);
    return leastBy(stop.meets, (other) => {
      const held = this.held.get(other);
      if (!held || other.restsOn) return Infinity;
      const isHinged = other.isPinned && !other.standsOn;
      const gives = own
        ? !isHinged && (stop.isPinned || (own.span < Infinity && own.span >= MUCH_LONGER * held.span))
        : !isHinged || takesHinged;
      return gives ? held.round - 1 / (2 + held.span) : Infinity;
    });
  }

  /** All are chosen before any is set, so that the order in which beams were drawn does not count. */
  private rest(carrierOf: (stop: Stop) => Stop | undefined): boolean {
    const chosen = this.open.map((stop) => ({ stop, on: carrierOf(stop) })).filter(({ on }) => on);
    for (const { stop, on } of chosen) stop.restsOn = on;
    for (const run of new Set(chosen.map(({ stop }) => stop.run))) this.holdSpans(run);
    return chosen.length > 0;
  }

  /** A pinwheel: beams whose ends rest within one another's spans, so that none is held before the rest. */
  private restOnEachOther(): boolean {
    const ends = new Set(this.open.filter((stop) => isEnd(stop) && !this.held.has(stop)));
    const wouldHold = (other: Stop): boolean => {
      const supports = other.run.stops.filter((stop) => isSupport(stop) || ends.has(stop));
      const isBetween =
        supports.some(({ station }) => station < other.station) &&
        supports.some(({ station }) => station > other.station);
      return isBetween && !other.isPinned && !isSupport(other);
    };
    const carrierOf = (stop: Stop): Stop | undefined => (ends.has(stop) ? [...stop.meets].find(wouldHold) : undefined);
    for (let before = Infinity; ends.size < before;) {
      before = ends.size;
      for (const stop of ends) if (!carrierOf(stop)) ends.delete(stop);
    }
    return this.rest(carrierOf);
  }
}

/** Sets `restsOn` throughout a set of runs that meet. */
export function findWhoCarries(runs: readonly Run[]): void {
  const ranking = new Ranking(runs);
  while (ranking.step());
}
