import { run } from '../../model/sketch';
import { AS_GARAGE, EXAMPLE } from './models';

// The example model, worked by hand. Its grid is x = 0, 6, 12, 16, 23.5 and y = 0, 6, 11, with a 4 × 3 stair opening
// under the roof and a 12 × 1.8 balcony on the three floors of flats.

const f = (KLL: number, AT: number) => 0.25 + 4.57 / Math.sqrt(KLL * AT);
const close = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 3)]));

async function example(choices = {}) {
  const result = await run(EXAMPLE, choices);
  const at = (label: string, storey: string) =>
    result.members.find((each) => each.label === label && each.storey === storey)!;
  return { ...result, at };
}

test('it has no finding, and all its load reaches the base', async () => {
  const { findings, base, lost } = await example();
  const inside = 23.5 * 11 - 4 * 3;
  expect({ findings, lost }).toEqual({ findings: [], lost: {} });
  expect(base).toEqual(
    close({
      LIVE: 3 * (2 * inside + 3 * 12 * 1.8),
      PARTITION: 3 * inside,
      PARKING: 2 * 3 * inside,
      LROOF: 1.5 * 23.5 * 11,
    }),
  );
});

test('the interior column takes 6 × 5.5 m of each floor, and its parking is reduced once it is called a garage', async () => {
  const flats = 198 * f(4, 99) + 99;
  const roof = 33 * 1.5 * (1.2 - 0.0111 * 33);
  const common = { totalArea: 6 * 33, roof, unreducedFloor: 198 + 99 + 198, modelFactor: f(4, 99) };
  expect((await example()).at('C7', 'P1')).toMatchObject(close({ ...common, floor: flats + 198 }));
  const { at } = await example(AS_GARAGE);
  expect(at('C7', 'P2')).toMatchObject(close({ floor: flats + 99 }));
  expect(at('C7', 'P1')).toMatchObject(close({ ...common, floor: flats + 0.8 * 198 }));
});

test('the balcony loads its edge beams and their columns, and lowers their KLL', async () => {
  const { at } = await example();
  expect(at('B1', 'L5')).toMatchObject({ type: { KLL: 1 }, ...close({ totalArea: 9 + 10.8, floor: 3 * 19.8 }) });
  expect(at('B1', 'P1')).toMatchObject({ type: { KLL: 2 }, ...close({ totalArea: 9 }) });
  expect(at('C1', 'L5').type.KLL).toBe(2);
  expect(at('C2', 'L3')).toMatchObject({
    type: { KLL: 3 },
    ...close({ floor: 3 * (2 * 18 + 3 * 10.8) * f(3, 3 * 28.8) + 3 * 18 }),
  });
});

test('the girder carries half of each of four secondary beams', async () => {
  const { at } = await example();
  expect(['B20', 'B21'].map((label) => at(label, 'L4'))).toMatchObject(
    [15, 12.5].map((totalArea) => close({ totalArea })),
  );
  expect(at('B8', 'L4')).toMatchObject(close({ ownArea: 0, totalArea: 27.5, floor: 55 * f(2, 27.5) + 27.5 }));
});
