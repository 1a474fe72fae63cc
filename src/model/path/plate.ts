import { type Cell, thickness } from '../geometry/convex';
import { Finder, Lines } from '../geometry/finder';
import {
  SNAP,
  type Stretch,
  crossing,
  distance,
  edgesOf,
  endsOf,
  isInside,
  measure,
  mix,
  pairsOf,
  spotAt,
} from '../geometry/space';
import { leastBy, sumOf } from '../group';
import type { Point, Spot } from '../model';
import type { Bearing, Share } from './carrier';
import { type Give, type Site, shareByNearest } from './nearest';
import type { Beams } from './runs';
import type { Spans } from './spans';
import { Strips } from './strips';
import type { Patch, Surface } from './surfaces';
import { type Uprights, holdsAt } from './uprights';

/** In metres. A beam or wall that touches a floor over no more than this only pokes it. */
const POKE = 4 * SNAP;
/** A load at a point is shared as a small octagon of floor would be, so that equally near supports take equal parts. */
const OCTAGON = Array.from({ length: 8 }, (_, n) => ({
  x: 0.01 * Math.cos((n * Math.PI) / 4),
  y: 0.01 * Math.sin((n * Math.PI) / 4),
}));

const siteOn = ({ carrier, at }: Bearing, a: Spot, b = a): Site => ({ a, b, carrier, from: at, to: at });
const isLong = ({ a, b }: Stretch): boolean => distance(a, b) > POKE;

/** A surface with the supports that touch it. */
export class Plate {
  /** Every column that it touches, with beams or without. */
  readonly columns: Site[] = [];
  readonly corners: readonly Point[];
  readonly isOnGround: boolean;
  sites = new Lines<Site>([]);
  private readonly edges: Lines;
  private readonly strips = new Map<number, Strips>();
  private patches: Finder<Patch> | undefined;

  constructor(
    readonly surface: Surface,
    uprights: Uprights,
    beams: Beams,
    spans: Spans,
  ) {
    const { plane, reach, patches } = surface;
    this.edges = new Lines(reach.flatMap(edgesOf));
    this.corners = patches.flatMap(({ cell }) => cell.map((corner) => plane.at(corner)));
    this.isOnGround = this.corners.every((corner) => uprights.isOnGround(corner));
    if (this.isOnGround) return;

    const lines = [...this.wallsUnder(uprights), ...this.beamsUnder(beams, spans)];
    for (const column of uprights.columns.near(this.corners)) {
      const { z } = plane.at(column.sectionAt(column.top).a);
      const { a } = column.sectionAt(z);
      if (holdsAt(column, z) && isInside(reach, a)) this.columns.push(siteOn(column.bearing, a));
    }
    const restraints = uprights.restraints.near(this.corners).filter((point) => this.has(point));
    const grounded = this.rim.filter(({ a, b }) => uprights.isOnGround(a) && uprights.isOnGround(b));
    const points = [...this.columns, ...restraints.map((point) => siteOn(uprights.base, point))];

    this.support([...lines.filter(isLong), ...grounded.map(({ a, b }) => siteOn(uprights.base, a, b))]);
    this.support(points.filter(({ a }) => !this.sites.pass(a)));
    if (!this.isSupported) this.support(lines);
  }

  private wallsUnder({ panels }: Uprights): Site[] {
    const { plane } = this.surface;
    return panels.near(this.corners).flatMap((panel) => {
      const { a, b } = panel.sectionAt(plane.at(panel.sectionAt(panel.top).a).z);
      return this.within(siteOn(panel.bearing, a, b)).filter((part) => holdsAt(panel, plane.at(spotAt(part, 0.5)).z));
    });
  }

  /** A beam that lies along a wall leaves the floor to the wall. */
  private beamsUnder(beams: Beams, spans: Spans): Site[] {
    const { has } = this.surface.plane;
    return [...new Set(beams.near(this.corners).flatMap((piece) => spans.along(piece)))]
      .filter(({ bed }) => bed?.carrier.kind !== 'wall')
      .flatMap(({ carrier, legs }) => legs.map(({ a, b, from, to }) => ({ a, b, carrier, from, to })))
      .flatMap((leg) => (has(leg.a) && has(leg.b) ? this.within(leg) : []));
  }

  get isSupported(): boolean {
    return this.sites.items.length > 0;
  }

