import { type Cell, isErrorCell } from '../../cells';
import {
  BAD_NUMBER,
  DIVISION_BY_ZERO,
  finite,
  significant,
  toBoolean,
  toNumber,
  withNumbers,
  withTexts,
} from '../coercion';
import { power } from '../operators';
import { BAD_VALUE, NOT_AVAILABLE, OMITTED, constant, isSingle, mapped } from '../value';
import { type Builtin, type Builtins, builtin } from './builtin';
import { converted } from './convert';

// The functions that work cell by cell.

const fixed = (cell: Cell): Builtin => builtin(0, 0, () => constant(cell));

/** Only the first argument's amount is passed on: the others say how to round it, or the like. */
function numeric(least: number, most: number, compute: (...numbers: number[]) => Cell): Builtin {
  return builtin(least, most, (args) => mapped(args, (cells) => withNumbers(cells, compute), 1));
}

const maths = (compute: (x: number) => number): Builtin => numeric(1, 1, (x) => finite(compute(x)));
const test = (holds: (cell: Cell) => Cell): Builtin =>
  builtin(1, 1, (args) => mapped(args, ([cell = null]) => holds(cell), 0));

function text(most: number, compute: (text: string) => Cell): Builtin {
  return builtin(1, most, (args) => mapped(args, (cells) => withTexts(cells, (texts) => compute(texts.join('')))));
}

/** Excel rounds the decimal number that it shows, so 2.675 goes up to 2.68, and it rounds away from 0. */
function rounding(least: number, round: (x: number) => number): Builtin {
  return numeric(least, 2, (x, digits = 0) => {
    const places = Math.trunc(digits);
    const scale = 10 ** Math.abs(places);
    const whole = Math.sign(x) * round(significant(places < 0 ? Math.abs(x) / scale : Math.abs(x) * scale));
    return finite(places < 0 ? whole * scale : whole / scale);
  });
}

function multiple(x: number, step: number, round: (x: number) => number): Cell {
  return finite(significant(round(significant(x / step)) * step));
}

function toMultiple(round: (x: number) => number, ofZero: Cell): Builtin {
  return numeric(2, 2, (x, step) => {
    if (x === 0) return 0;
    if (step === 0) return ofZero;
    return x > 0 && step < 0 ? BAD_NUMBER : multiple(x, step, round);
  });
}

/** The step's sign does not count. A mode other than 0 rounds a negative number as it would its size. */
function toMultipleOfSize(round: (x: number) => number): Builtin {
  const outwards = (x: number): number => Math.sign(x) * round(Math.abs(x));
  return builtin(1, 3, ([amount = OMITTED, step = OMITTED, mode = OMITTED]) =>
    mapped(
      [amount, step === OMITTED ? constant(1) : step, mode],
      (cells) =>
        withNumbers(cells, (x, size, bySize) => size && multiple(x, Math.abs(size), bySize ? outwards : round)),
      1,
    ),
  );
}

/** Excel's INT floors the 15 digits that it shows, and its MOD floors the exact quotient. */
function flooring(
  count: number,
  isExact: boolean,
  compute: (floor: (x: number) => number, ...numbers: number[]) => Cell,
): Builtin {
  return builtin(count, count, (args, { otherHost = false }) => {
    const floor = (x: number): number => Math.floor(isExact === otherHost ? significant(x) : x) + 0;
    return mapped(args, (cells) => withNumbers(cells, (...numbers) => compute(floor, ...numbers)), 1);
  });
}

function cutting(least: number, most: number, cut: (text: string, ...counts: number[]) => Cell): Builtin {
  const compute = ([words = null, ...counts]: Cell[]): Cell =>
    withTexts([words], ([text = '']) => withNumbers(counts, (...numbers) => cut(text, ...numbers.map(Math.floor))));
  return builtin(least, most, (args) => mapped(args, compute, 1));
}

