import { asLines, column, near, refusal, spill, traceAt } from '../support/llr';

const equation = (influenceArea) => 0.25 + 4.57 / Math.sqrt(influenceArea);
const floorForces = (...args) => spill('TAKEDOWN', ...args).map(([floor]) => floor);

test('each class keeps its own area, force and count of floors, and the roof stands apart', () => {
  const uses = column('roof', 'general', 'general', 'assembly', 'garage', 'garage');
  const [roof, flats] = [1.5 * (1.2 - 0.0111 * 25) * 25, 112.5 * equation(200)];
  expect(spill('TAKEDOWN', column(1.5, 2, 2.5, 5, 3, 3), 4, 25, uses)).toEqual(
    near([
      [0, roof, 0, 1],
      [35.35, roof, 50, 0.707],
      [flats, roof, 112.5, equation(200)],
      [flats + 125, roof, 237.5, (flats + 125) / 237.5],
      [flats + 200, roof, 312.5, (flats + 200) / 312.5],
      [flats + 245, roof, 387.5, (flats + 245) / 387.5],
    ]),
  );
});

test('a general row above 5 kN/m² joins the heavy class', () => {
  expect(floorForces(column(2, 6, 4), 4, 25, column('general', 'general', 'heavy'))).toEqual(
    near([35.35, 185.35, 35.35 + 200]),
  );
});

test("each level's own KLL applies to the whole sum", () => {
  expect(floorForces(2, column(4, 2), 25)).toEqual(near([35.35, 70.7]));
});

test('each roof row is reduced by its own area', () => {
  const rows = spill(
    'TAKEDOWN',
    column('roof', 1.5, 1),
    4,
    column(10, 60, 60),
    column('general', 'roof', 'fabric roof'),
  );
  expect(rows.map(([, roof]) => roof)).toEqual(near([15, 15 + 54, 15 + 54 + 60]));
});

test.each([
  ['the same storey is one floor', column('L3', 'l3 ', 'L2'), [400, 800, 960]],
  ['a storey named again later adds no floor', column('A', 'A', 'A'), [400, 800, 1200]],
  ['without storeys each row is a floor', null, [400, 640, 960]],
  ['a blank storey column is not given', column(0, null, ''), [400, 640, 960]],
  ['storey 0 is a storey', column(0, 0, -1), [400, 800, 960]],
  ['storey -1 is not storey 1', column(1, -1, -2), [400, 640, 960]],
])('%s', (_, storeys, forces) => {
  expect(floorForces(2, 4, column(400, 400, 400), null, null, null, storeys)).toEqual(near(forces));
});

test('like floors are counted, and an area of 0 passes the load through', () => {
  const floors = [null, null, null, null, column(8, 1, 1)];
  expect(floorForces(column(2.5, null, 2.5), column(4, null, 4), column(30, 0, 30), ...floors)).toEqual(
    near([240, 240, 270]),
  );
  expect(floorForces(2, 4, 25, null, null, null, null, 1.5)).toEqual([refusal('floors is 1.5')]);
});

test('an unreduced roof may have any load, and stays in the sum of roofs', () => {
  expect(spill('TAKEDOWN', 3, 4, 60, 'unreduced roof')).toEqual([[0, 180, 0, 1]]);
  expect(spill('TAKEDOWN', 3, 4, 60, 'roof')).toEqual([[refusal('"unreduced roof"')]]);
});

