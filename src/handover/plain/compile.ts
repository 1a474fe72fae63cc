import { type Cell, isErrorCell } from '../../spreadsheet/cells';
import { BAD_NUMBER, compare } from '../../spreadsheet/formula/coercion';
import { parseFormula } from '../../spreadsheet/formula/parse';
import type { Node } from '../../spreadsheet/formula/syntax';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import { BAD_VALUE, NOT_AVAILABLE } from '../../spreadsheet/formula/value';
import { trimmed } from './formulas/expressions';

// A workbook's saved values are worked out from its own formulas, so no step has a second copy in TypeScript.
// The general evaluator tracks where each value comes from, which is too slow for millions of cells. This one turns a
// formula into a closure once, and knows only the single-cell functions that plain workbooks use.

type Plain = number | string | boolean | null;
/** Throws the error cell where the formula would give one. */
type Getter = () => Plain;

export interface Names {
  /** What ROW() gives. */
  row(): number;
  cell(name: string): () => Cell;
  table(name: string): readonly (readonly Plain[])[];
}

function raise(error: unknown): never {
  throw error;
}

const numberOf = (value: Plain): number => (typeof value === 'string' ? raise(BAD_VALUE) : Number(value));
const finite = (value: number): number => (Number.isFinite(value) ? value : raise(BAD_NUMBER));

function order(a: Plain, b: Plain): number {
  if (a === b) return 0;
  const farApart = typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) > 1e-12 * Math.abs(a);
  return farApart ? a - b : compare(a, b);
}

function equal(a: Plain, b: Plain): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return order(a, b) === 0;
  return a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
}

const OPERATORS: Readonly<Record<string, (a: Plain, b: Plain) => Plain>> = {
  '+': (a, b) => finite(numberOf(a) + numberOf(b)),
  '-': (a, b) => finite(numberOf(a) - numberOf(b)),
  '*': (a, b) => finite(numberOf(a) * numberOf(b)),
  '/': (a, b) => finite(numberOf(a) / numberOf(b)),
  '^': (a, b) => finite(numberOf(a) ** numberOf(b)),
  '&': (a, b) => `${a ?? ''}${b ?? ''}`,
  '=': equal,
  '<>': (a, b) => !equal(a, b),
  '<': (a, b) => order(a, b) < 0,
  '>': (a, b) => order(a, b) > 0,
  '<=': (a, b) => order(a, b) <= 0,
  '>=': (a, b) => order(a, b) >= 0,
};

function caught(get: Getter): Cell {
  try {
    return get();
  } catch (thrown) {
    if (isErrorCell(thrown) && !(thrown instanceof Error)) return thrown;
    throw thrown;
  }
}

const absent: Getter = () => raise(new Error('A formula lacks an argument.'));
const ofNumber =
  (compute: (x: number) => number) =>
  ([x = absent]: Getter[]): Getter =>
  () =>
    finite(compute(numberOf(x())));

/** AND and OR work out every argument, so an error in any of them comes through. */
const FUNCTIONS: Readonly<Record<string, (args: Getter[]) => Getter>> = {
  IF:
    ([condition = absent, yes = absent, no = absent]) =>
    () =>
      condition() ? yes() : no(),
  AND: (args) => () => args.reduce<boolean>((all, get) => Boolean(get()) && all, true),
  OR: (args) => () => args.reduce<boolean>((any, get) => Boolean(get()) || any, false),
  MIN: (args) => () => args.reduce((least, get) => Math.min(least, numberOf(get())), Infinity),
  MAX: (args) => () => args.reduce((most, get) => Math.max(most, numberOf(get())), -Infinity),
  NA: () => () => raise(NOT_AVAILABLE),
  ISERROR:
    ([x = absent]) =>
    () =>
      isErrorCell(caught(x)),
  ISNUMBER:
    ([x = absent]) =>
    () =>
      typeof caught(x) === 'number',
  TRIM:
    ([x = absent]) =>
    () =>
      trimmed(String(x() ?? '')),
  INT: ofNumber(Math.floor),
  SQRT: ofNumber(Math.sqrt),
  TAN: ofNumber(Math.tan),
  RADIANS: ofNumber((degrees) => (degrees / 180) * Math.PI),
};

function lookUp(key: Getter, table: readonly (readonly Plain[])[], column: Getter): Getter {
  const rows = new Map([...table].reverse().map((cells) => [String(cells[0]).toLowerCase(), cells]));
  return () => rows.get(String(key()).toLowerCase())?.[numberOf(column()) - 1] ?? raise(NOT_AVAILABLE);
}

function getterOf(node: Node, names: Names): Getter {
  if (node.kind === 'group') return getterOf(node.inner, names);
  if (node.kind === 'literal') return () => node.value as Plain;
  if (node.kind === 'name') {
    const read = names.cell(node.name);
    return () => {
      const cell = read();
      return isErrorCell(cell) ? raise(cell) : cell;
    };
  }
  if (node.kind === 'binary') {
    const [operate, left, right] = [OPERATORS[node.operator], getterOf(node.left, names), getterOf(node.right, names)];
    if (operate) return () => operate(left(), right());
  }
  if (node.kind === 'call') {
    const [first, second, third] = node.args;
    if (node.name === 'ROW' && !first) return names.row;
    if (node.name === 'VLOOKUP' && first && second?.kind === 'name' && third)
      return lookUp(getterOf(first, names), names.table(second.name), getterOf(third, names));
    if (node.name === 'INDEX' && first?.kind === 'name' && second && third) {
      const [table, row, column] = [names.table(first.name), getterOf(second, names), getterOf(third, names)];
      return () => table[numberOf(row()) - 1]?.[numberOf(column()) - 1] ?? raise(NOT_AVAILABLE);
    }
    const build = FUNCTIONS[node.name];
    if (build) return build(node.args.map((argument) => getterOf(argument, names)));
  }
  throw new Error(`A plain formula cannot hold this ${node.kind}, at letter ${node.start}.`);
}

/** A function that works out a formula from the names' current values. */
export function compile(formula: string, names: Names): () => Cell {
  const root = parseFormula(`=${formula}`);
  if (root instanceof Unresolved) throw new Error(root.why.en);
  const get = getterOf(root, names);
  return () => caught(get);
}
