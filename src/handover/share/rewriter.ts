import { evaluateFormula } from '../../audit/tracing/evaluate';
import { isLlrCall } from '../../audit/tracing/find-calls';
import { LlrCall } from '../../audit/tracing/llr-call';
import { CALLS } from '../../audit/tracing/text';
import { columnName, quoteSheet } from '../../spreadsheet/address';
import type { Position } from '../../spreadsheet/cells';
import { parseFormula } from '../../spreadsheet/formula/parse';
import type { Place } from '../../spreadsheet/formula/references';
import { edited } from '../../spreadsheet/formula/rewrite';
import { type CallNode, type Node, childrenOf, nodesOf } from '../../spreadsheet/formula/syntax';
import { UNRESOLVED } from '../../spreadsheet/formula/text';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import { type Value, isSingle, stretchedAt } from '../../spreadsheet/formula/value';
import type { Area, CellAddress } from '../../spreadsheet/port';
import type { Constants } from './constants';
import { literal, mustBeShortEnough, mustHavePlainForm, plainCall } from './plain-call';
import { definitionOf, reachOf } from './reach';
import { FROZEN } from './text';

/** Excel's functions that work on each cell of a range by itself. */
const CELL_BY_CELL = new Set(
  `IF IFERROR IFNA NOT ISNUMBER ISTEXT ISBLANK ISERROR ISNA ABS INT SQRT EXP LN POWER MOD ROUND ROUNDUP ROUNDDOWN TRUNC
  CEILING FLOOR SIN COS TAN ATAN RADIANS DEGREES TRIM UPPER LOWER VALUE CONCATENATE`.split(/\s+/),
);
const REFERENCE_OPERATORS: readonly string[] = [':', ' ', ',', '@', '#'];
const DEEPEST_CALL = 64;
const DEEPEST_NAME = 16;
const FIRST: Position = { row: 0, column: 0 };

export interface Surroundings extends Place {
  readonly constants: Constants;
  /** True for a formula whose cells will each be written apart, so that `D2#` would no longer find them. */
  isBrokenUp(anchor: CellAddress): boolean;
  /** A host renames the tables of a copy. A formula that it is left to see to needs no addresses for them. */
  readonly keepsTables?: boolean;
}

const namesLocally = (node: Node): boolean => node.kind === 'call' && ['LET', 'LAMBDA'].includes(node.name);
const isRelative = (node: Node): boolean =>
  node.kind === 'reference' && node.corners.some(({ row, column }) => row?.fixed === false || column?.fixed === false);
const isSpill = (node: Node): boolean =>
  node.kind === 'unary' ? node.operator === '#' : node.kind === 'call' && node.name === 'ANCHORARRAY';
const isCellByCell = (node: Node): boolean =>
  node.kind === 'group' ||
  ('operator' in node
    ? !REFERENCE_OPERATORS.includes(node.operator)
    : node.kind === 'call' && CELL_BY_CELL.has(node.name));
const callDepth = (node: Node): number =>
  Number(node.kind === 'call') + Math.max(0, ...childrenOf(node).map(callDepth));

/** An address or a literal needs no brackets to be an operand. */
function bracketed(formula: string): string {
  const root = parseFormula(`=${formula}`);
  return root instanceof Unresolved || root.kind === 'binary' || root.kind === 'unary' ? `(${formula})` : formula;
}

/**
 * Spells one formula as the copy must hold it: with no LLR call, and reading the copy's cells wherever it read the
 * original's, even by name. It throws `Unresolved` where that cannot be done faithfully.
 */
export class Rewriter {
  private readonly root: Node;
  private readonly hasLocalNames: boolean;
  private readonly values = new Map<Node, Value>();
  private readonly definitions = new Map<Node, Rewriter | undefined>();

  constructor(
    private readonly source: string,
    private readonly around: Surroundings,
    private readonly depth = 0,
  ) {
    const root = parseFormula(source);
    if (root instanceof Unresolved) throw root;
    if (depth > DEEPEST_NAME) throw new Unresolved(UNRESOLVED.tooComplex);
    this.root = root;
    this.hasLocalNames = nodesOf(root).some(namesLocally);
  }

  /** The formula as a whole or, for a spill, that of one of its cells. */
  formula(position?: Position): string {
    const { root } = this;
    const text = position ? this.cellOf(root, position, true) : this.whole(root);
    mustBeShortEnough(text);
    const result = parseFormula(`=${text}`);
    if (result instanceof Unresolved) throw result;
    if (callDepth(result) > DEEPEST_CALL) throw new Unresolved(FROZEN.tooDeep(DEEPEST_CALL));
    return `=${text}`;
  }

