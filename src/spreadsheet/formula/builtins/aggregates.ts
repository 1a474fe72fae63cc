import { type Cell, isErrorCell } from '../../cells';
import { finite, withTexts } from '../coercion';
import { product } from '../operators';
import type { Place } from '../references';
import {
  BAD_VALUE,
  type Link,
  OMITTED,
  type Part,
  cellPart,
  chosenBy,
  linksByCell,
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
import { cellByCell } from './choices';
import { criterion, partsWhere } from './matching';
import { type Fold, total } from './totals';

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

/** Totals the cells of `amounts` that meet every pair of a range and a criterion. Without it, counts them. */
function conditional({ view }: Place, pairs: readonly Value[], amounts?: Value, fold: Fold = 'SUM'): Value | undefined {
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
  return chosenBy(pairs, amounts ? total(fold, [gathered(amounts, met)], view) : constant(met.length));
}

const conditionals = (fold: Fold): Builtin =>
  builtin(3, Infinity, ([amounts, ...pairs], place) => conditional(place, pairs, amounts, fold));
const oneCondition = (fold: Fold): Builtin =>
  builtin(2, 3, (args, place) => conditional(place, args.slice(0, 2), args[2] ?? args[0], fold));

/** Some cells of a value, as a column. Blanks at its end keep one cell from being taken for a typed argument. */
function gathered(value: Value, parts: readonly Part[]): Value {
  return {
    rows: parts.length + 2,
    columns: 1,
    at: (index) => (parts[index] ? value.at(parts[index].row, parts[index].column) : null),
    links: ({ row, rows }) => parts.slice(row, row + rows).map((part) => ({ value, part })),
  };
}

/** The mean of the numbers at some places in their rising order. Only those numbers pass their amount on. */
function ranked(args: readonly Value[], places: (count: number) => number[]): Value {
  const cells = cellsIn(args);
  const sorted = cells.filter(isNumber).sort((a, b) => a - b);
  const taken = places(sorted.length).map((place) => sorted[place] ?? NaN);
  const partsOf = (value: Value): Link[] =>
    linksByCell(WHOLE, value, args, (row, column) => [
      { value, part: cellPart(row, column), steers: !taken.includes(value.at(row, column) as number) },
    ]);
  return scalar(
    () => cells.find(isErrorCell) ?? finite(taken.reduce((a, b) => a + b) / taken.length),
    () => args.flatMap(partsOf),
  );
}

const median = (args: readonly Value[]): Value =>
  ranked(args, (count) => [Math.floor((count - 1) / 2), Math.floor(count / 2)]);

function nth([list = OMITTED, rank = OMITTED]: readonly Value[], fromTop: boolean): Value | undefined {
  const place = isSingle(rank) && rank.at(0, 0);
  if (!Number.isInteger(place)) return undefined;
  return ranked([list], (count) => [fromTop ? count - Number(place) : Number(place) - 1]);
}

/** By their numbers in SUBTOTAL and AGGREGATE. */
const NUMBERED: Readonly<Record<number, Fold>> = {
  1: 'AVERAGE',
  2: 'COUNT',
  3: 'COUNTA',
  4: 'MAX',
  5: 'MIN',
  6: 'PRODUCT',
  9: 'SUM',
};
/** Such a total leaves out others of its kind. It may also leave out hidden rows, of which nothing is known here. */
export const SUBTOTALS = /\b(SUBTOTAL|AGGREGATE)\(/i;

function withoutSubtotals(value: Value, { view }: Place): Value {
  const { area, rows, columns } = value;
  return area ? { area, rows, columns, at: view.cellsOf(area, SUBTOTALS), links: (part) => [{ value, part }] } : value;
}

function withoutErrors(value: Value): Value {
  const kept = cellByCell([value, constant('')], (read) => Number(isErrorCell(read(0))));
  return {
    ...kept,
    area: value.area,
    at: (row, column) => (isErrorCell(value.at(row, column)) ? null : value.at(row, column)),
  };
}

function aggregate([which, options, ...given]: readonly Value[], place: Place): Value | undefined {
  const [number, option] = [Number(which?.at(0, 0)), Number(options?.at(0, 0))];
  const nested = given.map((value) => (option < 4 ? withoutSubtotals(value, place) : value));
  const args = option % 4 >= 2 ? nested.map(withoutErrors) : nested;
  if (number === 14 || number === 15) return nth(args, number === 14);
  const fold = NUMBERED[number];
  return number === 12 ? median(args) : fold && total(fold, args, place.view, `blocks ${option}`);
}

export const AGGREGATES: Builtins = {
  AND: logical((truths) => truths.every(Boolean)),
  OR: logical((truths) => truths.some(Boolean)),
  CONCAT: summary((cells) => withTexts(cells, (texts) => texts.join('')), wholeOf),
  MEDIAN: builtin(1, Infinity, median),
  LARGE: builtin(2, 2, (args) => nth(args, true)),
  SMALL: builtin(2, 2, (args) => nth(args, false)),
  AGGREGATE: builtin(3, Infinity, aggregate),
  SUBTOTAL: builtin(2, Infinity, ([which, ...ranges], place) =>
    aggregate([constant(Number(which?.at(0, 0)) % 100), constant(0), ...ranges], place),
  ),
  SUMIF: oneCondition('SUM'),
  AVERAGEIF: oneCondition('AVERAGE'),
  SUMIFS: conditionals('SUM'),
  AVERAGEIFS: conditionals('AVERAGE'),
  MAXIFS: conditionals('MAX'),
  MINIFS: conditionals('MIN'),
  COUNTIF: builtin(2, 2, (pairs, place) => conditional(place, pairs)),
  COUNTIFS: builtin(2, Infinity, (pairs, place) => conditional(place, pairs)),
  SUMPRODUCT: builtin(1, Infinity, (args, { view }) => {
    const products = product(
      args,
      (cells) => cells.find(isErrorCell) ?? cells.reduce<number>((a, b) => a * (isNumber(b) ? b : 0), 1),
    );
    if (!args.every((value) => sameSize(value, products))) return constant(BAD_VALUE);
    return total('SUM', [products], view);
  }),
};
