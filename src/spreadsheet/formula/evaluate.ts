import type { Text } from '../../i18n/text';
import { BUILTINS } from './builtins';
import { OPERATORS, negated, percent } from './operators';
import { parseFormula } from './parse';
import { type Place, Reference, areaOn, combined, oneCellOf, sheetsOf, spillOf, tableReference } from './references';
import { type CallNode, type NameNode, type Node, type ReferenceNode, childrenOf } from './syntax';
import { UNRESOLVED } from './text';
import { Unresolved, attempt } from './unresolved';
import { OMITTED, Unknown, type Value, constant, fromGrid, isSingle } from './value';

/** These bound the stack and the time, whatever names and LAMBDAs refer to each other. */
const DEEPEST = 300;
const MOST_STEPS = 20_000;

/** The text that the nodes belong to, and what LET and LAMBDA have named. */
interface Scope {
  readonly source: string;
  readonly locals?: ReadonlyMap<string, Value>;
  /** Set within a defined name. */
  readonly name?: string;
}

export interface Argument {
  /** As the formula spells it. */
  readonly text: string;
  readonly value: Value;
}

/** The functions that an add-in brings. The evaluator knows only the spreadsheet's own. */
export interface AddIn<Call extends Value> {
  readonly namespace: string;
  /** `text` is the whole call as the formula spells it. It may throw `Unresolved`. */
  call(name: string, text: string, args: readonly Argument[]): Call;
}

export interface Evaluated<Call> {
  readonly value: Value;
  /** The add-in's calls that were reached, each after those in its arguments. */
  readonly calls: readonly Call[];
}

const textOf = ({ start, end }: Node, { source }: Scope): string => source.slice(start, end);

function giveUp(why: Text, hidesSource = false): never {
  throw new Unresolved(why, hidesSource);
}

class Evaluator<Call extends Value> {
  readonly calls: Call[] = [];
  private readonly named = new Map<object, Value>();
  private depth = 0;
  private steps = 0;

  constructor(
    private readonly place: Place,
    private readonly addIn: AddIn<Call>,
  ) {}

  formula(scope: Scope): Value {
    const root = parseFormula(scope.source);
    return root instanceof Unresolved ? new Unknown(root) : this.value(root, scope);
  }

  /** Never throws. What cannot be worked out is `Unknown`, and still links to its operands. */
  private value(node: Node, scope: Scope): Value {
    if (this.depth >= DEEPEST || ++this.steps > MOST_STEPS)
      return new Unknown(new Unresolved(UNRESOLVED.tooComplex, true));
    const children = childrenOf(node);
    const operands: Value[] = [];
    const operand = (index: number): Value => {
      const child = children[index];
      return child ? (operands[index] ??= this.value(child, scope)) : OMITTED;
    };
    this.depth++;
    const result = attempt(() => this.compute(node, scope, operand));
    const value =
      result instanceof Unresolved
        ? new Unknown(
            result,
            children.map((_, index) => operand(index)),
            node.kind === 'binary' && '+-*/'.includes(node.operator),
          )
        : result;
    this.depth--;
    return value;
  }

  private compute(node: Node, scope: Scope, operand: (index: number) => Value): Value {
    if ('external' in node && node.external) giveUp(UNRESOLVED.external(textOf(node, scope)), true);
    switch (node.kind) {
      case 'literal':
        return constant(node.value);
      case 'array':
        return fromGrid(node.rows);
      case 'omitted':
        return OMITTED;
      case 'group':
        return operand(0);
      case 'reference':
        return this.reference(node, scope);
      case 'table':
        return tableReference(node, this.place);
      case 'name':
        return this.name(node, scope);
      case 'call':
        return this.call(node, scope, operand);
      case 'invocation':
        return this.invoke(node.lambda, scope, node.args.length, (index) => operand(index + 1));
      case 'unary':
        if (node.operator === '+') return operand(0);
        return { '-': negated, '%': percent, '@': oneCellOf, '#': spillOf }[node.operator](operand(0), this.place);
      case 'binary':
        if (node.operator === ',') return giveUp(UNRESOLVED.hostOnly(textOf(node, scope)));
        if (node.operator === ':' || node.operator === ' ')
          return combined(node.operator, operand(0), operand(1), this.place);
        return OPERATORS[node.operator](operand(0), operand(1));
    }
  }

