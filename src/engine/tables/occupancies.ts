import type { Name } from '../clause';
import type { LoadClass } from '../edition';

/** How a row's figures fall short of being confirmed. The 1398 book was read by OCR and checked against other sources. */
export type Evidence = 'pointFrom1392' | 'pointOneSource' | 'uniformOneSource';

/** A row as one edition prints it. */
export interface PrintedRow {
  readonly row: string;
  /** kN/m². Absent where the row gives a rule or refers elsewhere. */
  readonly uniform?: number;
  /** kN. For reference only: concentrated loads are never reduced. */
  readonly point?: number;
  /** Absent where the figures are confirmed. */
  readonly evidence?: Evidence;
}

/** L0 = times · size, within the bounds (kN/m²). The size is a height in metres, or the load of the room served. */
export interface SizeRule {
  readonly by: 'height' | 'load';
  readonly times: number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface Occupancy {
  readonly name: Name;
  readonly description: string;
  readonly also?: readonly string[];
  readonly class: LoadClass;
  readonly 1398?: PrintedRow;
  readonly 1392?: PrintedRow;
  readonly sized?: SizeRule;
  /** Where to look when the row prints no figure. */
  readonly noFigure?: 'byOccupancy' | 'bridgeCode';
  readonly classIsAReading?: boolean;
  /** A roof that the table bars from reduction. */
  readonly neverReduced?: boolean;
  /** The figure is only a minimum. */
  readonly goodsGovern?: boolean;
}

/** No row of the table, but a choice: reduction is optional. Where no load is given, it has the ordinary roof's. */
export const UNREDUCED_ROOF: Occupancy = {
  name: { en: 'unreduced roof', fa: 'بام بدون کاهش' },
  description: 'Roof of any load, left unreduced',
  also: ['nonreducible roof', 'unreducible roof', 'بام کاهش‌نیافته', 'بام غیرقابل کاهش'],
  class: 'roof',
  1398: { row: '1-1', uniform: 1.5 },
  1392: { row: '1-1', uniform: 1.5 },
  neverReduced: true,
};
