import {
  type DesignBasis,
  type FloorClass,
  type LiveLoad,
  type LoadClass,
  type Occupancy,
  companionFactor,
  minimumLoad,
  tableLoad,
} from '../../../../engine';
import { classOf } from '../../../../engine/load-class';

/** Whether the lower companion factor is open to a load: instead of reduction, as well as it, or only for some L0. */
export type Half = 'instead' | 'asWell' | 'byLoad' | 'no';

/** The greatest reduction, as a fraction of L0. */
export interface Limits {
  readonly oneFloor: number;
  readonly twoOrMore: number;
}

export interface Verdict {
  /** Absent where the row gives a rule, or refers elsewhere. */
  readonly L0?: number;
  readonly loadClass: LoadClass;
  /** Absent for a roof that follows the roof rule. */
  readonly limits?: Limits;
  readonly half: Half;
}

const NEVER: Limits = { oneFloor: 0, twoOrMore: 0 };

export function limitsOf(loadClass: FloorClass, { edition }: DesignBasis): Limits {
  const { oneFloor, twoOrMore } = edition.floor.classes[loadClass];
  return { oneFloor: 1 - oneFloor, twoOrMore: 1 - twoOrMore };
}

/** The engine is asked, so that the answer here is the one that COMPANION gives. */
function halfFor(load: LiveLoad, basis: DesignBasis): Half {
  const allowed = (reduced: boolean): boolean => companionFactor(load, reduced, basis) === basis.companion.factor;
  if (allowed(true)) return 'asWell';
  return allowed(false) ? 'instead' : 'no';
}

/** For a load of the class that is light enough. */
export function halfForClass(use: LoadClass, basis: DesignBasis): Half {
  return halfFor({ L0: basis.figures.heavyAbove / 2, use }, basis);
}

/** May I reduce this, by how much, and may I use 0.5 instead? */
export function verdictOn(occupancy: Occupancy, basis: DesignBasis): Verdict {
  const load = tableLoad(occupancy, basis);
  const L0 = typeof load === 'number' ? load : undefined;
  const loadClass = classOf({ L0: occupancy }, L0 ?? minimumLoad(occupancy, basis) ?? 0, basis);
  const roofLimits = occupancy.neverReduced ? NEVER : undefined;
  const limits = loadClass === 'roof' ? roofLimits : limitsOf(loadClass, basis);
  if (L0 !== undefined) return { L0, loadClass, limits, half: halfFor({ L0: occupancy }, basis) };
  return { loadClass, limits, half: halfForClass(loadClass, basis) === 'no' ? 'no' : 'byLoad' };
}
