// Whole outlines, by Clipper. It rounds, so areas and loads come from `convex.ts` and never from here.

import { EndType, FillRule, JoinType, type Paths64, difference, inflatePaths, simplifyPaths } from 'clipper2-ts';
import { type Ring, measure } from './space';

const STEPS_PER_METRE = 10_000;
/** Rounding leaves kinks in a skew edge. They are no larger than this many steps. */
const KINK = 2;

/** Clipper takes whole numbers, and is quick while they are small. */
function inSteps(rings: readonly Ring[], work: (toPaths: (rings: readonly Ring[]) => Paths64) => Paths64): Ring[] {
  const origin = rings[0]?.[0] ?? { x: 0, y: 0 };
  const steps = (length: number): number => Math.round(length * STEPS_PER_METRE);
  const paths = work((some) =>
    some.map((ring) => ring.map(({ x, y }) => ({ x: steps(x - origin.x), y: steps(y - origin.y) }))),
  );
  return simplifyPaths(paths, KINK)
    .filter((path) => path.length > 2)
    .map((path) => path.map(({ x, y }) => ({ x: origin.x + x / STEPS_PER_METRE, y: origin.y + y / STEPS_PER_METRE })));
}

export const anticlockwise = (ring: Ring): Ring => (measure(ring).area < 0 ? [...ring].reverse() : ring);

/** What the rings cover, less the holes. Outer rings come back anticlockwise, and the rings of holes clockwise. */
export function covered(rings: readonly Ring[], holes: readonly Ring[] = []): Ring[] {
  return inSteps(rings, (toPaths) =>
    difference(toPaths(rings.map(anticlockwise)), toPaths(holes.map(anticlockwise)), FillRule.NonZero),
  );
}

/** An outline that is moved outward, or inward by a negative margin. */
export function grown(outline: readonly Ring[], margin: number): Ring[] {
  return inSteps(outline, (toPaths) =>
    inflatePaths(toPaths(outline), margin * STEPS_PER_METRE, JoinType.Miter, EndType.Polygon, 10),
  );
}

/** The same outline, with any gap narrower than this closed. */
export const closed = (outline: readonly Ring[], gap: number): Ring[] => grown(grown(outline, gap / 2), -gap / 2);
