import { gammaln } from 'simple-statistics';
import { Refusal, mustBeAbove, mustBeAtLeast, mustBeFraction, mustBeWhole, mustBeWithin } from '../refusal';
import type { Recorder } from '../trace';
import { DESIGN_RISK, paperEquation } from './paper';

/** Past this, the binomial coefficient loses digits to cancellation. */
const MAX_YEARS_COUNTED = 1e6;

/** The return period, in years, of a load that has the given risk of being exceeded in L years (eq. 6). */
export function returnPeriod(L: number, risk = DESIGN_RISK, trace?: Recorder): number | Refusal {
  const refusal = mustBeAbove('L', L) ?? mustBeFraction('risk', risk);
  if (refusal) return refusal;
  const T = -1 / Math.expm1(Math.log1p(-risk) / L);
  if (!Number.isFinite(T)) return new Refusal({ id: 'overflow' });
  trace?.step({
    title: 'returnPeriod',
    clause: paperEquation(6),
    symbol: 'T',
    formula: '1 / (1 - (1 - risk)^(1 / L))',
    values: { risk, L },
    value: T,
    quantity: 'years',
  });
  return T;
}

/** The chance that the T-year load is exceeded at least once in L years (eq. 5). */
export function riskOfExceeding(T: number, L: number, trace?: Recorder): number | Refusal {
  const refusal = mustBeAtLeast('T', T, 1) ?? mustBeAbove('L', L);
  if (refusal) return refusal;
  const risk = -Math.expm1(L * Math.log1p(-1 / T));
  trace?.step({
    title: 'risk',
    clause: paperEquation(5),
    symbol: 'risk',
    formula: '1 - (1 - 1 / T)^L',
    values: { T, L },
    value: risk,
  });
  return risk;
}

/** The chance that the T-year load is exceeded in exactly m of L years (eq. 3). */
export function chanceOfExceedances(m: number, L: number, T: number, trace?: Recorder): number | Refusal {
  const refusal =
    mustBeWhole('m', m, 0) ??
    mustBeWhole('L', L, 1) ??
    mustBeWithin('L', L, 1, MAX_YEARS_COUNTED) ??
    mustBeWithin('m', m, 0, L) ??
    mustBeAbove('T', T, 1);
  if (refusal) return refusal;
  const lnWays = gammaln(L + 1) - gammaln(m + 1) - gammaln(L - m + 1);
  const P = Math.exp(lnWays - m * Math.log(T) + (L - m) * Math.log1p(-1 / T));
  trace?.step({
    title: 'exceedance',
    clause: paperEquation(3),
    symbol: 'P',
    formula: 'choose(L, m) * (1 / T)^m * (1 - 1 / T)^(L - m)',
    values: { L, m, T },
    value: P,
  });
  return P;
}