  private whole(node: Node): string {
    const { sheet } = this.around.cell;
    if (isLlrCall(node)) {
      if (!isSingle(this.callOf(node))) throw new Unresolved(FROZEN.wholeRange);
      return this.plain(node, FIRST, false);
    }
    if (node.kind === 'reference' && node.sheet !== undefined && !node.lastSheet && !node.external)
      if (this.around.view.sheet(node.sheet)?.name === sheet) return this.source.slice(node.addressStart, node.end);
    if (node.kind === 'unary' && node.operator === '@' && isLlrCall(node.operand))
      return this.plain(node.operand, FIRST, false);

    const definition = this.definitionOf(node);
    if (definition) return bracketed(definition.whole(definition.root));
    const namesTable = node.kind === 'table' ? node.table !== undefined : this.isTableName(node);
    if (namesTable && this.around.keepsTables) return this.source.slice(node.start, node.end);
    const area = namesTable || isSpill(node) ? this.valueOf(node).area : undefined;
    if (area?.sheet === sheet && (namesTable || this.around.isBrokenUp(area))) {
      // With a fixed row, sorting the table would part a formula from its member.
      const isOwnRow = node.kind === 'table' && node.items.includes('#this row');
      return this.address(area, { row: !isOwnRow, column: true });
    }
    return this.withChildren(node, (child) => this.whole(child));
  }

  /** One cell of what a node gives. In a spill, what every cell shares is fixed with `$`, so that it can be filled down. */
  private cellOf(node: Node, position: Position, inSpill: boolean): string {
    if (isLlrCall(node)) return this.plain(node, position, inSpill);
    const definition = this.definitionOf(node);
    if (definition) return bracketed(definition.cellOf(definition.root, position, inSpill));
    const value = this.valueOf(node);
    if (isSingle(value) && !inSpill && node.kind !== 'table') return this.whole(node);
    if (isCellByCell(node)) return this.withChildren(node, (child) => this.cellOf(child, position, inSpill));

    const [row, column] = [value.rows > 1 ? position.row : 0, value.columns > 1 ? position.column : 0];
    if (row >= value.rows || column >= value.columns) return 'NA()';
    if (node.kind === 'array') return literal(stretchedAt(value, row, column));
    // What INDEX or OFFSET gives is cells too, but which cells may change.
    const area =
      ['reference', 'table'].includes(node.kind) || isSpill(node) || this.isTableName(node) ? value.area : undefined;
    if (area) {
      const cell = { ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
      return this.address(cell, { row: inSpill && value.rows === 1, column: value.columns === 1 });
    }
    if (isSingle(value)) return this.whole(node);
    if (node.kind === 'name') return `INDEX(${this.whole(node)},${row + 1},${column + 1})`;
    throw new Unresolved(FROZEN.wholeRange);
  }

  private plain(node: CallNode, position: Position, inSpill: boolean): string {
    const call = this.callOf(node);
    const [row, column] = [call.rows > 1 ? position.row : 0, call.columns > 1 ? position.column : 0];
    if (row >= call.rows || column >= call.columns) return 'NA()';
    const spelt = node.args.map((argument) =>
      argument.kind === 'omitted' ? undefined : bracketed(this.cellOf(argument, { row, column }, inSpill)),
    );
    const formula = plainCall(call, { row, column }, spelt, this.around.constants, this.around);
    return node === this.root ? formula : bracketed(formula);
  }

  private callOf(node: CallNode): LlrCall {
    if (this.hasLocalNames) throw new Unresolved(FROZEN.hidden);
    const value = this.valueOf(node);
    if (!(value instanceof LlrCall)) throw new Unresolved(CALLS.noSuchFunction(node.name));
    mustHavePlainForm(value);
    return value;
  }

  /** What stands in for a defined name, where the name itself would lead to the original or to the add-in. */
  private definitionOf(node: Node): Rewriter | undefined {
    if (this.definitions.has(node)) return this.definitions.get(node);
    const defined = definitionOf(node, this.around);
    if (!defined) return undefined;
    const { callsLlr, areas } = reachOf(defined.formula, this.around);
    const isNeeded = callsLlr || areas.some(({ sheet }) => sheet === this.around.cell.sheet);
    const inner = isNeeded ? new Rewriter(defined.formula, this.around, this.depth + 1) : undefined;
    const fits = inner && node.kind === 'name' && !this.hasLocalNames && !nodesOf(inner.root).some(isRelative);
    if (callsLlr && !fits) throw new Unresolved(FROZEN.hidden);
    this.definitions.set(node, fits ? inner : undefined);
    return fits ? inner : undefined;
  }

  private isTableName(node: Node): boolean {
    return node.kind === 'name' && !this.hasLocalNames && this.around.view.table(node.name) !== undefined;
  }

  private valueOf(node: Node): Value {
    const value =
      this.values.get(node) ?? evaluateFormula(`=${this.source.slice(node.start, node.end)}`, this.around).value;
    this.values.set(node, value);
    return value;
  }

  private withChildren(node: Node, spell: (child: Node) => string): string {
    const edits = childrenOf(node)
      .filter(({ kind }) => kind !== 'omitted')
      .map((child) => ({ start: child.start - node.start, end: child.end - node.start, text: spell(child) }));
    const text = edited(this.source.slice(node.start, node.end), edits);
    mustBeShortEnough(text);
    return text;
  }

  private address({ sheet, row, column, rows, columns }: Area, fixed = { row: true, column: true }): string {
    const corner = (down: number, across: number): string =>
      `${fixed.column ? '$' : ''}${columnName(column + across)}${fixed.row ? '$' : ''}${row + down + 1}`;
    const cells = rows * columns === 1 ? corner(0, 0) : `${corner(0, 0)}:${corner(rows - 1, columns - 1)}`;
    return sheet === this.around.cell.sheet ? cells : `${quoteSheet(sheet)}!${cells}`;
  }
}