  private reference(node: ReferenceNode, scope: Scope): Value {
    // A file and a live host count such a reference from different cells.
    if (scope.name && node.corners.some(({ row, column }) => row?.fixed === false || column?.fixed === false))
      giveUp(UNRESOLVED.relativeName(scope.name), true);
    const [first, ...others] = sheetsOf(node, this.place).map(
      (sheet) => new Reference(this.place.view, areaOn(sheet, node)),
    );
    if (first && others.length === 0) return first;
    return new Unknown(new Unresolved(UNRESOLVED.hostOnly(textOf(node, scope))), [first ?? OMITTED, ...others]);
  }

  private name({ name, sheet }: NameNode, scope: Scope): Value {
    const local = scope.locals?.get(name.toUpperCase());
    if (local) return local;
    const defined = this.place.view.name(name, sheet ?? this.place.cell.sheet);
    if (!defined) return tableReference({ table: name, items: [], columns: [] }, this.place);
    const value = this.named.get(defined) ?? this.formula({ source: defined.formula, name });
    this.named.set(defined, value);
    return value;
  }

  private call(node: CallNode, scope: Scope, operand: (index: number) => Value): Value {
    const { name, args } = node;
    if (name.startsWith(`${this.addIn.namespace}.`)) return this.addInCall(node, scope, operand);
    if (name === 'LET') return this.let(args, scope);
    if (name === 'INDIRECT') return this.indirect(args.length, operand(0));

    const builtin = BUILTINS.get(name);
    const defined = builtin ? undefined : this.place.view.name(name, this.place.cell.sheet);
    if (defined) {
      const lambda = parseFormula(defined.formula);
      if (lambda instanceof Unresolved) throw lambda;
      return this.invoke(lambda, { source: defined.formula, name }, args.length, operand);
    }
    const fits = builtin && args.length >= builtin.least && args.length <= builtin.most;
    return (fits && builtin.apply(operand, args.length, this.place)) || giveUp(UNRESOLVED.hostOnly(name));
  }

  private addInCall(node: CallNode, scope: Scope, operand: (index: number) => Value): Value {
    const args = node.args.map((arg, index) => ({ text: textOf(arg, scope), value: operand(index) }));
    const call = this.addIn.call(node.name, textOf(node, scope), args);
    this.calls.push(call);
    return call;
  }

  private let(args: readonly Node[], scope: Scope): Value {
    const locals = new Map(scope.locals);
    const inner = { ...scope, locals };
    const values = args.map((arg, index) => {
      if (index % 2 === 0 && index < args.length - 1) return OMITTED;
      const value = this.value(arg, inner);
      const label = args[index - 1];
      if (index % 2 === 1 && label?.kind === 'name') locals.set(label.name.toUpperCase(), value);
      return value;
    });
    return (args.length % 2 === 1 && values.pop()) || new Unknown(new Unresolved(UNRESOLVED.hostOnly('LET')), values);
  }

  private invoke(lambda: Node, scope: Scope, count: number, argument: (index: number) => Value): Value {
    const parameters = lambda.kind === 'call' && lambda.name === 'LAMBDA' ? [...lambda.args] : [];
    const body = parameters.pop();
    if (!body || count > parameters.length) return giveUp(UNRESOLVED.hostOnly(scope.name ?? 'LAMBDA'), true);
    const locals = new Map(scope.locals);
    parameters.forEach((parameter, index) => {
      // An optional parameter is typed in square brackets, which read as a table's column.
      const name = parameter.kind === 'table' ? parameter.columns[0] : parameter.kind === 'name' && parameter.name;
      if (name) locals.set(name.toUpperCase(), argument(index));
    });
    return this.value(body, { ...scope, locals });
  }

  private indirect(count: number, address: Value): Value {
    const source = attempt(() => count === 1 && isSingle(address) && address.at(0, 0));
    const node = typeof source === 'string' ? parseFormula(source) : undefined;
    if (node instanceof Unresolved || !node || !['reference', 'name', 'table'].includes(node.kind))
      return giveUp(UNRESOLVED.hostOnly('INDIRECT'), true);
    return this.value(node, { source: String(source) });
  }
}

/**
 * Evaluates one formula from the values that other cells show. It follows no formula into another cell, so neither a
 * long chain nor a circle of references can trouble it.
 */
export function evaluateWith<Call extends Value>(addIn: AddIn<Call>, formula: string, place: Place): Evaluated<Call> {
  const evaluator = new Evaluator(place, addIn);
  return { value: evaluator.formula({ source: formula }), calls: evaluator.calls };
}
