import { NAMESPACE, type WorksheetFunction } from '../../functions/worksheet-function';
import type { Cell } from '../../spreadsheet/cells';
import { CHOICES } from '../../spreadsheet/formula/builtins/choices';
import { SCALARS } from '../../spreadsheet/formula/builtins/scalars';
import { parseFormula } from '../../spreadsheet/formula/parse';
import { type Place, areaOn, sheetsOf, tableReference } from '../../spreadsheet/formula/references';
import { type CallNode, type Node, childrenOf } from '../../spreadsheet/formula/syntax';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import type { Area, CellAddress } from '../../spreadsheet/port';

// A formula with its spelling taken out: names, LET and brackets are resolved, and SQRT and POWER are both `^`. It is
// made once for all the copies of a formula that is filled down.

export interface Application {
  readonly kind: 'apply';
  /** A function or an operator. Empty for what cannot be followed, such as a reference to another workbook. */
  readonly name: string;
  readonly args: readonly Expression[];
  readonly hasRange: boolean;
}

/** `area` is that of the first copy. Its top and bottom rows each move down with the copies, or do not. */
export interface Cells {
  readonly kind: 'cell' | 'range';
  readonly area: Area;
  readonly moves: readonly [top: boolean, bottom: boolean];
  /** The defined name that it was reached by. */
  readonly name?: string;
}

export type Expression = Application | Cells | { readonly kind: 'constant'; readonly value: Cell };

/** A cell with a formula, `down` rows under the first copy of it. */
export interface Site extends CellAddress {
  readonly root: Expression;
  readonly down: number;
  /** Its place among all the workbook's formulas. */
  readonly index: number;
}

/** A part of one cell's formula. */
export interface Operand {
  readonly site: Site;
  readonly expression: Expression;
}

export const addressOf = ({ area, moves }: Cells, { down }: Site): CellAddress => ({
  sheet: area.sheet,
  row: moves[0] ? area.row + down : area.row,
  column: area.column,
});

export function areaAt({ area, moves }: Cells, { down }: Site): Area {
  const [top, bottom] = [area.row + (moves[0] ? down : 0), area.row + area.rows - 1 + (moves[1] ? down : 0)];
  return { ...area, row: Math.min(top, bottom), rows: Math.abs(bottom - top) + 1 };
}

export const keyOf = ({ sheet, row, column }: CellAddress): string => `${row} ${column} ${sheet}`;

export const isSameCell = (a: CellAddress | undefined, b: CellAddress | undefined): boolean =>
  a !== undefined && a.row === b?.row && a.column === b.column && a.sheet === b.sheet;

export const isApplied = <Name extends string>(
  expression: Expression,
  ...names: Name[]
): expression is Application & { name: Name } => expression.kind === 'apply' && names.includes(expression.name as Name);

export function partsOf(expression: Expression): Expression[] {
  const parts = [expression];
  for (const part of parts) if (part.kind === 'apply') parts.push(...part.args);
  return parts;
}

export const isCallOf = (expression: Expression, ...functions: WorksheetFunction[]): expression is Application =>
  expression.kind === 'apply' && functions.some(({ name }) => expression.name === `${NAMESPACE}.${name}`);

const llrCalls = new WeakMap<Expression, Expression[]>();

/** The calls of some LLR functions in a formula. Each shape is searched once, however often it is filled down. */
export function callsOf(root: Expression, ...functions: WorksheetFunction[]): Application[] {
  const calls =
    llrCalls.get(root) ?? partsOf(root).filter((part) => part.kind === 'apply' && part.name.startsWith(NAMESPACE));
  llrCalls.set(root, calls);
  return calls.filter((call) => isCallOf(call, ...functions));
}

/** These bound the work and the stack, however names and LET refer to each other. */
const [MOST_PARTS, DEEPEST] = [3000, 100];
/** A range this short, in one of these functions, is a way to write its cells: `MAX(B5:B6)`. */
const SHORT_RANGE = 8;
const LISTING = ['MIN', 'MAX', 'MEDIAN', 'SUM', 'PRODUCT'];

interface Scope {
  readonly locals: ReadonlyMap<string, () => Expression>;
  readonly name?: string;
  /** Of a spill, while each of its rows takes its own row of a range. */
  readonly spillRows?: number;
}

const constant = (value: Cell): Expression => ({ kind: 'constant', value });

function applied(name: string, args: readonly Expression[]): Expression {
  const [a, b] = args.map((arg) => (arg.kind === 'constant' && typeof arg.value === 'number' ? arg.value : 0));
  if (name === '/' && a && b) return constant(a / b);
  const hasRange = args.some((arg) => arg.kind === 'range' || (arg.kind === 'apply' && arg.hasRange));
  return { kind: 'apply', name, args, hasRange };
}

class Builder {
  private parts = 0;
  private depth = 0;

  constructor(private readonly place: Place) {}

  formula(formula: string, scope: Scope): Expression {
    const root = parseFormula(formula);
    return root instanceof Unresolved ? applied('', []) : this.of(root, scope);
  }

