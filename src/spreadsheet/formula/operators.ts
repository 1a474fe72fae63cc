import { type Cell, isErrorCell } from '../cells';
import { BAD_NUMBER, DIVISION_BY_ZERO, type Plain, compare, finite, withNumbers, withTexts } from './coercion';
import type { ValueOperator } from './syntax';
import { attempt } from './unresolved';
import { type Value, cellPart, constant, linksByCell, mapped, stretchedAt } from './value';

export type Operator = (left: Value, right: Value) => Value;

function arithmetic(compute: (a: number, b: number) => Cell): Operator {
  return (left, right) => mapped([left, right], (cells) => withNumbers(cells, compute));
}

function comparison(holds: (order: number) => boolean): Operator {
  const compute = (cells: Cell[]): Cell => cells.find(isErrorCell) ?? holds(compare(...(cells as [Plain, Plain])));
  return (left, right) => mapped([left, right], compute, 0);
}

export function power(base: number, exponent: number): Cell {
  if (base === 0 && exponent <= 0) return exponent === 0 ? BAD_NUMBER : DIVISION_BY_ZERO;
  return finite(base ** exponent);
}

/** Where a product is 0 nothing is passed on. That is how a mask such as (A2:A9="C1")*D2:D9 picks its rows. */
export function product(factors: readonly Value[], compute: (cells: Cell[]) => Cell): Value {
  const value = mapped(factors, compute);
  const isZeroAt = (row: number, column: number): boolean => attempt(() => stretchedAt(value, row, column)) === 0;
  return {
    rows: value.rows,
    columns: value.columns,
    at: value.at,
    multiplies: true,
    links: (part) =>
      linksByCell(part, value, factors, (row, column) => {
        const links = value.links(cellPart(row, column));
        return isZeroAt(row, column) ? links.map((link) => ({ ...link, steers: true })) : links;
      }),
  };
}

export const OPERATORS: Readonly<Record<ValueOperator, Operator>> = {
  '+': arithmetic((a, b) => finite(a + b)),
  '-': arithmetic((a, b) => finite(a - b)),
  '*': (left, right) => product([left, right], (cells) => withNumbers(cells, (a, b) => finite(a * b))),
  '/': arithmetic((a, b) => (b === 0 ? DIVISION_BY_ZERO : finite(a / b))),
  '^': arithmetic(power),
  '&': (left, right) => mapped([left, right], (cells) => withTexts(cells, (texts) => texts.join(''))),
  '=': comparison((order) => order === 0),
  '<>': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '>': comparison((order) => order > 0),
  '<=': comparison((order) => order <= 0),
  '>=': comparison((order) => order >= 0),
};

export const negated = (operand: Value): Value => OPERATORS['-'](constant(0), operand);
export const percent = (operand: Value): Value => OPERATORS['/'](operand, constant(100));
