import fc from 'fast-check';
import { Finder } from '../../src/model/geometry/finder';
import { distanceTo, measure } from '../../src/model/geometry/space';
import { leastBy, sumOf } from '../../src/model/group';
import { shareByNearest } from '../../src/model/path/nearest';
import { seeded } from '../support/seeded';
import { randomBuilding } from './random-building';
import { type At, Sketch, run } from './sketch';

const SEEDED = { seed: 1398, numRuns: 8, endOnFailure: true };
const seeds = fc.integer({ min: 0, max: 1e6 });
type Run = Awaited<ReturnType<typeof run>>;

/** Curved borders are followed to a few millimetres, so areas may differ by that much. */
function expectSame(got: Run, want: Run) {
  const differences = want.members.flatMap((member) => {
    // Of a beam that is split, one piece may lie wholly on a wall.
    const pieces = [member.label, `${member.label}+`].flatMap(
      (label) => got.member(label, Number(member.storey.slice(1))) ?? [],
    );
    const other = leastBy(pieces, ({ totalArea }) => -totalArea)!;
    const keys = (['totalArea', 'floor', 'roof', 'modelFactor'] as const).filter(
      (key) => Math.abs(other[key] - member[key]) > 0.002 * member[key] + (key === 'modelFactor' ? 0 : 0.05),
    );
    const changes = keys.map((key) => `${key} ${member[key]} to ${other[key]}`);
    if (other.type.KLL !== member.type.KLL) changes.push(`KLL ${member.type.KLL} to ${other.type.KLL}`);
    return changes.map((change) => `${member.label}@${member.storey}: ${change}`);
  });
  expect(differences).toEqual([]);
}

test('all the load reaches the base, and all the area reaches the lowest columns and walls', () =>
  fc.assert(
    fc.asyncProperty(seeds, fc.integer({ min: 0, max: 359 }), async (seed, turn) => {
      const { storeys, base, lost, members } = await run(randomBuilding(seed).text({ turn }));
      expect(lost).toEqual({});
      for (const pattern of ['LRED', 'L', 'LROOF'])
        expect(base[pattern] ?? 0).toBeCloseTo(
          sumOf(storeys, ({ live }) => live[pattern] ?? 0),
          6,
        );
      const lowest = members.filter(({ storey, kind }) => storey === 'S1' && kind !== 'beam');
      expect(sumOf(lowest, ({ totalArea }) => totalArea)).toBeCloseTo(
        sumOf(storeys, ({ area }) => area),
        6,
      );
    }),
    SEEDED,
  ));

test('the floor that is shared out is the floor that was drawn, less its openings', () =>
  fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const { model, storeys } = await run(randomBuilding(seed).text({ turn: seed % 360 }));
      const drawn = (panels) => sumOf(panels, ({ corners }) => Math.abs(measure(corners).area));
      expect(sumOf(storeys, ({ area }) => area)).toBeCloseTo(drawn(model.floors) - drawn(model.openings), 3);
    }),
    SEEDED,
  ));

test.each([
  ['turning', (seed) => randomBuilding(seed).text({ turn: seed % 360 })],
  ['mirroring', (seed) => randomBuilding(seed).text({ mirror: true })],
  ['a move to survey coordinates', (seed) => randomBuilding(seed).text({ shift: [535_000, 3_950_000] })],
  [
    'a change of units',
    (seed) => randomBuilding(seed).text({ units: (['N MM', 'KGF CM', 'KIP IN'] as const)[seed % 3] }),
  ],
  ['meshing the floors', (seed) => randomBuilding(seed, { meshed: true }).text()],
  ['splitting the beams', (seed) => randomBuilding(seed, { split: true }).text()],
])('results survive %s', (_, redrawn) =>
  fc.assert(
    fc.asyncProperty(seeds, async (seed) => expectSame(await run(redrawn(seed)), await run(randomBuilding(seed)))),
    SEEDED,
  ),
);

test('a jumble of members, floors and openings loses no load unreported, and gives only finite figures', () =>
  fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const random = seeded(seed);
      const upTo = (count: number) => Math.floor(count * random());
      // A coarse grid, so that things coincide and overlap, and now and then miss by about the snap.
      const at = (): At => [2 * upTo(4) + (upTo(6) ? 0 : 0.04 * random()), 2 * upTo(4), upTo(8) ? 0 : 1];
      const sketch = new Sketch(2);
      for (let n = 0; n < 50; n++) {
        const [label, storey, a] = [`M${n}`, 1 + upTo(2), at()];
        const corners = Array.from({ length: 3 + upTo(3) }, (): At => [at()[0], at()[1]]);
        const kind = upTo(12);
        if (kind < 5) sketch.beam(label, storey, a, at(), upTo(4) ? undefined : 'PINNED').lineLoad(label, storey, 1);
        else if (kind < 8) sketch.line('COLUMN', label, storey, a, upTo(5) ? a : at(), 1).pointLoad(at(), storey, 1);
        else if (kind < 9) sketch.wall(label, storey, a, at());
        else if (kind < 10) sketch.opening(label, storey, corners);
        else sketch.floor(label, storey, corners, { span: [undefined, 0, 45][upTo(3)], down: [upTo(5) ? 0 : 1] });
      }
      const { storeys, base, lost, members, said, planOf } = await run(sketch.text({ turn: upTo(2) * seed }));
      expect((base.LRED ?? 0) + (lost.LRED ?? 0)).toBeCloseTo(
        sumOf(storeys, ({ live }) => live.LRED ?? 0),
        6,
      );
      expect(said('no-load-path').length > 0).toBe(lost.LRED > 1e-6);
      expect(
        members.filter(
          ({ floor, totalArea, factor }) =>
            !(floor > -1e-9 && totalArea > -1e-9 && factor >= 0.4 && factor <= 1 + 1e-9),
        ),
      ).toEqual([]);
      expect(JSON.stringify(planOf('S1'))).not.toContain('null');
    }),
    { ...SEEDED, numRuns: 30 },
  ));

test('the nearest support is the one that a count of points on a fine grid finds', () =>
  fc.assert(
    fc.property(seeds, (seed) => {
      const random = seeded(seed);
      const spot = () => ({ x: 10 * random(), y: 10 * random() });
      const sites = Array.from({ length: 6 }, (_, n) => {
        const a = spot();
        return { a, b: n % 2 ? a : spot(), from: 0, to: 1, carrier: undefined as never, found: 0, counted: 0 };
      });
      const square = [
        { x: 0, y: 0 },
        { x: 10, y: 0 },
        { x: 10, y: 10 },
        { x: 0, y: 10 },
      ];
      shareByNearest(square, new Finder(sites, ({ a, b }) => [a, b]), (cell, site) => {
        (site as (typeof sites)[0]).found += measure(cell).area;
      });
      for (let x = 0.025; x < 10; x += 0.05)
        for (let y = 0.025; y < 10; y += 0.05)
          sites.reduce((p, q) => (distanceTo(q, { x, y }) < distanceTo(p, { x, y }) ? q : p)).counted += 0.05 ** 2;
      for (const { found, counted } of sites) expect(Math.abs(found - counted)).toBeLessThan(0.15);
    }),
    { ...SEEDED, numRuns: 5 },
  ));
