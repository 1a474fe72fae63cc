import type { DesignBasis, LoadClass } from '../../engine';
import { areaFactor, limitedFactor } from '../../engine/reduction-factor';
import { sumOf } from '../../model/group';
import type { CarriedClass, MemberResult } from '../../model/result';

/** Some of a member's load that takes one factor: a class of floor, or one roof. */
export interface Part extends CarriedClass {
  readonly loadClass: LoadClass;
  /** The area that sets the factor. 0 for load that no area would reduce. */
  readonly AT: number;
  readonly factor: number;
}

export function partsOf({ classes, roofs, type }: MemberResult, basis: DesignBasis): Part[] {
  const floors = Array.from(classes, ([loadClass, sum]): Part => {
    const factor = limitedFactor(areaFactor(type.KLL, sum.area, basis), loadClass, sum.floors, basis);
    return { ...sum, loadClass, factor, AT: basis.edition.floor.classes[loadClass].twoOrMore < 1 ? sum.area : 0 };
  });
  return [...floors, ...roofs.map((roof): Part => ({ ...roof, loadClass: 'roof', floors: 1 }))];
}

export const isRoof = ({ loadClass }: Pick<Part, 'loadClass'>): boolean => loadClass === 'roof';
export const unreduced = (parts: readonly Pick<Part, 'force'>[]): number => sumOf(parts, ({ force }) => force);

/** The factor that a plan shows: the floors', or the roof's where there is only roof. Undefined with no load at all. */
export function shownFactor({ unreducedFloor, factor, roof, roofs }: MemberResult): number | undefined {
  if (unreducedFloor > 0) return factor;
  return roof > 0 ? roof / unreduced(roofs) : undefined;
}
