import { explained, llr, notes, refusal } from '../support/llr';

test.each([
  [[4.999, 'general', false], 0.5, 'halfAllowed'],
  [[5, 'general', false], 1, 'noHalfForLoad'],
  [[5 - 1e-15, 'general', false], 1, 'noHalfForLoad'],
  [[5 * (1 - 1e-14), 'general', false], 1, 'noHalfForLoad'],
  [[5 * (1 - 1e-13), 'general', false], 0.5, 'halfAllowed'],
  [[499, 'general', false, 'kgf'], 0.5, 'halfAllowed'],
  [[500, 'general', false, 'kgf'], 1, 'noHalfForLoad'],
  [[5, 'general', false, 1392], 1, 'noHalfForLoad'],
  [[2, 'general', false, 1392], 0.5, 'halfAllowed'],
  [[2, 'general', true], 1, 'noHalfAfterReduction'],
  [[3, 'garage', false], 1, 'noHalfForClass'],
  [['parking', null, false], 1, 'noHalfForClass'],
  [[3, 'stairs', false], 1, 'noHalfForLoad'],
  [[2.5, 'office', false], 0.5, 'halfAllowed'],
  [[3, 'balcony', false], 0.5, 'halfAllowed'],
  [[3, 'assembly', false], 1, 'noHalfForClass'],
  [[3, 'heavy', false], 1, 'noHalfForClass'],
  [[1, 'partition', false], 1, 'noHalfForClass'],
  [[1.5, 'roof', false], 1, 'noHalfForClass'],
  [[2, 'general', false, 'ASD'], 1, 'noHalfInAsd'],
  [[5, 'general', true, 'part9'], 0.5, 'halfAllowed'],
  [[5, 'general', true, '1392 part9'], 0.5, 'halfAllowed'],
  [[5.01, 'general', false, 'part9'], 1, 'noHalfForClass'],
  [[3, 'garage', false, 'part9'], 1, 'noHalfForClass'],
  [[4.79, 'general', true, 'ASCE7-16'], 0.5, 'halfAllowed'],
  [[100, 'general', true, 'ASCE7-22 psf'], 0.5, 'halfAllowed'],
  [[101, 'general', false, 'ASCE7-22 psf'], 1, 'noHalfForClass'],
])('%j gives %s: %s', (args, fL, reason) => {
  expect(llr('COMPANION', ...args)).toBe(fL);
  expect(notes('COMPANION', ...args).filter((note) => !note.startsWith('warning'))).toEqual([`governs ${reason}`]);
});

test('for 1392 the either/or is marked as a reading', () => {
  expect(llr('COMPANION', 2, 'general', true, 1392)).toBe(1);
  expect(notes('COMPANION', 2, 'general', true, 1392)).toEqual([
    'reading eitherOrReading',
    'governs noHalfAfterReduction',
  ]);
});

test.each([
  ['1398', '0.5 [6-2-3-2]'],
  ['1392', '0.5 [6-2-3-3 (1392)]'],
  ['part9', '0.5 [9-7-3-2-2 (Part 9)]'],
  ['ASCE7-16', '0.5 [2.3.1 (ASCE 7)]'],
  ['ASD', '1 [6-2-3-3]'],
])('%s cites its clause', (basis, end) => {
  expect(explained('COMPANION', 2, 'general', false, basis).at(-1)).toBe(`Companion factor on L: fL = ${end}`);
});

test('a load in the wrong unit is refused', () => {
  expect(llr('COMPANION', 2, 'general', false, 'kgf')).toEqual(refusal('looks like kN'));
});

test('1392 with part9 warns that its own list for concrete is not covered', () => {
  const warning = 'warning concreteListNotCovered';
  expect(notes('COMPANION', 2, null, true, '1392 part9')).toContain(warning);
  expect(notes('ENVELOPE', '1392 part9', 100, 50)).toEqual(expect.arrayContaining([warning]));
  expect(notes('COMPARE', '1392 part9', 2, 4, 100, 4, null, 100, 50).filter((note) => note === warning)).toHaveLength(
    1,
  );
  for (const basis of ['1392', '1398 part9', '1392 part9 ASD'])
    expect(notes('COMBOS', basis, 1, 1)).not.toContain(warning);
});
