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
import { BAD_VALUE, NOT_AVAILABLE, constant, mapped } from '../value';
import { type Builtin, type Builtins, builtin } from './builtin';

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

export const SCALARS: Builtins = {
  TRUE: fixed(true),
  FALSE: fixed(false),
  NA: fixed(NOT_AVAILABLE),
  PI: fixed(Math.PI),

  ABS: maths(Math.abs),
  INT: maths(Math.floor),
  SQRT: maths(Math.sqrt),
  EXP: maths(Math.exp),
  LN: maths(Math.log),
  SIN: maths(Math.sin),
  COS: maths(Math.cos),
  TAN: maths(Math.tan),
  ATAN: maths(Math.atan),
  RADIANS: maths((degrees) => (degrees * Math.PI) / 180),
  DEGREES: maths((radians) => (radians * 180) / Math.PI),
  POWER: numeric(2, 2, power),
  MOD: numeric(2, 2, (x, divisor) =>
    divisor === 0 ? DIVISION_BY_ZERO : finite(x - divisor * Math.floor(x / divisor)),
  ),
  ROUND: rounding(2, Math.round),
  ROUNDUP: rounding(2, Math.ceil),
  ROUNDDOWN: rounding(2, Math.floor),
  TRUNC: rounding(1, Math.floor),
  CEILING: toMultiple(Math.ceil, 0),
  MROUND: numeric(2, 2, (x, step) => (x * step < 0 ? BAD_NUMBER : step && multiple(x, step, Math.round))),
  FLOOR: toMultiple(Math.floor, DIVISION_BY_ZERO),

  ISBLANK: test((cell) => cell === null),
  ISNUMBER: test((cell) => typeof cell === 'number'),
  ISTEXT: test((cell) => typeof cell === 'string'),
  ISERROR: test(isErrorCell),
  ISNA: test((cell) => isErrorCell(cell) && cell.code === NOT_AVAILABLE.code),
  NOT: test((cell) => {
    const truth = toBoolean(cell);
    return isErrorCell(truth) ? truth : !truth;
  }),

  VALUE: builtin(1, 1, (args) =>
    mapped(args, ([cell = null]) => (typeof cell === 'boolean' ? BAD_VALUE : toNumber(cell))),
  ),
  CONCATENATE: text(Infinity, (joined) => joined),
  TRIM: text(1, (words) => words.split(' ').filter(Boolean).join(' ')),
  UPPER: text(1, (words) => words.toUpperCase()),
  LOWER: text(1, (words) => words.toLowerCase()),
  LEN: text(1, ({ length }) => length),
};
