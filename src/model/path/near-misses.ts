// Things that were probably meant to touch, and do not. The load then goes another way, and some member has too little.

import type { Finder } from '../geometry/finder';
import { SNAP, distanceTo, isInside, nearestOn, pointAt, touches } from '../geometry/space';
import type { Point } from '../model';
import type { Plate } from './plate';
import type { Beams, Piece } from './runs';
import type { Uprights } from './uprights';
import { isSupport } from './who-carries';

/** In metres. The findings' texts state it too. */
const NEAR = 0.2;

const around = ({ x, y, z }: Point): Point[] => [
  { x, y, z: z - NEAR },
  { x, y, z: z + NEAR },
];

/** Whether a beam has a free end close to a column, a wall or another beam. */
export function stopsShort({ run, a, b, from, to }: Piece, uprights: Uprights, beams: Beams): boolean {
  const isShort = (end: Point, station: number): boolean => {
    const stops = run.stops.filter((stop) => Math.abs(stop.station - station) <= 2 * NEAR);
    const isEnd = [run.stops[0], run.stops.at(-1)].some((stop) => stop && Math.abs(stop.station - station) <= SNAP);
    if (!isEnd || stops.some(isSupport)) return false;
    const met = [run, ...stops.flatMap(({ meets }) => Array.from(meets, (stop) => stop.run))];
    return (
      [...uprights.columns.near(around(end), NEAR), ...uprights.panels.near(around(end), NEAR)].some(
        (upright) => upright.bottom < end.z - NEAR && distanceTo(upright.sectionAt(end.z), end) <= NEAR,
      ) ||
      beams
        .near(around(end), NEAR)
        .some((other) => !met.includes(other.run) && touches(pointAt(other, nearestOn(other, end)), end, NEAR))
    );
  };
  return isShort(a, from) || isShort(b, to);
}

/** Whether a floor passes close to the middle of a beam, over it, under it or beside it, and has no support there. */
export function missesFloor(piece: Piece, plates: Finder<Plate>): boolean {
  const { x, y, z } = pointAt(piece, 0.5);
  const angle = Math.atan2(piece.b.y - piece.a.y, piece.b.x - piece.a.x);
  const sides = [-NEAR, NEAR].map((left) => ({ x: x - left * Math.sin(angle), y: y + left * Math.cos(angle) }));
  return plates.near(around({ x, y, z }), NEAR).some(({ surface: { plane, reach }, sites, isOnGround }) => {
    const isClose = Math.abs(plane.at({ x, y }).z - z) <= NEAR && sides.some((side) => isInside(reach, side));
    return plane.isLevel && !isOnGround && isClose && !sites.pass({ x, y }, NEAR);
  });
}
