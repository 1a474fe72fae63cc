import { type Cell, isErrorCell } from '../../cells';
import { withTexts } from '../coercion';
import { product } from '../operators';
import type { Place } from '../references';
import {
  BAD_VALUE,
  type Size,
  type Value,
  WHOLE,
  constant,
  eachIn,
  isSingle,
  scalar,
  steering,
  wholeOf,
} from '../value';
import { type Builtin, type Builtins, builtin } from './builtin';
import { criterion, partsWhere } from './matching';
import { FOLDS, Tally } from './totals';

// The functions that make one cell of many.

function cellsIn(values: readonly Value[]): Cell[] {
  const cells: Cell[] = [];
  for (const value of values) eachIn(WHOLE, value, (row, column) => cells.push(value.at(row, column)));
  return cells;
}

const isNumber = (cell: Cell): cell is number => typeof cell === 'number';
const sameSize = (a: Size, b: Size): boolean => a.rows === b.rows && a.columns === b.columns;

function summary(compute: (cells: Cell[], args: Value[]) => Cell, link = steering): Builtin {
  return builtin(1, Infinity, (args) =>
    scalar(
      () => compute(cellsIn(args), args),
      () => args.map(link),
    ),
  );
}

function logical(holds: (truths: boolean[]) => boolean): Builtin {
  return summary((cells) => {
    const truths = cells.filter((cell) => isNumber(cell) || typeof cell === 'boolean').map(Boolean);
    return cells.find(isErrorCell) ?? (truths.length > 0 ? holds(truths) : BAD_VALUE);
  });
}

/** Sums the cells of `amounts` that meet every pair of a range and a criterion. Without it, counts them. */
function conditional({ view }: Place, pairs: readonly Value[], amounts?: Value): Value | undefined {
  const ranges = pairs.filter((_, index) => index % 2 === 0);
  const criteria = pairs.filter((_, index) => index % 2 === 1);
  const size = amounts ?? ranges[0];
  const covered = ranges.length === criteria.length && criteria.every(isSingle);
  if (!size || !covered || !ranges.every((range) => sameSize(range, size))) return undefined;

  const keys = criteria.map((value) => value.at(0, 0));
  const tests = keys.map(criterion);
  const met = partsWhere(ranges[0] ?? size, keys[0] ?? null, view, (row, column) =>
    ranges.every((range, index) => tests[index]?.(range.at(row, column))),
  );
  return scalar(
    () =>
      amounts
        ? FOLDS.SUM(met.reduce((tally, { row, column }) => tally.add(amounts.at(row, column)), new Tally()))
        : met.length,
    () => [...(amounts ? met.map((part) => ({ value: amounts, part })) : []), ...pairs.map(steering)],
  );
}

export const AGGREGATES: Builtins = {
  AND: logical((truths) => truths.every(Boolean)),
  OR: logical((truths) => truths.some(Boolean)),
  CONCAT: summary((cells) => withTexts(cells, (texts) => texts.join('')), wholeOf),
  SUMIF: builtin(2, 3, (args, place) => conditional(place, args.slice(0, 2), args[2] ?? args[0])),
  SUMIFS: builtin(3, Infinity, ([amounts, ...pairs], place) => conditional(place, pairs, amounts)),
  COUNTIF: builtin(2, 2, (pairs, place) => conditional(place, pairs)),
  COUNTIFS: builtin(2, Infinity, (pairs, place) => conditional(place, pairs)),
  SUMPRODUCT: builtin(1, Infinity, (args) => {
    const products = product(
      args,
      (cells) => cells.find(isErrorCell) ?? cells.reduce<number>((a, b) => a * (isNumber(b) ? b : 0), 1),
    );
    if (!args.every((value) => sameSize(value, products))) return constant(BAD_VALUE);
    return scalar(
      () => FOLDS.SUM(cellsIn([products]).reduce((tally, cell) => tally.add(cell), new Tally())),
      () => [wholeOf(products)],
    );
  }),
};
