import type { DesignBasis } from './design-basis';
import type { Bound, PartitionRule } from './edition';
import { type LiveLoad, isBelow, unreducedLoad } from './live-load';
import { Refusal, mustBeAbove, mustBeAtLeast } from './refusal';
import type { Recorder } from './trace';

export interface Partitions {
  /** The wall's weight for each unit of its own area. */
  readonly w: number;
  /** The area of wall on each unit of floor area. Without it, the result is the code's minimum. */
  readonly wallRatio?: number;
  /** The floor's own live load. */
  readonly L0?: LiveLoad['L0'];
}

/** No wall is so heavy in kN/m² or so light in kgf/m². The second slip would halve the minimum. */
const MOST_KN = 20;
const LEAST_KGF = 5;

const meets = (figure: number, bound: Bound): boolean =>
  'from' in bound ? !isBelow(figure, bound.from) : isBelow(bound.above, figure);

/** The live load that stands for movable partitions (6-5-2-2). It is never reduced. */
export function partitionLoad(partitions: Partitions, basis: DesignBasis, trace?: Recorder): number | Refusal {
  const { w, wallRatio = 0 } = partitions;
  const rule = basis.edition.partitions[basis.units] as PartitionRule;
  const { clause, light, waived } = rule;
  const refusal = mustBeAbove('w', w) ?? mustBeAtLeast('wallRatio', wallRatio, 0) ?? mustBeLive(w, rule, basis);
  if (refusal) return refusal;
  const L0 = partitions.L0 === undefined ? 0 : unreducedLoad({ L0: partitions.L0 }, basis, trace);
  if (typeof L0 !== 'number') return L0;

  const result = { title: 'partitionLoad', clause, symbol: 'Lp', quantity: 'load' } as const;
  if (meets(L0, waived)) {
    trace?.note({ kind: 'governs', id: 'noPartitionLoad', L0, clause });
    trace?.step({ ...result, value: 0 });
    return 0;
  }
  const Lmin = light && !meets(w, light.unless) ? light.minimum : rule.minimum;
  const Lp = Math.max(Lmin, w * wallRatio);
  trace?.note({ kind: 'remark', id: 'partitionsNotReduced' });
  trace?.step({ title: 'partitionMinimum', clause, symbol: 'Lmin', value: Lmin, quantity: 'load' });
  trace?.step({ ...result, formula: 'max(Lmin, w * wallRatio)', values: { Lmin, w, wallRatio }, value: Lp });
  return Lp;
}

function mustBeLive(w: number, { dead, minimum }: PartitionRule, { units, figures }: DesignBasis): Refusal | undefined {
  const given = { argument: 'w', got: w, units };
  const looksLike = figures.plausibleLoad?.otherwise;
  if (looksLike && (units === 'kgf' ? w < LEAST_KGF : w >= MOST_KN))
    return new Refusal({ id: 'wrongUnit', ...given, looksLike });
  if (!dead || !meets(w, { above: dead.above })) return undefined;
  return meets(w, { above: dead.spreadUpTo })
    ? new Refusal({ id: 'partitionIsDead', ...given, max: dead.spreadUpTo })
    : new Refusal({ id: 'partitionIsDead', ...given, max: dead.above, atLeast: minimum });
}
