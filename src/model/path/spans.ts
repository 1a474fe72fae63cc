import { SNAP, type Stretch, distanceTo, mix, nearestOn, pairsOf, pointAt } from '../geometry/space';
import type { Point } from '../model';
import { type Bearing, type Carrier, bearingOn, whole } from './carrier';
import type { Piece, Run, Stop } from './runs';
import { isSupport } from './who-carries';

/** A straight length of a span, between two fractions of it. */
export interface Leg extends Stretch<Point> {
  readonly from: number;
  readonly to: number;
}

/** A simple span between two supports, or a cantilever from one. */
export interface Span {
  readonly carrier: Carrier;
  readonly start: Stop;
  readonly end: Stop;
  readonly legs: readonly Leg[];
  /** The wall or the ground that it lies along, which then takes its load. */
  readonly bed?: Bearing;
  /** A cantilever, or a span that rests on one: it stands outside the frame. */
  isOutboard: boolean;
}

export const isCantilever = ({ start, end }: Span): boolean => !isSupport(start) || !isSupport(end);

/** In metres. A smaller kink between pieces is only rounding. */
export const KINK = 0.001;

/** How much of a piece lies between two stations. */
export const lengthWithin = ({ from, to }: Pick<Piece, 'from' | 'to'>, start: Stop, end: Stop): number =>
  Math.min(Math.max(from, to), end.station) - Math.max(Math.min(from, to), start.station);

function legsOf(pieces: readonly Piece[], start: Stop, end: Stop): Leg[] {
  const legs: Leg[] = [];
  for (const piece of pieces) {
    const stations = [piece.from, piece.to]
      .sort((p, q) => p - q)
      .map((s) => Math.min(Math.max(s, start.station), end.station));
    const [a, b] = stations.map((s) => pointAt(piece, (s - piece.from) / (piece.to - piece.from))) as [Point, Point];
    const [from, to] = stations.map((s) => (s - start.station) / (end.station - start.station)) as [number, number];
    const last = legs[legs.length - 1];
    const longer = last && { a: last.a, b, from: last.from, to };
    const isStraight =
      longer && distanceTo(longer, a) < KINK && Math.abs(mix(longer.a.z, b.z, nearestOn(longer, a)) - a.z) < KINK;
    if (isStraight) legs.pop();
    legs.push(isStraight ? longer : { a, b, from, to });
  }
  return legs;
}

/** A run with no support has no span, and carries nothing. */
function spansOf({ stops, pieces, bedded }: Run): Span[] {
  if (!stops.some(isSupport)) return [];
  const bounds = stops.filter((stop, index) => isSupport(stop) || index === 0 || index === stops.length - 1);
  return pairsOf(bounds).flatMap(({ a: start, b: end }) => {
    const within = pieces.filter((piece) => lengthWithin(piece, start, end) > 0);
    const legs = legsOf(within, start, end);
    if (!within[0] || !legs[0]) return [];
    const { carrier } = bearingOn('span', within[0].line, pointAt(legs[0], 0.5));
    const bed = bedded.find((length) => lengthWithin(length, start, end) > SNAP)?.on;
    return { carrier, start, end, legs, bed, isOutboard: !isSupport(start) || !isSupport(end) };
  });
}

/** The runs, cut into spans that know where their reactions go. */
export class Spans {
  private readonly byRun = new Map<Run, Span[]>();
  readonly byCarrier = new Map<Carrier, Span>();

  /** Takes a set of runs that meet, once it is known which carries which. */
  add(runs: readonly Run[]): void {
    for (const run of runs) this.byRun.set(run, spansOf(run));
    const spans = runs.flatMap((run) => this.of(run));
    for (const span of spans) {
      const [first, last] = [span.start, span.end].map((stop) => span.bed ?? this.bearingOf(stop));
      const reaction = (bearing: Bearing | undefined): Carrier['exits'][0] => (bearing ? whole(bearing) : []);
      span.carrier.exits = [reaction(first ?? last), reaction(last ?? first)];
      this.byCarrier.set(span.carrier, span);
    }
    const restsOutboard = ({ isOutboard, carrier }: Span): boolean =>
      !isOutboard && carrier.exits.some(([exit]) => exit && this.byCarrier.get(exit.carrier)?.isOutboard);
    for (let more = spans.filter(restsOutboard); more.length > 0; more = spans.filter(restsOutboard))
      for (const span of more) span.isOutboard = true;
  }

  of(run: Run): readonly Span[] {
    return this.byRun.get(run) ?? [];
  }

  /** The spans that a piece is part of. */
  along(piece: Piece): Span[] {
    return this.of(piece.run).filter(({ start, end }) => lengthWithin(piece, start, end) > SNAP);
  }

  private bearingOf({ standsOn, restsOn }: Stop): Bearing | undefined {
    return standsOn ?? (restsOn && this.at(restsOn.run, restsOn.station));
  }

  /** What takes a load at a station. Over a support, that is the support. */
  at(run: Run, station: number): Bearing | undefined {
    const span = this.of(run).find(({ end }) => station <= end.station + SNAP);
    if (!span) return undefined;
    const { carrier, start, end } = span;
    const over = [start, end].find((stop) => isSupport(stop) && Math.abs(stop.station - station) <= SNAP);
    const at = Math.min(1, Math.max(0, (station - start.station) / (end.station - start.station)));
    return over ? this.bearingOf(over) : { carrier, at };
  }
}
