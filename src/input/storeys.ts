import { folded, labelKey } from './spelling';
import { COUNT_OF_FLOORS, NUMBER_WORDS, OFTEN_LOW, ROMAN_NUMERALS, SEVERAL_FLOORS, STOREY_WORDS } from './storey-words';

/** What a storey's name says. */
export interface Storey {
  readonly name: string;
  /** What two names of one storey share. */
  readonly key: string;
  /** Its height, in storeys or as an elevation, with the ground at 0. Absent where the name gives no order. */
  readonly low?: number;
  /** The same as `low`, but for a range. */
  readonly high?: number;
  /** A bare number may count from the top. An elevation does not count floors. */
  readonly scale?: 'bare' | 'named' | 'elevation';
  /** How many floors the name stands for, where it says. */
  readonly floors?: number;
  /** Set where it seems to stand for several floors, but does not say how many. */
  readonly uncounted?: boolean;
  /** These two only hint at an order. "Podium 2" is number 2 of the series "podium". */
  readonly oftenLow?: boolean;
  readonly series?: { readonly stem: string; readonly number: number };
}

type Reading = Omit<Storey, 'name' | 'key'>;

/** Above and below every elevation, even in millimetres. */
export const ROOF_LEVEL = 1e7;
const FIXED_LEVELS: Readonly<Record<string, number>> = {
  G: 0,
  H: -0.5,
  R: ROOF_LEVEL,
  U: 2 * ROOF_LEVEL,
  Z: -ROOF_LEVEL,
};
const LEAST_IN_MILLIMETRES = 1000;
const LONGEST = 80;

// A name is first reduced to its shape: a letter for each known word, ? for another word, ! for a lone letter and _ for
// a minus sign. "Levels 2 to 9 (offices)" becomes L2~9(?).

const CODES = new Map([
  ...Object.entries(STOREY_WORDS).flatMap(([code, words]) => words.map((word) => [word, code] as const)),
  ...NUMBER_WORDS.flatMap((words) => words.map((word, index) => [word, `${index + 1}L`] as const)),
]);
const PHRASES = [...CODES.keys()].filter((words) => words.includes(' '));
const WORD = new RegExp(`(?:${PHRASES.join('|')})(?!\\p{L})|\\p{L}+`, 'gu');

const LEVEL = '(L*(?:\\d*L*BL*-?_?\\d*|[GHRUZ]|E*-?[+_±]?\\d+(?:\\.\\d+)?(?:\\+|-(?![\\w?!]))?D?)L*)';
const REMARK = '(?:[-:,]?[?T][?TL,/]*)?';
const SINGLE = new RegExp(`^([?TM]*)[-:]?${LEVEL}(M?)L*(${REMARK})$`);
const RANGE = new RegExp(`^(L*[?T]+|L*!)?[-:]?${LEVEL}[-~]([?!]?)${LEVEL}${REMARK}$`);
const LIST = new RegExp(`^L*[?T]*${LEVEL}(?:[,/&+]+${LEVEL})+${REMARK}$`);

