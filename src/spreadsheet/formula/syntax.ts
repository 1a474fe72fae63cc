import type { Cell } from '../cells';

/** `formula.slice(start, end)` is a node's own text. The leading `=` counts. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A row or a column, counted from 0. A `$` fixes it. */
export interface Coordinate {
  readonly index: number;
  readonly fixed: boolean;
}

/** A whole column has no row, and a whole row no column. */
export interface Corner {
  readonly row?: Coordinate;
  readonly column?: Coordinate;
}

/** What stands before a `!`. */
export interface Qualifier {
  readonly sheet?: string;
  /** Of a reference through several sheets. */
  readonly lastSheet?: string;
  /** In another workbook. */
  readonly external?: boolean;
}

export interface ReferenceNode extends Span, Qualifier {
  readonly kind: 'reference';
  readonly corners: readonly [Corner] | readonly [Corner, Corner];
  /** Where the text after the qualifier starts. */
  readonly addressStart: number;
}

export interface NameNode extends Span, Qualifier {
  readonly kind: 'name';
  readonly name: string;
}

export interface TableNode extends Span, Qualifier {
  readonly kind: 'table';
  /** Absent in `[@Area]`, which means the table that the formula stands in. */
  readonly table?: string;
  /** In lower case: `#all`, `#data`, `#headers`, `#totals` or `#this row`. */
  readonly items: readonly string[];
  /** None, one, or the first and the last. */
  readonly columns: readonly string[];
}

export interface CallNode extends Span {
  readonly kind: 'call';
  /** In capitals, without the prefixes of a saved file: `_xldudf_LLR_REDUCE` is `LLR.REDUCE`. */
  readonly name: string;
  /** Where the opening bracket stands. */
  readonly nameEnd: number;
  readonly args: readonly Node[];
}

/** `#` marks a spill and `@` takes one cell. A space intersects references and a comma joins them. */
export type UnaryOperator = '+' | '-' | '%' | '@' | '#';
export type ValueOperator = '^' | '*' | '/' | '+' | '-' | '&' | '=' | '<>' | '<' | '>' | '<=' | '>=';
export type BinaryOperator = ValueOperator | ':' | ' ' | ',';

export type Node =
  | ReferenceNode
  | NameNode
  | TableNode
  | CallNode
  | (Span & { readonly kind: 'literal'; readonly value: Cell })
  | (Span & { readonly kind: 'array'; readonly rows: readonly (readonly Cell[])[] })
  | (Span & { readonly kind: 'omitted' })
  | (Span & { readonly kind: 'group'; readonly inner: Node })
  | (Span & { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Node })
  | (Span & { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Node; readonly right: Node })
  | (Span & { readonly kind: 'invocation'; readonly lambda: Node; readonly args: readonly Node[] });

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'call':
      return node.args;
    case 'group':
      return [node.inner];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'invocation':
      return [node.lambda, ...node.args];
    default:
      return [];
  }
}

/** Every node, each before its children, from left to right. */
export function nodesOf(root: Node): Node[] {
  const nodes: Node[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    waiting.push(...[...childrenOf(node)].reverse());
  }
  return nodes;
}
