import type { DesignBasis, LoadClass } from '../../engine';
import { areaFactor, limitedFactor } from '../../engine/reduction-factor';
import { sumOf } from '../../model/group';
import type { MemberResult } from '../../model/result';

/** Some of a member's load that takes one factor: a class of floor, or one roof. */
export interface Part {
  readonly loadClass: LoadClass;
  /** 0 for line and point loads. */
  readonly area: number;
  /** The area that sets the factor. */
  readonly AT: number;
  readonly floors: number;
  /** Unreduced. */
  readonly force: number;
  /** The share of the force that comes from patterns typed as reducible. */
  readonly share: number;
  readonly factor: number;
}

/** What a member's forces are the sum of. Line and point loads stand apart, so that each other part is load × area. */
export function partsOf({ classes, concentrated, roofs, type }: MemberResult, basis: DesignBasis): Part[] {
  const parts: Part[] = [];
  for (const [loadClass, { area, floors, force, reducible }] of classes) {
    const factor = limitedFactor(areaFactor(type.KLL, area, basis), loadClass, floors, basis);
    const part = { loadClass, area, AT: area, floors, force, share: force && reducible / force, factor };
    const apart = area === 0 ? force : loadClass === 'nonreducible' ? concentrated : 0;
    if (area > 0) parts.push({ ...part, force: force - apart });
    if (apart) parts.push({ ...part, area: 0, AT: 0, force: apart });
  }
  for (const { area, AT, force, reducible, factor } of roofs)
    parts.push({ loadClass: 'roof', area, AT, floors: 1, force, share: force && reducible / force, factor });
  return parts;
}

/** The factor that a plan shows: the floors', or the roof's where there is only roof. Undefined with no load at all. */
export function shownFactor(member: MemberResult): number | undefined {
  if (member.unreducedFloor > 0) return member.factor;
  return member.roof > 0 ? member.roof / sumOf(member.roofs, ({ force }) => force) : undefined;
}
