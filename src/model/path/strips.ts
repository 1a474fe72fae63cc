// A one-way floor, cut into exact strips along its span. It is worked on a plan that is turned so that y runs along the span.

import { type Cell, type Gauge, cut } from '../geometry/convex';
import { type Ring, SNAP, type Stretch, distance, edgesOf, measure } from '../geometry/space';
import type { Spot } from '../model';
import type { Give, Site } from './nearest';

/** What ends a strip: a support, or the floor's edge. */
interface Barrier {
  readonly left: number;
  readonly right: number;
  readonly heightAt: (x: number) => number;
  readonly site?: Site;
  /** The fraction of the site's length. */
  readonly fractionAt: (x: number) => number;
}

/** In metres. No strip is narrower, so each cut makes headway. */
const NARROWEST = 1e-6;
/** Off centre, where a regular grid has no line. */
const PROBE = 0.4871;
const FAR = 1e5;

function barrierOf({ a, b }: Stretch, lift: number, site?: Site): Barrier {
  const fractionAt = (x: number): number => (x - a.x) / (b.x - a.x);
  const heightAt = (x: number): number => a.y + lift + (b.y - a.y) * fractionAt(x);
  return { left: Math.min(a.x, b.x), right: Math.max(a.x, b.x), heightAt, fractionAt, site };
}

export class Strips {
  /** The supports that do not run along the span. */
  readonly crosswise = new Set<Site>();
  private readonly barriers: Barrier[] = [];
  private readonly turned: (spot: Spot) => Spot;
  private readonly turnedBack: (spot: Spot) => Spot;

  /** The outline runs anticlockwise round the floor. */
  constructor(span: number, sites: readonly Site[], outline: readonly Ring[]) {
    const [cos, sin] = [Math.cos(span), Math.sin(span)];
    const origin = outline[0]?.[0] ?? { x: 0, y: 0 };
    this.turned = ({ x, y }) => ({
      x: (x - origin.x) * sin - (y - origin.y) * cos,
      y: (x - origin.x) * cos + (y - origin.y) * sin,
    });
    this.turnedBack = ({ x, y }) => ({ x: origin.x + x * sin + y * cos, y: origin.y - x * cos + y * sin });
    for (const site of sites) {
      const [a, b] = [this.turned(site.a), this.turned(site.b)];
      if (Math.abs(a.x - b.x) <= SNAP) continue;
      this.crosswise.add(site);
      this.barriers.push(barrierOf({ a, b }, 0, site));
    }
    // Each edge is moved outward, so that a support which only just touches the floor comes first.
    for (const edge of outline.flatMap((ring) => edgesOf(ring.map(this.turned)))) {
      const width = edge.a.x - edge.b.x;
      const slant = Math.min(5, distance(edge.a, edge.b) / Math.abs(width));
      if (Math.abs(width) > NARROWEST) this.barriers.push(barrierOf(edge, Math.sign(width) * slant * SNAP));
    }
  }

  /** Each strip goes half to the support on either side, or whole to its only one, or else to `unsupported`. */
  share(whole: Cell, give: Give, unsupported: (cell: Cell) => void): void {
    const hand = (part: Cell, { site, fractionAt }: Barrier): void => {
      if (site && part.length > 0) give(part.map(this.turnedBack), site, fractionAt(measure(part).x));
    };
    const work = [{ cell: whole.map(this.turned) as Cell, barriers: this.barriers }];
    for (let next = work.pop(); next; next = work.pop()) {
      const { strip, rest, barriers, down, up } = peel(next.cell, next.barriers);
      for (const cell of rest) if (cell.length > 0) work.push({ cell, barriers });
      if (down.site && up.site) {
        const [lower, upper] = cut(strip, ({ x, y }) => y - (down.heightAt(x) + up.heightAt(x)) / 2);
        hand(lower, down);
        hand(upper, up);
      } else if (down.site ?? up.site) hand(strip, down.site ? down : up);
      else if (strip.length > 0) unsupported(strip.map(this.turnedBack));
    }
  }
}

interface Peeled {
  readonly strip: Cell;
  readonly down: Barrier;
  readonly up: Barrier;
  readonly rest: readonly Cell[];
  /** Those that the rest may meet. */
  readonly barriers: Barrier[];
}

/** Takes from the middle of a cell the widest strip that has one barrier below it and one above. */
function peel(cell: Cell, all: readonly Barrier[]): Peeled {
  const xs = cell.map(({ x }) => x);
  let [left, right] = [Math.min(...xs), Math.max(...xs)];
  const barriers = all.filter((barrier) => barrier.right > left && barrier.left < right);
  const centre = measure(cell);
  const corner = cell[0] ?? centre;
  const [x, y] = [centre.x + (corner.x - centre.x) * (0.5 - PROBE), centre.y + (corner.y - centre.y) * (0.5 - PROBE)];

  const level = (height: number): Barrier => barrierOf({ a: { x: -FAR, y: 0 }, b: { x: FAR, y: 0 } }, height);
  let [down, up] = [level(-FAR), level(FAR)];
  for (const barrier of barriers) {
    if (barrier.left > x || barrier.right < x) continue;
    const height = barrier.heightAt(x);
    if (height <= y && height > down.heightAt(x) + NARROWEST) down = barrier;
    if (height > y && height < up.heightAt(x) - NARROWEST) up = barrier;
  }

  [left, right] = [Math.max(left, down.left, up.left), Math.min(right, down.right, up.right)];
  for (const barrier of barriers) {
    // The range of x over which it lies between the two.
    let [from, to] = [Math.max(left, barrier.left), Math.min(right, barrier.right)];
    for (const [lower, upper] of [
      [down, barrier],
      [barrier, up],
    ] as const) {
      const [first, last] = [from, to].map((at) => upper.heightAt(at) - lower.heightAt(at) - 2 * NARROWEST) as [
        number,
        number,
      ];
      if (from >= to || (first <= 0 && last <= 0)) to = -Infinity;
      else if (first < 0) from += ((to - from) * first) / (first - last);
      else if (last < 0) to = from + ((to - from) * first) / (first - last);
    }
    if (from < to && from >= x) right = from;
    else if (from < to) left = Math.min(to, x);
  }

  const above =
    (barrier: Barrier): Gauge =>
    (spot) =>
      spot.y - barrier.heightAt(spot.x);
  const [before, onward] = cut(cell, (spot) => spot.x - Math.min(left, x - NARROWEST));
  const [column, after] = cut(onward, (spot) => spot.x - Math.max(right, x + NARROWEST));
  const [under, over] = cut(column, above(down));
  const [strip, beyond] = cut(over, above(up));
  const isSliver = strip.length === 0 || centre.area < NARROWEST ** 2 * 1000;
  return isSliver
    ? { strip: cell, down, up, rest: [], barriers }
    : { strip, down, up, rest: [before, after, under, beyond], barriers };
}
