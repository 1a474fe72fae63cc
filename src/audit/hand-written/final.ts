import { isRoof } from '../../engine';
import { Problem } from '../../input/problem';
import { keyOf } from './expression';
import { type End, type Reduction, isLoad } from './follow';
import type { Labels } from './labels';
import type { Subject } from './member';

const isLater = ({ site: a }: Reduction, { site: b }: Reduction): boolean => (a.row - b.row || a.column - b.column) > 0;
const isOfLoad = (next: Reduction, first: Reduction): boolean =>
  first.multipliers.every((factor) => next.multipliers.some((other) => other.isSame(factor)));

/** Whether one result is the same load as another, taken further: multiplied out, limited, or worked again. */
function supersedes(next: Reduction, first: Reduction): boolean {
  if (next.equation.kind !== first.equation.kind || !isOfLoad(next, first)) return false;
  if (next.multipliers.length > first.multipliers.length)
    return !isLoad(first) || Boolean(next.isLimited) || !first.isLimited;
  if (Boolean(next.isLimited) !== Boolean(first.isLimited)) return Boolean(next.isLimited);
  return next.equation === first.equation && isLater(next, first);
}

/** A member has few results. More than this are different members that share an area. */
const MOST_COMPARED = 12;

/**
 * The ends of each member's trails, less those that only show a step, such as the equation's bare value beside the
 * limited one.
 */
export function finalResults(ends: readonly End[], labels: Labels): End[][] {
  const members = new Map<string, End[]>();
  for (const end of ends) {
    const { site, measure } = end.reduction.equation;
    const inputs = (): string =>
      measure
        .map(({ factor }) => keyOf(factor.cell ?? site))
        .sort()
        .join();
    const key = labels.isInTable(site) ? `${site.row} ${site.sheet}` : inputs();
    const member = members.get(key) ?? [];
    members.set(key, member);
    const isKnown = ({ reduction }: End): boolean =>
      reduction.site === end.reduction.site && reduction.expression === end.reduction.expression;
    if (!member.slice(-MOST_COMPARED).some(isKnown)) member.push(end);
  }
  const stands = ({ reduction, fate }: End, _: number, all: End[]): boolean =>
    (fate === 'added' && isLoad(reduction)) || !all.some((other) => supersedes(other.reduction, reduction));
  return Array.from(members.values(), (member) => (member.length > MOST_COMPARED ? member : member.filter(stands)));
}

/** A row that works out both equations for one load means the one that its use names. */
export function isUnused({ reduction }: End, subject: Subject | Problem, member: readonly End[]): boolean {
  const use = subject instanceof Problem ? undefined : subject.loads[0]?.use?.value;
  const { kind } = reduction.equation;
  const hasOther = member.some(({ reduction: other }) => other.equation.kind !== kind && isOfLoad(other, reduction));
  return hasOther && use !== undefined && isRoof({ L0: 0, use }) !== (kind === 'roof');
}
