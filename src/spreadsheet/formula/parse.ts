import type { Cell } from '../cells';
import { IDENTIFIER, Scanner } from './scanner';
import type { BinaryOperator, Node } from './syntax';
import { UNRESOLVED } from './text';
import { Unresolved, attempt } from './unresolved';

/** Excel allows 8,192 characters as typed, and the prefixes of a saved file add to them. */
const LONGEST = 32_768;
/** Excel nests 64 functions. Brackets and signs count here too. */
const DEEPEST = 200;

const OPERATOR = /<>|<=|>=|[-+*/^&=<>]/y;
const RANKS: Readonly<Record<string, number>> = { '^': 4, '*': 3, '/': 3, '+': 2, '-': 2, '&': 1 };
const STARTS_REFERENCE = /\s+(?=[A-Za-z_$'(\d\u00a1-\uffff])/y;
const SAVED_PREFIXES = /^(_xl(fn|ws|udf|pm|op)\.)+/i;
/** Excel saves an add-in's `NAMESPACE.NAME` as `_xldudf_NAMESPACE_NAME`. */
const SAVED_NAMESPACE = /^_XLDUDF_([A-Z\d]+)[_.]/;

function functionName(word: string): string {
  return word.replace(SAVED_PREFIXES, '').toUpperCase().replace(SAVED_NAMESPACE, '$1.');
}

function joined(operator: BinaryOperator, left: Node, right: Node): Node {
  return { kind: 'binary', operator, left, right, start: left.start, end: right.end };
}

/** One method for each level of Excel's precedence, the loosest first. */
class Parser extends Scanner {
  private depth = 0;

  formula(): Node {
    this.accept('=');
    const root = this.expression();
    this.skipSpace();
    return this.at < this.text.length ? this.fail() : root;
  }

  /** Every operator groups from the left, even `^`. */
  private expression(leastRank = 0): Node {
    let left = this.percentage();
    for (;;) {
      this.skipSpace();
      const operator = this.take(OPERATOR);
      const rank = RANKS[operator ?? ''] ?? 0;
      if (!operator || rank < leastRank) {
        this.at = left.end;
        return left;
      }
      left = joined(operator as BinaryOperator, left, this.expression(rank + 1));
    }
  }

  private percentage(): Node {
    let operand = this.signed();
    while (this.accept('%')) operand = { kind: 'unary', operator: '%', operand, start: operand.start, end: this.at };
    return operand;
  }

  /** A sign binds more tightly than `^`: -2^2 is 4. */
  private signed(): Node {
    if (++this.depth > DEEPEST) throw new Unresolved(UNRESOLVED.tooComplex, true);
    this.skipSpace();
    const { at: start, next: operator } = this;
    let node: Node;
    if (operator === '-' || operator === '+' || operator === '@') {
      this.at++;
      const operand = this.signed();
      node = { kind: 'unary', operator, operand, start, end: operand.end };
    } else node = this.intersection();
    this.depth--;
    return node;
  }

  private intersection(): Node {
    let left = this.range();
    while (left.kind !== 'literal' && this.take(STARTS_REFERENCE)) left = joined(' ', left, this.range());
    return left;
  }

  private range(): Node {
    let left = this.suffixed();
    while (this.accept(':')) left = joined(':', left, this.suffixed());
    return left;
  }

  private suffixed(): Node {
    this.skipSpace();
    let node = this.primary();
    const { start } = node;
    while (this.next === '(' && ['call', 'group', 'invocation'].includes(node.kind))
      node = { kind: 'invocation', lambda: node, args: this.args(), start, end: this.at };
    return this.next === '#' ? { kind: 'unary', operator: '#', operand: node, start, end: ++this.at } : node;
  }

  private primary(): Node {
    const start = this.at;
    if (this.accept('{')) return { kind: 'array', rows: this.arrayRows(), start, end: this.at };
    if (this.accept('(')) {
      let inner = this.expression();
      while (this.accept(',')) inner = joined(',', inner, this.expression());
      this.expect(')');
      return { kind: 'group', inner, start, end: this.at };
    }

    const qualifier = this.qualifier();
    const addressStart = this.at;
    const corners = this.corners();
    if (corners) return { kind: 'reference', corners, addressStart, start, end: this.at, ...qualifier };
    const value = !qualifier || this.next === '#' ? this.literal() : undefined;
    if (value !== undefined) return { kind: 'literal', value, start, end: this.at };

    const word = this.take(IDENTIFIER);
    if (this.next === '[')
      return { kind: 'table', table: word, ...this.tableParts(), start, end: this.at, ...qualifier };
    if (!word) return this.fail();
    if (this.next === '(')
      return { kind: 'call', name: functionName(word), nameEnd: this.at, args: this.args(), start, end: this.at };
    return { kind: 'name', name: word.replace(SAVED_PREFIXES, ''), start, end: this.at, ...qualifier };
  }

  private args(): Node[] {
    this.expect('(');
    const args: Node[] = [];
    if (this.accept(')')) return args;
    do {
      this.skipSpace();
      const omitted = this.next === ',' || this.next === ')';
      args.push(omitted ? { kind: 'omitted', start: this.at, end: this.at } : this.expression());
    } while (this.accept(','));
    this.expect(')');
    return args;
  }

  private arrayRows(): Cell[][] {
    const rows: Cell[][] = [];
    do {
      const row: Cell[] = [];
      do row.push(this.arrayCell());
      while (this.accept(','));
      if (row.length !== (rows[0] ?? row).length) this.fail();
      rows.push(row);
    } while (this.accept(';'));
    this.expect('}');
    return rows;
  }

  private arrayCell(): Cell {
    const negative = this.accept('-');
    if (!negative) this.accept('+');
    this.skipSpace();
    const value = this.literal() ?? this.fail();
    if (!negative) return value;
    return typeof value === 'number' ? -value : this.fail();
  }
}

/** Several checks in turn read the same formula. */
let last: { readonly formula: string; readonly root: Node | Unresolved } | undefined;

/** Reads a formula in English syntax, as typed or as a file stores it. It never throws. */
export function parseFormula(formula: string): Node | Unresolved {
  if (formula.length > LONGEST) return new Unresolved(UNRESOLVED.tooComplex, true);
  if (last?.formula !== formula) last = { formula, root: attempt(() => new Parser(formula).formula()) };
  return last.root;
}
