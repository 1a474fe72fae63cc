// KLL from the geometry. The frame is what the beams, walls and columns enclose, and floor well outside it is a cantilever.

import { MEMBERS, type Member } from '../../engine/tables/members';
import { type Cell, cellsOf, rightOf } from '../geometry/convex';
import { Finder } from '../geometry/finder';
import { covered } from '../geometry/shapes';
import {
  type Ring,
  SNAP,
  type Stretch,
  crossing,
  distance,
  distanceTo,
  edgesOf,
  isInside,
  measure,
  pairsOf,
  spotAt,
} from '../geometry/space';
import { CANTILEVER_ABOVE } from '../grid';
import { leastBy } from '../group';
import type { Spot } from '../model';
import type { Carrier } from './carrier';
import type { Plate } from './plate';
import type { Spans } from './spans';

const row = (number: string): Member => MEMBERS.find((member) => member.row === number) as Member;
export const TYPES = {
  interiorColumn: row('1'),
  exteriorColumn: row('2'),
  edgeColumnWithCantilever: row('3'),
  cornerColumnWithCantilever: row('4'),
  edgeBeam: row('5'),
  interiorBeam: row('6'),
  edgeBeamWithCantilever: row('7-1'),
  cantileverBeam: row('7-2'),
  other: row('7'),
} as const;

/** In metres. An overhang of exactly the limit is none, however it was rounded. */
const MARGIN = CANTILEVER_ABOVE + 0.002;
/** In m². A larger hole is a court, into which floor may cantilever. */
const COURT = 60;
/** In m². Less floor than this makes no member the carrier of a cantilever. */
const CRUMB = 0.01;
/** Two supports are not neighbours if a third sees them more than 115° apart. This is the cosine. */
const BETWEEN = -0.42;
/** A column is at a corner if the frame leaves this much of the circle round it empty. */
const CORNER = (205 * Math.PI) / 180;
const MOST_PROBES = 200;

const endsOf = ({ a, b }: Stretch): Spot[] => [a, b].map(({ x, y }) => ({ x, y }));

/** The middles of short lengths of a stretch. */
function probesOn(stretch: Stretch): Spot[] {
  const count = Math.min(MOST_PROBES, Math.ceil(distance(stretch.a, stretch.b) / CANTILEVER_ABOVE));
  return Array.from({ length: count }, (_, n) => spotAt(stretch, (n + 0.5) / count));
}

/** A step along a stretch and a step to its left. */
function stepped({ a, b }: Stretch, from: Spot, along: number, left: number): Spot {
  const length = distance(a, b);
  const [x, y] = [(b.x - a.x) / length, (b.y - a.y) / length];
  return { x: from.x + along * x - left * y, y: from.y + along * y + left * x };
}

/** All that lies within the margin of these lines, or is enclosed by them and is no court. */
function enclosed(lines: readonly Stretch[], courts: readonly Spot[]): Ring[] {
  const bands = lines.map((line) => [
    ...[MARGIN, -MARGIN].map((left) => stepped(line, line.a, -MARGIN, left)),
    ...[-MARGIN, MARGIN].map((left) => stepped(line, line.b, MARGIN, left)),
  ]);
  const rings = covered(bands);
  const holes = rings.filter((ring) => measure(ring).area < 0 && courts.some((court) => isInside([ring], court)));
  return covered(
    rings.filter((ring) => measure(ring).area > 0),
    holes,
  );
}

/** The lines that a slab spans between neighbouring supports. */
function tiesBetween(spots: readonly Spot[]): Stretch[] {
  const distinct = new Finder(
    [...new Map(spots.map(({ x, y }) => [`${x.toFixed(2)} ${y.toFixed(2)}`, { x, y }])).values()],
    (spot) => [spot],
  );
  const done = new Set<Spot>();
  return distinct.items.flatMap((a) => {
    done.add(a);
    let near: Spot[] = [];
    for (let reach = 16; near.length < Math.min(16, distinct.items.length); reach *= 2)
      near = distinct.near([a], reach);
    const nearer: Spot[] = [];
    for (const b of near.filter((spot) => distance(a, spot) > SNAP).sort((p, q) => distance(a, p) - distance(a, q))) {
      const isBetween = (c: Spot): boolean =>
        (a.x - c.x) * (b.x - c.x) + (a.y - c.y) * (b.y - c.y) < BETWEEN * distance(a, c) * distance(b, c);
      if (!nearer.some(isBetween)) nearer.push(b);
    }
    return nearer.filter((b) => !done.has(b)).map((b) => ({ a, b }));
  });
}

