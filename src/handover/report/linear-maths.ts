/** A step's formula as a tree. The formulas are the engine's own, never a user's. */
export type Maths =
  | { readonly kind: 'number' | 'symbol'; readonly text: string }
  | { readonly kind: 'negative' | 'brackets'; readonly inner: Maths }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Maths[] }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Maths; readonly right: Maths };

const TOKEN = /[\d.]+(?:e[+-]?\d+)?|[A-Za-zα-ω][A-Za-z0-9]*|\S/g;

/** Loosest first. */
const LEVELS = [['+', '-'], ['*', '/'], ['^']];

export function parseMaths(formula: string): Maths {
  const tokens = [...(formula.match(TOKEN) ?? [])];
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());

  function binary(level = 0): Maths {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let left = binary(level + 1);
    while (operators.includes(tokens[0] ?? '')) {
      left = { kind: 'binary', operator: tokens.shift() ?? '', left, right: binary(level + 1) };
    }
    return left;
  }

  function closed<T>(inner: T): T {
    if (!take(')')) throw new SyntaxError(`A bracket is not closed in ${formula}`);
    return inner;
  }

  function operand(): Maths {
    if (take('-')) return { kind: 'negative', inner: binary(LEVELS.length - 1) };
    if (take('(')) return { kind: 'brackets', inner: closed(binary()) };
    const text = tokens.shift() ?? '';
    if (!take('(')) return { kind: /^[\d.]/.test(text) ? 'number' : 'symbol', text };
    const args = [binary()];
    while (take(',')) args.push(binary());
    return { kind: 'call', name: text, args: closed(args) };
  }

  const tree = binary();
  if (tokens.length > 0) throw new SyntaxError(`Cannot read ${formula}`);
  return tree;
}
