import { readFileSync } from 'node:fs';
import { Sketch, rectangle } from '../../model/sketch';

export const EXAMPLE = readFileSync('examples/building.e2k', 'utf8');
export const AS_GARAGE = { classes: [{ pattern: 'PARKING', class: 'garage' }] } as const;

export const HOSTILE = "=1+1<img src=x onerror=alert(1)>&'";

/**
 * What the example lacks: heavy floor, a load at the heavy limit, line and point loads, three roofs on one column of which
 * one is too heavy to reduce, floor and a point load with nothing under them, and a label that looks like code.
 */
export function awkward() {
  const bay = rectangle(0, 0, 10, 10);
  const sketch = new Sketch(6);
  [{ LRED: 5 }, { LRED: 6, L: 1 }, { LRED: 6 }, { LROOF: 3 }, { LROOF: 1 }, { LROOF: 1.5 }].forEach((loads, below) =>
    sketch.frame(below + 1, bay).floor('F1', below + 1, bay, { loads }),
  );
  return sketch
    .lineLoad('B1', 1, 4)
    .pointLoad([0, 0], 2, 30)
    .floor('F2', 1, rectangle(14, 0, 16, 3))
    .pointLoad([15, 8], 1, 7)
    .text()
    .replace(/"C3"/g, `"${HOSTILE}"`);
}
