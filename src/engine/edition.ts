import type { Clause, Name } from './clause';

export const FLOOR_CLASSES = ['general', 'heavy', 'garage', 'assembly', 'nonreducible'] as const;
export const LOAD_CLASSES = [...FLOOR_CLASSES, 'roof'] as const;
export const METHODS = ['LRFD', 'ASD'] as const;
export const LOADS = ['D', 'L', 'Lr', 'S', 'R', 'W', 'E', 'T'] as const;

export type FloorClass = (typeof FLOOR_CLASSES)[number];
export type LoadClass = (typeof LOAD_CLASSES)[number];
export type Method = (typeof METHODS)[number];
export type Load = (typeof LOADS)[number];
export type EditionId = '1398' | '1392' | 'ASCE7-16' | 'ASCE7-22';
export type Units = 'kN' | 'kgf' | 'psf';

export const CLASS_NAMES: Readonly<Record<LoadClass, Name>> = {
  general: { en: 'general', fa: 'عادی' },
  heavy: { en: 'heavy', fa: 'سنگین' },
  garage: { en: 'garage', fa: 'پارکینگ سواری' },
  assembly: { en: 'assembly', fa: 'محل اجتماع و ازدحام' },
  nonreducible: { en: 'nonreducible', fa: 'غیرقابل کاهش' },
  roof: { en: 'roof', fa: 'بام' },
};

/** The least L / L0 that a class may reach. */
export interface ClassRule {
  readonly clause: Clause;
  readonly oneFloor: number;
  readonly twoOrMore: number;
}

/** A roof factor: 1 up to `fullUpTo`, the least factor from `leastFrom`, and a falling line between. */
export interface RoofLine {
  readonly fullUpTo: number;
  readonly leastFrom: number;
  readonly fallPerUnit: number;
}

/** An edition's figures in one system of units. Codes print each system's own roundings, so none is converted. */
export interface Figures {
  /** The numerator over sqrt(KLL · AT). */
  readonly areaConstant: number;
  /** The KLL · AT from which a floor load may be reduced. */
  readonly threshold: number;
  readonly heavyAbove: number;
  readonly roofArea: RoofLine;
  readonly roofMin: number;
  readonly roofMax: number;
  /** What 1 kN/m² in the occupancy table is written as. Absent where the edition has no table. */
  readonly tableScale?: number;
  /** An L0 outside this range was surely typed in other units. */
  readonly plausibleLoad?: { readonly from: number; readonly below: number; readonly otherwise: Units };
}

/** The alternatives of one "or", each with its load factor. `fL` stands for the companion factor. */
export type Term = Readonly<Partial<Record<Load, number | 'fL'>>>;

export interface Combination {
  readonly id: string;
  readonly clause: Clause;
  readonly terms: readonly Term[];
}

/** When L may take the lower factor in the combinations where it is not the main load. */
export interface CompanionRule {
  readonly clause: Clause;
  readonly factor: number;
  readonly atHeavyLimit: boolean;
  readonly withReduction: boolean;
  /** Set where the ban on using it with reduction is our reading and not that book's text. */
  readonly banIsAReading?: boolean;
  /** Set where it is a rule for concrete, and the edition has a list for concrete that is not covered. */
  readonly lacksItsList?: boolean;
}

/** A figure that is reached, or passed. Codes word their limits both ways. */
export type Bound = { readonly from: number } | { readonly above: number };

/** The live load that stands for movable partitions. A wall's weight is for each unit of its own area. */
export interface PartitionRule {
  readonly clause: Clause;
  readonly minimum: number;
  /** A lower minimum, for walls that do not weigh this much. */
  readonly light?: { readonly minimum: number; readonly unless: Bound };
  /** A heavier wall is dead load. Up to `spreadUpTo` it may still be spread over the floor. */
  readonly dead?: { readonly above: number; readonly spreadUpTo: number };
  /** The L0 at which a floor needs none. */
  readonly waived: Bound;
}

/** All that differs from one code or edition to the next. The rules read this and never ask which edition it is. */
export interface Edition {
  readonly id: EditionId;
  readonly name: Name;
  readonly figures: Readonly<Partial<Record<Units, Figures>>>;
  readonly floor: {
    readonly equation: Clause;
    /** The term of the equation that no area removes. */
    readonly base: number;
    readonly classes: Readonly<Record<FloorClass, ClassRule>>;
    readonly memberTable: Clause;
    readonly slabClause: Clause;
    /** A one-way slab's width counts up to this many spans. */
    readonly slabWidthInSpans: number;
  };
  readonly roof: {
    readonly clause: Clause;
    readonly lineStart: number;
    readonly leastFactor: number;
    readonly slope: RoofLine & { readonly symbol: string; readonly perPercent: number; readonly perRiseToSpan: number };
  };
  readonly occupancyTable?: { readonly clause: Clause; readonly column: '1398' | '1392' };
  readonly combinations: Readonly<Record<Method, readonly Combination[]>>;
  /** The vertical earthquake: where it joins E, and where a foundation is spared its upward part. */
  readonly vertical: { readonly clause: Clause; readonly foundation: Clause };
  readonly partitions: Readonly<Partial<Record<Units, PartitionRule>>>;
  readonly companion: CompanionRule;
  /** What the basis word `part9` puts in place of `companion`. */
  readonly part9Companion?: CompanionRule;
}
