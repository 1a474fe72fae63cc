import type { DesignBasis } from '../design-basis';
import { remembered } from '../remembered';
import { AT, type Effects } from './effects';
import { type FactoredLoad, type Line, REVERSIBLE, deadFactor, holds, linesOf } from './lines';

// The lines made ready for many members. What depends only on the basis, fL and which loads are present is done once.

/** One way for a term to act: one of its loads, in one direction. */
export interface Way extends FactoredLoad {
  /** Where its effect stands. */
  readonly at: number;
  /** Its mark in a set of the line's ways. */
  readonly bit: number;
}

export interface PreparedLine {
  readonly line: Line;
  readonly terms: readonly (readonly Way[])[];
  /** D and a set of ways, as a list that every member with that set shares. */
  readonly acting: (v: number) => (ways: number) => readonly FactoredLoad[];
}

function prepare(line: Line, isPresent: (at: number) => boolean, { signed }: DesignBasis): PreparedLine {
  let count = 0;
  const waysOf = ({ load, factor }: FactoredLoad): Way[] => {
    const signs = !isPresent(AT[load]) ? [] : !signed && REVERSIBLE.includes(load) ? [1, -1] : [1];
    return signs.map((sign) => ({ load, factor: sign * factor, at: AT[load], bit: 1 << count++ }));
  };
  const terms = line.terms.map((term) => term.flatMap(waysOf)).filter((ways) => ways.length > 0);
  const all = terms.flat();
  const acting: PreparedLine['acting'] = remembered((v) =>
    remembered((ways) => {
      const others = all.filter(({ bit }) => ways & bit).map(({ load, factor }) => ({ load, factor }));
      return Object.freeze([{ load: 'D', factor: deadFactor(line, v) }, ...others]);
    }),
  );
  return { line, terms, acting };
}

type Preparations = (fL: number) => (present: number) => readonly PreparedLine[];

const preparationsFor = (basis: DesignBasis): Preparations =>
  remembered((fL) =>
    remembered((present) => {
      const isPresent = (at: number): boolean => (present & (1 << at)) !== 0;
      // Without T, the second combination with T would always beat the plain gravity one.
      const counted = linesOf(basis, fL, isPresent(AT.v)).filter((line) => isPresent(AT.T) || !holds(line, 'T'));
      return counted.map((line) => prepare(line, isPresent, basis));
    }),
  );

const byBasis = new WeakMap<DesignBasis, Preparations>();

/** The lines that count for a member, in the code's order. */
export function preparedLines(effects: Effects, fL: number, basis: DesignBasis): readonly PreparedLine[] {
  let preparations = byBasis.get(basis);
  if (!preparations) byBasis.set(basis, (preparations = preparationsFor(basis)));
  let present = 0;
  for (let at = 0; at < effects.length; at++) if (effects[at] !== 0) present |= 1 << at;
  return preparations(fL)(present);
}