function shapeOf(text: string): string {
  return text
    .replace(/[\u2010-\u2015\u2212]|\.\.+/g, '-')
    .replace(/(\d+)'[-\s]*(\d+)"?/g, (_, feet: string, inches: string) => (+feet + +inches / 12).toFixed(2))
    .replace(/^(\D*)(\d+)[,/٫](\d+)(\D*)$/, (all, before: string, whole: string, part: string, after: string) =>
      /[+±٫-]/.test(all) || +part !== +whole + 1 ? `${before}${whole}.${part}${after}` : all,
    )
    .replace(/^(\d+)\.0$/, '$1')
    .replace(/^(l?\d+)m$/, '$1 mezz')
    .replace(/(^|[\s(~-])-(?=\d)/g, '$1_')
    .replace(WORD, (word) => CODES.get(word) ?? (word.length > 1 ? '?' : '!'))
    .replace(/(\d)\s+(?=\d)/g, '$1|')
    .replace(/[\s#*]|\.(?!\d)/g, '')
    .replace(/،/g, ',')
    .replace(/\/L$/, 'L')
    .replace(/^(L*E+|L+(?=-\d+\.))-/, '$1_');
}

function levelOf(shape: string): Required<Pick<Reading, 'low' | 'scale'>> {
  const fixed = FIXED_LEVELS[shape.replace(/L/g, '')];
  if (fixed !== undefined) return { low: fixed, scale: 'named' };
  const number = Number(/[\d.]+/.exec(shape)?.[0] ?? 1);
  if (shape.includes('B')) return { low: -number, scale: 'named' };
  const low = /_|\d-/.test(shape) ? -number : number;
  if (/[ED.+±]/.test(shape) || number >= LEAST_IN_MILLIMETRES) return { low, scale: 'elevation' };
  // The dash in L-1 may be a minus sign, so only the rows' order can tell.
  return { low, scale: low < 0 || /L(?!-)/.test(shape) ? 'named' : 'bare' };
}

function single([, before = '', level = '', mezzanine = '', after = '']: readonly string[]): Reading | undefined {
  const { low, scale } = levelOf(level);
  // Podium 2 and Parking 2 may be anywhere, and a roof terrace need not be the top.
  if ((before.includes('?') && low > 0) || (after && low >= ROOF_LEVEL)) return undefined;
  if ((before + after).includes('T') && scale === 'bare') return undefined;
  const height = low + (mezzanine || before.includes('M') ? 0.5 : 0);
  return { low: height, high: height, scale };
}

function range([, before = '', first = '', again = '', last = '']: readonly string[]): Reading | undefined {
  const from = levelOf(first);
  const to = levelOf(first.includes('B') && /^\d/.test(last) ? `B${last}` : last);
  const [low, high] = [Math.min(from.low, to.low), Math.max(from.low, to.low)];
  if (low === high || (before.includes('!') && !again)) return undefined;
  const scale = [from.scale, to.scale].includes('elevation') ? 'elevation' : from.scale === 'bare' ? to.scale : 'named';
  const counts = scale !== 'elevation' && Number.isInteger(high - low) && high - low < ROOF_LEVEL / 2;
  const count = counts ? { floors: high - low + 1 } : { uncounted: true };
  return /[?!]/.test(before) && low >= 0 ? count : { low, high, scale, ...count };
}

function list(shape: string): Reading {
  const levels = shape.split(/[,/&+]+/).map((part) => levelOf(part.replace(/[?T]/g, '')));
  const heights = levels.map(({ low }) => low);
  return { low: Math.min(...heights), high: Math.max(...heights), scale: levels[0]?.scale, floors: levels.length };
}

function readShape(shape: string): Reading | undefined {
  const [asSingle, asRange] = [SINGLE.exec(shape), RANGE.exec(shape)];
  if (asSingle) return single(asSingle);
  return asRange ? range(asRange) : LIST.test(shape) ? list(shape) : undefined;
}

function seriesOf(text: string): Storey['series'] {
  const last = /\d+(?=\D*$)/.exec(text) ?? /\b[ivx]+(?=( floor)?$)/.exec(text);
  if (!last) return undefined;
  return { stem: text.slice(0, last.index), number: ROMAN_NUMERALS.indexOf(last[0]) + 1 || Number(last[0]) };
}

/** How many floors a text says outright, as "typical for 8 floors" does. */
export function floorsStatedIn(text: string): number | undefined {
  const [, , after, , before] = COUNT_OF_FLOORS.exec(folded(text.slice(0, LONGEST)).trim()) ?? [];
  return Number(after ?? before) || undefined;
}

/** Reads `3`, `B2`, `Story9`, `+3.20 m`, `طبقه دوم`, `L4–L9` and `Typical x5`. Any other name is a storey with no order. */
export function readStorey(name: string): Storey {
  // A CSV file has an apostrophe before +3.20, so that Excel does not run it as a formula.
  const text = folded(name.slice(0, LONGEST).replace(/^'(?=\s*[+-])/, '')).trim();
  const stated = floorsStatedIn(text);
  const shape = shapeOf(stated ? text.replace(COUNT_OF_FLOORS, '$1$3 ') : text);
  const [outside = '', inside = ''] = shape.split(/[()[\]]/);
  const read = readShape(outside) ?? readShape(inside);
  const floors = stated ? Math.max(stated, read?.floors ?? 1) : read?.floors;
  const looksSeveral =
    shape.includes('T') || SEVERAL_FLOORS.test(text) || (read ? read.uncounted : /[Y~]|\d[^\d.]+\d/.test(shape));
  const isOneLevel = read?.low !== undefined && read.low === read.high && !floors && !shape.includes('L-');
  const key = isOneLevel ? String(read.low) : labelKey(name);
  return {
    name,
    key,
    low: read?.low,
    high: read?.high,
    scale: read?.scale,
    floors,
    uncounted: !floors && looksSeveral,
    oftenLow: read?.low === undefined && OFTEN_LOW.test(text),
    series: seriesOf(text),
  };
}
