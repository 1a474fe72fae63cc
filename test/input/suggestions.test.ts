import { SLOPE } from '../../src/input/parameters';
import type { Problem } from '../../src/input/problem';
import { MEMBER_NAMES, USE_NAMES } from '../../src/input/vocabularies';

const nearest = (names, typed: string) => (names.read('it', typed) as Problem).text.en.split('Nearest:')[1] ?? '';

test.each([
  [MEMBER_NAMES, 'exterior girder', 'interior'],
  [MEMBER_NAMES, 'interior colum', 'exterior'],
  [MEMBER_NAMES, 'external beam', 'interior'],
  [MEMBER_NAMES, 'edge column without cantilevr', 'with cantilever'],
  [MEMBER_NAMES, 'edge column no cantilever', 'with cantilever'],
  [MEMBER_NAMES, 'one way slabs', 'two-way'],
  [USE_NAMES, 'non-assembly', 'assembly'],
  [USE_NAMES, 'non reducable', 'general'],
  [USE_NAMES, 'light storage', 'heavy storage'],
  [USE_NAMES, 'غیر مسکونی', 'مسکونی'],
])('a suggestion is never the opposite (%#)', (names, typed, opposite) => {
  expect(nearest(names, typed)).not.toContain(opposite);
});

test('a slip still gets its name', () => {
  expect(nearest(MEMBER_NAMES, 'interior colum')).toContain('interior column');
  expect(nearest(USE_NAMES, 'non reducable')).toContain('nonreducible');
});

test.each(['shear wall', 'Footing', 'joists', 'دیوار برشی', 'تیرچه'])(
  '%s is pointed to "other" or a number',
  (typed) => {
    expect((MEMBER_NAMES.read('KLL', typed) as Problem).text.en).toMatch(/"other".*a number/);
  },
);

test.each(['6:12', '6 in 12', '6/12', '1:2', '۶:۱۲', '５０'])('the slope %s is 50%', (typed) => {
  expect(SLOPE.fromText(typed)).toBe(50);
});
