import fc from 'fast-check';
import { SEEDED, asLines, explained, llr, near, notes, refusal, spill, traceAt } from '../support/llr';
import { PRINTED, everyTotal } from './printed-combinations';

describe.each(Object.entries(PRINTED))('%s', (basis, printed) => {
  const factors = basis.endsWith('ASD') ? [1] : [1, 0.5];

  test.each(factors)('lists the printed combinations with fL = %s', (fL) => {
    const listed = spill('COMBOS', basis, 1, 1, 0, 0, 0, 0, 0, 0, fL).slice(1);
    expect(listed.map(([id, text]) => `${id}: ${text}`)).toEqual(
      printed.map((line) => line.replace('fL', fL === 1 ? 'L' : '0.5L')),
    );
  });

  test('each combination and the envelope equal a brute-force search', () => {
    const effect = fc.oneof(fc.constant(0), fc.integer({ min: -500, max: 500 }));
    const T = basis.startsWith('ASCE') ? fc.constant(0) : effect;
    const loading = fc.record({ D: effect, L: effect, Lr: effect, S: effect, R: effect, W: effect, E: effect, T });
    const check = (effects, fL, signed) => {
      const { D, L, Lr, S, R, W, E, T } = effects;
      const args = [signed ? `${basis} signed` : basis, D, L, Lr, S, R, W, E, T, fL];
      const totals = printed.map((line) =>
        line.endsWith('T') && T === 0 ? [] : everyTotal(line, effects, fL, signed),
      );
      const extremes = (values) => (values.length > 0 ? [Math.max(...values), Math.min(...values)] : ['', '']);
      expect(
        spill('COMBOS', ...args)
          .slice(1)
          .map((row) => row.slice(2)),
      ).toEqual(near(totals.map(extremes)));
      const [[max, , min]] = spill('ENVELOPE', ...args);
      expect([max, min]).toEqual(near(extremes(totals.flat())));
    };
    fc.assert(fc.property(loading, fc.constantFrom(...factors), fc.boolean(), check), { ...SEEDED, numRuns: 25 });
  });
});

