import { type Cell, type ErrorCell, isErrorCell } from '../../cells';
import { compare, toBoolean, withNumbers } from '../coercion';
import {
  BAD_VALUE,
  type Link,
  NOT_AVAILABLE,
  OMITTED,
  type Value,
  broadcastSize,
  cellPart,
  chosenBy,
  constant,
  fitted,
  isSingle,
  linksByCell,
  remembering,
  stretchedAt,
} from '../value';
import type { Builtin, Builtins } from './builtin';

// The functions that give one of their arguments.

/** Reads the arguments that it needs, and gives the index of the one to take, or the result itself. */
type Choose = (read: (index: number) => Cell, count: number) => number | false | ErrorCell;

export function cellByCell(args: readonly Value[], choose: Choose): Value {
  const size = broadcastSize(args);
  const choiceAt = (row: number, column: number, consulted: number[] = []): ReturnType<Choose> =>
    choose((index) => {
      consulted.push(index);
      return stretchedAt(args[index] ?? OMITTED, row, column);
    }, args.length);
  return {
    ...size,
    at: remembering(size.columns, (row, column) => {
      const choice = choiceAt(row, column);
      return typeof choice === 'number' ? (stretchedAt(args[choice] ?? OMITTED, row, column) ?? 0) : choice;
    }),
    links: (part) =>
      linksByCell(part, size, args, (row, column) => {
        const consulted: number[] = [];
        const choice = choiceAt(row, column, consulted);
        return args.flatMap((value, index): Link[] =>
          index === choice || consulted.includes(index)
            ? [{ value, part: fitted(cellPart(row, column), value), steers: index !== choice }]
            : [],
        );
      }),
  };
}

function choosing(least: number, most: number, choose: Choose): Builtin {
  return {
    least,
    most,
    apply(argument, count) {
      const deciders: Value[] = [];
      const choice = choose((index) => {
        deciders.push(argument(index));
        return argument(index).at(0, 0);
      }, count);
      if (!deciders.every(isSingle))
        return cellByCell(
          Array.from({ length: count }, (_, index) => argument(index)),
          choose,
        );
      const chosen = typeof choice === 'number' ? argument(choice) : constant(choice);
      return chosenBy(deciders, chosen === OMITTED ? constant(0) : chosen);
    },
  };
}

export const CHOICES: Builtins = {
  IF: choosing(2, 3, (read, count) => {
    const truth = toBoolean(read(0));
    return truth === true ? 1 : truth || (count > 2 && 2);
  }),
  IFS: choosing(2, Infinity, (read, count) => {
    for (let index = 0; index + 1 < count; index += 2) {
      const truth = toBoolean(read(index));
      if (truth) return truth === true ? index + 1 : truth;
    }
    return NOT_AVAILABLE;
  }),
  IFERROR: choosing(2, 2, (read) => Number(isErrorCell(read(0)))),
  IFNA: choosing(2, 2, (read) => {
    const cell = read(0);
    return Number(isErrorCell(cell) && cell.code === NOT_AVAILABLE.code);
  }),
  CHOOSE: choosing(2, Infinity, (read, count) =>
    withNumbers([read(0)], (index) => (index >= 1 && index < count ? Math.trunc(index) : BAD_VALUE)),
  ),
  SWITCH: choosing(3, Infinity, (read, count) => {
    const key = read(0);
    if (isErrorCell(key)) return key;
    for (let index = 1; index + 1 < count; index += 2) {
      const candidate = read(index);
      if (isErrorCell(candidate)) return candidate;
      if (compare(key, candidate) === 0) return index + 1;
    }
    return count % 2 === 0 ? count - 1 : NOT_AVAILABLE;
  }),
};
