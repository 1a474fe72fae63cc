import type { Clause } from './clause';
import type { DesignBasis } from './design-basis';
import type { FloorClass } from './edition';
import { elementFactor } from './element-factor';
import { type LiveLoad, unreducedLoad } from './live-load';
import { classOf, noteClassReadings } from './load-class';
import { countedArea } from './one-way-slab';
import { implausibleFigures } from './plausibility';
import { areaFactor, limitedFactor } from './reduction-factor';
import { Refusal, mustBeAbove, mustBeWhole } from './refusal';
import type { Member } from './tables/members';
import type { Recorder } from './trace';

export interface FloorMember extends LiveLoad {
  readonly KLL: number | Member;
  /** The total over all the floors carried. */
  readonly AT: number;
  /** 1 unless given. */
  readonly floors?: number;
  /** Of a one-way slab. */
  readonly span?: number;
}

export interface FloorFactor {
  readonly L0: number;
  /** L / L0 */
  readonly factor: number;
  readonly loadClass: FloorClass;
  /** The class's clause, or the one-way slab's where its cap raised the factor. */
  readonly clause: Clause;
}

/** How far a member's floor live load may be reduced (6-5-5). */
export function floorFactor(member: FloorMember, basis: DesignBasis, trace?: Recorder): FloorFactor | Refusal {
  const { AT, floors = 1 } = member;
  const L0 = unreducedLoad(member, basis, trace);
  if (typeof L0 !== 'number') return L0;
  const KLL = elementFactor(member.KLL, basis, trace);
  if (typeof KLL !== 'number') return KLL;
  const refusal = mustBeAbove('AT', AT) ?? mustBeWhole('floors', floors, 1);
  if (refusal) return refusal;
  const loadClass = classOf(member, L0, basis, trace);
  if (loadClass === 'roof') return new Refusal({ id: 'roofOnFloor' });
  if (trace) for (const note of implausibleFigures(member, floors, basis)) trace.note(note);
  const area = countedArea(member.KLL, AT, member.span, basis, trace);
  if (typeof area !== 'number') return area;

  const f = areaFactor(KLL, area, basis, trace);
  if (trace && f < 1) noteClassReadings(member, loadClass, basis, trace);

  const { classes, slabClause } = basis.edition.floor;
  const capGoverns = area < AT && f > limitedFactor(areaFactor(KLL, AT, basis), loadClass, floors, basis);
  if (capGoverns) trace?.note({ kind: 'governs', id: 'slabCapGoverns', clause: slabClause });
  const factor = limitedFactor(f, loadClass, floors, basis, trace);
  return { L0, factor, loadClass, clause: capGoverns ? slabClause : classes[loadClass].clause };
}

/** L, in the units of L0. */
export function reducedLoad({ L0, factor, clause }: FloorFactor, trace?: Recorder): number {
  const L = L0 * factor;
  trace?.step({
    title: 'reducedLoad',
    clause,
    symbol: 'L',
    formula: 'L0 * factor',
    values: { L0, factor },
    value: L,
    quantity: 'load',
  });
  return L;
}

/** The reduced floor live load L (6-5-5). */
export function floorLoad(member: FloorMember, basis: DesignBasis, trace?: Recorder): number | Refusal {
  const reduction = floorFactor(member, basis, trace);
  return reduction instanceof Refusal ? reduction : reducedLoad(reduction, trace);
}
