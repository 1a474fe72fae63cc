import { withLatinDigits, withoutInvisibles } from './spelling';

export type Unreadable = 'notANumber' | 'ambiguousSlash' | 'ambiguousComma';

/** No real number is longer, and the patterns below stay quick. */
const LONGEST = 60;

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const PERSIAN_DECIMAL = /^[+-]?[٠-٩۰-۹]+\/[٠-٩۰-۹]+$/;
const SLASHED = /^[+-]?\d+ ?\/ ?\d+$/;
const LONE_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** The group mark, then the decimal mark, which must differ from it. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([ ,.'٬])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** A number as people type it, in Latin, Persian or Arabic digits. Where two readings are possible it gives neither. */
export function parseNumber(typed: string): number | Unreadable {
  if (typed.length > LONGEST) return 'notANumber';
  if (PLAIN.test(typed)) return finite(typed);

  const tidy = withoutInvisibles(typed)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^[\u2212\u2013-] ?/, '-');
  if (PERSIAN_DECIMAL.test(tidy)) return finite(withLatinDigits(tidy).replace('/', '.'));

  const text = withLatinDigits(tidy).replace(/٫/g, '.').replace(/،/g, ',');
  if (PLAIN.test(text)) return finite(text);
  if (SLASHED.test(text)) return 'ambiguousSlash';
  if (LONE_COMMA.test(text)) return 'ambiguousComma';

  const groupMark = GROUPED.exec(text)?.[1];
  const pointed = (groupMark ? text.split(groupMark).join('') : text).replace(',', '.');
  return PLAIN.test(pointed) ? finite(pointed) : 'notANumber';
}

function finite(text: string): number | Unreadable {
  const value = Number(text);
  return Number.isFinite(value) ? value : 'notANumber';
}

/** True for `12` and `2.5`, which fill a CSV file and need no closer look. */
export const isPlainFigure = (typed: string): boolean => typed.length < 16 && /^\d+(\.\d+)?$/.test(typed);

/** True for text that was meant as a number, so that its fault is not reported as an unknown name. */
export function looksNumeric(typed: string): boolean {
  return /^\s*[+\-\u2212]?[.,٫]?[\d٠-٩۰-۹０-９]/.test(withoutInvisibles(typed));
}
