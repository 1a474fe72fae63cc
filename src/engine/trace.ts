import type { Clause, Name } from './clause';
import type { LoadClass } from './edition';
import type { Occupancy } from './tables/occupancies';

export type StepTitle =
  | 'tableLoad'
  | 'elementFactor'
  | 'tributaryArea'
  | 'slabArea'
  | 'influenceArea'
  | 'areaFactor'
  | 'classLimit'
  | 'factor'
  | 'reducedLoad'
  | 'roofAreaFactor'
  | 'roofSlope'
  | 'roofSlopeFactor'
  | 'roofLoad'
  | 'companion'
  | 'lifeFactor'
  | 'scaledEffect'
  | 'deadWithVertical'
  | 'listedCombination'
  | 'patternFactor'
  | 'partitionMinimum'
  | 'partitionLoad'
  | 'combinationMax'
  | 'combinationMin'
  | 'envelopeMax'
  | 'envelopeMin'
  | 'reducedEffect'
  | 'route'
  | 'saving'
  | 'classArea'
  | 'classForce'
  | 'classReducedForce'
  | 'roofForce'
  | 'unreducedForce'
  | 'floorForce'
  | 'overallFactor'
  | 'deadForce'
  | 'carriedArea'
  | 'carriedForce'
  | 'returnPeriod'
  | 'risk'
  | 'exceedance'
  | 'gumbelAlpha'
  | 'gumbelMode'
  | 'gumbelCoefficient'
  | 'weibullScatter'
  | 'weibullShape'
  | 'weibullExponent'
  | 'weibullScale'
  | 'quantile'
  | 'loadOverLife'
  | 'loadOverCodeLife'
  | 'result';

export type Quantity = 'load' | 'area' | 'force' | 'years';

/** A value, recorded where a rule decides it. */
export interface Step {
  readonly kind: 'step';
  readonly title: StepTitle;
  /** What the step is about, where the title alone does not say: a table row, a combination's id, a class. */
  readonly subject?: Name | string;
  readonly clause?: Clause;
  readonly symbol?: string;
  /**
   * Linear maths: numbers, symbols, `+ - * / ^`, brackets, and min, max, abs, sqrt, ln, gamma and choose.
   * Tests work out every formula from its `values`, so it cannot drift from the code beside it.
   */
  readonly formula?: string;
  readonly values?: Readonly<Record<string, number>>;
  readonly value: number | string;
  readonly quantity?: Quantity;
}

/** Each note, with the facts that its text needs. */
export interface NoteFacts {
  areaTooSmall: { readonly threshold: number };
  equationGoverns: object;
  limitGoverns: { readonly loadClass: LoadClass; readonly limit: number; readonly floors: number };
  notReducible: { readonly loadClass: LoadClass };
  slabCapGoverns: object;
  heavyByLoad: { readonly L0: number; readonly heavyAbove: number };
  upToTwentyPercent: { readonly limit: number };
  partitionsNotReduced: object;
  classIsAReading: { readonly occupancy: Occupancy };
  belowMinimum: { readonly L0: number; readonly minimum: number; readonly occupancy: Occupancy };
  storedGoodsGovern: object;
  singleSource: { readonly occupancy: Occupancy };
  slabWithoutSpan: object;
  roofEquationGoverns: object;
  roofMinimumGoverns: { readonly minimum: number };
  lightRoofStays: { readonly minimum: number };
  roofNotReduced: object;
  halfAllowed: object;
  noHalfInAsd: object;
  noHalfForClass: { readonly loadClass: LoadClass };
  noHalfForLoad: { readonly L0: number };
  noHalfAfterReduction: object;
  eitherOrReading: object;
  halfIsTheUsersChoice: object;
  concreteListNotCovered: object;
  verticalIsInE: object;
  verticalNotSubtracted: object;
  verticalTwice: { readonly pattern: string };
  halfLivePattern: {
    readonly patterns: readonly string[];
    readonly atHeavyLimit: boolean;
    readonly withReduction: boolean;
    readonly limit: string;
  };
  patternInNoRow: { readonly pattern: string; readonly needsOrthogonal: boolean };
  noPartitionLoad: { readonly L0: number };
  combinationGoverns: { readonly extreme: 'max' | 'min'; readonly combination: string };
  routeGoverns: { readonly route: Name };
  classesSummedApart: object;
  unnamedStorey: object;
  storeysAllZero: object;
  storeysRise: { readonly first: number; readonly next: number };
  aboutRows: { readonly text: Name };
  noFloorHere: object;
  roofLeftUnreduced: object;
  markedNotReducible: object;
  looksLikePsf: { readonly L0: number };
  lightForAFloor: { readonly L0: number; readonly unit: string };
  longForASpan: { readonly span: number; readonly unit: string };
  largeForAFloor: { readonly area: number; readonly unit: string };
  researchProposal: object;
  lifeLowersLoad: { readonly load: Name; readonly factor: number };
  lifeOutsideStudy: { readonly years: number; readonly min: number; readonly max: number };
  bandEdge: { readonly years: number };
}

/** `reading` marks a place where the code is silent or unclear, and is noted only where it changes the result. */
export type NoteKind = 'governs' | 'reading' | 'warning' | 'remark';

export type Note = {
  [Id in keyof NoteFacts]: { readonly kind: NoteKind; readonly id: Id; readonly clause?: Clause } & NoteFacts[Id];
}[keyof NoteFacts];

export type Entry = Step | Note;

/** Every rule takes one of these, optionally. `trace?.step(…)` builds nothing when there is none. */
export class Recorder {
  readonly entries: Entry[] = [];

  step(step: Omit<Step, 'kind'>): void {
    this.entries.push({ kind: 'step', ...step });
  }

  note(note: Note): void {
    this.entries.push(note);
  }
}

/** A factor as the codes print it: nothing for 1, and no binary noise. */
export function coefficient(factor: number, times = ''): string {
  return factor === 1 ? '' : `${Number(factor.toPrecision(12))}${times}`;
}
