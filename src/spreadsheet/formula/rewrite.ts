import { SHEET_COLUMNS, SHEET_ROWS, columnIndex, columnName } from '../address';
import type { Position } from '../cells';
import { parseFormula } from './parse';
import { type Coordinate, type ReferenceNode, type Span, nodesOf } from './syntax';
import { Unresolved } from './unresolved';

export interface Edit extends Span {
  readonly text: string;
}

/** Replaces spans of a formula. They must not overlap. */
export function edited(formula: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    result += formula.slice(done, start) + text;
    done = end;
  }
  return result + formula.slice(done);
}

/** A formula, or a part of one, with its functions named as one would type them. */
export function asTyped(formula: string): string {
  const root = parseFormula(formula);
  if (root instanceof Unresolved) return formula;
  const edits = nodesOf(root).flatMap((node) =>
    node.kind === 'call' ? [{ start: node.start, end: node.nameEnd, text: node.name }] : [],
  );
  return edited(formula, edits);
}

function movedAddress({ corners }: ReferenceNode, rows: number, columns: number): string {
  let fits = true;
  const moved = (at: Coordinate | undefined, by: number, count: number, spell: (index: number) => string): string => {
    if (!at) return '';
    const index = at.fixed ? at.index : at.index + by;
    fits &&= index >= 0 && index < count;
    return fits ? (at.fixed ? '$' : '') + spell(index) : '';
  };
  const spelt = corners.map(
    ({ row, column }) =>
      moved(column, columns, SHEET_COLUMNS, columnName) + moved(row, rows, SHEET_ROWS, (index) => String(index + 1)),
  );
  return fits ? spelt.join(':') : '#REF!';
}

/** Gives what a formula becomes when it is copied so many rows down and columns across. */
export function copier(formula: string): (rows: number, columns: number) => string {
  const root = parseFormula(formula);
  const references = root instanceof Unresolved ? [] : nodesOf(root).filter((node) => node.kind === 'reference');
  return (rows, columns) =>
    edited(
      formula,
      references.map((node) => ({ start: node.addressStart, end: node.end, text: movedAddress(node, rows, columns) })),
    );
}

/** Text in quotes or brackets, which is passed over, or the address of a cell. */
const ADDRESSES =
  /"[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\w.$\u00a1-\uffff])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w.(![\u00a1-\uffff])/g;

/** What the copies of a formula have in common: its addresses counted from its own cell. It needs no parsing. */
export function shapeOf(formula: string, { row, column }: Position): string {
  return formula.replace(ADDRESSES, (text, fixedColumn: string, letters = '', fixedRow: string, digits: string) =>
    letters
      ? `R${fixedRow ? digits : `[${Number(digits) - 1 - row}]`}C${fixedColumn ? letters : `[${columnIndex(letters) - column}]`}`
      : text,
  );
}

/** Gives what a formula becomes so many rows down. Comparing with that is far quicker than finding a copy's shape. */
export function filledDown(formula: string): (rows: number) => string {
  const moving = [...formula.matchAll(ADDRESSES)].filter(([, , letters, fixedRow]) => letters && !fixedRow);
  let done = 0;
  const pieces = moving.map(({ 0: text, 4: digits = '', index }) => {
    const before = formula.slice(done, (done = index + text.length) - digits.length);
    return { before, row: Number(digits) };
  });
  const rest = formula.slice(done);
  return (rows) => pieces.reduce((text, { before, row }) => text + before + (row + rows), '') + rest;
}
