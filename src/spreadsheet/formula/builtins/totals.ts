import { type Cell, type ErrorCell, isErrorCell } from '../../cells';
import { LIMITS } from '../../limits';
import { DIVISION_BY_ZERO, finite, toNumber } from '../coercion';
import { UNRESOLVED } from '../text';
import { Unresolved, attempt } from '../unresolved';
import { type Link, Unknown, type Value, isSingle, scalar, steering, wholeOf } from '../value';
import type { WorkbookView } from '../view';
import { type Builtin, type Builtins, builtin } from './builtin';
import { partsWhere } from './matching';

// SUM and its like. A running total asks for a longer range in each row, so what a block of rows adds up to is kept.

/** All that the totals need to know of some cells. */
class Tally {
  error: ErrorCell | undefined;
  filled = 0;
  count = 0;
  sum = 0;
  product = 1;
  min = Infinity;
  max = -Infinity;

  add(cell: Cell): this {
    if (cell !== null) this.filled++;
    if (isErrorCell(cell)) this.error ??= cell;
    return typeof cell === 'number' ? this.addNumbers(1, cell, cell, cell, cell) : this;
  }

  join({ error, filled, count, sum, product, min, max }: Tally): this {
    this.error ??= error;
    this.filled += filled;
    return this.addNumbers(count, sum, product, min, max);
  }

  private addNumbers(count: number, sum: number, product: number, min: number, max: number): this {
    this.count += count;
    this.sum += sum;
    this.product *= product;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    return this;
  }
}

const FOLDS = {
  AVERAGE: ({ error, count, sum }) => error ?? (count > 0 ? finite(sum / count) : DIVISION_BY_ZERO),
  COUNT: ({ count }) => count,
  COUNTA: ({ filled }) => filled,
  MAX: ({ error, count, max }) => error ?? (count && max),
  MIN: ({ error, count, min }) => error ?? (count && min),
  PRODUCT: ({ error, count, product }) => error ?? (count && finite(product)),
  SUM: ({ error, sum }) => error ?? finite(sum),
} satisfies Record<string, (tally: Tally) => Cell>;
export type Fold = keyof typeof FOLDS;

const SMALLEST_BLOCK = 16;

/** A block's height is a power of two that divides its first row, so that overlapping ranges share their blocks. */
function tallyOf(value: Value, view: WorkbookView, tally: Tally, label: string): Tally {
  const { area, rows, columns } = value;
  if (rows * columns > LIMITS.cells) throw new Unresolved(UNRESOLVED.tooLarge);
  const top = area?.row ?? 0;
  const isLong = area && rows > SMALLEST_BLOCK;
  const blocks = isLong && view.remember(label, { ...area, row: 0, rows: 1 }, () => new Map<number, Tally>());
  const addRows = (to: Tally, first: number, end: number): Tally => {
    for (let row = first; row < end;) {
      let height = 1;
      while (blocks && row % (2 * height) === 0 && row + 2 * height <= end && 2 * height < end - first) height *= 2;
      if (blocks && height >= SMALLEST_BLOCK) {
        const block = blocks.get(2 * row + height) ?? addRows(new Tally(), row, row + height);
        blocks.set(2 * row + height, block);
        to.join(block);
      } else
        for (let down = row; down < row + height; down++)
          for (let column = 0; column < columns; column++) to.add(value.at(down - top, column));
      row += height;
    }
    return to;
  };
  return addRows(tally, top, top + rows);
}

/** Only the cells that give an extreme pass their amount on. */
function winners(value: Value, result: Value, view: WorkbookView): Link[] {
  const parts = attempt(() =>
    partsWhere(value, result.at(0, 0), view, (row, column) => value.at(row, column) === result.at(0, 0)),
  );
  return parts instanceof Unresolved ? [wholeOf(new Unknown(parts, [value]))] : parts.map((part) => ({ value, part }));
}

/** `label` tells apart the ways of reading one range, each of which keeps its own blocks. */
export function total(name: Fold, args: readonly Value[], view: WorkbookView, label = 'blocks'): Value {
  // Text and TRUE count as numbers when they are given directly, and not when a range holds them.
  const add = (tally: Tally, value: Value): Tally =>
    !value.area && isSingle(value) && name !== 'COUNTA'
      ? tally.add(toNumber(value.at(0, 0)))
      : tallyOf(value, view, tally, label);
  const links = (): Link[] =>
    name === 'MAX' || name === 'MIN'
      ? [...args.flatMap((value) => winners(value, result, view)), ...args.map(steering)]
      : args.map(name.startsWith('COUNT') ? steering : wholeOf);
  const result = scalar(() => FOLDS[name](args.reduce(add, new Tally())), links);
  return name === 'PRODUCT' ? { ...result, multiplies: true } : result;
}

const totalling = (name: Fold): Builtin => builtin(1, Infinity, (args, { view }) => total(name, args, view));

export const TOTALS: Builtins = Object.fromEntries(Object.keys(FOLDS).map((name) => [name, totalling(name as Fold)]));
