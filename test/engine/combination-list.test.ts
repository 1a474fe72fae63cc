import fc from 'fast-check';
import { SEEDED, asLines, column, explained, llr, near, notes, refusal, spill, traceAt } from '../support/llr';

const listOf = (roles: Record<string, string>, ...rest) =>
  spill('COMBOLIST', column(...Object.keys(roles)), column(...Object.values(roles)), ...rest);

/** The rows of some of the code's combinations, as `1.2 D, -1 E`. */
function sums([headings, ...rows], ...ids: string[]) {
  return rows
    .filter(([, id]) => ids.length === 0 || ids.includes(id))
    .map((row) => row.flatMap((factor, at) => (at > 1 && factor ? `${factor} ${headings[at]}` : [])).join(', '));
}

test('a heading row, then a name, an id and a factor for each pattern', () => {
  expect(listOf({ G: 'dead', Q: 'live', M: 'none' }, '1398')).toEqual([
    ['Name', 'Id', 'G', 'Q', 'M'],
    ['LRFD-1-01', '1', 1.4, 0, 0],
    ['LRFD-2-01', '2', 1.2, 1.6, 0],
    ['LRFD-3-01', '3', 1.2, 1, 0],
  ]);
});

const QUAKES = { D: 'dead', X: 'quake x', Y: 'quake y' };

test.each<[string, Record<string, string>, unknown[], string[], string[]]>([
  [
    'patterns of one load add, and each "or" has a row',
    { A: 'dead', B: 'dead', R: 'roof', R2: 'roof', S: 'snow' },
    ['ASCE7-22'],
    ['3'],
    ['1.2 A, 1.2 B, 1.6 R, 1.6 R2', '1.2 A, 1.2 B, 1 S'],
  ],
  [
    'half live takes 0.5 only as a companion',
    { D: 'dead', L: 'live', H: 'half live' },
    ['1398'],
    ['2', '3'],
    ['1.2 D, 1.6 L, 1.6 H', '1.2 D, 1 L, 0.5 H'],
  ],
  ['ASD has no half', { D: 'dead', H: 'half live' }, ['1398 ASD'], [], ['1 D', '1 D, 1 H', '1 D, 0.75 H']],
  [
    'winds act in turn, and fluid is not in their uplift',
    { D: 'dead', F: 'fluid', W: 'wind', V: 'wind' },
    ['1392'],
    ['1', '6'],
    ['1.4 D, 1.4 F', '0.9 D, 1.4 W', '0.9 D, -1.4 W', '0.9 D, 1.4 V', '0.9 D, -1.4 V'],
  ],
  [
    'fluid takes no v, and soil is in every row',
    { D: 'dead', F: 'fluid', H: 'soil', P: 'resisting soil', X: 'spectrum x' },
    ['1398', 0.2],
    ['5', '7'],
    ['1.4 D, 1.2 F, 1.6 H, 0.9 P, 1 X', '0.7 D, 0.9 F, 1.6 H, 0.9 P, 1 X'],
  ],
  ['soil in ASD', { D: 'dead', H: 'soil', P: 'resisting soil' }, ['ASCE7-16 ASD'], [], ['1 D, 1 H, 0.6 P']],
  [
    'the vertical pattern takes no ρ',
    { D: 'dead', X: 'quake x', Z: 'vertical' },
    ['1398 ASD signed', 0.2, 1.2],
    ['7', '8', '10'],
    ['1.14 D, 0.84 X, 0.7 Z', '1.105 D, 0.63 X, 0.525 Z', '0.46 D, 0.84 X, -0.7 Z'],
  ],
  [
    'a foundation takes nothing upward',
    { D: 'dead', X: 'spectrum x', Z: 'vertical' },
    ['1398 foundation', 0.2],
    ['5', '7'],
    ['1.4 D, 1 X, 1 Z', '0.9 D, 1 X'],
  ],
  [
    'in "W or E" only E has the vertical part',
    { D: 'dead', W: 'wind', X: 'quake x' },
    ['1392 ASD signed', 0.2],
    ['5'],
    ['1 D, 0.84 W', '1.14 D, 0.7 X'],
  ],
  [
    "a direction's own patterns serve as its minor ones",
    { ...QUAKES, x: 'minor x' },
    ['1398 orthogonal', 0, 1.2],
    ['7'],
    [
      '1.2 X, 0.3 Y',
      '1.2 X, -0.3 Y',
      '-1.2 X, 0.3 Y',
      '-1.2 X, -0.3 Y',
      '1 Y, 0.36 x',
      '1 Y, -0.36 x',
      '-1 Y, 0.36 x',
      '-1 Y, -0.36 x',
    ].map((row) => `0.9 D, ${row}`),
  ],
  [
    'a spectrum has one sign as a minor too',
    { D: 'dead', X: 'spectrum x', Y: 'spectrum y' },
    ['1398 orthogonal'],
    ['7'],
    ['0.9 D, 1 X, 0.3 Y', '0.9 D, 0.3 X, 1 Y'],
  ],
  [
    'temperature',
    { D: 'dead', H: 'half live', T: 'temperature' },
    ['1398'],
    ['T1'],
    ['1.2 D, 0.5 H, 1.2 T', '1.2 D, 0.5 H, -1.2 T'],
  ],
  [
    'gravity rows lean four ways',
    { 'S Dead': 'dead', W: 'wind', NX: 'notional x s dead', NY: 'Notional Y S Dead' },
    ['1398 signed'],
    ['1', '3'],
    ['1.4 S Dead, 1.4 NX', '1.4 S Dead, -1.4 NX', '1.4 S Dead, 1.4 NY', '1.4 S Dead, -1.4 NY', '1.2 S Dead, 0.8 W'],
  ],
  [
    'roles in Persian',
    { مرده: 'بار مرده', ز: 'زلزله X', ق: 'قائم', ف: 'فرضي x مرده' },
    ['1398 signed fa'],
    ['1', '7'],
    ['1.4 مرده, 1.4 ف', '1.4 مرده, -1.4 ف', '1.4 مرده', '0.9 مرده, 1 ز, -1 ق'],
  ],
])('%s', (_, roles, rest, ids, rows) => {
  expect(sums(listOf(roles, ...rest), ...ids)).toEqual(rows);
});

