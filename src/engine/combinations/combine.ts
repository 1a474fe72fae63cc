import type { DesignBasis } from '../design-basis';
import type { Combination } from '../edition';
import { Refusal } from '../refusal';
import { type Recorder, coefficient } from '../trace';
import { mustBeCompanionFactor } from './companion';
import { AT, type Effects, type Loading, designEffects, effectAt, named } from './effects';
import { type FactoredLoad, deadFactor, holds, recordVertical } from './lines';
import { type PreparedLine, preparedLines } from './prepared';

export type { FactoredLoad };

/** The worst that a combination does in one direction, and the loads that act in it. */
export interface Extreme {
  readonly combination: Combination;
  readonly value: number;
  readonly acting: readonly FactoredLoad[];
}

export interface Extremes {
  readonly max: Extreme;
  readonly min: Extreme;
}

export interface CombinedLoading extends Loading {
  /** The companion factor on L: 1 unless given. */
  readonly fL?: number;
}

/** The extremes of each combination that counts, in the code's order. */
export function combine(loading: CombinedLoading, basis: DesignBasis, trace?: Recorder): Extremes[] | Refusal {
  const effects = checkedEffects(loading, basis, trace);
  if (effects instanceof Refusal) return effects;

  const lines = preparedLines(effects, loading.fL ?? 1, basis);
  const results: Extremes[] = [];
  for (const combination of new Set(lines.map(({ line }) => line.combination))) {
    const own = lines.filter(({ line }) => line.combination === combination);
    const extremes = extremesOver(own, effects, basis, trace);
    if (extremes instanceof Refusal) return extremes;
    results.push(extremes);
  }
  return results;
}

export function checkedEffects(loading: CombinedLoading, basis: DesignBasis, trace?: Recorder): Effects | Refusal {
  const { fL = 1 } = loading;
  const effects = mustBeCompanionFactor(fL, basis) ?? designEffects(loading, basis, trace);
  if (fL !== 1 && !(effects instanceof Refusal))
    trace?.note({ kind: 'remark', id: 'halfIsTheUsersChoice', clause: basis.companion.clause });
  return effects;
}

/** The greatest and the least effect over some lines. On a tie, the first is named. */
export function extremesOver(
  lines: readonly PreparedLine[],
  effects: Effects,
  basis: DesignBasis,
  trace?: Recorder,
): Extremes | Refusal {
  let greatest = lines[0] as PreparedLine;
  let least = greatest;
  let max = -Infinity;
  let min = Infinity;
  for (const prepared of lines) {
    // Terms are independent, so the worst of each adds up to the worst of the whole.
    let high = deadEffect(prepared, effects);
    let low = high;
    for (const term of prepared.terms) {
      // Any load but D may be absent, so each term starts from nothing.
      let up = 0;
      let down = 0;
      for (const { factor, at } of term) {
        const effect = factor * effectAt(effects, at);
        up = Math.max(up, effect);
        down = Math.min(down, effect);
      }
      high += up;
      low += down;
    }
    if (!Number.isFinite(high) || !Number.isFinite(low)) return new Refusal({ id: 'overflow' });
    if (high > max) [greatest, max] = [prepared, high];
    if (low < min) [least, min] = [prepared, low];
    if (trace) {
      const v = effectAt(effects, AT.v);
      if (v > 0 && holds(prepared.line, 'E')) recordVertical(prepared.line, v, basis, trace);
      record('combinationMax', extremeOf(prepared, 1, high, effects), effects, trace);
      record('combinationMin', extremeOf(prepared, -1, low, effects), effects, trace);
    }
  }
  return { max: extremeOf(greatest, 1, max, effects), min: extremeOf(least, -1, min, effects) };
}

/** Adding to 0 turns a negative zero into a plain one. */
const deadEffect = ({ line }: PreparedLine, effects: Effects): number =>
  0 + deadFactor(line, effectAt(effects, AT.v)) * effectAt(effects, AT.D);

/** Names the loads behind a value: of each term, the first that pushes furthest in the given sense. */
function extremeOf({ line, terms, acting }: PreparedLine, sense: 1 | -1, value: number, effects: Effects): Extreme {
  let ways = 0;
  for (const term of terms) {
    let furthest = 0;
    let worst = 0;
    for (const { factor, at, bit } of term) {
      const push = sense * factor * effectAt(effects, at);
      if (push <= furthest) continue;
      furthest = push;
      worst = bit;
    }
    ways |= worst;
  }
  return { combination: line.combination, value, acting: acting(effectAt(effects, AT.v))(ways) };
}

function record(title: 'combinationMax' | 'combinationMin', extreme: Extreme, effects: Effects, trace: Recorder): void {
  const { combination, acting, value } = extreme;
  const { id: subject, clause } = combination;
  trace.step({ title, subject, clause, symbol: 'U', formula: sumOf(acting, ' * '), values: named(effects), value });
}

/** `1.2D + 1.6L - 0.8W` */
export function sumOf(acting: readonly { readonly load: string; readonly factor: number }[], times = ''): string {
  const terms = acting.map(
    ({ load, factor }) => `${factor < 0 ? '-' : '+'} ${coefficient(Math.abs(factor), times)}${load}`,
  );
  return terms.join(' ').replace(/^\+ |(^-) /, '$1');
}
