// Floors as plates: those that lie in one plane and touch, less their openings.

import { type Cell, cellsOf, overlap, thickness, without } from '../geometry/convex';
import { Finder } from '../geometry/finder';
import { covered, grown } from '../geometry/shapes';
import { type Ring, SNAP, areaVector, isInside, measure } from '../geometry/space';
import { connected, groupBy, sumOf } from '../group';
import type { Floor, Panel, Point, Spot } from '../model';

export class Plane {
  readonly isLevel: boolean;
  private readonly centre: Point;
  private readonly normal: Point;
  /** A warped floor's corners are off its plane. */
  private readonly slack: number;

  constructor(corners: readonly Point[]) {
    const mean = (axis: keyof Point): number => sumOf(corners, (corner) => corner[axis]) / corners.length;
    this.centre = { x: mean('x'), y: mean('y'), z: mean('z') };
    this.isLevel = corners.every(({ z }) => Math.abs(z - this.centre.z) <= SNAP / 2);
    this.normal = this.isLevel ? { x: 0, y: 0, z: 1 } : areaVector(corners);
    this.slack = SNAP + Math.max(...corners.map((corner) => Math.abs(corner.z - this.at(corner).z)));
  }

  at({ x, y }: Spot): Point {
    const { centre, normal } = this;
    return { x, y, z: centre.z - (normal.x * (x - centre.x) + normal.y * (y - centre.y)) / normal.z };
  }

  readonly has = (point: Point): boolean => Math.abs(point.z - this.at(point).z) <= this.slack;
}

/** A convex piece of floor, with every floor that lies on it. The first is the one that spans. */
export interface Patch {
  readonly cell: Cell;
  readonly floors: readonly [Floor, ...Floor[]];
}

export interface Surface {
  readonly plane: Plane;
  readonly patches: readonly Patch[];
  /** Its outer ring, and then its holes, with narrow gaps closed. */
  readonly outline: readonly Ring[];
  /** The same, grown by the snap: whatever is inside this touches it. */
  readonly reach: readonly Ring[];
}

/** Floors that lie in one plane, side by side or over each other. */
export function sheetsOf(floors: readonly Floor[]): [Floor, ...Floor[]][] {
  const finder = new Finder(floors, ({ corners }) => corners);
  const planes = new Map(floors.map((floor) => [floor, new Plane(floor.corners)]));
  const liesOn = (floor: Floor, other: Floor): boolean => floor.corners.every((planes.get(other) as Plane).has);
  return connected(floors, (floor) =>
    finder.near(floor.corners).filter((other) => liesOn(floor, other) && liesOn(other, floor)),
  );
}

/** Where floors overlap, their loads add and the area counts once. An overlap as thin as a slip of the mouse is none. */
function patchesOf(sheet: readonly Floor[], openings: readonly Panel[]): Patch[] {
  const holes = new Finder(
    openings.flatMap(({ corners }) => cellsOf(corners.map(({ x, y }) => ({ x, y })))),
    (cell) => cell,
  );
  const parts = [...sheet.filter(({ isSlab }) => isSlab), ...sheet.filter(({ isSlab }) => !isSlab)].flatMap(
    (floor, rank) => cellsOf(floor.corners.map(({ x, y }) => ({ x, y }))).map((cell) => ({ cell, floor, rank })),
  );
  const finder = new Finder(parts, ({ cell }) => cell);
  return parts.flatMap(({ cell: whole, floor, rank }) => {
    let patches = without([whole], holes.near(whole, 0)).map((cell): Patch => ({ cell, floors: [floor] }));
    for (const other of finder.near(whole, -SNAP / 2)) {
      if (other.rank === rank || thickness(overlap(whole, other.cell).inside) < SNAP / 2) continue;
      patches = patches.flatMap(({ cell, floors }) => {
        const { inside, outside } = overlap(cell, other.cell);
        const shared: Patch[] =
          other.rank > rank && inside.length > 0 ? [{ cell: inside, floors: [...floors, other.floor] }] : [];
        return [...shared, ...outside.map((part) => ({ cell: part, floors }))];
      });
    }
    return patches.filter(({ cell }) => measure(cell).area > 1e-10);
  });
}

/** In metres. Clipper's rounding must not leave a floor's own corner outside its outline. */
const ROUNDING = 0.0005;

export function surfacesOf(sheet: readonly [Floor, ...Floor[]], allOpenings: Finder<Panel>): Surface[] {
  const plane = new Plane(sheet[0].corners);
  const cornersOf = ({ corners }: Panel): readonly Point[] => corners;
  const openings = allOpenings.near(sheet.flatMap(cornersOf)).filter(({ corners }) => corners.every(plane.has));
  const rings = grown(covered(sheet.map(cornersOf), openings.map(cornersOf)), SNAP);
  // An opening that is rounded a hair short of a floor's edge leaves no floor.
  const isFloor = ({ cell }: Patch): boolean => thickness(cell) > ROUNDING || isInside(rings, measure(cell));

  const outers = rings.filter((ring) => measure(ring).area > 0).sort((p, q) => measure(p).area - measure(q).area);
  const around = (spot: Spot): Ring | undefined => outers.find((ring) => isInside([ring], spot));
  const holes = groupBy(rings, (ring) => measure(ring).area < 0 && around(ring[0] as Spot));
  const plates = groupBy(patchesOf(sheet, openings).filter(isFloor), ({ cell }) => around(measure(cell)));
  return Array.from(plates, ([outer, patches]) => {
    const reach = outer ? [outer, ...(holes.get(outer) ?? [])] : [];
    return { plane, patches, reach, outline: grown(reach, ROUNDING - SNAP) };
  });
}
