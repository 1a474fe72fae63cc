import { explained, llr, near, refusal } from '../support/llr';

test.each([
  [[0.39], 0.5],
  [[0.4], 1],
  [[0.4, null, null, 1392], 0.5],
  [[0.41, null, null, 1392], 1],
  [[1, 1.5], 1.5],
  [[0.3, 2], 0.6],
  [[2, 1.2, null, 1392], 2.4],
  [[0.9, 0.5, 4], 1],
  [[0.9, 1.5, 4.01], 0],
  [[0.9, 1.5, 'office'], 1.35],
  [[40, 1, 400, 'kgf'], 100],
  [[39, 1, 0, 'kgf'], 50],
  [[0.3, 1, 3.82, 'ASCE7-22'], 0.72],
  [[0.3, 1, 3.83, 'ASCE7-22'], 0],
  [[8, 1, 79, 'ASCE7-16 psf'], 15],
  [[30, 1, 50, 'ASCE7-16 psf'], 30],
  [[8, 1, 80, 'ASCE7-16 psf'], 0],
])('%j gives %s', (args, load) => {
  expect(llr('PARTITION', ...args)).toEqual(near(load));
});

test.each([
  [[1.01], 'a wall above 1 kN/m² is dead load, of at least 1 kN/m²'],
  [[200, 1, 500, 'kgf'], 'a wall above 100 kgf/m² is dead load, of at least 100 kgf/m²'],
  [[2.01], 'a wall above 2 kN/m² is dead load, at its true place'],
  [[2.01, 1, 2, 1392], 'at its true place'],
  [[80], 'looks like kgf/m²'],
  [[0.8, 1, 200, 'kgf'], 'looks like kN/m²'],
  [[0.8, 1, 200], 'L0 is 200, which looks like kgf/m²'],
  [[0.8, -1], 'wallRatio is -1'],
])('%j is refused', (args, message) => {
  expect(llr('PARTITION', ...args)).toEqual(refusal(message));
});

test('the trace cites the clause', () => {
  expect(explained('PARTITION', 0.9, 1.5).at(-1)).toBe(
    'Partition live load: Lp = max(Lmin, w · wallRatio) = max(1, 0.9 × 1.5) = 1.35 kN/m² [6-5-2-2]',
  );
});
