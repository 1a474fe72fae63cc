import fc from 'fast-check';
import { LOAD_CLASSES, MEMBERS, OCCUPANCIES } from '../../src/engine';
import { plainWorkbook } from '../../src/handover/plain/plain-workbook';
import { type Basis, parseBasis } from '../../src/input/basis';
import { openSchedule } from '../../src/schedule/open-schedule';
import { runRows } from '../../src/schedule/run-schedule';
import type { Schedule } from '../../src/schedule/table';

export const basisOf = (words = '') => parseBasis(words) as Basis;
export const scheduleOf = (grid, kind, words = '') => openSchedule(grid, kind, basisOf(words)) as Schedule;
export const workbookOf = (schedule: Schedule) =>
  Buffer.concat([...plainWorkbook(schedule, runRows(schedule), 'members.csv')]);

const around = (...limits: number[]) => limits.flatMap((limit) => [limit * 0.999, limit, limit * 1.001]);
const between = (min: number, max: number) =>
  fc.integer({ min: 1, max: 9999 }).map((n) => min + ((max - min) * n) / 1e4);
const among = (values) => fc.constantFrom(...values);
const inBothLanguages = (rows) => rows.flatMap(({ name }) => [name.en, name.fa]);

/** Cells that reach every class, and both sides of every threshold, of a basis. Some mixes of them are refused. */
export function cellsFor({ figures, edition }: Basis) {
  const { heavyAbove, roofMin, roofMax, roofArea, threshold } = figures;
  const { fullUpTo, leastFrom, perPercent } = edition.roof.slope;
  const occupancies = inBothLanguages(OCCUPANCIES);
  const floorLoad = fc.oneof(among(around(heavyAbove)), between(heavyAbove / 4, heavyAbove * 2));
  const roofLoad = fc.oneof(among(around(roofMin, roofMax)), between(roofMin / 2, roofMax));
  return {
    floorLoad,
    roofLoad,
    L0: fc.oneof({ arbitrary: floorLoad, weight: 5 }, { arbitrary: roofLoad, weight: 3 }, among(occupancies)),
    KLL: fc.oneof(among([1, 2, 3, 4, 2.5]), among(inBothLanguages(MEMBERS))),
    AT: fc.oneof(
      among(around(threshold, threshold / 2, threshold / 3, threshold / 4, roofArea.fullUpTo, roofArea.leastFrom)),
      between(0, threshold * 2),
      between(0, threshold * 30),
    ),
    floors: among([null, 0, 1, 2, 3, 12]),
    use: fc.oneof(
      among([null, ...LOAD_CLASSES]),
      among([null, 'roof', 'بام', 'Fabric Roof', ' partition ']),
      among(occupancies),
    ),
    span: fc.oneof(among([null, 0]), between(0, Math.sqrt(threshold) * 2), between(0, Math.sqrt(threshold) * 2)),
    slope: fc.oneof(among([null, 0, ...around(fullUpTo / perPercent, leastFrom / perPercent)]), between(0, 130)),
  };
}

/** Mistakes that people make in any column. A few are right in some column. */
export const MISTAKES = among([
  null,
  0,
  -1,
  0.5,
  1.5,
  7,
  250,
  ' ',
  'abc',
  'off*',
  '?ffice',
  'of~fice',
  'column',
  'balcony',
  '2/5',
  { code: '#N/A' },
]);

export const sample = <T>(arbitrary: fc.Arbitrary<T>, count: number, seed = 1398) =>
  fc.sample(arbitrary, { seed, numRuns: count, unbiased: true });

export const SCHEDULE_HEADINGS = ['ID', 'L0', 'KLL', 'AT', 'Floors', 'Use', 'Span', 'Slope'];
export const TAKEDOWN_HEADINGS = ['Member', 'L0', 'KLL', 'AT', 'Use', 'Storey'];

export function randomSchedule(basis: Basis, count: number, seed?: number) {
  const { L0, KLL, AT, floors, use, span, slope } = cellsFor(basis);
  return sample(fc.tuple(L0, KLL, AT, floors, use, span, slope), count, seed).map((cells, row) => [
    `M${row}`,
    ...cells,
  ]);
}

/** Members of about ten rows each, interleaved. Every row is good, since a bad one would hide those below it. */
export function randomTakedown(basis: Basis, count: number, seed?: number) {
  const { floorLoad, AT } = cellsFor(basis);
  const { roofMin, roofMax, tableScale } = basis.figures;
  const floorUses = [null, null, ...LOAD_CLASSES.filter((name) => name !== 'roof'), 'office', 'پارکینگ'];
  const loading = fc.oneof(
    { arbitrary: fc.tuple(floorLoad, among(floorUses)), weight: 6 },
    fc.tuple(between(roofMin / 2, roofMax), among(['roof', 'fabric roof'])),
    fc.tuple(tableScale ? among(['residential', 'restaurant', 'light roof', 'انبار']) : floorLoad, among([null])),
  );
  const KLL = among([1, 2, 3, 4, 'interior column', 'ستون کناری با دال طره‌ای']);
  const storey = among([null, 0, 1, 2, -1, 'Level 3', 'level3', 'Roof', 'همکف']);
  return sample(fc.tuple(fc.nat(count / 10), loading, KLL, AT, storey), count, seed).map(
    ([member, [L0, use], KLL, AT, storey]) => [`C${member}`, L0, KLL, AT, use, storey],
  );
}
