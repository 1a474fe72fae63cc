// What only a table or a program can give a column: dead load, partitions, and another member that sits on it.
import { ColumnTakedown, Recorder, designBasis } from '../../src/engine';
import { asLines, near } from '../support/llr';

const basis = designBasis({ edition: '1398' });
const FLOOR = { L0: 2, KLL: 4, AT: 25 };
const ROOF = { L0: 1.5, use: 'roof', KLL: 4, AT: 10 };
const nearEach = (figures) => Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, near(value)]));
const start = () => new ColumnTakedown(basis);
const steps = (trace, ...titles) =>
  trace.entries.filter(({ title }) => titles.includes(title)).map(({ symbol, value }) => [symbol, value]);

test('partitions join the floor force whole, and dead load gives the greatest combination', () => {
  const [column, trace] = [start(), new Recorder()];
  column.add({ ...ROOF, dead: 5 });
  // Four floors of 25 m² have a factor of 0.25 + 4.57 / 20.
  const [floor, dead] = [200 * 0.4785 + 100, 50 + 4 * (6 * 25 + 10)];
  const factored = 1.2 * dead + 1.6 * floor + 0.5 * 15;
  expect(column.add({ ...FLOOR, floors: 4, partition: 1, dead: 6, selfWeight: 10 }, trace)).toEqual({
    ...nearEach({ floor, roof: 15, unreducedFloor: 300, factor: floor / 300, dead, factored }),
    combination: '1.2D + 1.6L + 0.5Lr',
  });
  expect(asLines({ entries: trace.entries, basis: { ...basis, language: 'en' } }).join('\n')).toMatch(
    /D = Dabove \+ floors · \(DL · AT \+ SW\) = 50 \+ 4 × \(6 × 25 \+ 10\) = 690/,
  );
  expect(steps(trace, 'envelopeMax')).toEqual([['U', near(factored)]]);
});

test('a self weight alone is a dead load, and a storey with no floor still has one', () => {
  expect(start().add({ ...FLOOR, AT: 0, selfWeight: 12 })).toMatchObject({ floor: 0, dead: 12, factored: near(16.8) });
});

test.each([
  [{ partition: 100 }, 'partition'],
  [{ dead: 600 }, 'dead'],
  [{ dead: -1 }, 'dead'],
  [{ selfWeight: -1 }, 'selfWeight'],
  [{ floors: 1.5 }, 'floors'],
])('%j is refused, and so is every row under it, in any member', (fault, argument) => {
  const [upper, lower] = [start(), start()];
  const refusal = upper.add({ ...FLOOR, ...fault });
  expect(refusal.reason.argument).toBe(argument);
  lower.carry(upper);
  expect([upper.add(FLOOR), lower.add(FLOOR)]).toEqual([refusal, refusal]);
});

test('a member that sits on another joins it unreduced, and a storey that they share counts once', () => {
  const [upper, lower, trace] = [start(), start(), new Recorder()];
  upper.add({ ...ROOF, dead: 5, storey: 'roof' });
  upper.add({ ...FLOOR, AT: 400, dead: 6, storey: '1' });
  lower.add({ ...ROOF, dead: 4, storey: 'roof' });
  lower.carry(upper, trace);
  expect(steps(trace, 'carriedArea', 'carriedForce')).toEqual([
    ['A', 400],
    ['P0', 800],
    ['Pr', 15],
    ['D', 2450],
  ]);
  // The equation gives 0.352, so the limit shows the count of floors.
  const sameStorey = lower.add({ ...FLOOR, AT: 100, dead: 6, storey: '1' });
  expect(sameStorey).toMatchObject({ floor: 500, roof: 30, unreducedFloor: 1000, dead: 3090 });
  expect(lower.add({ ...FLOOR, AT: 100, storey: 'G' })).toMatchObject({ floor: 480, dead: 3090 });
});

test('a member with no roof and no dead load brings neither', () => {
  const [upper, lower, trace] = [start(), start(), new Recorder()];
  upper.add(FLOOR);
  lower.carry(upper, trace);
  expect(steps(trace, 'carriedForce')).toEqual([['P0', 50]]);
  expect(lower.add({ ...FLOOR, AT: 0 })).toEqual(
    nearEach({ floor: 35.35, roof: 0, unreducedFloor: 50, factor: 0.707 }),
  );
});

test('the working has what a hand check needs', () => {
  const column = start();
  const workingOf = (row) => (column.add(row), column.working(row));
  expect(workingOf({ ...ROOF, AT: 60 })).toMatchObject({ loadClass: 'roof', L0: 1.5, Lr: near(0.9), classes: [] });
  const garage = { area: 100, force: 300, floors: 4, areaFactor: 0.4785, limit: 0.8, factor: 0.8, reduced: 240 };
  const classes = [{ loadClass: 'garage', ...nearEach(garage) }];
  expect(workingOf({ ...FLOOR, L0: 3, use: 'garage', floors: 4 })).toEqual({
    KLL: 4,
    L0: 3,
    loadClass: 'garage',
    classes,
  });
  expect(workingOf({ ...FLOOR, AT: 0 })).toEqual({ KLL: 4, classes });
});
