import type { Clause } from '../clause';
import type { ClassRule, Combination, Edition, FloorClass, Method, Term } from '../edition';

// Part 6 derives from ASCE 7. What the two print alike stands here.

export const SI_AREA_CONSTANT = 4.57;
export const COMPANION_FACTOR = 0.5;
/** The share of the earthquake in one direction that acts with all of it in the other. */
export const ORTHOGONAL_SHARE = 0.3;
/** The factor on H, in every combination: where it adds to the other loads, and where it is relied on to resist them. */
export const SOIL_FACTORS: Readonly<Record<Method, { readonly adding: number; readonly resisting: number }>> = {
  LRFD: { adding: 1.6, resisting: 0.9 },
  ASD: { adding: 1, resisting: 0.6 },
};
export const ROOF_LINE = { lineStart: 1.2, leastFactor: 0.6 } as const;

type FloorClauses = Readonly<Record<FloorClass | 'equation' | 'memberTable' | 'slab', Clause>>;

export function floorRules(clauses: FloorClauses): Edition['floor'] {
  const byTwentyPercent = (clause: Clause): ClassRule => ({ clause, oneFloor: 1, twoOrMore: 0.8 });
  const never = (clause: Clause): ClassRule => ({ clause, oneFloor: 1, twoOrMore: 1 });
  return {
    equation: clauses.equation,
    base: 0.25,
    classes: {
      general: { clause: clauses.general, oneFloor: 0.5, twoOrMore: 0.4 },
      heavy: byTwentyPercent(clauses.heavy),
      garage: byTwentyPercent(clauses.garage),
      assembly: never(clauses.assembly),
      nonreducible: never(clauses.nonreducible),
    },
    memberTable: clauses.memberTable,
    slabClause: clauses.slab,
    slabWidthInSpans: 1.5,
  };
}

/** Lr or S or R */
export const roof = (factor: number, onSnow = factor): Term => ({ Lr: factor, S: onSnow, R: factor });

/** Lr or S */
export const roofOrSnow = (factor: number): Term => ({ Lr: factor, S: factor });

export type Line = readonly [id: string, ...terms: Term[]];

export function combinations(clause: Clause, lines: readonly Line[]): Combination[] {
  return lines.map(([id, ...terms]) => ({ id, clause, terms }));
}