describe('the envelope', () => {
  test.each([
    ['only the terms that act', ['1398', 100, 50, 0, 10], [205, '2: 1.2D + 1.6L + 0.5S', 90, '6: 0.9D']],
    ['a reversed load with its sign', ['1398', 100, 50, 0, 0, 0, 0, 140], [310, '5: 1.2D + E + L', -50, '7: 0.9D - E']],
    ['a negative load reversed', ['1398', 100, 0, 0, 0, 0, -50], [200, '4: 1.2D - 1.6W', 10, '6: 0.9D + 1.6W']],
    ['the first of equal alternatives', ['1398', 0, 0, 10, 10, 10], [16, '3: 1.2D + 1.6Lr', 0, '1: 1.4D']],
    ['the first of equal combinations', ['1398', 0, 0, 0, 0, 0, 0, 10], [10, '5: 1.2D + E', -10, '5: 1.2D - E']],
  ])('names %s', (_, args, row) => {
    expect(spill('ENVELOPE', ...args)).toEqual([near(row)]);
  });

  test('life scales L, Lr, S, W and E, and leaves D, R and T', () => {
    // The paper's equations at 10 years, worked by hand.
    const [live, snow, wind, quake] = [0.7828491990428851, 0.8852323702737962, 0.756839799755112, 0.5402200809228792];
    const scaled = spill('COMBOS', 1392, 100, 50 * live, 40 * live, 15 * snow, 35, 30 * wind, 60 * quake, 8);
    expect(spill('COMBOS', 1392, 100, 50, 40, 15, 35, 30, 60, 8, 1, 10)).toEqual(near(scaled));
    expect(llr('ENVELOPE', 1398, 0, 0, 40, 0, 0, 0, 0, 0, 1, 10)).toEqual(near(1.6 * 40 * live));
  });

  test.each([
    [['1398', 1, 1, 0, 0, 0, 0, 0, 0, 0.7], 'fL is 0.7: it must be 1 or 0.5 in LRFD'],
    [['1398 ASD', 1, 1, 0, 0, 0, 0, 0, 0, 0.5], 'fL is 0.5: it must be 1 in ASD'],
    [['ASCE7-22', 1, 1, 0, 0, 0, 0, 0, 5], 'T is 5: combinations with T are not covered for ASCE7-22'],
    [['1398', 1, 1, 0, 0, 0, 0, 0, 0, 1, 1], 'life is 1'],
    [['1398', 1, 1, 0, 0, 0, 0, 0, 0, 1, -5], 'life is -5'],
    [['1398', 1, 1.7e308], 'not a finite number'],
    [['1398', 1, -1.7e308], 'not a finite number'],
    [['kgf', 1, 1], '1398 (1.6W), 1392 (1.4W)'],
    [[null, 1, 1], 'must name the edition'],
  ])('%j is refused', (args, message) => {
    expect(spill('ENVELOPE', ...args)).toEqual([[refusal(message)]]);
    expect(spill('COMBOS', ...args)).toEqual([[refusal(message)]]);
  });

  test('its trace gives every combination, then what governs', () => {
    const lines = explained('ENVELOPE', '1398', 100, 50, 0, 0, 0, 0, 140);
    expect(lines).toHaveLength(19);
    expect(lines.slice(-6)).toEqual([
      'Maximum of combination: 7: U = 0.9 · D + E = 0.9 × 100 + 140 = 230 [6-2-3-2]',
      'Minimum of combination: 7: U = 0.9 · D - E = 0.9 × 100 - 140 = -50 [6-2-3-2]',
      'Governs: Combination 7 gives the minimum. [6-2-3-2]',
      'Least effect: Umin = -50 [6-2-3-2]',
      'Governs: Combination 5 gives the maximum. [6-2-3-2]',
      'Greatest effect: Umax = 310 [6-2-3-2]',
    ]);
    expect(asLines(traceAt(0, 2, 'ENVELOPE', '1398', 100, 50, 0, 0, 0, 0, 140)).at(-1)).toBe('Result: Min: -50');
  });

  test('its trace shows the scaling of the loads that act, and a stated 0.5', () => {
    expect(explained('ENVELOPE', '1398', 100, 0, 0, 0, 0, 30, 0, 0, 0.5, 10).slice(0, 5)).toEqual([
      "Warning: The service-life factor of 0.75684 takes the wind load below the code's value.",
      'Service-life factor: wind: RPF = 0.75684 [eq. 27 (Marefat and Tahani)]',
      'Effect for the service life: W = RPF · W = 0.75684 × 30 = 22.7052 [eq. 20 (Marefat and Tahani)]',
      'Note: The service-life factor is a research proposal (Marefat and Tahani), not a code provision.',
      'Note: fL is taken as given. COMPANION tells whether 0.5 is allowed for this load. [6-2-3-2]',
    ]);
  });

  test.each([
    ['1392', '6-2-3-3 (1392)', '6-2-3-3 (1392)'],
    ['1392 ASD', '6-2-3-4 (1392)', '6-2-3-4 (1392)'],
    ['1398 ASD', '6-2-3-3', '6-2-3-3'],
    ['ASCE7-16', '2.3.1 (ASCE 7)', '2.3.6 (ASCE 7)'],
    ['ASCE7-22 ASD', '2.4.1 (ASCE 7)', '2.4.5 (ASCE 7)'],
  ])('%s cites %s, and %s for earthquake', (basis, gravity, seismic) => {
    expect(explained('ENVELOPE', basis, 100, 50).at(-1)).toContain(`[${gravity}]`);
    expect(explained('ENVELOPE', basis, 100, 0, 0, 0, 0, 0, 500).at(-1)).toContain(`[${seismic}]`);
  });
});

