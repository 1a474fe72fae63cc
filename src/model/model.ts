// A building as its load path needs it, in metres and kilonewtons. Nothing here knows which program drew it.

import type { Text } from '../i18n/text';

/** A place on plan. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export interface Point extends Spot {
  readonly z: number;
}

export type LiveKind = 'reducible' | 'live' | 'roof';
export type PatternKind = LiveKind | 'dead' | 'snow' | 'wind' | 'earthquake' | 'notional' | 'other';

/** A load pattern, or a response spectrum, which combinations use as they use an earthquake pattern. */
export interface Pattern {
  readonly name: string;
  /** As the model writes it, such as "Reducible Live". */
  readonly type: string;
  readonly kind: PatternKind;
  readonly isSpectrum?: boolean;
  /** Of an earthquake or a notional load, in capitals, such as "X" or "X X+ECC X-ECC". */
  readonly direction?: string;
  /** The pattern that a notional load is a share of. */
  readonly notionalOf?: string;
}

export const isLive = ({ kind }: Pattern): boolean => kind === 'reducible' || kind === 'live' || kind === 'roof';

/** Factors by the name of the pattern. A name that is no pattern is a case of some other sort, such as a modal one. */
export type Factors = ReadonlyMap<string, number>;

export interface ModelCombination {
  readonly name: string;
  /** What it designs, in lower case: concrete, steel, wall and so on. Empty where the model does not say. */
  readonly designs: readonly string[];
  /** Marked for deflection, and not for strength. */
  readonly isService: boolean;
  /** False for an envelope, and for a sum of absolute values or of squares. */
  readonly isLinear: boolean;
  /** One sum of patterns, or one for each choice that its envelopes offer. Empty where those are too many to list. */
  readonly sums: readonly Factors[];
}

/** An object is known by its label and the storey that it is assigned to. */
export interface Placed {
  readonly label: string;
  readonly storey: string;
}

/** A downward force, spread between two fractions of a line's length, or at one where they are the same. */
export interface LineLoad {
  readonly pattern: string;
  readonly start: number;
  readonly end: number;
  /** What the whole load would be at the intensity of its start, and of its end. The force is their mean. */
  readonly forces: readonly [number, number];
}

export interface Line extends Placed {
  /** A brace and a null line carry nothing, but may be loaded. */
  readonly kind: 'column' | 'beam' | 'brace' | 'null';
  /** A column runs upward. */
  readonly from: Point;
  readonly to: Point;
  /** Whether each end is released for bending. */
  readonly pinned: readonly [boolean, boolean];
  readonly loads: LineLoad[];
}

export interface Panel extends Placed {
  readonly corners: readonly Point[];
}

export interface Floor extends Panel {
  /** Of a one-way floor: radians anticlockwise from x. */
  readonly span?: number;
  /** False for an area that only holds load. */
  readonly isSlab: boolean;
  /** Downward, on each square metre of plan, by pattern. */
  readonly loads: Map<string, number>;
}

export interface Wall extends Panel {
  readonly pier?: string;
}

export interface PointLoad extends Placed {
  readonly pattern: string;
  readonly at: Point;
  readonly force: number;
}

export interface Storey {
  readonly name: string;
  readonly level: number;
}

/** Only live loads are kept. */
export interface Model {
  /** The family of units that it was drawn in. */
  readonly units: 'newtons' | 'kgf' | 'pounds';
  /** Whether the program reduces the reducible patterns. */
  readonly reduces: boolean;
  /** From the top. The last is the base. */
  readonly storeys: readonly Storey[];
  readonly patterns: readonly Pattern[];
  readonly cases: ReadonlyMap<string, Factors>;
  readonly combinations: readonly ModelCombination[];
  /** From before cases stood apart from patterns. */
  readonly isVersion9: boolean;
  readonly lines: readonly Line[];
  readonly floors: readonly Floor[];
  readonly openings: readonly Panel[];
  readonly walls: readonly Wall[];
  readonly pointLoads: readonly PointLoad[];
  /** The points that are held vertically. */
  readonly restraints: readonly Point[];
  /** What the reader left out, and why. */
  readonly skipped: readonly { readonly subject: string; readonly message: Text }[];
}
