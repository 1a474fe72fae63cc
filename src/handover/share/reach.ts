import { isLlrCall, mentionsLlr } from '../../audit/tracing/find-calls';
import { parseFormula } from '../../spreadsheet/formula/parse';
import { type Place, areaOn, sheetsOf, tableReference } from '../../spreadsheet/formula/references';
import { type Node, nodesOf } from '../../spreadsheet/formula/syntax';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import type { Area, DefinedName } from '../../spreadsheet/port';

/** What a formula spells out, itself or through defined names, whichever branch of it is taken. */
export interface Reach {
  readonly callsLlr: boolean;
  readonly areas: readonly Area[];
}

export function definitionOf(node: Node, { view, cell }: Place): DefinedName | undefined {
  if (node.kind === 'call') return view.name(node.name, cell.sheet);
  return node.kind === 'name' && !node.external ? view.name(node.name, node.sheet ?? cell.sheet) : undefined;
}

function areasOf(node: Node, place: Place): Area[] {
  if ('external' in node && node.external) return [];
  if (node.kind === 'reference') return sheetsOf(node, place).map((sheet) => areaOn(sheet, node));
  const table = node.kind === 'name' ? { table: node.name, items: [], columns: [] } : node.kind === 'table' && node;
  const area = table && tableReference(table, place).area;
  return area ? [area] : [];
}

export function reachOf(formula: string, place: Place): Reach {
  const areas: Area[] = [];
  let callsLlr = false;
  // A set's loop also visits what is added to it on the way, and each name only once.
  const sources = new Set([formula]);
  for (const source of sources) {
    const root = parseFormula(source);
    if (root instanceof Unresolved) callsLlr ||= mentionsLlr(source);
    for (const node of root instanceof Unresolved ? [] : nodesOf(root)) {
      callsLlr ||= isLlrCall(node);
      const defined = definitionOf(node, place);
      if (defined) sources.add(defined.formula);
      else attempt(() => areas.push(...areasOf(node, place)));
    }
  }
  return { callsLlr, areas };
}
