import type { DesignBasis } from './design-basis';
import type { RoofLine } from './edition';
import { type LiveLoad, isBelow, unreducedLoad } from './live-load';
import { namesAFloor, occupanciesOf } from './load-class';
import { Refusal, mustBeAbove, mustBeAtLeast, mustBeWithin } from './refusal';
import { UNREDUCED_ROOF } from './tables/occupancies';
import { type Note, type Recorder, coefficient } from './trace';

export interface RoofMember extends LiveLoad {
  readonly AT: number;
  /** In percent. */
  readonly slope?: number;
  /** Of an arch or a dome. */
  readonly riseToSpan?: number;
}

export interface RoofLoad {
  readonly L0: number;
  readonly Lr: number;
}

/** Past this, the figure is a percentage or span over rise, and would earn the full reduction by mistake. */
export const MAX_RISE_TO_SPAN = 2;

/** The reduced live load of an ordinary roof (6-5-6). */
export function roofLoad(member: RoofMember, basis: DesignBasis, trace?: Recorder): RoofLoad | Refusal {
  const { AT, slope = 0, riseToSpan = 0 } = member;
  const { roofArea, roofMin, roofMax } = basis.figures;
  const { clause, slope: slopeLine } = basis.edition.roof;
  if (namesAFloor(member)) return new Refusal({ id: 'floorOnRoof' });
  const L0 = unreducedLoad(member, basis, trace);
  if (typeof L0 !== 'number') return L0;
  const rows = occupanciesOf(member);
  const leftUnreduced = member.reducible === false || rows.includes(UNREDUCED_ROOF);
  if (!leftUnreduced && isBelow(roofMax, L0))
    return new Refusal({ id: 'roofTooHeavy', got: L0, max: roofMax, units: basis.units });
  const refusal =
    mustBeAbove('AT', AT) ??
    mustBeAtLeast('slope', slope, 0) ??
    mustBeWithin('riseToSpan', riseToSpan, 0, MAX_RISE_TO_SPAN);
  if (refusal) return refusal;
  if (slope && riseToSpan) return new Refusal({ id: 'slopeWithRise' });

  if (leftUnreduced || rows.some((occupancy) => occupancy.neverReduced)) {
    const barred = basis.edition.floor.classes.nonreducible.clause;
    if (leftUnreduced) trace?.note({ kind: 'governs', id: 'roofLeftUnreduced', clause });
    else trace?.note({ kind: 'governs', id: 'roofNotReduced', clause: barred });
    trace?.step({
      title: 'roofLoad',
      clause,
      symbol: 'Lr',
      formula: 'L0',
      values: { L0 },
      value: L0,
      quantity: 'load',
    });
    return { L0, Lr: L0 };
  }

  const R1 = lineFactor('R1', 'AT', AT, roofArea, basis, trace);
  const R2 = lineFactor('R2', slopeLine.symbol, steepness(slope, riseToSpan, basis, trace), slopeLine, basis, trace);
  const Lr = Math.min(L0, Math.max(roofMin, L0 * R1 * R2));
  trace?.note(whatGoverns(L0, R1 * R2, basis));
  trace?.step({
    title: 'roofLoad',
    clause,
    symbol: 'Lr',
    formula: `min(L0, max(${roofMin}, L0 * R1 * R2))`,
    values: { L0, R1, R2 },
    value: Lr,
    quantity: 'load',
  });
  return { L0, Lr };
}

/** The slope in the edition's own measure. */
function steepness(slope: number, riseToSpan: number, { edition }: DesignBasis, trace?: Recorder): number {
  const { symbol, perPercent, perRiseToSpan } = edition.roof.slope;
  const value = perPercent * slope + perRiseToSpan * riseToSpan;
  if (trace && value > 0) {
    const formula = slope ? `${coefficient(perPercent, ' * ')}slope` : `${perRiseToSpan} * riseToSpan`;
    trace.step({
      title: 'roofSlope',
      clause: edition.roof.clause,
      symbol,
      formula,
      values: { slope, riseToSpan },
      value,
    });
  }
  return value;
}

function lineFactor(
  symbol: 'R1' | 'R2',
  measure: string,
  x: number,
  { fullUpTo, leastFrom, fallPerUnit }: RoofLine,
  { edition }: DesignBasis,
  trace?: Recorder,
): number {
  const { clause, lineStart, leastFactor } = edition.roof;
  const title = symbol === 'R1' ? 'roofAreaFactor' : 'roofSlopeFactor';
  if (x <= fullUpTo || x >= leastFrom) {
    const value = x <= fullUpTo ? 1 : leastFactor;
    const band = x <= fullUpTo ? `≤ ${fullUpTo}` : `≥ ${leastFrom}`;
    trace?.step({ title, subject: `${measure} ${band}`, clause, symbol, value });
    return value;
  }
  // The printed lines overshoot a little at their ends.
  const value = Math.min(1, Math.max(leastFactor, lineStart - fallPerUnit * x));
  trace?.step({
    title,
    clause,
    symbol,
    formula: `min(1, max(${leastFactor}, ${lineStart} - ${fallPerUnit} * ${measure}))`,
    values: { [measure]: x },
    value,
  });
  return value;
}

function whatGoverns(L0: number, factor: number, { edition, figures }: DesignBasis): Note {
  const { clause } = edition.roof;
  const minimum = figures.roofMin;
  if (L0 < minimum) return { kind: 'reading', id: 'lightRoofStays', minimum, clause };
  if (L0 * factor < minimum) return { kind: 'governs', id: 'roofMinimumGoverns', minimum, clause };
  return { kind: 'governs', id: 'roofEquationGoverns', clause };
}
