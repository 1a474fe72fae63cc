import type { Units } from '../engine';
import { folded } from '../input/spelling';

export type Measure = 'L0' | 'AT' | 'span' | 'slope';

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

export const COLUMN_UNITS: Readonly<Record<Measure, readonly ColumnUnit[]>> = {
  L0: [
    {
      symbol: 'kN/m²',
      spelling: spelt(`kpa|کیلوپاسکال|(kn|کیلونیوتو?ن)((/|بر|per)${SQUARE_METRE}|m-2)`),
      systems: ['kN'],
    },
    { symbol: 'kgf/m²', spelling: spelt(`(kgf?|dan|کیلوگرم(نیرو)?)((/|بر|per)${SQUARE_METRE}|m-2)`), systems: ['kgf'] },
    { symbol: 'psf', spelling: spelt(`psf|lb[sf]?/${SQUARE_FOOT}`), systems: ['psf'] },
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
  '([cdm]m|in|inch|yd|sqin|sqyd)2?|(سانتی|میلی)متر(مربع)?|[mg]?pa|psi|ksf|kn|kgf?|t|tonf?|rad|[a-z]+/(sq)?([cm]?m|ft|in)[23]?|(تن|نیوتن|کیلوگرم|کیلونیوتن)(بر.*)?',
);

/** What may stand where a unit would, and says nothing against the usual reading. */
const NO_UNIT = spelt('[-\\u2010-\\u2015]*|total|unreduced|کل');

const unitKey = (text: string): string => folded(text).replace(/[\s^.·*()[\]{}]/g, '');

export function findUnit(measure: Measure, text: string): ColumnUnit | undefined {
  const key = unitKey(text);
  return COLUMN_UNITS[measure].find(({ spelling }) => spelling.test(key));
}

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
