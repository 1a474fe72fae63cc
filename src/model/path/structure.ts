import { Finder } from '../geometry/finder';
import { SNAP, type Stretch, contacts, distance, mix, nearestOn, pairsOf, pointAt, touches } from '../geometry/space';
import { groupBy, leastBy, sumOf } from '../group';
import type { Line, LineLoad, Placed, Point } from '../model';
import { type Bearing, type Share, bearingOn, whole } from './carrier';
import type { Plate } from './plate';
import { type Beams, stationOf } from './runs';
import type { Spans } from './spans';
import { type Uprights, type WallGroup, holdsAt } from './uprights';

/** In metres. A line that lies on a slab is followed in lengths of at most this. */
const STEP = 0.5;
const MOST_STEPS = 200;

const rising = (p: number, q: number): number => p - q;
const scaled = (shares: readonly Share[], scale: number): Share[] =>
  shares.map(({ carrier, at, share }) => ({ carrier, at, share: share * scale }));

/** All that can hold a load up, found by coordinates and never by labels. */
export class Structure {
  readonly plates: Finder<Plate>;

  constructor(
    private readonly uprights: Uprights,
    private readonly beams: Beams,
    private readonly spans: Spans,
    plates: readonly Plate[],
  ) {
    this.plates = new Finder(plates, ({ corners }) => corners);
  }

  /** The column, wall, ground, beam or slab at a point: the first of those that there is. */
  private under(point: Point, except?: Bearing): Share[] {
    const upright = this.uprights.under(point, except);
    if (upright) return whole(upright);
    const onBeams = this.beams.near([point]).flatMap((piece) => {
      const t = nearestOn(piece, point);
      return (touches(pointAt(piece, t), point) && this.spans.at(piece.run, stationOf(piece, t))) || [];
    });
    // Where beams cross and neither carries the other, they share it.
    const distinct = [...new Map(onBeams.map((bearing) => [bearing.carrier, bearing])).values()];
    if (distinct.length > 0) return scaled(distinct.flatMap(whole), 1 / distinct.length);
    return (
      this.plates
        .near([point])
        .find((plate) => plate.isSupported && plate.has(point))
        ?.sharesAt(point) ?? []
    );
  }

  /** Where the load goes that leaves something at a point. */
  footing(what: Placed, point: Point): Share[] {
    const shares = this.under(point);
    return shares.length > 0 ? shares : whole(bearingOn('lost', what, point));
  }

  /** Fractions of a line, close together, and wherever a wall or a beam under it starts or stops. */
  private cutsOf(line: Stretch<Point>): number[] {
    const { a, b } = line;
    const steps = Math.min(MOST_STEPS, Math.ceil(distance(a, b) / STEP));
    const others = [
      ...this.uprights.panels.near([a, b]).map((panel) => panel.sectionAt(a.z)),
      ...this.beams.near([a, b]),
    ];
    return [
      ...Array.from({ length: steps }, (_, n) => n / steps),
      1,
      ...others.flatMap((other) => contacts(line, other)),
    ];
  }

  /**
   * A wall's load is even along its foot. A length with nothing under it goes to the nearest support where the wall
   * stands on columns or only at its ends, and is otherwise shared among the lengths that are held.
   */
  wallFooting({ panels, bearing }: WallGroup): Share[] {
    const ends: Point[] = [];
    const lengths = panels.flatMap((panel) => {
      const { a, b } = panel.sectionAt(panel.bottom);
      const foot = { a: { ...a, z: panel.bottom }, b: { ...b, z: panel.bottom } };
      const columns = this.uprights.columns.near([foot.a, foot.b]).filter((column) => holdsAt(column, panel.bottom));
      const stops = [0, 1, ...columns.flatMap((column) => contacts(foot, column.sectionAt(panel.bottom)))].sort(rising);
      const least = Math.min(2 * SNAP, distance(a, b) / 4);
      ends.push(...stops.map((t) => pointAt(foot, t)));
      return pairsOf([...this.cutsOf(foot), ...pairsOf(stops).map(({ a, b }) => (a + b) / 2)].sort(rising))
        .map(({ a, b }) => ({ at: pointAt(foot, (a + b) / 2), length: (b - a) * distance(foot.a, foot.b) }))
        .flatMap(({ at, length }) => (length > least ? { at, length, on: this.under(at) } : []));
    });
    const isHeld = ({ on }: { on: Share[] }): boolean => on.some(({ carrier }) => carrier !== bearing.carrier);
    const [held, bare] = [lengths.filter(isHeld), lengths.filter(({ on }) => on.length === 0)];
    const posts = (bare.length > 0 ? ends : [])
      .map((at) => ({ at, on: this.under(at, bearing) }))
      .filter((post) => isHeld(post) && (held.length === 0 || post.on[0]?.carrier.kind === 'column'));
    const rests = posts.length > 0 ? [...posts, ...held] : [];
    const shares = [
      ...held.flatMap(({ on, length }) => scaled(on, length)),
      ...bare.flatMap(({ at, length }) => scaled(leastBy(rests, (rest) => distance(rest.at, at))?.on ?? [], length)),
    ].filter(({ carrier }) => carrier !== bearing.carrier);
    if (shares.length === 0) return whole(bearingOn('lost', bearing.carrier.place, bearing.carrier.place.at));

    // One share for each carrier, at the centre of what it takes.
    const total = sumOf(shares, ({ share }) => share);
    return Array.from(
      groupBy(shares, ({ carrier }) => carrier),
      ([carrier, parts]) => {
        const share = sumOf(parts, (part) => part.share);
        return { carrier, at: sumOf(parts, (part) => part.at * part.share) / share, share: share / total };
      },
    );
  }

  /** Where a line's load goes, with forces for shares. */
  lineFooting(line: Line, { start, end, forces }: LineLoad): Share[] {
    const stretch = { a: line.from, b: line.to };
    const piece = this.beams.pieces.get(line);
    const sharesAt = (t: number): Share[] => {
      const bearing =
        this.uprights.columnOf.get(line)?.bearing ?? (piece && this.spans.at(piece.run, stationOf(piece, t)));
      if (bearing) return whole(bearing);
      const shares = line.kind === 'brace' ? [] : this.under(pointAt(stretch, t));
      if (shares.length > 0) return shares;
      return [...scaled(this.footing(line, line.from), 1 - t), ...scaled(this.footing(line, line.to), t)];
    };
    if (start === end) return scaled(sharesAt(start), (forces[0] + forces[1]) / 2);

    const spans = piece ? this.spans.of(piece.run) : [];
    const cuts =
      piece && spans.length > 0
        ? spans.map((span) => (span.end.station - piece.from) / (piece.to - piece.from))
        : this.cutsOf(stretch);
    const inner = cuts.map((t) => (t - start) / (end - start)).filter((u) => u > 0 && u < 1);
    // A trapezium is two triangles, each with its weight at a third of the length.
    return pairsOf([0, ...inner.sort(rising), 1]).flatMap(({ a, b }) =>
      [
        [a, b],
        [b, a],
      ].flatMap(([near = 0, far = 0]) =>
        scaled(sharesAt(mix(start, end, mix(near, far, 1 / 3))), (mix(forces[0], forces[1], near) * (b - a)) / 2),
      ),
    );
  }
}
