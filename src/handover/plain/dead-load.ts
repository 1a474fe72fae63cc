import { type Clause, type DesignBasis, Refusal, combine } from '../../engine';
import { type FactoredLoad, sumOf } from '../../engine/combinations/combine';
import { clauseText } from '../../i18n/clauses';
import { ltr } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import type { Code } from './formulas/code-sheet';
import type { SheetRow } from './formulas/named-sheet';
import type { Plan } from './plan';
import { amountsAdded, loadsAdded } from './row-checks';

/** The table of gravity combinations, on the constants sheet. */
export const COMBINATIONS = 'Combinations';
const GRAVITY = ['D', 'L', 'Lr'] as const;
/** A combination is named without the loads that are 0, so the table has each of its four names. */
const ABSENT: readonly (readonly string[])[] = [[], ['Lr'], ['L'], ['L', 'Lr']];

export type Forces = Readonly<Record<(typeof GRAVITY)[number], string>>;

const factorsOf = (acting: readonly FactoredLoad[]): number[] =>
  GRAVITY.map((load) => acting.find((each) => each.load === load)?.factor ?? 0);

/** The combinations that can govern under gravity alone. One that an earlier one covers cannot. */
function gravityCombinations(basis: DesignBasis): { acting: readonly FactoredLoad[]; clause: Clause }[] {
  const all = combine({ D: 1, L: 1, Lr: 1 }, basis);
  if (all instanceof Refusal) return [];
  const factors = all.map(({ max }) => factorsOf(max.acting));
  const isCovered = (index: number): boolean =>
    factors.slice(0, index).some((earlier) => earlier.every((factor, load) => factor >= (factors[index]?.[load] ?? 0)));
  return all.flatMap(({ max }, index) =>
    isCovered(index) ? [] : { acting: max.acting, clause: max.combination.clause },
  );
}

export function combinationRows(basis: Basis): SheetRow[] {
  return gravityCombinations(basis).map(({ acting, clause }) => {
    const names = ABSENT.map((absent) => sumOf(acting.filter(({ load }) => !absent.includes(load))));
    return { kind: 'data', cells: [clauseText(clause, basis.language), ...factorsOf(acting), ...names] };
  });
}

/** The dead force so far, or undefined where the table has no dead load. */
export function deadSteps(plan: Plan, code: Code, floors: string, area: string): string | undefined {
  const perArea = loadsAdded('dead', plan, code);
  const weights = plan.cellsOf('selfWeight');
  const terms = [perArea && `${perArea}*${area}`, weights.length > 0 && plan.step('selfWeight', amountsAdded(weights))];
  const ofOneFloor = terms.filter(Boolean).join('+');
  return ofOneFloor ? plan.step('deadForce', `sum.deadForce+${floors}*(${ofOneFloor})`) : undefined;
}

/** A step for each combination. It gives the function that adds the results, once every step is in. */
export function factoredSteps(basis: Basis, plan: Plan, forces: Forces): () => void {
  const entry = (row: number | string, column: number | string): string => `INDEX(${COMBINATIONS},${row},${column})`;
  const sums = gravityCombinations(basis).map(({ acting }, index) => {
    const formula = GRAVITY.map((load, column) => `${entry(index + 1, column + 2)}*${forces[load]}`).join('+');
    const heading = { en: sumOf(acting), fa: ltr(sumOf(acting)) };
    return plan.add({ id: `combination${index}`, heading, look: 'force', unit: 'force', formula });
  });
  const greatest = `MAX(${sums.join(',')})`;
  const firstToReach = sums.reduceRight((rest, sum, index) => `IF(${sum}=${greatest},${index + 1},${rest})`, 'NA()');
  const name = `${GRAVITY.length + 2}+(${forces.Lr}=0)+2*(${forces.L}=0)`;
  return () => {
    plan.result('dead', `IF(ISERROR(${forces.L}),NA(),${forces.D})`);
    plan.result('factored', greatest);
    plan.result('combination', entry(firstToReach, name));
  };
}
