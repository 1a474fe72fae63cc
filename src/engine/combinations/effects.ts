import type { DesignBasis } from '../design-basis';
import { Refusal, mustBeFinite, mustBeWithin } from '../refusal';
import { remembered } from '../remembered';
import { LIFE_LAWS, type LifeLoad } from '../service-life/paper';
import { RPF_CLAUSE, formulaFactor, noteLifeFactor, noteStudyLimits } from '../service-life/rpf';
import type { Recorder } from '../trace';
import { noteUncoveredList } from './companion';
import { ALL_LOADS, type AnyLoad } from './lines';

/** Load effects on one member, all in any one unit. One that is left out is 0. */
export interface Loading extends Readonly<Partial<Record<AnyLoad, number>>> {
  /** A service life in years, to scale the periodic loads by. */
  readonly life?: number;
  /** The vertical earthquake as a share of D. */
  readonly v?: number;
}

/** An effect for each of `ALL_LOADS`, then v. It is a list because a long call reads it millions of times. */
export type Effects = readonly number[];

const SYMBOLS = [...ALL_LOADS, 'v'] as const;
type EffectSymbol = (typeof SYMBOLS)[number];

/** Where each stands in `Effects`. */
export const AT = Object.fromEntries(SYMBOLS.map((symbol, at) => [symbol, at])) as Record<EffectSymbol, number>;

export const effectAt = (effects: Effects, at: number): number => effects[at] as number;

/** The effects by their symbols, for a trace. */
export const named = (effects: Effects): Record<string, number> =>
  Object.fromEntries(SYMBOLS.map((symbol, at) => [symbol, effectAt(effects, at)]));

const PERIODIC: readonly (readonly [LifeLoad, readonly EffectSymbol[]])[] = [
  ['live', ['L', 'Lr']],
  ['snow', ['S']],
  ['wind', ['W']],
  ['earthquake', ['E', 'v']],
];

/** A larger figure is a percentage. */
export const mustBeVertical = (v: number): Refusal | undefined => mustBeWithin('v', v, 0, 1);

export const coversT = ({ edition, method }: DesignBasis): boolean =>
  edition.combinations[method].some(({ terms }) => terms.some((term) => term.T));

/** The effects that enter the combinations: checked, and scaled to the service life. */
export function designEffects(loading: Loading, basis: DesignBasis, trace?: Recorder): Effects | Refusal {
  const { D = 0, L = 0, Lr = 0, S = 0, R = 0, W = 0, E = 0, T = 0, H = 0, F = 0, v = 0, life } = loading;
  const effects = [D, L, Lr, S, R, W, E, T, H, F, v];
  const bad = effects.findIndex((effect) => !Number.isFinite(effect));
  const refusal = bad < 0 ? mustBeVertical(v) : mustBeFinite(String(SYMBOLS[bad]), effectAt(effects, bad));
  if (refusal) return refusal;
  if (T !== 0 && !coversT(basis))
    return new Refusal({ id: 'selfStrainingNotCovered', got: T, edition: basis.edition.id });

  if (trace) noteUncoveredList(basis, trace);
  if (E !== 0 && v === 0) trace?.note({ kind: 'remark', id: 'verticalIsInE', clause: basis.edition.vertical.clause });
  return life === undefined ? effects : scaledToLife(effects, life, trace);
}

const lifeFactors = remembered((years: number) =>
  PERIODIC.map(([load, symbols]) => ({ load, symbols, RPF: formulaFactor({ load, years }, 'life') })),
);

function scaledToLife(effects: Effects, years: number, trace?: Recorder): Effects | Refusal {
  const scaled = [...effects];
  for (const { load, symbols, RPF } of lifeFactors(years)) {
    if (typeof RPF !== 'number') return RPF;
    if (trace && symbols.some((symbol) => effects[AT[symbol]] !== 0)) {
      const { name, equation } = LIFE_LAWS[load];
      noteLifeFactor(load, RPF, trace);
      trace.step({ title: 'lifeFactor', subject: name, clause: equation, symbol: 'RPF', value: RPF });
    }
    for (const symbol of symbols) {
      const effect = effectAt(effects, AT[symbol]);
      if (effect === 0) continue;
      scaled[AT[symbol]] = RPF * effect;
      trace?.step({
        title: 'scaledEffect',
        clause: RPF_CLAUSE,
        symbol,
        formula: `RPF * ${symbol}`,
        values: { RPF, [symbol]: effect },
        value: RPF * effect,
      });
    }
  }
  if (trace) noteStudyLimits(years, trace);
  return scaled;
}
