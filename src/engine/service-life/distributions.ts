import { gammaln } from 'simple-statistics';
import { Refusal, mustBeAbove, mustBeOneOf, mustBeWithin } from '../refusal';
import { remembered } from '../remembered';
import type { Recorder } from '../trace';
import { DISTRIBUTIONS, type Distribution, paperEquation } from './paper';

const EULER = 0.5772156649015329;
const SQRT_6 = Math.sqrt(6);

/** The widest load in the paper has V = 2.3. A far larger figure is a percentage, and would shrink short-life loads. */
const SCATTER = { min: 0.001, max: 10 } as const;

/** Bounds on 1 / C that hold the root for every V within SCATTER. */
const INVERSE_SHAPE = { low: 0, high: 5 } as const;
const HALVINGS = 64;

function mustBeScatter(V: number): Refusal | undefined {
  return mustBeWithin('V', V, SCATTER.min, SCATTER.max);
}

/** ln(−ln(1 − 1/T)), which every Gumbel equation holds. */
export function gumbelTail(T: number): number {
  return Math.log(-Math.log1p(-1 / T));
}

/** 1 / (α·u) (eq. 23). */
export function gumbelCoefficient(V: number, trace?: Recorder): number | Refusal {
  const refusal = mustBeScatter(V);
  if (refusal) return refusal;
  const k = (V * SQRT_6) / (Math.PI - EULER * V * SQRT_6);
  if (k < 0) return new Refusal({ id: 'scatterTooWide', argument: 'V', got: V });
  trace?.step({
    title: 'gumbelCoefficient',
    clause: paperEquation(23),
    symbol: 'k',
    formula: 'V * sqrt(6) / (π - γ * V * sqrt(6))',
    values: { V, π: Math.PI, γ: EULER },
    value: k,
  });
  return k;
}

/** V rises with 1 / C, so halving finds it. */
const solvedShape = remembered((V: number): number => {
  const target = Math.log1p(V ** 2);
  let { low, high }: { low: number; high: number } = INVERSE_SHAPE;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (gammaln(1 + 2 * middle) - 2 * gammaln(1 + middle) < target) low = middle;
    else high = middle;
  }
  return 1 / high;
});

/** The Weibull shape C that has the coefficient of variation V (eq. 16 and 28). */
export function weibullShape(V: number, trace?: Recorder): number | Refusal {
  const refusal = mustBeScatter(V);
  if (refusal) return refusal;
  const C = solvedShape(V);
  trace?.step({
    title: 'weibullScatter',
    clause: paperEquation(16),
    symbol: 'V',
    formula: 'sqrt(gamma(1 + 2 / C) / gamma(1 + 1 / C)^2 - 1)',
    values: { C },
    value: V,
  });
  trace?.step({ title: 'weibullShape', clause: paperEquation(28), symbol: 'C', value: C });
  return C;
}

/** The value with a return period of T years, for annual maxima with the given mean and scatter. */
export function quantile(
  distribution: Distribution,
  mean: number,
  V: number,
  T: number,
  trace?: Recorder,
): number | Refusal {
  const refusal =
    mustBeOneOf('distribution', distribution, DISTRIBUTIONS) ??
    mustBeAbove('mean', mean) ??
    mustBeScatter(V) ??
    mustBeAbove('T', T, 1);
  if (refusal) return refusal;
  const x = distribution === 'gumbel' ? gumbelQuantile(mean, V, T, trace) : weibullQuantile(mean, V, T, trace);
  if (x instanceof Refusal) return x;
  if (!Number.isFinite(x)) return new Refusal({ id: 'overflow' });
  return x > 0 ? x : new Refusal({ id: 'resultNotPositive', argument: 'T', got: T });
}

function gumbelQuantile(μ: number, V: number, T: number, trace?: Recorder): number {
  const α = Math.PI / (V * μ * SQRT_6);
  const u = μ - EULER / α;
  const x = u - gumbelTail(T) / α;
  if (trace) {
    const values = { μ, V, T, α, u, π: Math.PI, γ: EULER };
    trace.step({
      title: 'gumbelAlpha',
      clause: paperEquation(21),
      symbol: 'α',
      formula: 'π / (V * μ * sqrt(6))',
      values,
      value: α,
    });
    trace.step({ title: 'gumbelMode', clause: paperEquation(22), symbol: 'u', formula: 'μ - γ / α', values, value: u });
    trace.step({
      title: 'quantile',
      clause: paperEquation(10),
      symbol: 'x',
      formula: 'u - ln(-ln(1 - 1 / T)) / α',
      values,
      value: x,
    });
  }
  return x;
}

function weibullQuantile(μ: number, V: number, T: number, trace?: Recorder): number | Refusal {
  const C = weibullShape(V, trace);
  if (typeof C !== 'number') return C;
  const A = μ / Math.exp(gammaln(1 + 1 / C));
  const x = A * Math.log(T) ** (1 / C);
  if (trace) {
    const values = { μ, C, A, T };
    trace.step({
      title: 'weibullScale',
      clause: paperEquation(15),
      symbol: 'A',
      formula: 'μ / gamma(1 + 1 / C)',
      values,
      value: A,
    });
    trace.step({
      title: 'quantile',
      clause: paperEquation(13),
      symbol: 'x',
      formula: 'A * ln(T)^(1 / C)',
      values,
      value: x,
    });
  }
  return x;
}
