import type { Units } from '../engine';
import { folded } from '../input/spelling';

export type Measure = 'L0' | 'AT' | 'span' | 'slope' | 'partition' | 'dead' | 'selfWeight';

/** A unit that a column may be in. */
export interface ColumnUnit {
  readonly symbol: string;
  readonly spelling: RegExp;
  /** The systems that it belongs to. Absent where it fits them all. */
  readonly systems?: readonly Units[];
}

const METRIC: readonly Units[] = ['kN', 'kgf'];
const SQUARE_METRE = '(m2|sqm|مترمربع)';
const SQUARE_FOOT = '(ft2|sqft|sf)';
const spelt = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);

export const DEGREES: ColumnUnit = { symbol: '°', spelling: spelt('°|deg|degrees?|درجه') };

const LOAD_UNITS: readonly ColumnUnit[] = [
  {
    symbol: 'kN/m²',
    spelling: spelt(`kpa|کیلوپاسکال|(kn|کیلونیوتو?ن)((/|بر|per)${SQUARE_METRE}|m-2)`),
    systems: ['kN'],
  },
  { symbol: 'kgf/m²', spelling: spelt(`(kgf?|dan|کیلوگرم(نیرو)?)((/|بر|per)${SQUARE_METRE}|m-2)`), systems: ['kgf'] },
  { symbol: 'psf', spelling: spelt(`psf|lb[sf]?/${SQUARE_FOOT}`), systems: ['psf'] },
];

export const COLUMN_UNITS: Readonly<Record<Measure, readonly ColumnUnit[]>> = {
  L0: LOAD_UNITS,
  partition: LOAD_UNITS,
  dead: LOAD_UNITS,
  selfWeight: [
    { symbol: 'kN', spelling: spelt('kn|کیلونیوتو?ن'), systems: ['kN'] },
    { symbol: 'kgf', spelling: spelt('kgf?|dan|کیلوگرم(نیرو)?'), systems: ['kgf'] },
    { symbol: 'lb', spelling: spelt('lb[sf]?'), systems: ['psf'] },
  ],
  AT: [
    { symbol: 'm²', spelling: spelt(SQUARE_METRE), systems: METRIC },
    { symbol: 'ft²', spelling: spelt(SQUARE_FOOT), systems: ['psf'] },
  ],
  span: [
    { symbol: 'm', spelling: spelt('m|metres?|meters?|متر'), systems: METRIC },
    { symbol: 'ft', spelling: spelt('ft|feet'), systems: ['psf'] },
  ],
  slope: [{ symbol: '%', spelling: spelt('%|٪|percent|درصد') }, DEGREES],
};

/** Units that we do not convert. They must be noticed all the same, or their numbers would be taken as ours. */
const OTHER_UNITS = spelt(
  '([cdm]m|in|inch|yd|sqin|sqyd)2?|(سانتی|میلی)متر(مربع)?|[mg]?pa|psi|ksf|kips?|t|tonf?|tonnes?|plf|klf|rad|[a-z]+/(sq)?([cm]?m|ft|in)[23]?|(تن|نیوتن|کیلوگرم|کیلونیوتن)(بر.*)?',
);

/** What may stand where a unit would, and says nothing against the usual reading. */
const NO_UNIT = spelt('[-\\u2010-\\u2015]*|total|cumulative|unreduced|کل|تجمعی');

const unitKey = (text: string): string =>
  folded(text)
    .replace(/[\s^.·*()[\]{}]/g, '')
    .replace(/(\/|per)(floor|store?y|level)$/, '')
    .replace(/square(met(re|er)s?|f(oo|ee)t)/, (all) => (all.includes('f') ? 'ft2' : 'm2'));

export function findUnit(measure: Measure, text: string): ColumnUnit | undefined {
  const key = unitKey(text);
  return COLUMN_UNITS[measure].find(({ spelling }) => spelling.test(key));
}

export const symbolsOf = (measure: Measure): string => COLUMN_UNITS[measure].map(({ symbol }) => symbol).join(', ');

export function isUnitLike(text: string): boolean {
  const key = unitKey(text);
  return (
    OTHER_UNITS.test(key) ||
    Object.values(COLUMN_UNITS).some((units) => units.some(({ spelling }) => spelling.test(key)))
  );
}

export function saysNoUnit(text: string): boolean {
  return NO_UNIT.test(unitKey(text));
}

export type Dimension = 'load' | 'area' | 'force' | 'other';

const PER_AREA = `(/|بر|per)(${SQUARE_METRE}|${SQUARE_FOOT})`;
const DIMENSIONS: readonly (readonly [Dimension, RegExp])[] = [
  [
    'load',
    spelt(
      `kpa|کیلوپاسکال|[pkt]sf|(k?n|da?n|kgf?|t(on(ne)?s?)?f?|lb[sf]?|kips?|تن|کیلوگرم(نیرو)?|(کیلو)?نیوتو?ن)(${PER_AREA}|m-2)`,
    ),
  ],
  ['area', spelt(`${SQUARE_METRE}|${SQUARE_FOOT}|sqyd|yd2`)],
  ['force', spelt('(kn|kgf?|t(on(ne)?s?)?f?|lb[sf]?|kips?)(/(m|ft))?|[pk]lf|تن|کیلوگرم|کیلونیوتو?ن')],
];

/** What a unit measures, whether or not we can read it. A force per length counts as a force. */
export function dimensionOf(unit: string): Dimension | undefined {
  const key = unitKey(unit);
  return DIMENSIONS.find(([, spelling]) => spelling.test(key))?.[0] ?? (isUnitLike(unit) ? 'other' : undefined);
}

const LONGEST_TEXT = 400;
const MOST_WORDS_IN_A_UNIT = 5;

/** The units that a heading or a title declares, as typed. One that follows a number, as in "soil 200 kPa", is not among them. */
export function unitsIn(text: string): string[] {
  const words = text
    .slice(0, LONGEST_TEXT)
    .split(/[\s,،;؛:=|_()[\]{}]+/)
    .filter(Boolean);
  const units: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const phrases = Array.from({ length: MOST_WORDS_IN_A_UNIT }, (_, more) => words.slice(at, at + more + 1));
    const unit = phrases.reverse().find((phrase) => {
      const dimension = dimensionOf(phrase.join(''));
      return dimension === 'other' ? phrase.length === 1 && phrase[0] !== 'in' : dimension;
    });
    if (!unit) continue;
    if (!/^[\d.٫/]+$/.test(folded(words[at - 1] ?? '')) || text.includes(`(${unit[0]}`)) units.push(unit.join(' '));
    at += unit.length - 1;
  }
  return units;
}
