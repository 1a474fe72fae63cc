import type { Point, Spot } from '../model';

/** Things nearer than this, in metres, touch. */
export const SNAP = 0.0201;

export const distance = (a: Spot, b: Spot): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** Normal to a polygon, and as long as its area. */
export function areaVector(corners: readonly Point[]): Point {
  const sum = { x: 0, y: 0, z: 0 };
  const [origin = sum] = corners;
  const arms = corners.map(({ x, y, z }) => ({ x: x - origin.x, y: y - origin.y, z: z - origin.z }));
  arms.forEach((a, index) => {
    const b = arms[index + 1] ?? a;
    sum.x += (a.y * b.z - a.z * b.y) / 2;
    sum.y += (a.z * b.x - a.x * b.z) / 2;
    sum.z += (a.x * b.y - a.y * b.x) / 2;
  });
  return sum;
}
