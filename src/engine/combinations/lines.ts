import type { DesignBasis } from '../design-basis';
import { type Combination, LOADS, type Load, type Term } from '../edition';
import { SOIL_FACTORS } from '../editions/common';
import { type Recorder, coefficient } from '../trace';

/** The loads that the lists print, then soil and fluid, which the codes add in words. */
export const ALL_LOADS = [...LOADS, 'H', 'F'] as const;
export type AnyLoad = (typeof ALL_LOADS)[number];

/** These act both ways unless the basis says `signed`. */
export const REVERSIBLE: readonly AnyLoad[] = ['W', 'E', 'T'];

/** A load with its factor. The factor is negative where the load is reversed. */
export interface FactoredLoad {
  readonly load: AnyLoad;
  readonly factor: number;
}

/** One side of an "or". */
export interface Alternative extends FactoredLoad {
  /** Set where the factor is fL. */
  readonly isCompanion?: boolean;
}

/** A combination with everything filled in: fL, the vertical earthquake, soil and fluid. Envelopes and lists both read it. */
export interface Line {
  readonly combination: Combination;
  /** The factor on D, as printed. */
  readonly dead: number;
  /** The factor on the vertical earthquake: E's, added to a full dead load and taken from a lessened one. */
  readonly vertical: number;
  /** Each "or" besides D. */
  readonly terms: readonly (readonly Alternative[])[];
}

/** The factor on D, with a vertical earthquake of v · D. */
export const deadFactor = ({ dead, vertical }: Line, v: number): number => dead + vertical * v;

export const holds = ({ terms }: Line, load: AnyLoad): boolean =>
  terms.some((term) => term.some((alternative) => alternative.load === load));

/** The code's combinations, in its order. */
export function linesOf(basis: DesignBasis, fL: number, hasVertical: boolean): Line[] {
  return basis.edition.combinations[basis.method].flatMap((combination) => {
    const variants = hasVertical ? withQuakeApart(combination.terms) : [combination.terms];
    return variants.map((terms) => lineOf(combination, terms, fL, basis));
  });
}

/** In D + (W or E) only the earthquake has a vertical part, so it becomes two lines. */
function withQuakeApart(terms: readonly Term[]): (readonly Term[])[] {
  const shared = terms.find((term) => term.E && term.W);
  if (!shared) return [terms];
  return [{ W: shared.W }, { E: shared.E }].map((side) => terms.map((term) => (term === shared ? side : term)));
}

function lineOf(combination: Combination, terms: readonly Term[], fL: number, basis: DesignBasis): Line {
  const factorOn = (load: Load): number => Number(terms.find((term) => term[load])?.[load] ?? 0);
  const dead = factorOn('D');
  const isUplift = dead < 1;
  const vertical = !isUplift ? factorOn('E') : basis.foundation ? 0 : -factorOn('E');

  const filled = terms.filter((term) => !term.D).map((term) => alternativesOf(term, fL));
  filled.push([{ load: 'H', factor: SOIL_FACTORS[basis.method].adding }]);
  // A tank may be empty in a storm.
  if (!(isUplift && factorOn('W'))) filled.push([{ load: 'F', factor: dead }]);
  return { combination, dead, vertical, terms: filled };
}

function alternativesOf(term: Term, fL: number): Alternative[] {
  return (Object.keys(term) as Load[]).map((load) =>
    term[load] === 'fL' ? { load, factor: fL, isCompanion: true } : { load, factor: Number(term[load]) },
  );
}

/** How the vertical earthquake bears on a line that has E. */
export function recordVertical(line: Line, v: number, { edition }: DesignBasis, trace: Recorder): void {
  const { combination, dead, vertical } = line;
  const { clause, foundation } = edition.vertical;
  if (vertical === 0) trace.note({ kind: 'remark', id: 'verticalNotSubtracted', clause: foundation });
  else if (v > 0) {
    const formula = `${dead} ${vertical < 0 ? '-' : '+'} ${coefficient(Math.abs(vertical), ' * ')}v`;
    trace.step({
      title: 'deadWithVertical',
      subject: combination.id,
      clause,
      formula,
      values: { v },
      value: deadFactor(line, v),
    });
  }
}