export const SCALARS: Builtins = {
  TRUE: fixed(true),
  FALSE: fixed(false),
  NA: fixed(NOT_AVAILABLE),
  PI: fixed(Math.PI),

  ABS: maths(Math.abs),
  SIGN: maths(Math.sign),
  INT: flooring(1, false, (floor, x) => floor(x)),
  SQRT: maths(Math.sqrt),
  EXP: maths(Math.exp),
  LN: maths(Math.log),
  LOG10: maths(Math.log10),
  SIN: maths(Math.sin),
  COS: maths(Math.cos),
  TAN: maths(Math.tan),
  ATAN: maths(Math.atan),
  RADIANS: maths((degrees) => (degrees * Math.PI) / 180),
  DEGREES: maths((radians) => (radians * 180) / Math.PI),
  POWER: numeric(2, 2, power),
  MOD: flooring(2, true, (floor, x, divisor) =>
    divisor === 0 ? DIVISION_BY_ZERO : finite(x - divisor * floor(x / divisor)),
  ),
  ROUND: rounding(2, Math.round),
  ROUNDUP: rounding(2, Math.ceil),
  ROUNDDOWN: rounding(2, Math.floor),
  TRUNC: rounding(1, Math.floor),
  CEILING: toMultiple(Math.ceil, 0),
  MROUND: numeric(2, 2, (x, step) => (x * step < 0 ? BAD_NUMBER : step && multiple(x, step, Math.round))),
  FLOOR: toMultiple(Math.floor, DIVISION_BY_ZERO),
  'CEILING.MATH': toMultipleOfSize(Math.ceil),
  'FLOOR.MATH': toMultipleOfSize(Math.floor),
  CONVERT: builtin(3, 3, (args) =>
    mapped(
      args,
      ([amount = null, from, to]) => withNumbers([amount], (x) => converted(x, String(from), String(to))),
      1,
    ),
  ),

  ISBLANK: test((cell) => cell === null),
  ISNUMBER: test((cell) => typeof cell === 'number'),
  ISTEXT: test((cell) => typeof cell === 'string'),
  ISERROR: test(isErrorCell),
  ISERR: test((cell) => isErrorCell(cell) && cell.code !== NOT_AVAILABLE.code),
  ISNA: test((cell) => isErrorCell(cell) && cell.code === NOT_AVAILABLE.code),
  NOT: test((cell) => {
    const truth = toBoolean(cell);
    return isErrorCell(truth) ? truth : !truth;
  }),

  N: builtin(1, 1, ([value = OMITTED]) =>
    isSingle(value) ? mapped([value], ([cell = null]) => (typeof cell === 'string' ? 0 : toNumber(cell))) : undefined,
  ),
  VALUE: builtin(1, 1, (args) =>
    mapped(args, ([cell = null]) => (typeof cell === 'boolean' ? BAD_VALUE : toNumber(cell))),
  ),
  CONCATENATE: text(Infinity, (joined) => joined),
  TRIM: text(1, (words) => words.split(' ').filter(Boolean).join(' ')),
  UPPER: text(1, (words) => words.toUpperCase()),
  LOWER: text(1, (words) => words.toLowerCase()),
  LEN: text(1, ({ length }) => length),
  LEFT: cutting(1, 2, (words, count = 1) => (count < 0 ? BAD_VALUE : words.slice(0, count))),
  RIGHT: cutting(1, 2, (words, count = 1) => (count < 0 ? BAD_VALUE : words.slice(Math.max(words.length - count, 0)))),
  MID: cutting(3, 3, (words, first, count) =>
    first < 1 || count < 0 ? BAD_VALUE : words.slice(first - 1, first - 1 + count),
  ),
  FIND: builtin(2, 2, (args) =>
    mapped(args, (cells) => withTexts(cells, ([part = '', words = '']) => words.indexOf(part) + 1 || BAD_VALUE), 0),
  ),
  EXACT: builtin(2, 2, (args) => mapped(args, (cells) => withTexts(cells, ([a, b]) => a === b), 0)),
  SUBSTITUTE: builtin(3, 3, (args) =>
    mapped(args, (cells) =>
      withTexts(cells, ([words = '', old, fresh]) => (old ? words.split(old).join(fresh) : words)),
    ),
  ),
};
