import type { Point, Spot } from '../model';

/** Things nearer than this, in metres, touch. */
export const SNAP = 0.0201;

export type Ring = readonly Spot[];

export interface Stretch<P extends Spot = Spot> {
  readonly a: P;
  readonly b: P;
}

export const distance = (a: Spot, b: Spot): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const touches = (a: Point, b: Point, within = SNAP): boolean =>
  Math.abs(a.z - b.z) <= within && distance(a, b) <= within;
export const mix = (from: number, to: number, t: number): number => from + (to - from) * t;
export const spotAt = ({ a, b }: Stretch, t: number): Spot => ({ x: mix(a.x, b.x, t), y: mix(a.y, b.y, t) });

/** On plan. */
export const endsOf = ({ a, b }: Stretch): Spot[] => [
  { x: a.x, y: a.y },
  { x: b.x, y: b.y },
];

export function pointAt({ a, b }: Stretch<Point>, t: number): Point {
  return { x: mix(a.x, b.x, t), y: mix(a.y, b.y, t), z: mix(a.z, b.z, t) };
}

/** The fraction of a stretch's length at which it comes nearest to a spot, on plan. */
export function nearestOn({ a, b }: Stretch, { x, y }: Spot): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const t = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy);
  return t > 0 ? Math.min(t, 1) : 0;
}

export function distanceTo(stretch: Stretch, spot: Spot): number {
  const { a, b } = stretch;
  const t = nearestOn(stretch, spot);
  return Math.sqrt((mix(a.x, b.x, t) - spot.x) ** 2 + (mix(a.y, b.y, t) - spot.y) ** 2);
}

/** The fraction of the first stretch at which the second crosses it, on plan. */
export function crossing({ a, b }: Stretch, { a: c, b: d }: Stretch): number | undefined {
  const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const t = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
  const u = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
  return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? t : undefined;
}

/** The fractions of the first stretch at which the second touches it on plan: both ends of any length that they share. */
export function contacts(first: Stretch, second: Stretch): number[] {
  const found: number[] = [];
  if (distanceTo(second, first.a) <= SNAP) found.push(0);
  if (distanceTo(second, first.b) <= SNAP) found.push(1);
  if (distanceTo(first, second.a) <= SNAP) found.push(nearestOn(first, second.a));
  if (distanceTo(first, second.b) <= SNAP) found.push(nearestOn(first, second.b));
  const crossed = found.length === 0 ? crossing(first, second) : undefined;
  return crossed === undefined ? found : [crossed];
}

/** Each item with the next. */
export function pairsOf<T>(items: readonly T[]): { a: T; b: T }[] {
  return items.slice(1).map((b, index) => ({ a: items[index] as T, b }));
}

export const edgesOf = <P extends Spot>(ring: readonly P[]): Stretch<P>[] => pairsOf([...ring, ...ring.slice(0, 1)]);

/** By the even-odd rule. */
export function isInside(rings: readonly Ring[], { x, y }: Spot): boolean {
  let inside = false;
  for (const ring of rings) {
    let a = ring[ring.length - 1] as Spot;
    for (const b of ring) {
      if (a.y > y !== b.y > y && x < mix(a.x, b.x, (y - a.y) / (b.y - a.y))) inside = !inside;
      a = b;
    }
  }
  return inside;
}

/** A ring's centre, and its area: positive where it runs anticlockwise. */
export function measure(ring: Ring): Spot & { readonly area: number } {
  const origin = ring[0] ?? { x: 0, y: 0 };
  let twice = 0;
  let x = 0;
  let y = 0;
  for (let index = 2; index < ring.length; index++) {
    const a = ring[index - 1] as Spot;
    const b = ring[index] as Spot;
    const part = (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
    twice += part;
    x += part * (a.x + b.x - 2 * origin.x);
    y += part * (a.y + b.y - 2 * origin.y);
  }
  return { x: origin.x + (x / (3 * twice) || 0), y: origin.y + (y / (3 * twice) || 0), area: twice / 2 };
}

/** Normal to a polygon, and as long as its area. */
export function areaVector(corners: readonly Point[]): Point {
  const seen = (x: keyof Point, y: keyof Point): number =>
    measure(corners.map((corner) => ({ x: corner[x], y: corner[y] }))).area;
  return { x: seen('y', 'z'), y: seen('z', 'x'), z: seen('x', 'y') };
}
