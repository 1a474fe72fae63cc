// A floor's frame is what its beams, walls and columns enclose. Floor well outside the frame is a cantilever.

import { cellsOf, rightOf } from '../geometry/convex';
import { Finder, Lines } from '../geometry/finder';
import { covered } from '../geometry/shapes';
import {
  type Ring,
  SNAP,
  type Stretch,
  crossing,
  distance,
  distanceTo,
  edgesOf,
  endsOf,
  isInside,
  measure,
  pairsOf,
  spotAt,
} from '../geometry/space';
import { CANTILEVER_ABOVE } from '../grid';
import { leastBy } from '../group';
import type { Spot } from '../model';

/** In metres. An overhang of exactly the limit is none, however it was rounded. */
const MARGIN = CANTILEVER_ABOVE + 0.002;
/** In m². A larger hole is a court, into which floor may cantilever. */
const COURT = 60;
/** Two supports are not neighbours if a third sees them more than 115° apart. This is the cosine. */
const BETWEEN = -0.42;
/** A column is at a corner if the frame leaves this much of the circle round it empty. */
const CORNER = (205 * Math.PI) / 180;
const MOST_PROBES = 200;
/** A support's neighbours are looked for among at least this many, and within at least this many metres. */
const NEIGHBOURHOOD = 16;

/** The middles of short lengths of a stretch. */
function probesOn(stretch: Stretch): Spot[] {
  const count = Math.min(MOST_PROBES, Math.ceil(distance(stretch.a, stretch.b) / CANTILEVER_ABOVE));
  return Array.from({ length: count }, (_, n) => spotAt(stretch, (n + 0.5) / count));
}

/** A step along a stretch and a step to its left. */
function stepped({ a, b }: Stretch, from: Spot, along: number, left: number): Spot {
  const length = distance(a, b);
  const x = (b.x - a.x) / length;
  const y = (b.y - a.y) / length;
  return { x: from.x + along * x - left * y, y: from.y + along * y + left * x };
}

/** All that lies within the margin of these lines, or is enclosed by them and is no court. */
function enclosed(lines: readonly Stretch[], courts: readonly Ring[]): Ring[] {
  const rings = covered(
    lines.map((line) => [
      ...[MARGIN, -MARGIN].map((left) => stepped(line, line.a, -MARGIN, left)),
      ...[-MARGIN, MARGIN].map((left) => stepped(line, line.b, MARGIN, left)),
    ]),
  );
  const inCourts = courts.map((ring) => measure(leastBy(cellsOf(ring), (cell) => -measure(cell).area) ?? ring));
  const holes = rings.filter((ring) => measure(ring).area < 0 && inCourts.some((spot) => isInside([ring], spot)));
  return covered(
    rings.filter((ring) => measure(ring).area > 0),
    holes,
  );
}

/** The lines that a slab spans between neighbouring supports. */
function tiesBetween(spots: readonly Spot[]): Stretch[] {
  const distinct = new Map(spots.map((spot) => [`${spot.x.toFixed(2)} ${spot.y.toFixed(2)}`, spot]));
  const finder = new Finder([...distinct.values()], (spot) => [spot]);
  const done = new Set<Spot>();
  return finder.items.flatMap((a) => {
    done.add(a);
    let near: Spot[] = [];
    for (let reach = NEIGHBOURHOOD; near.length < Math.min(NEIGHBOURHOOD, distinct.size); reach *= 2)
      near = finder.near([a], reach);
    const neighbours: Spot[] = [];
    for (const b of near.filter((spot) => distance(a, spot) > SNAP).sort((p, q) => distance(a, p) - distance(a, q))) {
      const isBetween = (c: Spot): boolean =>
        (a.x - c.x) * (b.x - c.x) + (a.y - c.y) * (b.y - c.y) < BETWEEN * distance(a, c) * distance(b, c);
      if (!neighbours.some(isBetween)) neighbours.push(b);
    }
    return neighbours.filter((b) => !done.has(b)).map((b) => ({ a, b }));
  });
}

export class Frame {
  /** The floor, with all but its courts filled in. */
  private readonly outline: readonly Ring[];
  private readonly edges: Lines;
  private readonly lines: Lines;
  /** The frame with its margin, and that shape's edges. Absent where beams or walls run all round the floor. */
  private readonly inside?: { readonly rings: readonly Ring[]; readonly edges: Lines };

  constructor(floor: readonly Ring[], lines: readonly Stretch[], supports: readonly Spot[]) {
    const courts = floor.filter((ring) => measure(ring).area < -COURT);
    this.outline = [...floor.filter((ring) => measure(ring).area > 0), ...courts];
    this.edges = new Lines(this.outline.flatMap(edgesOf));
    this.lines = new Lines(lines);
    if (this.edges.items.every((edge) => [edge.a, ...probesOn(edge)].every((spot) => this.lines.pass(spot, MARGIN))))
      return;

    const shapeOf = (some: readonly Stretch[]): Frame['inside'] => {
      const rings = enclosed(some, courts);
      return { rings, edges: new Lines(rings.flatMap(edgesOf)) };
    };
    this.inside = shapeOf(lines);
    const open = supports.filter((spot) => this.excludes(spot) || this.inside?.edges.pass(spot, 2 * MARGIN));
    const ties = tiesBetween(open).filter((tie) => this.excludes(spotAt(tie, 0.5)) && this.staysOnFloor(tie));
    if (ties.length === 0) return;
    this.lines = new Lines([...lines, ...ties]);
    this.inside = shapeOf(this.lines.items);
  }

  private staysOnFloor(tie: Stretch): boolean {
    const leavesBy = (edge: Stretch): boolean =>
      crossing(tie, edge) !== undefined && endsOf(tie).some((end) => rightOf(edge)(end) > SNAP);
    const middle = spotAt(tie, 0.5);
    return (isInside(this.outline, middle) || this.isAtEdge(middle)) && !this.edges.near(endsOf(tie)).some(leavesBy);
  }

  excludes(spot: Spot): boolean {
    return this.inside !== undefined && !isInside(this.inside.rings, spot);
  }

  isAtEdge(spot: Spot): boolean {
    return this.edges.pass(spot, MARGIN);
  }

  hasCantileverBeside(beam: Stretch): boolean {
    const isClear = this.inside?.edges.near(endsOf(beam), 2 * MARGIN).length === 0 && !this.excludes(beam.a);
    if (!this.inside || isClear) return false;
    return probesOn(beam)
      .flatMap((spot) => [1, -1].map((side) => stepped(beam, spot, 0, side * (MARGIN + SNAP))))
      .some((spot) => this.excludes(spot) && isInside(this.outline, spot));
  }

  isCorner(column: Spot): boolean {
    const angles = this.lines
      .near([column])
      .flatMap((line) => (distanceTo(line, column) <= SNAP ? endsOf(line) : []))
      .filter((end) => distance(end, column) > 2 * SNAP)
      .map(({ x, y }) => Math.atan2(y - column.y, x - column.x))
      .sort((p, q) => p - q);
    const [first] = angles;
    return first === undefined || pairsOf([...angles, first + 2 * Math.PI]).some(({ a, b }) => b - a > CORNER);
  }
}
