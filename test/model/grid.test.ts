import fc from 'fast-check';
import { SEEDED, column, explained, llr, near, refusal, spill, traceAt } from '../support/llr';

const grid = (...args: unknown[]) => spill('TRIBUTARY', ...args).slice(1);
const factors = (...args: unknown[]) => Object.fromEntries(grid(...args).map(([mark, , KLL]) => [mark, KLL]));

describe('TRIBUTARY', () => {
  test('gives each column half of each span beside it, and the whole of an overhang', () => {
    expect(spill('TRIBUTARY', [[6, 5]], 4, null, null, 1.5)).toEqual([
      ['Mark', 'Member type', 'KLL', 'Tributary area'],
      ['A1', 'corner column with cantilever', 2, 3 * 3.5],
      ['A2', 'exterior column', 4, 3 * 2],
      ['B1', 'edge column with cantilever', 3, 5.5 * 3.5],
      ['B2', 'exterior column', 4, 5.5 * 2],
      ['C1', 'corner column with cantilever', 2, 2.5 * 3.5],
      ['C2', 'exterior column', 4, 2.5 * 2],
    ]);
    expect(grid(column(6, 4), [[5, 3]], 1, 1, 1, 1)[4]).toEqual(['B2', 'interior column', 4, 5 * 4]);
  });

  test('takes each overhang on its own side, and as a cantilever only past 0.5 m', () => {
    const spans = [[5, 5]];
    expect(factors(spans, spans, 2)).toMatchObject({ A1: 2, A2: 3, A3: 2, B1: 4, C2: 4 });
    expect(factors(spans, spans, 0, 2)).toMatchObject({ A2: 4, C1: 2, C2: 3 });
    expect(factors(spans, spans, 0, 0, 0, 2)).toMatchObject({ B1: 4, B3: 3 });
    expect([0.5, 0.51].map((left) => factors(5, 5, left).A1)).toEqual([4, 2]);
    expect([1.6, 1.7].map((left) => factors(20, 20, left, 0, 0, 0, 'ASCE7-22 psf').A1)).toEqual([4, 2]);
  });

  test('shares out the whole floor', () => {
    const length = fc.integer({ min: 1, max: 120 }).map((tenths) => tenths / 10);
    const spans = fc.array(length, { minLength: 1, maxLength: 6 });
    const sum = (values: number[]) => values.reduce((total, value) => total + value);
    fc.assert(
      fc.property(spans, spans, length, length, (x, y, left, top) => {
        const areas = grid([x], [y], left, 0, 0, top).map((row) => row[3] as number);
        expect(sum(areas)).toEqual(near((sum(x) + left) * (sum(y) + top)));
      }),
      SEEDED,
    );
  });

  test('letters run on past Z, and spare cells may follow the spans', () => {
    expect(grid([Array(26).fill(4)], 5).pop()![0]).toBe('AA2');
    expect(grid(column(6, '۵', 0, null), 4)).toEqual(grid([[6, 5]], 4));
  });

  test.each(['en', 'fa'])('its member types and areas feed REDUCE and TAKEDOWN, in %s', (language) => {
    const [, type, , area] = grid([[6, 6]], [[6, 6]], 0, 0, 0, 0, language)[4];
    // 4 × 36 = 144 m² on one floor, and 576 m² on four.
    expect(llr('REDUCE', 2, type, area)).toEqual(near(2 * (0.25 + 4.57 / 12)));
    expect(spill('TAKEDOWN', column(2, 2, 2, 2), type, area)[3][0]).toEqual(near(288 * (0.25 + 4.57 / 24)));
  });

  test.each([
    [[[[6, 0, 5]], 4], 'xSpans is blank or 0'],
    [[6, null], 'ySpans is blank or 0'],
    [[6, -4], 'ySpans'],
    [['6 and 5', 4], 'xSpans is "6 and 5"'],
    [[Array(2).fill([6, 5]), 4], 'one row or one column'],
    [[6, 4, 0, -1], 'right'],
    [[6, 4, [[1, 2]]], 'must be one cell'],
    [[[Array(2000).fill(1)], [Array(2000).fill(1)]], 'past the limit'],
    [[1e200, 1e200], 'large'],
  ])('refuses bad input %#, and names the cause', (args, cause) => {
    expect(spill('TRIBUTARY', ...args)).toEqual([[refusal(cause)]]);
    expect(explained('TRIBUTARY', ...args)).toEqual([]);
  });

  test('traces an area to its four lengths', () => {
    const { entries } = traceAt(3, 3, 'TRIBUTARY', [[6, 5]], 4, null, null, 1.5);
    expect(entries[entries.length - 1]).toMatchObject({ values: { x1: 3, x2: 2.5, y1: 1.5, y2: 2 }, value: 19.25 });
  });
});
