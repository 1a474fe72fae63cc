// Beams as runs: pieces that continue one another, whatever supports lie between. So it does not matter how they were drawn.

import { Finder } from '../geometry/finder';
import { SNAP, type Stretch, contacts, distance, mix, nearestOn, pointAt, touches } from '../geometry/space';
import { leastBy } from '../group';
import type { Line, Point } from '../model';
import type { Bearing } from './carrier';
import { type Uprights, holdsAt } from './uprights';

/** A beam as it was drawn. `from` and `to` are the stations of its ends: distances along its run, on plan. */
export interface Piece extends Stretch<Point> {
  readonly line: Line;
  readonly run: Run;
  readonly from: number;
  readonly to: number;
}

/** A place on a run that may be a support. */
export interface Stop {
  readonly run: Run;
  readonly station: number;
  /** The stops of other runs at the same place. */
  readonly meets: Set<Stop>;
  isPinned: boolean;
  /** A column, a wall or the ground. */
  standsOn?: Bearing;
  restsOn?: Stop;
}

export class Run {
  readonly pieces: Piece[] = [];
  /** In order along it. The first and the last are its ends. */
  readonly stops: Stop[] = [];
  /** The lengths that lie along a wall or the ground. */
  readonly bedded: { readonly from: number; readonly to: number; readonly on: Bearing }[] = [];

  stopAt(station: number): Stop {
    let index = this.stops.length;
    while (index > 0 && (this.stops[index - 1] as Stop).station > station + SNAP) index--;
    const before = this.stops[index - 1];
    if (before && before.station >= station - SNAP) return before;
    const stop = { run: this, station, meets: new Set<Stop>(), isPinned: false };
    this.stops.splice(index, 0, stop);
    return stop;
  }
}

export const stationOf = ({ from, to }: Piece, t: number): number => mix(from, to, t);

/** The cosine of the sharpest bend on plan, 15°, round which two pieces are still one beam. */
const STRAIGHT = 0.966;

interface End {
  readonly line: Line;
  readonly at: Point;
  readonly far: Point;
  next?: End;
}

/** How nearly two pieces that meet go straight on, up to 1. A stair's beam that is cranked only in height does. */
function straightness({ at, far }: End, other: End): number {
  const [near, beyond] = [distance(at, far), distance(other.at, other.far)];
  const onPlan = (at.x - far.x) * (other.far.x - other.at.x) + (at.y - far.y) * (other.far.y - other.at.y);
  if (onPlan < STRAIGHT * near * beyond) return -Infinity;
  const [rise, onward] = [at.z - far.z, other.far.z - other.at.z];
  return (onPlan + rise * onward) / Math.sqrt((near ** 2 + rise ** 2) * (beyond ** 2 + onward ** 2));
}

function chain(beams: Finder<Line>): Map<Line, Piece> {
  const ends = new Map(
    beams.items.map((line): [Line, [End, End]] => [
      line,
      [
        { line, at: line.from, far: line.to },
        { line, at: line.to, far: line.from },
      ],
    ]),
  );
  const endsOf = (line: Line): [End, End] => ends.get(line) as [End, End];
  for (const line of beams.items) {
    const others = beams.near([line.from, line.to]).flatMap(endsOf);
    for (const end of endsOf(line))
      end.next = leastBy(others, (other) => (touches(end.at, other.at) ? -straightness(end, other) : Infinity));
  }
  const joined = (end: End): End | undefined => (end.next?.next === end ? end.next : undefined);
  const opposite = (end: End): End => endsOf(end.line)[end.at === end.line.from ? 1 : 0];

  const pieces = new Map<Line, Piece>();
  const starts = [...ends.values()].flat();
  // A ring of pieces has no free end, so it starts anywhere.
  for (const start of [...starts.filter((end) => !joined(end)), ...starts]) {
    if (pieces.has(start.line)) continue;
    const run = new Run();
    let station = 0;
    for (let end: End | undefined = start; end && !pieces.has(end.line); end = joined(opposite(end))) {
      const { line } = end;
      const [near, far] = [station, (station += distance(line.from, line.to))];
      const [from, to] = end.at === line.from ? [near, far] : [far, near];
      const piece = { line, run, a: line.from, b: line.to, from, to };
      pieces.set(line, piece);
      run.pieces.push(piece);
      run.stopAt(from).isPinned ||= line.pinned[0];
      run.stopAt(to).isPinned ||= line.pinned[1];
    }
  }
  return pieces;
}

function meet(piece: Piece, other: Piece): void {
  for (const t of contacts(piece, other)) {
    const point = pointAt(piece, t);
    const u = nearestOn(other, point);
    if (Math.abs(mix(other.a.z, other.b.z, u) - point.z) > SNAP) continue;
    const [here, there] = [piece.run.stopAt(stationOf(piece, t)), other.run.stopAt(stationOf(other, u))];
    here.meets.add(there);
    there.meets.add(here);
  }
}

/** Finds where a piece stands on columns, walls and the ground, in that order of preference. */
function stand(piece: Piece, uprights: Uprights): void {
  const { run, a, b } = piece;
  const standOn = (on: Bearing, fractions: readonly number[]): void => {
    const stations = fractions.map((t) => stationOf(piece, t));
    for (const station of stations) run.stopAt(station).standsOn ??= on;
    const [from, to] = [Math.min(...stations), Math.max(...stations)];
    if (on.carrier.kind !== 'column' && to - from > 2 * SNAP) run.bedded.push({ from, to, on });
  };
  for (const upright of [...uprights.columns.near([a, b]), ...uprights.panels.near([a, b])]) {
    const { z } = pointAt(piece, nearestOn(piece, upright.sectionAt(Math.min(upright.top, Math.max(a.z, b.z))).a));
    const held = contacts(piece, upright.sectionAt(z)).filter((t) => holdsAt(upright, mix(a.z, b.z, t)));
    if (held.length > 0) standOn(upright.bearing, held);
  }
  for (const point of uprights.restraints.near([a, b]))
    if (touches(pointAt(piece, nearestOn(piece, point)), point)) standOn(uprights.base, [nearestOn(piece, point)]);
  if (uprights.isOnGround(a) || uprights.isOnGround(b))
    standOn(
      uprights.base,
      [0, 1].filter((t) => uprights.isOnGround(t === 0 ? a : b)),
    );
}

/** The beams, joined into runs. */
export class Beams {
  readonly finder: Finder<Line>;
  readonly pieces: ReadonlyMap<Line, Piece>;

  constructor(lines: readonly Line[]) {
    this.finder = new Finder(
      lines.filter(({ kind }) => kind === 'beam'),
      ({ from, to }) => [from, to],
    );
    this.pieces = chain(this.finder);
  }

  near(corners: readonly Point[], margin?: number): Piece[] {
    return this.finder.near(corners, margin).map((line) => this.pieces.get(line) as Piece);
  }

  findStops(piece: Piece, uprights: Uprights): void {
    stand(piece, uprights);
    for (const other of this.near([piece.a, piece.b])) if (other.run !== piece.run) meet(piece, other);
  }
}
