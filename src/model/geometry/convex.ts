// Floor is handled as convex cells. Cutting one by a line loses nothing, so load is conserved to the last digit.

import earcut from 'earcut';
import { sumOf } from '../group';
import type { Spot } from '../model';
import { anticlockwise, covered } from './shapes';
import { type Ring, type Stretch, distance, edgesOf, measure, spotAt } from './space';

/** Convex and anticlockwise. It is empty where nothing is left. */
export type Cell = Ring;
/** A linear function of place. */
export type Gauge = (spot: Spot) => number;

/** In metres: the noise of arithmetic. */
const HAIR = 1e-9;

/** The parts of a cell where a gauge is below and above zero. A cell that is all at zero is below. */
export function cut(cell: Cell, gauge: Gauge): [Cell, Cell] {
  const values = cell.map(gauge);
  if (values.every((value) => value <= HAIR)) return [cell, []];
  if (values.every((value) => value >= -HAIR)) return [[], cell];
  const below: Spot[] = [];
  const above: Spot[] = [];
  cell.forEach((a, index) => {
    const next = (index + 1) % cell.length;
    const here = values[index] as number;
    const there = values[next] as number;
    if (here <= HAIR) below.push(a);
    if (here >= -HAIR) above.push(a);
    if (here * there < 0 && Math.abs(here) > HAIR && Math.abs(there) > HAIR) {
      const crossed = spotAt({ a, b: cell[next] as Spot }, here / (here - there));
      below.push(crossed);
      above.push(crossed);
    }
  });
  return [below, above];
}

/** How far a spot lies to the right of a line. */
export function rightOf({ a, b }: Stretch): Gauge {
  const length = distance(a, b) || 1;
  return ({ x, y }) => ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / length;
}

/** The part of a cell that lies inside another, and the parts outside it. */
export function overlap(cell: Cell, other: Cell): { inside: Cell; outside: Cell[] } {
  const outside: Cell[] = [];
  let inside = cell;
  for (const edge of edgesOf(other)) {
    const [left, right] = cut(inside, rightOf(edge));
    if (left.length === 0) return { inside: left, outside: [cell] };
    if (right.length > 0) outside.push(right);
    inside = left;
  }
  return { inside, outside };
}

export function without(cells: readonly Cell[], holes: readonly Cell[]): readonly Cell[] {
  return holes.reduce((left, hole) => left.flatMap((cell) => overlap(cell, hole).outside), cells);
}

function triangles(ring: Ring): Cell[] {
  const corners = earcut(ring.flatMap(({ x, y }) => [x, y])).map((index) => ring[index] as Spot);
  return Array.from({ length: corners.length / 3 }, (_, n) => anticlockwise(corners.slice(3 * n, 3 * n + 3)));
}

/** Any polygon as cells: in either winding, concave, or crossing itself. */
export function cellsOf(polygon: Ring): readonly Cell[] {
  const ring = anticlockwise(polygon);
  if (
    edgesOf(ring)
      .map(rightOf)
      .every((gauge) => ring.every((corner) => gauge(corner) <= HAIR))
  )
    return [ring];
  const cells = triangles(ring).filter((cell) => measure(cell).area > HAIR);
  if (Math.abs(sumOf(cells, (cell) => measure(cell).area) / measure(ring).area - 1) < 1e-6) return cells;
  const rings = covered([ring]);
  const wound = (sign: number): Cell[] => rings.filter((each) => sign * measure(each).area > 0).flatMap(triangles);
  return without(wound(1), wound(-1));
}

/** About the least width of a cell. */
export const thickness = (cell: Cell): number =>
  (2 * measure(cell).area) / sumOf(edgesOf(cell), ({ a, b }) => distance(a, b)) || 0;
