// A one-way floor, cut into exact strips along its span. It is worked on a plan that is turned so that y runs along the span.

import { type Cell, type Gauge, cut } from '../geometry/convex';
import { type Ring, SNAP, type Stretch, distance, edgesOf, measure, spotAt } from '../geometry/space';
import type { Spot } from '../model';
import type { Give, Site } from './nearest';

/** What ends a strip: a support, or the floor's edge. */
class Barrier {
  readonly left: number;
  readonly right: number;
  private readonly slope: number;

  constructor(
    private readonly line: Stretch,
    /** An edge is moved outward by this: up where it is above the floor, and down where it is below. */
    readonly lift: number,
    readonly site?: Site,
  ) {
    const { a, b } = line;
    this.left = Math.min(a.x, b.x);
    this.right = Math.max(a.x, b.x);
    this.slope = (b.y - a.y) / (b.x - a.x);
  }

  heightAt(x: number): number {
    return this.line.a.y + this.lift + this.slope * (x - this.line.a.x);
  }

  fractionAt(x: number): number {
    return (x - this.line.a.x) / (this.line.b.x - this.line.a.x);
  }
}

/** In metres. No strip is narrower, so each cut makes headway. */
const NARROWEST = 1e-6;
/** A cell is probed a little off its centre, where a regular grid has no line. */
const OFF_CENTRE = 0.0129;
const FAR = 1e5;
const [LOWEST, HIGHEST] = [-FAR, FAR].map(
  (lift) => new Barrier({ a: { x: -FAR, y: 0 }, b: { x: FAR, y: 0 } }, lift),
) as [Barrier, Barrier];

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
      this.barriers.push(new Barrier({ a, b }, 0, site));
    }
    // Each edge is moved outward, so that a support which only just touches the floor comes first.
    for (const edge of outline.flatMap((ring) => edgesOf(ring.map(this.turned)))) {
      const width = edge.a.x - edge.b.x;
      const slant = Math.min(5, distance(edge.a, edge.b) / Math.abs(width));
      if (Math.abs(width) > NARROWEST) this.barriers.push(new Barrier(edge, Math.sign(width) * slant * SNAP));
    }
  }

  /** Each strip goes half to the support on either side, or whole to its only one, or else to `unsupported`. */
  share(whole: Cell, give: Give, unsupported: (cell: Cell) => void): void {
    const hand = (part: Cell, barrier: Barrier): void => {
      if (barrier.site && part.length > 0)
        give(part.map(this.turnedBack), barrier.site, barrier.fractionAt(measure(part).x));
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

interface Range {
  readonly from: number;
  readonly to: number;
}

interface Peeled {
  readonly strip: Cell;
  readonly down: Barrier;
  readonly up: Barrier;
  readonly rest: readonly Cell[];
  /** Those that the rest may meet. */
  readonly barriers: Barrier[];
}

/** The part of a range of x over which one barrier is above another. */
function whereAbove(upper: Barrier, lower: Barrier, { from, to }: Range): Range | undefined {
  const first = upper.heightAt(from) - lower.heightAt(from) - 2 * NARROWEST;
  const last = upper.heightAt(to) - lower.heightAt(to) - 2 * NARROWEST;
  if (from >= to || (first <= 0 && last <= 0)) return undefined;
  const crossed = from + ((to - from) * first) / (first - last);
  return { from: first < 0 ? crossed : from, to: last < 0 ? crossed : to };
}

/** Takes from the middle of a cell the widest strip that has one barrier below it and one above. */
function peel(cell: Cell, all: readonly Barrier[]): Peeled {
  const xs = cell.map(({ x }) => x);
  let left = Math.min(...xs);
  let right = Math.max(...xs);
  const barriers = all.filter((barrier) => barrier.right > left && barrier.left < right);
  const centre = measure(cell);
  const { x, y } = spotAt({ a: centre, b: cell[0] ?? centre }, OFF_CENTRE);

  let down = LOWEST;
  let up = HIGHEST;
  for (const barrier of barriers) {
    if (barrier.left > x || barrier.right < x) continue;
    const height = barrier.heightAt(x);
    if (barrier.lift <= 0 && height <= y && height > down.heightAt(x) + NARROWEST) down = barrier;
    if (barrier.lift >= 0 && height > y && height < up.heightAt(x) - NARROWEST) up = barrier;
  }

  left = Math.max(left, down.left, up.left);
  right = Math.min(right, down.right, up.right);
  for (const barrier of barriers) {
    const aboveDown = whereAbove(barrier, down, {
      from: Math.max(left, barrier.left),
      to: Math.min(right, barrier.right),
    });
    const between = aboveDown && whereAbove(up, barrier, aboveDown);
    if (between && between.from >= x) right = between.from;
    else if (between && between.to <= x) left = between.to;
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
