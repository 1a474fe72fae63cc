import { ticks } from '../../../src/apps/taskpane/charts/scale';
import { matches, spellingsOf } from '../../../src/apps/taskpane/controls/search';
import { verdictOn } from '../../../src/apps/taskpane/lookups/exceptions/verdict';
import { type Box, partsOf, showMember, withCantilevers } from '../../../src/apps/taskpane/lookups/members/plan';
import { MEMBERS, OCCUPANCIES } from '../../../src/engine';
import { type Basis, parseBasis } from '../../../src/input/basis';
import { MEMBER_NAMES } from '../../../src/input/vocabularies';

const member = (name: string) => MEMBERS.find((row) => row.name.en === name);
const size = ({ x, y }: Box) => (x[1] - x[0]) * (y[1] - y[0]);

describe('the floor plan', () => {
  test.each([false, true])(
    'with cantilevers %s, the shaded areas are in the ratio KLL, rounded down',
    (cantilevers) => {
      for (const { member, influence, tributary } of partsOf(cantilevers))
        expect([member.row, Math.floor(size(influence) / size(tributary))]).toEqual([member.row, member.KLL]);
    },
  );

  test.each([
    [false, 3 * 2],
    [true, 4 * 3],
  ])("with cantilevers %s, the columns' tributary areas make up the floor", (cantilevers, floor) => {
    const columns = partsOf(cantilevers).filter(({ kind }) => kind === 'column');
    expect(columns.reduce((sum, { tributary }) => sum + size(tributary), 0)).toBe(floor);
  });

  test('every row of the table is drawn, but for the two that name no shape', () => {
    const undrawn = MEMBERS.filter((row) => showMember(row, false).part?.member !== row);
    expect(undrawn.map(({ name }) => name.en)).toEqual(['no shear transfer', 'other']);
  });

  test.each([
    ['corner column with cantilever', 'exterior column'],
    ['edge beam with cantilever', 'edge beam'],
    ['cantilever beam', 'edge beam'],
    ['interior column', 'interior column'],
    ['other', 'other'],
  ])('without its cantilevers, the %s becomes the %s', (before, after) => {
    expect(withCantilevers(showMember(member(before), true), false).member.name.en).toBe(after);
  });
});

test.each([
  ['CORNER', ['2', '4']],
  ['slab way', ['7-3', '7-4']],
  ['يكطرفه', ['7-3']],
  ['تیر داخلی', ['6']],
  ['truss', []],
])('a search for %s finds the rows %j', (query, rows) => {
  const found = MEMBERS.filter((row) => matches(query, spellingsOf(row, MEMBER_NAMES)));
  expect(found.map(({ row }) => row)).toEqual(rows);
});

// From clauses 6-5-5-1 to 6-5-5-4 and 6-2-3-2.
test.each([
  ['office', '1398', 2.5, [0.5, 0.6], 'instead'],
  ['office', '1398 kgf', 250, [0.5, 0.6], 'instead'],
  ['office', '1398 ASD', 2.5, [0.5, 0.6], 'no'],
  ['retail', '1398', 5, [0.5, 0.6], 'no'],
  ['retail', '1398 part9', 5, [0.5, 0.6], 'asWell'],
  ['wholesale', '1398', 6, [0, 0.2], 'no'],
  ['fixed seats', '1398', 3, [0, 0], 'no'],
  ['balcony', '1398', undefined, [0.5, 0.6], 'byLoad'],
  ['stacks', '1398', undefined, [0, 0.2], 'no'],
  ['fabric roof', '1398', 0.25, [0, 0], 'no'],
  ['roof', '1392', 1.5, undefined, 'no'],
])('%s under "%s": L0 %s, reduced by up to %j, the 0.5 factor %s', (name, words, L0, limits, half) => {
  const verdict = verdictOn(
    OCCUPANCIES.find((row) => row.name.en === name),
    parseBasis(words) as Basis,
  );
  expect([verdict.L0, verdict.half]).toEqual([L0, half]);
  expect(verdict.limits && Object.values(verdict.limits)).toEqual(limits?.map((limit) => expect.closeTo(limit, 12)));
});

test('an axis has round marks that hold its range', () => {
  expect(ticks(0, 962, 5)).toEqual([0, 200, 400, 600, 800, 1000]);
  expect(ticks(0, 200)).toEqual([0, 50, 100, 150, 200]);
  expect(ticks(0.23, 1.49, 5)).toEqual([0, 0.5, 1, 1.5]);
});
