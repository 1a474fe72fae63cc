import type { Text } from '../i18n/text';
import { type Cell, isBlank, isErrorCell } from '../spreadsheet/cells';
import { Problem } from './problem';
import { INPUT } from './text';

export interface ParameterInfo {
  readonly name: string;
  readonly help: Text;
  readonly optional: boolean;
  /** Only the last parameter of EXPLAIN: it takes any number of arguments. */
  readonly repeating?: boolean;
  /** Names that a form may offer. The parameter may take numbers and other spellings too. */
  readonly choices?: readonly Text[];
}

/** One argument of a function, and how a cell becomes its value. What the value may be is for the engine to judge. */
export interface Parameter<T> extends ParameterInfo {
  /** The value of a cell that is empty. */
  readonly blank: T | Problem;
  /** Where this is a range, a position at which every range is blank is a spare row and not a fault. */
  readonly marksRows?: boolean;
  /** Set where a positive number is its own value. */
  readonly takesNumbers?: boolean;
  /** To follow "it must be". */
  readonly allowed: Text;
  fromNumber?(value: number): T | Problem;
  fromText(text: string): T | Problem;
  fromBoolean?(value: boolean): T | Problem;
}

/** The values that a list of parameters gives. */
export type ValuesOf<P extends readonly Parameter<unknown>[]> = {
  readonly [Index in keyof P]: P[Index] extends Parameter<infer T> ? Exclude<T, Problem> : never;
};

export function readCell<T>(parameter: Parameter<T>, cell: Cell | undefined): T | Problem {
  if (typeof cell === 'number' && parameter.fromNumber && Number.isFinite(cell)) return parameter.fromNumber(cell);
  if (isBlank(cell)) return parameter.blank;
  if (typeof cell === 'string') return parameter.fromText(cell);
  if (typeof cell === 'boolean' && parameter.fromBoolean) return parameter.fromBoolean(cell);
  if (!isErrorCell(cell))
    return wrongKind(parameter, typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell));
  if (cell.cause) return new Problem(cell.cause);
  const code = typeof cell.code === 'string' ? cell.code : '#VALUE!';
  const text = cell.message ? INPUT.holdsFault(parameter.name, cell.message) : INPUT.holdsError(parameter.name, code);
  return new Problem(text, code === '#N/A' ? code : '#VALUE!');
}

export function wrongKind({ name, allowed }: Pick<Parameter<unknown>, 'name' | 'allowed'>, got: string): Problem {
  return new Problem(INPUT.wrongKind(name, got, allowed));
}

/** Keeps memory flat on a column in which no text repeats. */
const MOST_REMEMBERED = 5000;

/** `readCell` for a whole column. The same few names fill a schedule, so each is looked up once. */
export function columnReader<T>(parameter: Parameter<T>): (cell: Cell | undefined) => T | Problem {
  const seen = new Map<string, T | Problem>();
  return (cell) => {
    if (typeof cell !== 'string') return readCell(parameter, cell);
    let value = seen.get(cell);
    if (value === undefined) {
      value = readCell(parameter, cell);
      if (seen.size < MOST_REMEMBERED) seen.set(cell, value);
    }
    return value;
  };
}
