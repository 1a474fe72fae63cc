import fc from 'fast-check';
import type { Basis } from '../../../src/input/basis';
import { Problem } from '../../../src/input/problem';
import { understand } from '../../../src/schedule/open-schedule';
import type { Schedule } from '../../../src/schedule/table';
import { sheetOf } from '../../../src/spreadsheet/sheet';
import { basisOf, cellsFor, sample } from '../../support/schedules';

/** A table as a file gives it, where a 0 is never a blank. */
export function scheduleOf(grid, kind, words = ''): Schedule {
  const { schedule } = understand(sheetOf(grid), { kind, basis: basisOf(words) });
  if (schedule instanceof Problem) throw new Error(schedule.text.en);
  return schedule;
}

export const BUILDING_HEADINGS = [
  ...['Member', 'Storey', 'Sits on', 'L0', 'KLL', 'AT', 'Use'],
  ...['Floors', 'Reducible=reducible', 'Partition', 'Dead load', 'SDL', 'Self weight'],
];
/** The columns before this one are labels, which a plain workbook cannot follow an edit of. */
export const FIRST_INPUT = 3;

/** From the top down. A storey may have two rows. */
const STOREYS = ['Roof', 'L9-L12', 'Level 8', 'Level 8', '3 to 7', 'Level 2', 'Level 1', 'Ground', 'B1'];
const among = <T>(...values: T[]) => fc.constantFrom(...values);

/** Every row is good. Members are listed down or up, label only their first row or all, and some sit on the next. */
export function randomBuilding(basis: Basis, members: number, seed = 1398) {
  const { floorLoad, roofLoad, AT } = cellsFor(basis);
  const { heavyAbove, roofMax } = basis.figures;
  const loading = fc.oneof(
    { arbitrary: fc.tuple(floorLoad, among(null, null, 'office', 'garage', 'assembly', 'unreducible')), weight: 5 },
    fc.tuple(
      roofLoad.map((load) => Math.min(load, roofMax)),
      among('roof'),
    ),
    fc.tuple(floorLoad, among('unreduced roof')),
  );
  const loads = sample(
    fc.tuple(
      loading,
      among<number | string>(2, 4, 'interior column'),
      fc.oneof({ arbitrary: AT, weight: 6 }, among(0)),
      among(null, null, null, 1, 3),
      among<number | string | null>(null, null, null, 'yes', 'No', 'خیر', 0, 1),
      among<number | string | null>(null, '-', heavyAbove / 5),
      floorLoad,
      among(null, heavyAbove / 50),
      among(null, 3 * heavyAbove),
    ),
    members * STOREYS.length,
    seed,
  );
  return Array.from({ length: members }, (_, member) => {
    const sitsOn = member % 4 < 2 && member + 2 < members ? `C${member - (member % 4) + 2}` : null;
    const storeys = sitsOn ? STOREYS.slice(member % 3, 3 + (member % 5)) : STOREYS.slice(member % 3);
    const rows = storeys.map((storey, index) => {
      const [[L0, use], KLL, area, ...rest] = loads[member * STOREYS.length + index];
      const load = area === 0 && index % 2 ? [null, null, 0, null] : [L0, KLL, area, use];
      const isTypical = /L9|to/.test(storey);
      return [`C${member}`, storey, sitsOn, ...load, isTypical ? null : rest[0], ...rest.slice(1)];
    });
    if (member % 3 === 1) rows.reverse();
    if (member % 2 === 1) rows.slice(1).forEach((cells) => (cells[0] = null));
    return rows;
  }).flat();
}
