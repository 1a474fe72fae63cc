import type { EditionId, Method, Units } from './edition';
import type { Occupancy } from './tables/occupancies';

interface Given {
  readonly argument: string;
  readonly got: number;
}

/** Each reason to refuse, with the facts that its message needs. */
export interface RefusalFacts {
  notAbove: Given & { readonly bound: number };
  outOfRange: Given & { readonly min: number; readonly max: number };
  notAtLeast: Given & { readonly min: number };
  notWhole: Given & { readonly min: number };
  notFraction: Given;
  notFinite: Given;
  notAChoice: { readonly argument: string; readonly got: string; readonly choices: readonly string[] };
  wrongUnit: Given & { readonly units: Units; readonly looksLike: Units };
  unitsClash: { readonly units: Units; readonly edition: EditionId; readonly allowed: readonly Units[] };
  part9Clash: { readonly edition: EditionId };
  noOccupancyTable: { readonly edition: EditionId };
  noFigure: { readonly occupancy: Occupancy; readonly edition: EditionId };
  needsSize: { readonly occupancy: Occupancy; readonly size: 'height' | 'load' };
  roofOnFloor: object;
  floorOnRoof: object;
  roofTooHeavy: { readonly got: number; readonly max: number; readonly units: Units };
  slopeWithRise: object;
  needsSpan: object;
  takesNoSlab: object;
  badCompanionFactor: { readonly got: number; readonly allowed: readonly number[]; readonly method: Method };
  selfStrainingNotCovered: { readonly got: number; readonly edition: EditionId };
  temperatureNotCovered: { readonly pattern: string; readonly edition: EditionId };
  patternTwice: { readonly pattern: string };
  notionalOfNothing: { readonly pattern: string; readonly of: string };
  listTooLong: { readonly of: 'patterns' | 'rows'; readonly max: number };
  emptyList: object;
  partitionIsDead: Given & { readonly max: number; readonly units: Units; readonly atLeast?: number };
  lifeTooShort: Given;
  lifePastTable: Given & { readonly max: number };
  tableIsFixed: Given;
  scatterTooWide: Given;
  resultNotPositive: Given;
  overflow: object;
}

export type Reason = { [Id in keyof RefusalFacts]: { readonly id: Id } & RefusalFacts[Id] }[keyof RefusalFacts];

/** What a rule gives in place of a number. It is returned, not thrown, so that bad rows cost no more than good ones. */
export class Refusal {
  constructor(readonly reason: Reason) {}
}

// Each check gives a refusal or undefined, so that a rule can chain them with `??`. All of them refuse NaN and Infinity.

export function mustBeAbove(argument: string, got: number, bound = 0): Refusal | undefined {
  return Number.isFinite(got) && got > bound ? undefined : new Refusal({ id: 'notAbove', argument, got, bound });
}

export function mustBeAtLeast(argument: string, got: number, min: number): Refusal | undefined {
  return Number.isFinite(got) && got >= min ? undefined : new Refusal({ id: 'notAtLeast', argument, got, min });
}

export function mustBeWithin(argument: string, got: number, min: number, max: number): Refusal | undefined {
  const within = Number.isFinite(got) && got >= min && got <= max;
  return within ? undefined : new Refusal({ id: 'outOfRange', argument, got, min, max });
}

export function mustBeWhole(argument: string, got: number, min: number): Refusal | undefined {
  return Number.isInteger(got) && got >= min ? undefined : new Refusal({ id: 'notWhole', argument, got, min });
}

export function mustBeFraction(argument: string, got: number): Refusal | undefined {
  return Number.isFinite(got) && got > 0 && got < 1 ? undefined : new Refusal({ id: 'notFraction', argument, got });
}

export function mustBeFinite(argument: string, got: number): Refusal | undefined {
  return Number.isFinite(got) ? undefined : new Refusal({ id: 'notFinite', argument, got });
}

/** For callers without a type checker: a misspelt word must not fall through to a default. */
export function mustBeOneOf<T>(argument: string, got: T, choices: readonly T[]): Refusal | undefined {
  if (choices.includes(got)) return undefined;
  return new Refusal({ id: 'notAChoice', argument, got: String(got), choices: choices.map(String) });
}
