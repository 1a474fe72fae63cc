import { sameCell } from '../spreadsheet/formula/coercion';
import { attempt } from '../spreadsheet/formula/unresolved';
import { type Link, type Value, eachIn, fitted, isSingle, walk, wholeOf } from '../spreadsheet/formula/value';
import { linkTo } from './calculations';

// The multiplications in a plain formula, where two reliefs can meet with no LLR call to see it.

/** Those of `a*b*c` are three, however it is bracketed. */
function factorsOf(product: Link): Link[] {
  const factors: Link[] = [];
  walk(product, (link) => {
    if (!link.value.multiplies) factors.push(link);
    return Boolean(link.value.multiplies);
  });
  return factors;
}

/** The whole ranges that a product multiplies. They are quicker to follow than its cells one by one. */
export const rangesOf = ({ value, part }: Link): Link[] =>
  factorsOf(linkTo(value, part)).map((factor) => wholeOf(factor.value));

/** The factors of each cell of a product. */
export function factorsByCell({ value, part }: Link): Link[][] {
  const cells: Link[][] = [];
  attempt(() => eachIn(part, value, (row, column) => cells.push(factorsOf(linkTo(value, { row, column })))));
  return cells;
}

/** Each multiplication that a part of a value is made from. */
export function productsUnder(start: Link): Link[] {
  const products: Link[] = [];
  const ofRanges = new Set<Value>();
  const starts = [start];
  for (const link of starts)
    walk(link, ({ value, part, steers }) => {
      if (steers || !value.multiplies) return !steers;
      const product = { value, part: fitted(part, value) };
      products.push(product);
      if (isSingle(product.part)) return true;
      if (!ofRanges.has(value)) starts.push(...rangesOf(product));
      ofRanges.add(value);
      return false;
    });
  return products;
}

/** A factor's value, if it is one number between 0 and 1. */
export function fractionIn({ value, part }: Link): number | undefined {
  const amount = attempt(() => isSingle(fitted(part, value)) && value.at(part.row, part.column));
  return typeof amount === 'number' && amount > 0 && amount < 1 ? amount : undefined;
}

/** Whether an amount is a factor, exactly or as one would round it. */
export const standsFor = (amount: number, factor: number): boolean =>
  [factor, Number(factor.toFixed(2)), Number(factor.toFixed(3))].some((each) => sameCell(amount, each));
