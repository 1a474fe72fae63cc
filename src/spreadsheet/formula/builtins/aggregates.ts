import { type Cell, type ErrorCell, isErrorCell } from '../../cells';
import { DIVISION_BY_ZERO, finite, toNumber, withTexts } from '../coercion';
import { product } from '../operators';
import type { Place } from '../references';
import { Unresolved, attempt } from '../unresolved';
import {
  BAD_VALUE,
  type Link,
  type Part,
  type Size,
  Unknown,
  type Value,
  WHOLE,
  cellPart,
  constant,
  eachIn,
  isSingle,
  scalar,
  steering,
  wholeOf,
} from '../value';
import { type Builtin, type Builtins, builtin } from './builtin';
import { candidatesIn, criterion, remembered } from './matching';

// The functions that make one cell of many.

function cellsIn(values: readonly Value[]): Cell[] {
  const cells: Cell[] = [];
  for (const value of values) eachIn(WHOLE, value, (row, column) => cells.push(value.at(row, column)));
  return cells;
}

const isNumber = (cell: Cell): cell is number => typeof cell === 'number';
const sameSize = (a: Size, b: Size): boolean => a.rows === b.rows && a.columns === b.columns;
const total = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

/** Text and TRUE count as numbers when they are given directly, and not when a range holds them. */
function numericCells(args: readonly Value[]): Cell[] {
  return args.flatMap((value) => (!value.area && isSingle(value) ? [toNumber(value.at(0, 0))] : cellsIn([value])));
}

function fold(cells: readonly Cell[], compute: (numbers: number[]) => Cell): Cell {
  return cells.find(isErrorCell) ?? compute(cells.filter(isNumber));
}

const sum = (numbers: number[]): number | ErrorCell => finite(total(numbers));

/** The numbers of the arguments, folded into one. */
function folded(name: string, args: readonly Value[], compute: (numbers: number[]) => Cell, { view }: Place): Cell {
  const work = (): Cell => fold(numericCells(args), compute);
  return args.length === 1 && args[0] ? remembered(name, args[0], view, work) : work();
}

function folding(name: string, compute: (numbers: number[]) => Cell): Builtin {
  return builtin(1, Infinity, (args, place) => ({
    ...scalar(
      () => folded(name, args, compute, place),
      () => args.map(wholeOf),
    ),
    multiplies: name === 'PRODUCT',
  }));
}

function partsHolding(value: Value, cell: Cell): Part[] {
  const parts: Part[] = [];
  eachIn(WHOLE, value, (row, column) => value.at(row, column) === cell && parts.push(cellPart(row, column)));
  return parts;
}

/** Only the cells that give the extreme pass their amount on. */
function extreme(name: 'min' | 'max'): Builtin {
  const compute = (numbers: number[]): number => (numbers.length > 0 ? numbers.reduce((a, b) => Math[name](a, b)) : 0);
  return builtin(1, Infinity, (args, place) => {
    const winners = (value: Value): Link[] => {
      const parts = attempt(() => {
        const best = result.at(0, 0);
        return remembered(`places of ${best}`, value, place.view, () => partsHolding(value, best));
      });
      return parts instanceof Unresolved
        ? [wholeOf(new Unknown(parts, [value]))]
        : parts.map((part) => ({ value, part }));
    };
    const result: Value = scalar(
      () => folded(name, args, compute, place),
      () => [...args.flatMap(winners), ...args.map(steering)],
    );
    return result;
  });
}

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
  const met: Part[] = [];
  const consider = (row: number, column: number): unknown =>
    ranges.every((range, index) => tests[index]?.(range.at(row, column))) && met.push(cellPart(row, column));
  const candidates = size.columns === 1 ? candidatesIn(ranges[0] ?? size, keys[0] ?? null, view) : undefined;
  if (candidates) for (const row of candidates) consider(row, 0);
  else eachIn(WHOLE, size, consider);
  return scalar(
    () =>
      amounts
        ? fold(
            met.map(({ row, column }) => amounts.at(row, column)),
            sum,
          )
        : met.length,
    () => [...(amounts ? met.map((part) => ({ value: amounts, part })) : []), ...pairs.map(steering)],
  );
}

export const AGGREGATES: Builtins = {
  SUM: folding('SUM', sum),
  AVERAGE: folding('AVERAGE', (numbers) =>
    numbers.length > 0 ? finite(total(numbers) / numbers.length) : DIVISION_BY_ZERO,
  ),
  PRODUCT: folding('PRODUCT', (numbers) => (numbers.length > 0 ? finite(numbers.reduce((a, b) => a * b)) : 0)),
  MIN: extreme('min'),
  MAX: extreme('max'),
  COUNT: summary((_, args) => numericCells(args).filter(isNumber).length),
  COUNTA: summary((cells) => cells.filter((cell) => cell !== null).length),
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
      () => fold(cellsIn([products]), sum),
      () => [wholeOf(products)],
    );
  }),
};
