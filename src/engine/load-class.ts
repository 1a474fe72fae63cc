import type { DesignBasis } from './design-basis';
import type { FloorClass, LoadClass } from './edition';
import type { LiveLoad } from './live-load';
import type { Occupancy } from './tables/occupancies';
import { isRow } from './tables/row';
import type { Recorder } from './trace';

function labelOf(source: LiveLoad['L0'] | LiveLoad['use']): LoadClass {
  if (isRow(source)) return source.class;
  return typeof source === 'string' ? source : 'general';
}

/** The table rows that a load names, in either argument. */
export function occupanciesOf({ L0, use }: LiveLoad): Occupancy[] {
  return [L0, use].filter(isRow);
}

export function isRoof(load: LiveLoad): boolean {
  return labelOf(load.L0) === 'roof' || labelOf(load.use) === 'roof';
}

/** True where the load also names a floor. A plain `general` is only the default, so it contradicts nothing. */
export function namesAFloor(load: LiveLoad): boolean {
  const floorLabel = typeof load.use === 'string' && load.use !== 'general' && load.use !== 'roof';
  return floorLabel || occupanciesOf(load).some((occupancy) => occupancy.class !== 'roof');
}

/** Of the classes that `use`, the occupancy and the size of L0 each bring, the one with the strictest limit. */
export function classOf(load: LiveLoad, L0: number, basis: DesignBasis, trace?: Recorder): LoadClass {
  const ofUse = labelOf(load.use);
  const ofLoad = labelOf(load.L0);
  if (ofUse === 'roof' || ofLoad === 'roof') return 'roof';
  if (load.reducible === false) {
    trace?.note({ kind: 'remark', id: 'markedNotReducible' });
    return 'nonreducible';
  }

  const { classes } = basis.edition.floor;
  const labelled = ofLoad !== 'general' && classes[ofLoad].twoOrMore > classes[ofUse].twoOrMore ? ofLoad : ofUse;
  const { heavyAbove } = basis.figures;
  if (labelled !== 'general' || L0 <= heavyAbove) return labelled;

  trace?.note({ kind: 'remark', id: 'heavyByLoad', L0, heavyAbove, clause: classes.heavy.clause });
  return 'heavy';
}

/** Notes a class that rests on our reading. Call it only where the general class would have been reduced. */
export function noteClassReadings(load: LiveLoad, loadClass: FloorClass, basis: DesignBasis, trace: Recorder): void {
  const { clause } = basis.edition.floor.classes[loadClass];
  if (load.use === 'nonreducible') trace.note({ kind: 'reading', id: 'partitionsNotReduced', clause });
  const occupancy = occupanciesOf(load).find((row) => row.classIsAReading && row.class === loadClass);
  if (occupancy) trace.note({ kind: 'reading', id: 'classIsAReading', occupancy, clause });
}
