import { type Node, childrenOf } from '../syntax';
import { AGGREGATES } from './aggregates';
import type { Builtin } from './builtin';
import { CHOICES } from './choices';
import { LOOKUPS } from './lookups';
import { SCALARS } from './scalars';
import { TOTALS } from './totals';

/** Excel's own functions that are worked out here. The evaluator itself sees to LET, LAMBDA and INDIRECT. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...SCALARS, ...CHOICES, ...TOTALS, ...AGGREGATES, ...LOOKUPS }),
);

/** Whether a formula gives one cell, whatever the cells that it refers to hold. */
export function givesOneCell(root: Node): boolean {
  const nodes = [root];
  for (const node of nodes) {
    if (node.kind === 'call' && node.name in TOTALS) continue;
    const keepsToOne =
      node.kind === 'call'
        ? node.name in SCALARS || node.name in CHOICES
        : node.kind === 'reference'
          ? node.corners.length === 1
          : 'operator' in node
            ? !'#: ,'.includes(node.operator)
            : ['literal', 'omitted', 'group'].includes(node.kind);
    if (!keepsToOne) return false;
    nodes.push(...childrenOf(node));
  }
  return true;
}
