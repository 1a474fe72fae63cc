// Each point of a floor goes to its nearest support. Between lines, or between points, the border is straight and is
// cut exactly. Between a line and a point it is a parabola, which small cells follow.

import { type Cell, type Gauge, cut, rightOf } from '../geometry/convex';
import type { Finder } from '../geometry/finder';
import { SNAP, type Stretch, distance, distanceTo, measure, nearestOn, spotAt } from '../geometry/space';
import { leastBy } from '../group';
import type { Spot } from '../model';
import type { Carrier } from './carrier';

/** A length of beam or wall that a floor bears on, or a column, whose ends are the same. */
export interface Site extends Stretch {
  readonly carrier: Carrier;
  /** Where its ends are on the carrier. */
  readonly from: number;
  readonly to: number;
}

/** Hands a cell to a site, at a fraction of the site's length. */
export type Give = (cell: Cell, site: Site, t: number) => void;

// In metres.
/** A cell may reach this far over a site's line or end without being cut there. */
const SLACK = 0.001;
/** How far a border may stray from its parabola. */
const STRAY = 0.004;
/** Ends are drawn back by this, so that beams which meet at a corner share the floor beyond it by their bisector. */
const SETBACK = 1e-4;

/** A cell that is larger than this, among more sites, is first halved. Otherwise the work would grow as their square. */
const CROWD = { radius: 8, sites: 64 };

/** How a site looks from all over a cell: as a line, or as a point, or else as neither until the cell is cut. */
interface View {
  readonly site: Site;
  readonly line?: Gauge;
  readonly point?: Spot;
  readonly divide?: Gauge;
  /** Never more than the distance to the site, and the same at the cell's centre. */
  readonly tangent: Gauge;
}

function farthest(cell: Cell, gauge: Gauge): number {
  let most = -Infinity;
  for (const corner of cell) most = Math.max(most, gauge(corner));
  return most;
}

function viewOf(site: Site, cell: Cell, centre: Spot): View {
  const { a, b } = site;
  const length = distance(a, b);
  const foot = spotAt(site, nearestOn(site, centre));
  const away = distance(foot, centre) || 1;
  const tangent: Gauge = ({ x, y }) => ((x - foot.x) * (centre.x - foot.x) + (y - foot.y) * (centre.y - foot.y)) / away;
  if (length === 0) return { site, tangent, point: a };

  const along: Gauge = ({ x, y }) => ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / length;
  const first = -farthest(cell, (corner) => -along(corner));
  const last = farthest(cell, along);
  if (last <= SLACK) return { site, tangent, point: spotAt(site, SETBACK / length) };
  if (first >= length - SLACK) return { site, tangent, point: spotAt(site, 1 - SETBACK / length) };
  const right = rightOf(site);
  const left: Gauge = (spot) => -right(spot);
  const line = farthest(cell, left) <= SLACK ? right : farthest(cell, right) <= SLACK ? left : undefined;
  if (!line) return { site, tangent, divide: right };
  if (first < -SLACK) return { site, tangent, divide: along };
  if (last > length + SLACK) return { site, tangent, divide: (spot) => along(spot) - length };
  return { site, tangent: line, line };
}

/** Whether no part of a cell is nearer to one site than to another. */
function isBeaten({ point, tangent }: View, other: View, cell: Cell): boolean {
  if (point && other.line && other.line(point) <= SNAP) return true;
  const { point: rival } = other;
  if (point && rival) return cell.every((corner) => distance(corner, point) >= distance(corner, rival));
  return cell.every((corner) => tangent(corner) >= (other.line?.(corner) ?? distanceTo(other.site, corner)) - 1e-9);
}

/** No part of a cell is further than this from its nearest site. */
function reachOf(cell: Cell, sites: readonly Site[]): number {
  let reach = Infinity;
  for (const site of sites)
    reach = Math.min(
      reach,
      farthest(cell, (corner) => distanceTo(site, corner)),
    );
  return reach;
}

/** Cuts across the longest line from a cell's centre to a corner. */
function halving(cell: Cell, centre: Spot): Gauge {
  const tip = leastBy(cell, (corner) => -distance(corner, centre)) as Spot;
  return rightOf({ a: centre, b: { x: centre.x + tip.y - centre.y, y: centre.y - tip.x + centre.x } });
}

function share(cell: Cell, sites: readonly Site[], give: Give): void {
  const centre = measure(cell);
  if (!(centre.area > 0)) return;
  const divided = (gauge: Gauge, among: readonly Site[]): void =>
    cut(cell, gauge).forEach((part) => share(part, among, give));
  const radius = farthest(cell, (corner) => distance(corner, centre));
  const reach = reachOf(cell, sites) + radius + SLACK;
  const inReach = sites.filter((site) => distanceTo(site, centre) <= reach);
  if (inReach.length > CROWD.sites && radius > CROWD.radius) return divided(halving(cell, centre), inReach);

  // Only a site that is nearer at the centre can beat another all over, and the nearest few beat most.
  const views: View[] = [];
  for (const site of inReach.sort((p, q) => distanceTo(p, centre) - distanceTo(q, centre))) {
    const view = viewOf(site, cell, centre);
    if (!views.some((other, rank) => rank < 8 && isBeaten(view, other, cell))) views.push(view);
  }
  const points = views.flatMap(({ point }) => point ?? []);
  const strays = (point: Spot): boolean => radius > SNAP && radius ** 2 > 2 * STRAY * distance(point, centre);
  const divide =
    views.find((view) => view.divide)?.divide ??
    (points.length < views.length && points.some(strays) && halving(cell, centre));
  if (divide)
    return divided(
      divide,
      views.map(({ site }) => site),
    );

  // The squares of two distances differ by a linear function.
  const squared =
    (point: Spot): Gauge =>
    (spot) =>
      distance(spot, point) ** 2;
  const gauges = views.map(({ point, tangent }) =>
    point && points.length === views.length ? squared(point) : tangent,
  );
  views.forEach(({ site }, index) => {
    const own = gauges[index] as Gauge;
    let part = cell;
    gauges.forEach((other, rank) => {
      if (rank < index) part = cut(part, (spot) => other(spot) - own(spot))[1];
      if (rank > index) part = cut(part, (spot) => own(spot) - other(spot))[0];
    });
    if (part.length > 0) give(part, site, nearestOn(site, measure(part)));
  });
}

/** There must be a site. */
export function shareByNearest(cell: Cell, sites: Finder<Site>, give: Give): void {
  let margin = 1;
  let near = sites.near(cell, margin);
  while (near.length === 0) near = sites.near(cell, (margin *= 2));
  share(cell, sites.near(cell, reachOf(cell, near)), give);
}