describe('members', () => {
  test('may be interleaved, and spelt loosely', () => {
    const members = column('C1', 'C1-1', 'c ۱', 'C11');
    expect(spill('TAKEDOWN', 2, 4, 25, null, null, members).map((row) => row[2])).toEqual([50, 50, 100, 50]);
  });

  test('a bad row spoils that member below it, and no other', () => {
    const forces = floorForces(2, 4, column(25, 'x', 25, 25, -1, 25), null, null, column('A', 'A', 'B', 'A', 'B', 'B'));
    const good = near(35.35);
    expect(forces).toEqual([
      good,
      refusal('AT is "x"'),
      good,
      refusal('Row 2 of this member'),
      refusal('AT is -1'),
      refusal('Row 5'),
    ]);
  });

  test('a blank member is the one above, and with none above it spoils every member below', () => {
    const forces = (...members) => floorForces(2, 4, column(25, 25), null, null, column(...members));
    expect(forces('A', null)).toEqual(near([35.35, 100 * equation(200)]));
    expect(forces(null, 'A')).toEqual([refusal('member is blank'), refusal('Row 1 names no member')]);
  });

  test('a spare row is passed over', () => {
    expect(floorForces(column(2, 0, 2), 4, column(25, null, 25), null, null, column('A', '', 'A'))).toEqual(
      near([35.35, '', 100 * equation(200)]),
    );
  });
});

test.each([
  [[2, 'one-way slab', 25], 'takes no span'],
  [[2, 5, 25], 'KLL is 5'],
  [[200, 4, 25], 'looks like kgf'],
  [[2, 4, 25, 'roof'], 'covers up to 1.5'],
  [['roof', 4, 25, 'assembly'], 'other than an ordinary roof'],
  [['roof', 4, 25, 'office'], 'other than an ordinary roof'],
  [[2, 4, 1.7e308], 'not a finite number'],
  [[1.5, 4, 25, 'roof', column('kN', 'kgf')], 'basis (2×1) is a range'],
])('%j is refused', (args, message) => {
  expect(spill('TAKEDOWN', ...args)).toEqual([[refusal(message)]]);
});

describe('the trace', () => {
  const args = [column(1.5, 2, 1, 2), 4, column(10, 25, 25, 75), column('roof', 'general', 'partition', 'general')];
  const lines = (row, at = 3) => asLines(traceAt(row, at, 'TAKEDOWN', ...args));

  test('of a roof row', () => {
    expect(lines(0, 1).at(-1)).toBe('Roof force so far: Pr = Pabove + Lr · AT = 0 + 1.5 × 10 = 15 kN');
  });

  test('of a floor row under other classes', () => {
    expect(lines(3).filter((line) => !/^(Influence|Factor from|Limit|Governs|Reduction)/.test(line))).toEqual([
      'Area so far: general: A = Aabove + AT = 25 + 75 = 100 m²',
      'Unreduced force so far: general: P0 = Pabove + L0 · AT = 50 + 2 × 75 = 200 kN',
      expect.stringContaining('Reading: The code does not say how to add mixed occupancies.'),
      'Reduced force of the class: general: P1 = P0 · factor = 200 × 0.4785 = 95.7 kN [6-5-5-1]',
      'Reduced force of the class: nonreducible: P2 = P0 · factor = 25 × 1 = 25 kN [Table 6-5-1]',
      'Reduced floor force: P = P1 + P2 = 95.7 + 25 = 120.7 kN',
      'Unreduced floor force: P0 = 225 kN',
      'Overall factor: factor = P / P0 = 120.7 / 225 = 0.536444',
    ]);
  });

  test('warns of storeys that rise, and of storeys that are all 0', () => {
    const warning = (storeys) => asLines(traceAt(1, 0, 'TAKEDOWN', 2, 4, column(25, 25), null, null, null, storeys))[0];
    expect(warning(column(1, 2))).toContain('Warning: Storey 2 comes after storey 1');
    expect(warning(column(0, 0))).toContain('Warning: Every storey is blank or 0');
    expect([warning(column(2, 1)), warning(null)].join()).not.toContain('Warning');
  });

  test('notes a reading only where it bears', () => {
    const readings = (trace) => trace.filter((line) => line.startsWith('Reading'));
    expect(readings(lines(1))).toEqual([]);
    expect(readings(lines(2))[0]).toContain('partitions');
    expect(readings(asLines(traceAt(0, 0, 'TAKEDOWN', 1, 4, 5, 'partition')))).toEqual([]);
  });
});
