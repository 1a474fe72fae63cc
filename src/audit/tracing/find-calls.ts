import { NAMESPACE } from '../../functions/worksheet-function';
import { parseFormula } from '../../spreadsheet/formula/parse';
import { type CallNode, type Node, nodesOf } from '../../spreadsheet/formula/syntax';
import { Unresolved } from '../../spreadsheet/formula/unresolved';

export function isLlrCall(node: Node): node is CallNode {
  return node.kind === 'call' && node.name.startsWith(`${NAMESPACE}.`);
}

const LLR_CALL = new RegExp(`${NAMESPACE}[._]\\w+\\s*\\(`, 'i');

/** A quick look that needs no reading. It misses no call, but text in quotes can fool it. */
export function mentionsLlr(formula: string): boolean {
  return LLR_CALL.test(formula);
}

/** How many LLR calls a formula spells out. One that cannot be read counts as one if it seems to hold any. */
export function countLlrCalls(formula: string): number {
  const root = parseFormula(formula);
  return root instanceof Unresolved ? Number(mentionsLlr(formula)) : nodesOf(root).filter(isLlrCall).length;
}