describe('the routes compared', () => {
  const column = [2, 4, 100, 4, 'general', 600, 200, 0, 0, 0, 0, 300];

  test.each([
    ['reducing wins', ['1398', ...column], [1220, 1115.7, 1120, '', 'reduced', 104.3 / 1220]],
    ['0.5 wins', ['1398', 2, 4, 25, 1, null, 600, 200, 0, 0, 0, 0, 300], [1220, 1161.4, 1120, '', 'half', 100 / 1220]],
    ['Part 9 allows both', ['1398 part9', ...column], [1220, 1115.7, 1120, 1067.85, 'both', 152.15 / 1220]],
    ['ASD has no half', ['1398 ASD', ...column], [907.5, 829.275, '', '', 'reduced', 78.225 / 907.5]],
    ['assembly gains nothing', ['1398', 5, 4, 100, 4, 'assembly', 600, 200], [1040, 1040, '', '', 'none', 0]],
    [
      'a garage by name has no half',
      ['1398', 'parking', 4, 100, 4, null, 600, 200],
      [1040, 976, '', '', 'reduced', 64 / 1040],
    ],
    [
      'a negative effect governs',
      ['1398', 2, 4, 25, 1, null, -600, -200],
      [1040, 946.24, 1040, '', 'reduced', 93.76 / 1040],
    ],
    ['no load at all', ['1398', 2, 4, 25, 1, null, 0, 0], [0, 0, 0, '', 'none', 0]],
  ])('%s', (_, args, row) => {
    expect(spill('COMPARE', ...args)).toEqual([near(row)]);
  });

  test('life scales the effects once', () => {
    const [[none, reduced]] = spill('COMPARE', '1398', 2, 4, 25, 1, null, 0, 100, 0, 0, 0, 0, 0, 0, 10);
    expect([none, reduced]).toEqual(near([160 * 0.7828491990428851, 160 * 0.707 * 0.7828491990428851]));
  });

  test('the trace sets out each allowed route', () => {
    expect(explained('COMPARE', '1398', ...column).slice(6, -1)).toEqual([
      'Effect of the reduced load: L = L · factor = 200 × 0.4785 = 95.7 [6-5-5-1]',
      'Governing magnitude by route: none: U5 = abs(1.2 · D + E + L) = abs(1.2 × 600 + 300 + 200) = 1220 [6-2-3-2]',
      'Governing magnitude by route: reduced: U5 = abs(1.2 · D + E + L) = abs(1.2 × 600 + 300 + 95.7) = 1115.7 [6-2-3-2]',
      'Governs: Every condition for the 0.5 factor holds. [6-2-3-2]',
      'Companion factor on L: fL = 0.5 [6-2-3-2]',
      'Governing magnitude by route: half: U5 = abs(1.2 · D + E + 0.5 · L) = abs(1.2 × 600 + 300 + 0.5 × 200) = 1120 [6-2-3-2]',
      'Governs: A load is either reduced or given the 0.5 factor, never both. [6-2-3-2]',
      'Companion factor on L: fL = 1 [6-2-3-2]',
      'Governs: The best route is "reduced".',
      'Saving: 1 - Ubest / Unone = 1 - 1115.7 / 1220 = 0.0854918',
    ]);
    expect(explained('COMPARE', '1398', 5, 4, 100, 4, 'assembly', 600, 200).join()).not.toContain('Saving');
    expect(explained('COMPARE', '1398', 2, 4, 25, 1, null, 0, 0, 0, 0, 0, 0, 10)[7]).toContain('abs(1.2 · D + E)');
    expect(notes('ENVELOPE', '1398', 1, 1)).not.toContain('remark halfIsTheUsersChoice');
  });

  test.each([
    [['1398', 2, 'one-way slab', 100, 1, null, 1, 1], 'takes no span'],
    [['1398', 2, 4, -1, 1, null, 1, 1], 'AT is -1'],
    [['ASCE7-16', 2, 4, 100, 1, null, 1, 1, 0, 0, 0, 0, 0, 5], 'T is 5'],
    [['1398', 2, 4, 100, 1, null, 1.7e308, 1], 'not a finite number'],
  ])('%j is refused', (args, message) => {
    expect(spill('COMPARE', ...args)).toEqual([[refusal(message)]]);
  });
});