test('ranges may run across, and hold spare cells', () => {
  expect(spill('COMBOLIST', [['G', 0, 'Q', null]], [['dead', 0, 'live', '']], 1398)).toEqual(
    listOf({ G: 'dead', Q: 'live' }, 1398),
  );
});

test('where all effects share a sign, the worst row of the list is the envelope', () => {
  const ROLES = {
    D: 'dead',
    L: 'live',
    Lr: 'roof',
    S: 'snow',
    R: 'rain',
    W: 'wind',
    E: 'quake x',
    T: 'temperature',
    H: 'soil',
    F: 'fluid',
  };
  const effect = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 500 }));
  const basis = fc.tuple(
    fc.constantFrom('1398', '1392', 'ASCE7-16', 'ASCE7-22'),
    fc.constantFrom('LRFD', 'ASD'),
    fc.subarray(['signed', 'foundation']),
  );
  const agree = ([edition, method, switches], drawn: number[], sign, isHalved, share) => {
    const effects = Object.fromEntries(Object.keys(ROLES).map((load, at) => [load, sign * drawn[at] || 0]));
    effects.D ||= sign;
    if (edition.startsWith('ASCE')) effects.T = 0;
    const { D, L, Lr, S, R, W, E, T, H, F } = effects;
    const [words, v] = [[edition, method, ...switches].join(' '), E ? share : 0];
    const fL = isHalved && method === 'LRFD' ? 0.5 : 1;
    const present = Object.entries({ ...ROLES, L: isHalved ? 'half live' : 'live' }).filter(([load]) => effects[load]);
    const [headings, ...rows] = listOf(Object.fromEntries(present), words, v);
    const totals = rows.map((row) =>
      row.slice(2).reduce((sum, factor, at) => sum + factor * effects[headings[at + 2]], 0),
    );
    const [[max, , min]] = spill('ENVELOPE', words, D, L, Lr, S, R, W, E, T, fL, null, v, H, F);
    expect(sign > 0 ? Math.max(...totals) : Math.min(...totals)).toBeCloseTo(sign > 0 ? max : min, 8);
    // The other way, the envelope may leave out what relieves, so it holds the list within it.
    expect(totals.filter((total) => total < min - 1e-8 || total > max + 1e-8)).toEqual([]);
    expect(new Set(rows.map(([name]) => name)).size).toBe(rows.length);
  };
  const effects = fc.array(effect, { minLength: 10, maxLength: 10 });
  fc.assert(
    fc.property(basis, effects, fc.constantFrom(1, -1), fc.boolean(), fc.constantFrom(0, 0.21, 0.3), agree),
    SEEDED,
  );
});

const many = (count: number, role: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [role + at, role]));

test.each<[Record<string, string>, unknown[], string, string?]>([
  [{ D: 'dead' }, [null], 'must name the edition'],
  [{ D: 'dead', LX: '' }, [1398], 'LX has no role'],
  [{ D: 'dead', '': 'live' }, [1398], '"live" has no pattern'],
  [{ E: 'earthquake' }, [1398], 'roles (E) is "earthquake", which is ambiguous. Say which: quake x, quake y', '#N/A'],
  [{ D: 'dead', 'D ': 'live' }, [1398], 'D is listed twice'],
  [{ D: 'dead', N: 'notional x Live' }, [1398], 'follows "Live"'],
  [{ D: 'dead', T: 'temperature' }, ['ASCE7-22'], 'not covered for ASCE7-22'],
  [{ M: 'none' }, [1398], 'No pattern has a role'],
  [QUAKES, [1398, 21], 'v is 21'],
  [QUAKES, [1398, 0, 0.8], 'rhoX is 0.8'],
  [QUAKES, [column(1398, 1392)], 'must be one cell'],
  [many(201, 'dead'), [1398], 'more than 200 patterns'],
  [{ ...many(100, 'quake x'), ...many(100, 'quake y') }, ['1398 orthogonal'], 'more than 2000 rows'],
])('refusal %#', (roles, rest, message, code = '#VALUE!') => {
  expect(listOf(roles, ...rest)).toEqual([[refusal(message, code)]]);
});

