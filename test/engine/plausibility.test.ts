import { implausibleFigures } from '../../src/engine/plausibility';
import { parseBasis } from '../../src/input/basis';

const warnings = (words, member, floors = 1) =>
  implausibleFigures({ L0: 2, AT: 30, ...member }, floors, parseBasis(words));

test.each([
  ['1398', { L0: 0.99 }, { id: 'lightForAFloor', L0: 0.99, unit: 'kN/m²' }],
  ['kgf', { L0: 99 }, { id: 'lightForAFloor', L0: 99, unit: 'kgf/m²' }],
  ['ASCE7-22 psf', { L0: 19 }, { id: 'lightForAFloor', L0: 19, unit: 'psf' }],
  ['ASCE7-22', { L0: 20 }, { id: 'looksLikePsf', L0: 20 }],
  ['1398', { span: 31 }, { id: 'longForASpan', span: 31, unit: 'm' }],
  ['1398', { AT: 5001 }, { id: 'largeForAFloor', area: 5001, unit: 'm²' }],
])('under %s, %j is a warning', (words, member, warning) => {
  expect(warnings(words, member)).toEqual([{ kind: 'warning', ...warning }]);
});

test.each([
  ['1398', { L0: 1, span: 30, AT: 5000 }],
  ['1398', { L0: 20 }],
  ['ASCE7-22', { L0: 19.9 }],
  ['ASCE7-22 kN', { L0: 20 }],
  ['ASCE7-22 psf', { L0: 20, span: 100, AT: 53_000 }],
  ['1398', { L0: 0.5, use: 'nonreducible' }],
  ['1398', { L0: 0.5, reducible: false }],
  ['1398', { L0: 0.5, use: 'roof' }],
])('under %s, %j is none', (words, member) => expect(warnings(words, member)).toEqual([]));

test('an area is judged for each floor, and no warning hides another', () => {
  expect(warnings('1398', { AT: 10_000 }, 2)).toEqual([]);
  expect(warnings('1398', { L0: 0.5, span: 40, AT: 12_000 }, 2)).toMatchObject([
    { L0: 0.5 },
    { span: 40 },
    { area: 6000 },
  ]);
});
