import gammaln from '@stdlib/math-base-special-gammaln';
import fc from 'fast-check';
import { FUNCTIONS, findFunction } from '../../src/functions';
import { parseMaths } from '../../src/handover/report/linear-maths';
import { stepMathML } from '../../src/handover/report/math';
import { traceLine } from '../../src/i18n/trace-lines';
import { SEEDED, asArguments, column, llr, spill } from '../support/llr';

const within = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((thousandths) => thousandths / 1000);
const optional = (value) => fc.oneof(fc.constant(null), value);
const effect = optional(within(-500, 500));

/** Sensible values, by parameter name. */
const SENSIBLE = {
  L0: fc.oneof(within(0.2, 1.5), within(0.2, 8), fc.constantFrom('office', 'roof', 'helipad', 'storage')),
  KLL: fc.oneof(within(1, 4), fc.constantFrom(1, 'interior column', 'one-way slab')),
  AT: within(1, 400),
  floors: optional(fc.integer({ min: 1, max: 4 })),
  use: optional(fc.constantFrom('general', 'heavy', 'parking', 'assembly', 'partition', 'office', 'roof')),
  basis: fc.constantFrom(
    '1398',
    '1392 fa',
    '1398 ASD',
    '1398 part9 signed',
    '1392 ASD foundation',
    'ASCE7-22',
    'ASCE7-16 psf ASD',
  ),
  span: optional(within(2, 9)),
  slope: optional(within(0, 120)),
  riseToSpan: optional(within(0, 0.5)),
  member: fc.constantFrom('edge beam', 'ستون داخلی'),
  occupancy: fc.constantFrom('office', 'balcony', 'stacks'),
  size: optional(within(1, 5)),
  reduced: fc.boolean(),
  ...Object.fromEntries(['D', 'Lr', 'S', 'R', 'W', 'E', 'H', 'F'].map((load) => [load, effect])),
  L: fc.integer({ min: 1, max: 250 }),
  T: optional(within(2, 500)),
  fL: optional(fc.constant(0.5)),
  v: optional(within(0, 1)),
  w: within(0.1, 2.5),
  wallRatio: optional(within(0.1, 2)),
  life: optional(within(1.5, 250)),
  load: fc.constantFrom('live', 'wind', 'snow', 'earthquake'),
  method: optional(fc.constant('table')),
  V: optional(within(0.1, 1.5)),
  risk: optional(within(0.01, 0.5)),
  m: fc.integer({ min: 0, max: 3 }),
  distribution: fc.constantFrom('gumbel', 'weibull'),
  mean: within(1, 100),
  storey: optional(fc.constantFrom('1', '2')),
};

const CALCULATIONS = FUNCTIONS.filter(({ parameters }) => parameters.every(({ name }) => name in SENSIBLE));
const sensibleCall = ({ parameters }) => fc.tuple(...parameters.map(({ name }) => SENSIBLE[name]));

describe('the floor rule', () => {
  const member = [
    within(0.1, 20),
    within(1, 4),
    within(0.1, 5000),
    fc.integer({ min: 1, max: 30 }),
    fc.constantFrom('general', 'heavy', 'garage', 'assembly'),
  ] as const;

  test('stays between 0.4 L0 and L0', () => {
    const bounded = (L0, ...rest) => llr('REDUCE', L0, ...rest) >= 0.4 * L0 && llr('REDUCE', L0, ...rest) <= L0;
    fc.assert(fc.property(...member, bounded), SEEDED);
  });

  test('never rises with area', () => {
    const falls = (L0, KLL, AT, floors, use, more) =>
      llr('REDUCE', L0, KLL, AT + more, floors, use) <= llr('REDUCE', L0, KLL, AT, floors, use);
    fc.assert(fc.property(...member, within(0, 50), falls), SEEDED);
  });

  test('is what a takedown of equal floors gives at its base', () => {
    const agrees = (L0, KLL, AT, floors, use) => {
      const base = spill('TAKEDOWN', L0, KLL, column(...Array(floors).fill(AT)), use).at(-1)![3];
      expect(base).toBeCloseTo(llr('FACTOR', L0, KLL, AT * floors, floors, use), 9);
    };
    fc.assert(fc.property(...member, agrees), SEEDED);
  });
});

test.each(CALCULATIONS.filter(({ name, fills }) => fills !== 'table' && name !== 'TAKEDOWN'))(
  '$name on ranges equals its scalar calls',
  (fn) => {
    const matches = (calls) => {
      const ranges = fn.parameters.map((_, index) => calls.map((args) => [args[index]]));
      const widened = (row) => (row.length === 1 && fn.columns ? fn.columns.map(() => row[0]) : row);
      // A row with nothing in it is spare in a range, and an error alone.
      fc.pre(calls.every((args) => args.some(Boolean)));
      expect(spill(fn.name, ...ranges)).toEqual(calls.map((args) => widened(spill(fn.name, ...args)[0])));
    };
    fc.assert(fc.property(fc.array(sensibleCall(fn), { minLength: 2, maxLength: 5 }), matches), {
      ...SEEDED,
      numRuns: 40,
    });
  },
);

const OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};
const gamma = (x) => Math.exp(gammaln(x));
const choose = (n, k) => (k === 0 ? 1 : (choose(n, k - 1) * (n - k + 1)) / k);
const CALLS = { min: Math.min, max: Math.max, abs: Math.abs, sqrt: Math.sqrt, ln: Math.log, gamma, choose };

function workOut(maths, values) {
  if (maths.kind === 'number') return Number(maths.text);
  if (maths.kind === 'symbol') return values[maths.text];
  if (maths.kind === 'call') return CALLS[maths.name](...maths.args.map((arg) => workOut(arg, values)));
  if (maths.kind === 'binary')
    return OPERATORS[maths.operator](workOut(maths.left, values), workOut(maths.right, values));
  return (maths.kind === 'negative' ? -1 : 1) * workOut(maths.inner, values);
}

function expectTrueSteps({ entries, basis }) {
  for (const entry of entries) {
    const texts = [traceLine(entry, basis, 'en'), traceLine(entry, basis, 'fa')].flatMap(Object.values);
    expect(texts.join() + (entry.kind === 'step' ? stepMathML(entry) : '')).not.toMatch(/undefined|NaN|\[object/);
    if (entry.formula) expect(workOut(parseMaths(entry.formula), entry.values)).toBeCloseTo(entry.value, 7);
  }
}

test.each(CALCULATIONS)("$name's trace ends in what each cell shows, and each formula gives its step's value", (fn) => {
  let numbers = 0;
  const check = (args) => {
    const tracer = fn.tracer(asArguments(args));
    const result = spill(fn.name, ...args);
    result.at(-1)!.forEach((cell, column) => {
      const trace = tracer({ row: result.length - 1, column })!;
      expect(trace.value).toEqual(cell);
      if (typeof cell !== 'object') expect(trace.entries.at(-1)).toMatchObject({ value: cell });
      if (typeof cell === 'number') numbers++;
      // A single number must be the rule's own last step, not a closing line that repeats the cell.
      if (fn.fills === 'cell') expect(trace.entries.at(-1)?.['title']).not.toBe('result');
      if (column === 0) expectTrueSteps(trace);
    });
    expect(tracer({ row: result.length, column: 0 })).toBeUndefined();
  };
  fc.assert(fc.property(sensibleCall(fn), check), { ...SEEDED, numRuns: 80 });
  expect(numbers).toBeGreaterThan(5);
});

test('a takedown traces the same in any order of rows', () => {
  const tracer = findFunction('TAKEDOWN')!.tracer(asArguments([2, 4, column(25, 25, 50)]));
  expect([2, 0, 0, 1].map((row) => tracer({ row, column: 2 })!.value)).toEqual([200, 50, 50, 100]);
});

test.each(FUNCTIONS)('no cell content makes $name throw, or give NaN, null or a ragged result', (fn) => {
  const anything = fc.oneof(
    fc.double(),
    fc.constantFrom(
      0,
      null,
      '',
      true,
      1e308,
      5e-324,
      -1,
      { code: '#REF!' },
      { type: 'Error' },
      '__proto__',
      'REDUCE',
      'TAKEDOWN',
      'kll',
      'AT',
      'L0',
      'KLL',
    ),
    fc.string({ unit: 'binary', maxLength: 6 }),
  );
  const argument = (name) => {
    const cell = fc.oneof({ arbitrary: SENSIBLE[name] ?? anything, weight: 5 }, anything);
    const block = fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 });
    return fc.oneof({ arbitrary: cell.map((value) => [[value]]), weight: 12 }, block, fc.constant(null));
  };
  const names = fn.name === 'EXPLAIN' ? ['name', 'L0', 'KLL', 'AT'] : fn.parameters.map(({ name }) => name);
  const isSound = (cell) =>
    typeof cell === 'string' ||
    Number.isFinite(cell) ||
    (['#VALUE!', '#N/A'].includes(cell?.code) && cell.message.length > 0);
  const check = (args) => {
    const result = fn.evaluate(args);
    expect(result[0].length).toBeGreaterThan(0);
    expect(result.filter((row) => row.length !== result[0].length || !row.every(isSound))).toEqual([]);
    expect(fn.tracer(args)({ row: 0, column: 0 })!.value).toEqual(result[0][0]);
  };
  fc.assert(fc.property(fc.tuple(...names.map(argument)), check), { ...SEEDED, numRuns: 300 });
});
