import { type Cell, type ErrorCell, isErrorCell } from '../cells';
import { UNRESOLVED } from './text';
import { Unresolved } from './unresolved';
import { BAD_VALUE } from './value';

// How Excel turns one kind of cell into another, and compares them.

export type Plain = Exclude<Cell, ErrorCell>;

export const BAD_NUMBER = { code: '#NUM!' };
export const DIVISION_BY_ZERO = { code: '#DIV/0!' };

const PLAIN_NUMBER = /^ *([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *(%?) *$/i;

/** Excel shows and compares 15 significant digits. */
export const significant = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

export const finite = (value: number): number | ErrorCell => (Number.isFinite(value) ? value + 0 : BAD_NUMBER);

/** The number that a text plainly spells. */
export function numberIn(text: string): number | undefined {
  const [, digits, percent] = PLAIN_NUMBER.exec(text) ?? [];
  return digits ? Number(digits) / (percent ? 100 : 1) : undefined;
}

export function toNumber(cell: Cell): number | ErrorCell {
  if (typeof cell !== 'string') return isErrorCell(cell) ? cell : Number(cell);
  const number = numberIn(cell);
  // It may be a date, a sum of money or a decimal with a comma.
  if (number === undefined && /[\d٠-٩۰-۹]/.test(cell)) throw new Unresolved(UNRESOLVED.regional(cell));
  return number ?? BAD_VALUE;
}

function toText(cell: Plain): string {
  if (typeof cell === 'boolean') return String(cell).toUpperCase();
  if (typeof cell !== 'number') return cell ?? '';
  const text = String(significant(cell));
  // Excel has rules of its own for when to write an exponent.
  if (text.includes('e')) throw new Unresolved(UNRESOLVED.hostOnly(text));
  return text;
}

export function toBoolean(cell: Cell): boolean | ErrorCell {
  if (typeof cell !== 'string') return isErrorCell(cell) ? cell : Boolean(cell);
  return /^(true|false)$/i.test(cell) ? cell.toLowerCase() === 'true' : BAD_VALUE;
}

/** Calls a function of numbers, unless a cell is an error or no number. */
export function withNumbers<T>(cells: readonly Cell[], compute: (...numbers: number[]) => T): T | ErrorCell {
  const numbers = cells.map(toNumber);
  return numbers.find(isErrorCell) ?? compute(...(numbers as number[]));
}

/** Calls a function of texts, unless a cell is an error. */
export function withTexts(cells: readonly Cell[], compute: (texts: string[]) => Cell): Cell {
  return cells.find(isErrorCell) ?? compute((cells as Plain[]).map(toText));
}

const KINDS = ['number', 'string', 'boolean'];
const blankLike = (other: Plain): number | string | boolean =>
  typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;

/** Below, at or above 0. Numbers come before text and text before FALSE; case does not count. */
export function compare(left: Plain, right: Plain): number {
  const [a, b] = [left ?? blankLike(right), right ?? blankLike(left)];
  if (typeof a !== typeof b) return KINDS.indexOf(typeof a) - KINDS.indexOf(typeof b);
  if (typeof a !== 'string') return significant(Number(a)) - significant(Number(b));
  const [first, second] = [a.toLowerCase(), String(b).toLowerCase()];
  return first === second ? 0 : first.localeCompare(second, 'en') || (first < second ? -1 : 1);
}

/** Far above the noise of arithmetic done in another order, and far below any change of input that matters. */
const TOLERANCE = 1e-9;

/** Half of the last place that a number format shows, or 0 where it shows them all. */
function roundingOf(format: string, number: number): number {
  const sections = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '').split(';');
  const section = (number < 0 && sections[1]) || sections[0] || '';
  const [digits, decimals = '', thousands = ''] = /(?=\.?[0#?])(?:,?[0#?])*(?:\.([0#?]*))?(,*)/.exec(section) ?? [];
  if (!digits || section.includes('/')) return 0;
  const exponent = /e[+-]/i.test(section) ? Math.floor(Math.log10(Math.abs(number))) : 0;
  const places = decimals.length + (section.includes('%') ? 2 : 0);
  return 0.5 * 10 ** (exponent + 3 * thousands.length - places);
}

/**
 * Whether a cell shows what a calculation gave. A formula shows a blank as 0, and a host may send "" as a blank. Under
 * "precision as displayed", give the cell's number format.
 */
export function sameCell(shown: Cell, fresh: Cell, format?: string): boolean {
  if (isErrorCell(shown)) return isErrorCell(fresh) && fresh.code === shown.code;
  if (shown === null) return fresh === null || fresh === '';
  if (typeof shown !== 'number' || (typeof fresh !== 'number' && fresh !== null)) return shown === fresh;
  const rounding = format ? roundingOf(format, Number(fresh)) : 0;
  return Math.abs(shown - Number(fresh)) <= rounding + TOLERANCE * Math.max(Math.abs(shown), 1e-3);
}