  /** The edges of its outline. */
  get rim(): Stretch<Point>[] {
    return this.surface.outline.flatMap((ring) => edgesOf(ring.map((corner) => this.surface.plane.at(corner))));
  }

  support(more: readonly Site[]): void {
    if (more.length === 0) return;
    this.sites = new Lines([...this.sites.items, ...more]);
    this.strips.clear();
  }

  has(point: Point): boolean {
    return this.surface.plane.has(point) && isInside(this.surface.reach, point);
  }

  /** The parts of a site that touch it. */
  private within(site: Site): Site[] {
    const cuts = this.edges.near(endsOf(site)).flatMap((edge) => crossing(site, edge) ?? []);
    return pairsOf([0, ...cuts.sort((p, q) => p - q), 1])
      .filter(({ a, b }) => b > a && isInside(this.surface.reach, spotAt(site, (a + b) / 2)))
      .map(({ a, b }) => ({
        a: spotAt(site, a),
        b: spotAt(site, b),
        carrier: site.carrier,
        from: mix(site.from, site.to, a),
        to: mix(site.from, site.to, b),
      }));
  }

  /** Shares a cell among the supports, of which there must be one. `span` is the direction of a one-way floor. */
  share(cell: Cell, span: number | undefined, give: (part: Cell, bearing: Bearing) => void): void {
    const hand: Give = (part, { carrier, from, to }, t) =>
      give(part, { carrier, at: mix(from, to, Math.min(1, Math.max(0, t))) });
    if (span === undefined) return shareByNearest(cell, this.sites, hand);
    const strips = this.strips.get(span) ?? new Strips(span, this.sites.items, this.surface.outline);
    this.strips.set(span, strips);
    strips.share(cell, hand, (part) => {
      // Rounding leaves slivers past the ends of the supports. They must not load the beams that run along the span.
      const isSliver = thickness(part) < SNAP / 4;
      const ends = isSliver ? this.sites.near(part).filter((site) => strips.crosswise.has(site)) : [];
      shareByNearest(part, ends.length > 0 ? new Lines(ends) : this.sites, hand);
    });
  }

  /** Where a load at a point of it goes. */
  sharesAt({ x, y }: Spot): Share[] {
    this.patches ??= new Finder(this.surface.patches, ({ cell }) => cell);
    const under = leastBy(this.patches.near([{ x, y }], POKE), ({ cell }) => (isInside([cell], { x, y }) ? 0 : 1));
    const shares: Share[] = [];
    const octagon = OCTAGON.map((corner) => ({ x: x + corner.x, y: y + corner.y }));
    this.share(octagon, under?.floors[0].span, (part, bearing) =>
      shares.push({ ...bearing, share: measure(part).area }),
    );
    const area = sumOf(shares, ({ share }) => share);
    return shares.map((each) => ({ ...each, share: each.share / area }));
  }
}

/** Each half of a plate's free edges that meets another plate loads whatever would take a load there. */
function borrowedSites(plate: Plate, plates: Finder<Plate>, base: Bearing): Site[] {
  const mayHold = (other: Plate): boolean =>
    other !== plate && (other.isSupported || other.isOnGround) && (other.surface.plane.isLevel || !plate.isSupported);
  return plate.rim
    .filter((edge) => isLong(edge) && !plate.sites.pass(spotAt(edge, 0.5)))
    .flatMap((edge) => pairsOf([edge.a, spotAt(edge, 0.5), edge.b]))
    .flatMap((half) => {
      const middle = plate.surface.plane.at(spotAt(half, 0.5));
      const other = plates.near([middle]).find((each) => mayHold(each) && each.has(middle));
      const bearing = other && (other.isOnGround ? base : leastBy(other.sharesAt(middle), ({ share }) => -share));
      return bearing ? siteOn(bearing, half.a, half.b) : [];
    });
}

/** A stair or a ramp bears on the floors that its edges meet, and so does a landing that has no support of its own. */
export function bearOnEachOther(plates: Finder<Plate>, base: Bearing): void {
  let waiting = plates.items.filter((each) => !each.isOnGround && !(each.isSupported && each.surface.plane.isLevel));
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    const found = waiting.map((plate) => ({ plate, sites: borrowedSites(plate, plates, base) }));
    for (const { plate, sites } of found) plate.support(sites);
    waiting = waiting.filter(({ isSupported }) => !isSupported);
  }
}