describe('the trace', () => {
  const cast = (roles) => [column(...Object.keys(roles)), column(...Object.values(roles))];

  test('of a row gives its clause and how its factors arise', () => {
    expect(asLines(traceAt(14, 2, 'COMBOLIST', ...cast(QUAKES), 'ASCE7-16 ASD orthogonal', 0.2, 1.3))).toEqual([
      'Combination: ASD-9-05: D + 0.525E + 0.75L + 0.75S [2.4.5 (ASCE 7)]',
      'Factor on D with the vertical earthquake: 9: 1 + 0.525 · v = 1 + 0.525 × 0.2 = 1.105 [12.4.2.2 (ASCE 7)]',
      'Factor on the pattern: Y: 0.525 · ρy = 0.525 × 1 = 0.525',
      'Factor on the pattern: X: 0.525 · 0.3 · ρx = 0.525 × 0.3 × 1.3 = 0.20475',
      'Result: 1.105',
    ]);
  });

  test('says when 0.5 is allowed, and warns of a pattern that is in no row', () => {
    const args = cast({ ...QUAKES, L5: 'half live', y: 'minor y', Z: 'vertical' });
    expect(explained('COMBOLIST', ...args, '1398 kgf').slice(0, 2)).toEqual([
      'Warning: The pattern y is in no combination: a minor pattern needs the basis word "orthogonal".',
      'Note: The 0.5 on L5 is allowed only for L0 below 500 kgf/m², outside garages and places of assembly, and only if that load is not reduced. [6-2-3-2]',
    ]);
    expect(notes('COMBOLIST', ...args, '1398 ASD orthogonal', 0.2)).toEqual(['remark verticalTwice']);
    expect(notes('COMBOLIST', ...cast(QUAKES), '1392 part9')).toEqual([
      'warning concreteListNotCovered',
      'remark verticalIsInE',
    ]);
  });
});

describe('v, H and F on one member', () => {
  test.each([
    [
      ['1398', 100, 50, 0, 0, 0, 0, 140, 0, 1, 0, 0.21],
      [331, '5: 1.41D + E + L', -71, '7: 0.69D - E'],
    ],
    [
      ['1398 foundation', 100, 50, 0, 0, 0, 0, 140, 0, 1, 0, 0.21],
      [331, '5: 1.41D + E + L', -50, '7: 0.9D - E'],
    ],
    // The vertical earthquake acts where the horizontal one has no effect.
    [
      ['1398', 100, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0.21],
      [141, '5: 1.41D', 69, '7: 0.69D'],
    ],
    [
      ['1398 ASD', 100, 50, 0, 0, 0, 30, 140, 0, 1, 0, 0.21, 40, -20],
      [262.025, '8: 1.11025D + 0.75L + 0.525E + H', -64.7, '10: 0.453D - 0.7E + 0.6F'],
    ],
    [
      ['1398', 100, 0, 0, 0, 0, 100, 0, 0, 1, 0, 0, -10, -20],
      [280, '4: 1.2D + 1.6W', -86, '6: 0.9D - 1.6W + 1.6H'],
    ],
  ])('%j', (args, row) => {
    expect(spill('ENVELOPE', ...args)).toEqual([near(row)]);
  });

  test('COMBOS writes them, and keeps v off the wind in "W or E"', () => {
    const rows = spill('COMBOS', '1392 ASD', 100, 0, 0, 0, 0, 50, 10, 0, 1, 0, 0.2, 5);
    expect(rows[5]).toEqual(near(['5', 'D + 0.84W + H or 1.14D + 0.7E + H', 147, 58]));
  });

  test('life scales v as earthquake, in COMPARE too', () => {
    // The paper's equation 33 at 10 years, worked by hand.
    const quake = 0.5402200809228792;
    expect(llr('ENVELOPE', 1398, 100, 0, 0, 0, 0, 0, 100, 0, 1, 10, 0.2)).toEqual(near(120 + 120 * quake));
    expect(llr('COMPARE', 1398, 2, 4, 25, 1, null, 100, 0, 0, 0, 0, 0, 100, 0, 10, 0.2, 10, 10)).toEqual(
      near(148 + 120 * quake),
    );
  });

  test('without v the trace says that E must hold the vertical part', () => {
    expect(notes('ENVELOPE', 1398, 100, 0, 0, 0, 0, 0, 140)).toContain('remark verticalIsInE');
    expect(notes('ENVELOPE', 1398, 100, 0, 0, 0, 0, 0, 140, 0, 1, 0, 0.21)).not.toContain('remark verticalIsInE');
    expect(llr('ENVELOPE', 1398, 100, 0, 0, 0, 0, 0, 140, 0, 1, 0, -0.2)).toEqual(refusal('v is -0.2'));
  });
});