function isAtCorner(column: Spot, frame: Finder<Stretch>): boolean {
  const angles = frame
    .near([column])
    .flatMap((line) => (distanceTo(line, column) <= SNAP ? endsOf(line) : []))
    .filter((end) => distance(end, column) > 2 * SNAP)
    .map(({ x, y }) => Math.atan2(y - column.y, x - column.x))
    .sort((p, q) => p - q);
  return pairsOf([...angles, (angles[0] ?? 0) + 2 * Math.PI]).some(({ a, b }) => b - a > CORNER) || angles.length === 0;
}

/** Of the types that two floors give a member, the one with the lower KLL. */
function lower(carrier: Carrier, type: Member): void {
  if (!carrier.type || type.KLL < carrier.type.KLL) carrier.type = type;
}

/** Types the beams and columns that a plate touches. `taken` is the floor that each carrier took from it. */
export function typeMembers(plate: Plate, taken: ReadonlyMap<Carrier, readonly Cell[]>, spans: Spans): void {
  const courts = plate.surface.outline.filter((ring) => measure(ring).area < -COURT);
  const outline = [...plate.surface.outline.filter((ring) => measure(ring).area > 0), ...courts];
  const edges = new Finder(outline.flatMap(edgesOf), endsOf);
  const isAtEdge = (spot: Spot): boolean => edges.near([spot], MARGIN).some((edge) => distanceTo(edge, spot) <= MARGIN);

  const supports = plate.sites.items.filter(({ carrier }) => !spans.byCarrier.get(carrier)?.isOutboard);
  const lines: Stretch[] = supports.filter(({ a, b }) => distance(a, b) > SNAP);
  const framed = new Finder(lines, endsOf);
  const isFramed = (spot: Spot): boolean =>
    framed.near([spot], MARGIN).some((line) => distanceTo(line, spot) <= MARGIN);
  const withCantilever = new Set<Carrier>();
  let frame = framed;

  if (!edges.items.every((edge) => [edge.a, ...probesOn(edge)].every(isFramed))) {
    const inCourts = courts.map((ring) => measure(leastBy(cellsOf(ring), (cell) => -measure(cell).area) ?? ring));
    let inside = enclosed(lines, inCourts);
    const isOutside = (spot: Spot): boolean => !isInside(inside, spot) && isInside(outline, spot);
    const leavesFloor = (tie: Stretch): boolean =>
      edges
        .near(endsOf(tie))
        .some((edge) => crossing(tie, edge) !== undefined && endsOf(tie).some((end) => rightOf(edge)(end) > SNAP));
    const ties = tiesBetween([...supports, ...plate.columns].flatMap(endsOf)).filter((tie) => {
      const middle = spotAt(tie, 0.5);
      return !isInside(inside, middle) && (isInside(outline, middle) || isAtEdge(middle)) && !leavesFloor(tie);
    });
    frame = new Finder([...lines, ...ties], endsOf);
    if (ties.length > 0) inside = enclosed(frame.items, inCourts);

    for (const [carrier, cells] of taken)
      if (cells.some((cell) => measure(cell).area > CRUMB && cell.some((corner) => !isInside(inside, corner))))
        withCantilever.add(carrier);
    for (const site of plate.sites.items) {
      const beside = (spot: Spot): Spot[] => [1, -1].map((side) => stepped(site, spot, 0, side * (MARGIN + SNAP)));
      if (site.carrier.kind === 'span' && probesOn(site).flatMap(beside).some(isOutside))
        withCantilever.add(site.carrier);
    }
    for (const { exits } of [...withCantilever])
      for (const { carrier } of exits.flat()) if (carrier.kind === 'column') withCantilever.add(carrier);
  }

  for (const site of plate.sites.items.filter(({ carrier }) => carrier.kind === 'span')) {
    const plain = isAtEdge(spotAt(site, 0.5)) ? TYPES.edgeBeam : TYPES.interiorBeam;
    lower(site.carrier, withCantilever.has(site.carrier) ? TYPES.edgeBeamWithCantilever : plain);
  }
  for (const { carrier, a } of plate.columns) {
    if (!withCantilever.delete(carrier)) lower(carrier, isAtEdge(a) ? TYPES.exteriorColumn : TYPES.interiorColumn);
    else lower(carrier, isAtCorner(a, frame) ? TYPES.cornerColumnWithCantilever : TYPES.edgeColumnWithCantilever);
  }
  // These carry a cantilever through a beam, and do not touch its floor.
  for (const carrier of withCantilever) if (carrier.kind === 'column') lower(carrier, TYPES.edgeColumnWithCantilever);
}
