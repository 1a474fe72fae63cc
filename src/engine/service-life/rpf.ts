import { Refusal, mustBeAbove, mustBeFraction, mustBeOneOf } from '../refusal';
import { remembered } from '../remembered';
import type { Recorder } from '../trace';
import { gumbelCoefficient, gumbelTail, weibullShape } from './distributions';
import {
  CODE_LIFE,
  DESIGN_RISK,
  LIFE_BANDS,
  LIFE_LAWS,
  LIFE_LOADS,
  LIFE_TABLE,
  type LifeLaw,
  type LifeLoad,
  STUDIED_LIVES,
  paperEquation,
} from './paper';
import { returnPeriod } from './risk';

export const LIFE_METHODS = ['formula', 'table'] as const;
export type LifeMethod = (typeof LIFE_METHODS)[number];

export const RPF_CLAUSE = paperEquation(20);

export interface ServiceLife {
  readonly load: LifeLoad;
  readonly years: number;
  readonly method?: LifeMethod;
  /** A coefficient of variation in place of the paper's. */
  readonly V?: number;
  /** Bears on earthquake only. */
  readonly risk?: number;
}

/** RPF: the load for a service life over the load for the codes' 50 years. */
export function serviceLifeFactor(life: ServiceLife, trace?: Recorder): number | Refusal {
  const { load, years, method = 'formula', risk = DESIGN_RISK } = life;
  const refusal =
    mustBeOneOf('load', load, LIFE_LOADS) ??
    mustBeAbove('L', years) ??
    mustBeOneOf('method', method, LIFE_METHODS) ??
    mustBeFraction('risk', risk);
  if (refusal) return refusal;
  if (trace) noteStudyLimits(years, trace);
  return method === 'table' ? tableFactor(life, trace) : formulaFactor(life, 'L', trace);
}

/** `argument` is what the caller names the life, for messages. */
export function formulaFactor(
  { load, years, V, risk }: ServiceLife,
  argument: string,
  trace?: Recorder,
): number | Refusal {
  const law = LIFE_LAWS[load];
  if (!law.byRisk && !(years > 1)) return new Refusal({ id: 'lifeTooShort', argument, got: years });
  const k = V === undefined ? law.coefficient : coefficientFor(law, V, trace);
  if (typeof k !== 'number') return k;

  const xL = relativeLoad('loadOverLife', law, k, years, risk, trace);
  if (typeof xL !== 'number') return xL;
  const x50 = trace ? relativeLoad('loadOverCodeLife', law, k, CODE_LIFE, risk, trace) : overCodeLife(law)(k)(risk);
  if (typeof x50 !== 'number') return x50;

  const RPF = xL / x50;
  if (!(RPF > 0 && Number.isFinite(RPF))) return new Refusal({ id: 'resultNotPositive', argument, got: years });
  if (trace) noteLifeFactor(load, RPF, trace);
  trace?.step({
    title: 'lifeFactor',
    subject: law.name,
    clause: RPF_CLAUSE,
    symbol: 'RPF',
    formula: 'xL / x50',
    values: { xL, x50 },
    value: RPF,
  });
  return RPF;
}

/** Every row of a long call has the same denominator. */
const overCodeLife = remembered((law: LifeLaw) =>
  remembered((k: number) => remembered((risk?: number) => relativeLoad('loadOverCodeLife', law, k, CODE_LIFE, risk))),
);

function coefficientFor(law: LifeLaw, V: number, trace?: Recorder): number | Refusal {
  if (law.distribution === 'gumbel') return gumbelCoefficient(V, trace);
  const C = weibullShape(V, trace);
  if (typeof C !== 'number') return C;
  trace?.step({
    title: 'weibullExponent',
    clause: paperEquation(13),
    symbol: 'k',
    formula: '1 / C',
    values: { C },
    value: 1 / C,
  });
  return 1 / C;
}

/** The load for a life, to within a constant that cancels in the ratio (eq. 25, 27, 30 and 33). */
function relativeLoad(
  title: 'loadOverLife' | 'loadOverCodeLife',
  law: LifeLaw,
  k: number,
  years: number,
  risk: number | undefined,
  trace?: Recorder,
): number | Refusal {
  const T = law.byRisk ? returnPeriod(years, risk, trace) : years;
  if (typeof T !== 'number') return T;
  const gumbel = law.distribution === 'gumbel';
  const x = gumbel ? 1 - k * gumbelTail(T) : Math.log(T) ** k;
  trace?.step({
    title,
    clause: law.equation,
    symbol: title === 'loadOverLife' ? 'xL' : 'x50',
    formula: gumbel ? '1 - k * ln(-ln(1 - 1 / T))' : 'ln(T)^k',
    values: { k, T },
    value: x,
  });
  return x;
}

function tableFactor({ load, years, V, risk = DESIGN_RISK }: ServiceLife, trace?: Recorder): number | Refusal {
  const law = LIFE_LAWS[load];
  // The table cannot honour these, and passing over them would look as if it had.
  if (V !== undefined && V !== law.V) return new Refusal({ id: 'tableIsFixed', argument: 'V', got: V });
  if (law.byRisk && risk !== DESIGN_RISK) return new Refusal({ id: 'tableIsFixed', argument: 'risk', got: risk });

  const onFirstEdge = years === LIFE_BANDS[0];
  const RPF = law.bands[onFirstEdge ? 1 : LIFE_BANDS.findIndex((upTo) => years <= upTo)];
  if (RPF === undefined)
    return new Refusal({ id: 'lifePastTable', argument: 'L', got: years, max: Math.max(...LIFE_BANDS) });
  if (onFirstEdge) trace?.note({ kind: 'reading', id: 'bandEdge', years, clause: LIFE_TABLE });
  if (trace) noteLifeFactor(load, RPF, trace);
  trace?.step({ title: 'lifeFactor', subject: law.name, clause: LIFE_TABLE, symbol: 'RPF', value: RPF });
  return RPF;
}

export function noteStudyLimits(years: number, trace: Recorder): void {
  const { min, max } = STUDIED_LIVES;
  trace.note({ kind: 'remark', id: 'researchProposal' });
  if (years < min || years > max) trace.note({ kind: 'warning', id: 'lifeOutsideStudy', years, min, max });
}

export function noteLifeFactor(load: LifeLoad, factor: number, trace: Recorder): void {
  if (factor < 1) trace.note({ kind: 'warning', id: 'lifeLowersLoad', load: LIFE_LAWS[load].name, factor });
}
