/** Round marks, about `count` of them, from at or below `least` to at or above `most`. */
export function ticks(least: number, most: number, count = 4): number[] {
  const rough = (most - least) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from({ length: Math.ceil(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

export type Point = readonly [x: number, y: number];

const SAMPLES = 120;

/** Points of a curve, closest together at the start, where all of these curves bend most. Refused ones are left out. */
export function sampled(from: number, to: number, y: (x: number) => unknown): Point[] {
  const xs = Array.from({ length: SAMPLES + 1 }, (_, index) => from + (to - from) * (index / SAMPLES) ** 2);
  return xs.flatMap((x): Point[] => {
    const value = y(x);
    return typeof value === 'number' ? [[x, value]] : [];
  });
}
