// What a model's run gives. Areas and forces are in the basis's units; places are in metres, as the model has them.

import type { ClassSum, ColumnForces } from '../engine/class-sums';
import type { FloorClass, LoadClass } from '../engine/edition';
import type { Member } from '../engine/tables/members';
import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { Model, Pattern, Placed, Spot } from './model';

/** A choice without a storey holds on every storey that has none of its own. */
export interface Choices {
  readonly classes?: readonly { readonly pattern: string; readonly storey?: string; readonly class: LoadClass }[];
  readonly kll?: readonly { readonly label: string; readonly storey?: string; readonly member: Member }[];
  /** The factors that the analysis program itself took. */
  readonly against?: readonly (Placed & { readonly factor: number })[];
}

export type ByPattern = Readonly<Record<string, number>>;

export interface PatternResult extends Pattern {
  /** On the storeys that have no choice of their own. */
  readonly class: LoadClass;
  /** Where it lies, from the top. The least and most are floor loads, and 0 with only line and point loads. */
  readonly storeys: readonly {
    readonly name: string;
    readonly class: LoadClass;
    /** Some of it is general, but lies on floor that is over the limit. */
    readonly isHeavyInPart: boolean;
    readonly least: number;
    readonly most: number;
  }[];
}

export interface StoreyResult {
  readonly name: string;
  readonly area: number;
  readonly live: ByPattern;
}

export interface CarriedClass extends ClassSum {
  /** The part of `force` that comes from patterns typed as reducible. */
  readonly reducible: number;
}

/** Roof of one storey and one load. Its reduced force is force · factor. */
export interface CarriedRoof {
  readonly storey: string;
  /** 0 for line and point loads, as is `area`. */
  readonly L0: number;
  readonly area: number;
  /** The area that reduces it: all the ordinary roof of that storey on this member. 0 where it is not reduced. */
  readonly AT: number;
  readonly force: number;
  readonly reducible: number;
  readonly factor: number;
}

/** An index into the members, with the area that passes. */
export interface Link {
  readonly member: number | 'base' | 'lost';
  readonly area: number;
}

export type Segment = readonly [Spot, Spot];

export interface MemberResult extends Placed, ColumnForces {
  readonly kind: 'column' | 'beam' | 'wall';
  /** On plan. A column's runs from its foot to its top, so is mostly of no length. A wall has one for each panel. */
  readonly segments: readonly Segment[];
  /** Its row of the KLL table. */
  readonly type: Member;
  readonly isTypeChosen: boolean;
  readonly totalArea: number;
  /** What `reduceSums` was given. Line and point loads are in the nonreducible class, and add no area to it. */
  readonly classes: ReadonlyMap<FloorClass, CarriedClass>;
  /** How much of the nonreducible force is line and point loads. */
  readonly concentrated: number;
  readonly roofs: readonly CarriedRoof[];
  readonly modelFactor: number;
  readonly message?: Text;
  /** The floor that it takes first, before any other member. */
  readonly ownArea: number;
  readonly receives: readonly Link[];
  readonly passes: readonly Link[];
}

export type ModelFindingKind =
  'double-relief' | 'wrong-class' | 'no-load-path' | 'factor-too-low' | 'missing-combination' | 'note';

export interface ModelFinding {
  readonly kind: ModelFindingKind;
  readonly subject: string;
  readonly message: Text;
}

/** Rings that are filled by the even-odd rule. */
export type Shape = readonly (readonly Spot[])[];

export interface StoreyPlan {
  readonly floors: Shape;
  readonly openings: Shape;
  /** The floor that each member takes first. A span that is drawn in pieces has one region, under its first piece. */
  readonly regions: readonly { readonly member: Link['member']; readonly shape: Shape }[];
  /** Where load leaves a member, a line or a point and finds nothing under it. */
  readonly losses: readonly { readonly label: string; readonly at: Spot }[];
}

export interface ModelResult {
  readonly model: Model;
  readonly basis: Basis;
  /** The live patterns. */
  readonly patterns: readonly PatternResult[];
  /** From the top, as are the members. */
  readonly storeys: readonly StoreyResult[];
  readonly members: readonly MemberResult[];
  readonly base: ByPattern;
  readonly lost: ByPattern;
  readonly findings: readonly ModelFinding[];
  /** Drawn when it is asked for. */
  readonly planOf: (storey: string) => StoreyPlan;
}
