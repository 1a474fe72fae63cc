import { Finder } from '../geometry/finder';
import { SNAP, type Stretch, areaVector, contacts, distanceTo, spotAt, touches } from '../geometry/space';
import { connected, groupBy, leastBy } from '../group';
import type { Line, Model, Placed, Point, Spot, Wall } from '../model';
import { type Bearing, bearingOn } from './carrier';

/** A column or a wall's panel. */
export interface Upright {
  readonly bottom: number;
  readonly top: number;
  readonly corners: readonly Point[];
  readonly bearing: Bearing;
  /** Its trace on plan at a height, since it may lean. A column's has no length. */
  sectionAt(z: number): Stretch;
}

/** A pier, or connected panels that have none. */
export interface WallGroup extends Placed {
  readonly panels: readonly Upright[];
  readonly bearing: Bearing;
}

type Shape = Omit<Upright, 'bearing'>;

/** It holds up what meets it above its foot. */
export const holdsAt = ({ bottom, top }: Shape, z: number): boolean => z > bottom + SNAP && z <= top + SNAP;

function columnOf(line: Line): Upright {
  const { from, to } = line;
  const sectionAt = (z: number): Stretch => {
    const a = spotAt({ a: from, b: to }, Math.min(1, (z - from.z) / (to.z - from.z)));
    return { a, b: a };
  };
  return { bottom: from.z, top: to.z, corners: [from, to], bearing: bearingOn('column', line, from), sectionAt };
}

function shapeOf({ corners }: Wall): Shape {
  const normal = areaVector(corners);
  const along = ({ x, y }: Spot): number => x * normal.y - y * normal.x;
  const [a, b] = [leastBy(corners, along), leastBy(corners, (corner) => -along(corner))] as [Point, Point];
  const lean = -normal.z / (normal.x ** 2 + normal.y ** 2);
  const moved = (end: Point, z: number): Spot => ({
    x: end.x + lean * normal.x * (z - end.z),
    y: end.y + lean * normal.y * (z - end.z),
  });
  const heights = corners.map(({ z }) => z);
  const sectionAt = (z: number): Stretch => ({ a: moved(a, z), b: moved(b, z) });
  return { bottom: Math.min(...heights), top: Math.max(...heights), corners, sectionAt };
}

function wallGroups(walls: readonly Wall[]): WallGroup[] {
  const panels = walls.map((wall) => ({ wall, shape: shapeOf(wall) }));
  const unnamed = new Finder(
    panels.filter(({ wall }) => !wall.pier),
    ({ wall }) => wall.corners,
  );
  const piers = groupBy(
    panels.filter(({ wall }) => wall.pier),
    ({ wall }) => `${wall.storey}\n${wall.pier}`,
  );
  const joined = connected(unnamed.items, ({ wall, shape }) =>
    unnamed.near(wall.corners).filter((other) => {
      const z = Math.min(shape.top, other.shape.top);
      return other.wall.storey === wall.storey && contacts(shape.sectionAt(z), other.shape.sectionAt(z)).length > 0;
    }),
  );
  return [...piers.values(), ...joined].map((group) => {
    const { wall, shape } = group[0];
    const placed = { label: wall.pier ?? wall.label, storey: wall.storey };
    const bearing = bearingOn('wall', placed, spotAt(shape.sectionAt(shape.bottom), 0.5));
    return { ...placed, bearing, panels: group.map((panel) => ({ ...panel.shape, bearing })) };
  });
}

/** The columns, the walls and the ground. */
export class Uprights {
  readonly base = bearingOn('base', { label: '', storey: '' }, { x: 0, y: 0 });
  readonly columnOf: ReadonlyMap<Line, Upright>;
  readonly walls: readonly WallGroup[];
  readonly columns: Finder<Upright>;
  readonly panels: Finder<Upright>;
  readonly restraints: Finder<Point>;
  private readonly ground: number;

  constructor({ lines, walls, floors, restraints, storeys }: Model) {
    this.columnOf = new Map(lines.filter(({ kind }) => kind === 'column').map((line) => [line, columnOf(line)]));
    this.walls = wallGroups(walls);
    this.columns = new Finder([...this.columnOf.values()], ({ corners }) => corners);
    this.panels = new Finder(
      this.walls.flatMap(({ panels }) => panels),
      ({ corners }) => corners,
    );
    this.restraints = new Finder(restraints, (point) => [point]);

    // A raft on springs is often drawn a storey above the base, with nothing under it.
    const baseLevel = storeys[storeys.length - 1]?.level ?? 0;
    const lowest = leastBy([...this.columns.items, ...this.panels.items], ({ bottom }) => bottom)?.bottom ?? baseLevel;
    const isLower = ({ z }: Point): boolean => z < lowest - SNAP;
    const goesLower = restraints.some(isLower) || floors.some(({ corners }) => corners.every(isLower));
    this.ground = goesLower ? baseLevel : Math.max(baseLevel, lowest);
  }

  isOnGround({ z }: Point): boolean {
    return z <= this.ground + SNAP;
  }

  /** The column, or else the wall, or else the ground, that holds up a point. */
  under(point: Point, except?: Bearing): Bearing | undefined {
    const holding = (uprights: Finder<Upright>): Upright | undefined =>
      uprights
        .near([point])
        .find(
          (each) =>
            each.bearing !== except && holdsAt(each, point.z) && distanceTo(each.sectionAt(point.z), point) <= SNAP,
        );
    const upright = holding(this.columns) ?? holding(this.panels);
    if (upright) return upright.bearing;
    const isHeld = this.isOnGround(point) || this.restraints.near([point]).some((other) => touches(point, other));
    return isHeld ? this.base : undefined;
  }
}
