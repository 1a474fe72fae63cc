import { seeded } from '../support/seeded';
import { type At, Sketch } from './sketch';

export interface Drafting {
  /** Each bay as four floors and not one. */
  readonly meshed?: boolean;
  /** Each beam as two pieces, of which the first keeps its label. */
  readonly split?: boolean;
  readonly size?: { readonly across: number; readonly deep: number; readonly storeys: number };
}

const between = (a: At, b: At, t: number): At => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/**
 * An awkward building on an uneven, skew grid: one-way and two-way bays, secondary and tertiary beams, openings, walls,
 * balconies, line and point loads, and a column that stops on a beam. One in four is a flat slab.
 */
export function randomBuilding(seed: number, { meshed, split, size }: Drafting = {}): Sketch {
  const first = seeded(seed);
  const upTo = (most: number) => 1 + Math.floor(first() * most);
  const { across, deep, storeys } = size ?? { across: 1 + upTo(3), deep: upTo(3), storeys: upTo(3) };
  const [isFlat, skew] = [!size && first() < 0.25, first() < 0.5 ? 0 : 0.3 * first()];
  const lines = (count: number) => Array.from({ length: count + 1 }, (_, n) => 6.5 * n + 2 * first());
  const [xs, ys] = [lines(across), lines(deep)];
  const node = (i: number, j: number, out = 0): At => [xs[i] + skew * (ys[j] - out), ys[j] - out];
  const sketch = new Sketch(storeys);

  for (let storey = 1; storey <= storeys; storey++) {
    // Every storey is different, so that nothing can be remembered from the one before.
    const random = seeded(seed * 1000 + storey);
    const loads = () => (storey === storeys ? { LROOF: 1.5 } : { LRED: random() < 0.8 ? 2.5 : 6, L: 1 });
    const beam = (label: string, a: At, b: At) => {
      const load = random() < 0.1 ? 5 : 0;
      const ends = split ? [a, between(a, b, 0.37), b] : [a, b];
      ends.slice(1).forEach((end, n) => {
        sketch.beam(label + '+'.repeat(n), storey, ends[n], end);
        if (load) sketch.lineLoad(label + '+'.repeat(n), storey, load);
      });
    };
    const floor = (label: string, corners: At[], span?: number) => {
      const options = { span, loads: loads() };
      const centre = between(between(corners[0], corners[1], 0.3), between(corners[3], corners[2], 0.3), 0.6);
      if (!meshed) sketch.floor(label, storey, corners, options);
      else corners.forEach((a, n) => sketch.floor(`${label}.${n}`, storey, [a, corners[(n + 1) % 4], centre], options));
    };

    for (let i = 0; i <= across; i++)
      for (let j = 0; j <= deep; j++) {
        const [name, here] = [`${i}-${j}`, node(i, j)];
        const isTransferred = storey === 1 && storeys > 1 && !isFlat && i === 1 && j === deep;
        if (!isTransferred) sketch.line('COLUMN', `C${name}`, storey, here, here, 1);
        if (i === 0 && j % 3 === 0 && j < deep)
          sketch.wall(`W${name}`, storey, here, between(here, node(i, j + 1), 0.6));
        if (!isFlat && i < across) beam(`X${name}`, here, node(i + 1, j));
        if (!isFlat && j < deep) beam(`Y${name}`, here, node(i, j + 1));
        if (i === across || j === deep) continue;

        const bay = [here, node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)];
        const within = (u: number, v: number) => between(between(bay[0], bay[1], u), between(bay[3], bay[2], u), v);
        const span = isFlat || random() < 0.6 ? undefined : [0, 90, 25][Math.floor(3 * random())];
        const panels = size ? [0, 0.3, 0.65, 1] : [0, 1];
        panels
          .slice(1)
          .forEach((u, n) =>
            floor(`F${name}-${n}`, [within(panels[n], 0), within(u, 0), within(u, 1), within(panels[n], 1)], span),
          );
        if (!isFlat && (size || random() < 0.5)) {
          beam(`S${name}`, within(0.3, 0), within(0.3, 1));
          beam(`R${name}`, within(0.65, 0), within(0.65, 1));
          if (random() < 0.3) beam(`T${name}`, within(0.3, 0.4), within(0.65, 0.4));
        }
        if (random() < 0.2)
          sketch.opening(`O${name}`, storey, [
            within(0.1, 0.5),
            within(0.45, 0.5),
            within(0.45, 0.8),
            within(0.1, 0.8),
          ]);
        if (random() < 0.2) sketch.pointLoad(within(0.85, 0.27), storey, 10);
        if (j === 0 && random() < 0.4) floor(`E${name}`, [node(i, 0, 1.5), node(i + 1, 0, 1.5), bay[1], here], span);
      }
  }
  return sketch;
}