  private of(node: Node, scope: Scope): Expression {
    if (++this.parts > MOST_PARTS || this.depth > DEEPEST || ('external' in node && node.external))
      return applied('', []);
    this.depth++;
    const known = attempt(() => this.known(node, scope));
    const expression = known && !(known instanceof Unresolved) ? known : applied('', this.all(childrenOf(node), scope));
    this.depth--;
    return expression;
  }

  private all(nodes: readonly Node[], scope: Scope): Expression[] {
    return nodes.map((node) => this.of(node, scope));
  }

  private known(node: Node, scope: Scope): Expression | undefined {
    switch (node.kind) {
      case 'literal':
        return constant(node.value);
      case 'omitted':
        return constant(null);
      case 'group':
        return this.of(node.inner, scope);
      case 'binary':
        return applied(node.operator, this.all([node.left, node.right], scope));
      case 'unary': {
        if (node.operator === '+') return this.of(node.operand, scope);
        const times = { '-': -1, '%': 0.01 }[node.operator as string];
        const operand = this.of(node.operand, scope);
        if (!times) return applied('', [operand]);
        const isNumber = operand.kind === 'constant' && typeof operand.value === 'number';
        return isNumber ? constant(times * Number(operand.value)) : applied('*', [constant(times), operand]);
      }
      case 'reference': {
        const [sheet = '', ...others] = sheetsOf(node, this.place);
        const ends = [node.corners[0], node.corners[1] ?? node.corners[0]];
        const [top, bottom] = ends.map(({ row }) => row).sort((a, b) => (a?.index ?? 0) - (b?.index ?? 0));
        const moves = [top?.fixed === false, bottom?.fixed === false] as const;
        if (others.length > 0 || (scope.name && moves[0])) return undefined;
        return this.cells(areaOn(sheet, node), moves, scope);
      }
      case 'table': {
        const { area } = tableReference(node, this.place);
        const moves = node.items.includes('#this row');
        return area && this.cells(area, [moves, moves], scope);
      }
      case 'name': {
        const defined = this.place.view.name(node.name, node.sheet ?? this.place.cell.sheet);
        const local = scope.locals.get(node.name.toUpperCase());
        return local?.() ?? (defined && this.formula(defined.formula, { ...scope, name: node.name }));
      }
      case 'call':
        return this.call(node, scope);
      default:
        return undefined;
    }
  }

  private cells(area: Area, moves: Cells['moves'], { name, spillRows }: Scope): Cells {
    if (area.columns === 1 && area.rows === spillRows)
      return { kind: 'cell', area: { ...area, rows: 1 }, moves: [true, true], name };
    const isCell = area.rows * area.columns === 1 && moves[0] === moves[1];
    return { kind: isCell ? 'cell' : 'range', area, moves: this.spills ? [false, false] : moves, name };
  }

  private get spills(): boolean {
    return (this.place.view.spillAt(this.place.cell)?.rows ?? 1) > 1;
  }

  private call({ name, args }: CallNode, scope: Scope): Expression | undefined {
    if (name === 'LET') return this.bound(args.slice(0, -1), args.at(-1), scope);
    const lambda = parseFormula(this.place.view.name(name, this.place.cell.sheet)?.formula ?? '=0');
    if (!(lambda instanceof Unresolved) && lambda.kind === 'call' && lambda.name === 'LAMBDA') {
      const pairs = args.flatMap((arg, index) => [lambda.args[index] ?? arg, arg]);
      return this.bound(pairs, lambda.args.at(-1), scope);
    }
    const built = this.all(args, name in SCALARS || name in CHOICES ? scope : { ...scope, spillRows: undefined });
    if (name === 'SQRT') return applied('^', [...built, constant(0.5)]);
    if (name === 'POWER') return applied('^', built);
    return applied(name, LISTING.includes(name) ? built.flatMap((arg) => this.listed(arg)) : built);
  }

  /** `pairs` are names and their values by turns. A value is built afresh at each use, so that its parts are counted. */
  private bound(pairs: readonly Node[], body: Node | undefined, outer: Scope): Expression | undefined {
    let scope = outer;
    pairs.forEach((value, index) => {
      const [label, before] = [pairs[index - 1], scope];
      if (index % 2 === 0 || label?.kind !== 'name') return;
      const locals = new Map(before.locals).set(label.name.toUpperCase(), () => this.of(value, before));
      scope = { ...before, locals };
    });
    return body && this.of(body, scope);
  }

  /** A short range along the formula's own row or column, as its cells. */
  private listed(range: Expression): Expression[] {
    if (range.kind !== 'range' || range.moves[0] !== range.moves[1]) return [range];
    const { area } = range;
    const isAlong = area.rows === 1 || (area.columns === 1 && area.column === this.place.cell.column);
    if (!isAlong || area.rows * area.columns > SHORT_RANGE) return [range];
    return Array.from({ length: area.rows * area.columns }, (_, index) => {
      const [row, column] = area.rows > 1 ? [area.row + index, area.column] : [area.row, area.column + index];
      return { ...range, kind: 'cell', area: { sheet: area.sheet, row, column, rows: 1, columns: 1 } };
    });
  }
}

export function expressionOf(formula: string, place: Place): Expression {
  const rows = place.view.spillAt(place.cell)?.rows ?? 1;
  return new Builder(place).formula(formula, { locals: new Map(), spillRows: rows > 1 ? rows : undefined });
}
