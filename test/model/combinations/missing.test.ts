import { readFileSync } from 'node:fs';
import { parseBasis } from '../../../src/input/basis';
import { missingCombinations } from '../../../src/model/combinations/missing';
import { proposeRoles } from '../../../src/model/combinations/propose-roles';
import { readModel } from '../../../src/model/etabs/read-model';
import { combo, modelText } from './made-model';

const open = (patterns, ...records) => readModel(Buffer.from(modelText(patterns, ...records)));
const spectrum = (name, axis) =>
  `LOADCASE "${name}" TYPE "Response Spectrum"\nLOADCASE "${name}" ACCEL "${axis}" FUNC "F" SF 1`;

const PATTERNS = { D: 'Dead', L: 'Live', S: 'Snow', EX: 'Seismic' };
/** The 1398 list, typed from the book. */
const FULL = {
  U1: '1.4 D',
  U2: '1.2 D, 1.6 L, 0.5 S',
  U3: '1.2 D, 1 L, 1.6 S',
  U4: '1.2 D, 1 L, 0.2 S, 1 EX',
  U5: '1.2 D, 1 L, 0.2 S, -1 EX',
  U6: '0.9 D, 1 EX',
  U7: '0.9 D, -1 EX',
};

async function findings(changes = {}, { patterns = {}, records = [] as string[], basis = '1398' } = {}) {
  const sums = Object.entries({ ...FULL, ...changes }).filter(([, sum]) => sum);
  const model = await open(
    { ...PATTERNS, ...patterns },
    ...sums.map(([name, sum]) => combo(name, sum, true)),
    ...records,
  );
  return missingCombinations(model, parseBasis(basis));
}
const inShort = (found) => found.map(({ kind, subject }) => `${kind} ${subject}`);

test('a missing combination is named with its clause and the nearest one there', async () => {
  expect((await findings({ U3: '1.2 D, 1 L, 1 S' })).map(({ kind, message }) => [kind, message.en])).toEqual([
    [
      'missing-combination',
      "No design combination covers the code's combination 3 [6-2-3-2]: 1.2 D + 1.6 S + L. The nearest is U3, which has S at 1 for 1.6.",
    ],
  ]);
});

test.each([
  ['the whole list', {}, []],
  ['larger factors', { U1: '1.5 D, 1 L', U4: '1.41 D, 1 L, 0.2 S, 1.2 EX', U6: '0.69 D, 1.2 EX' }, []],
  ['one sign only', { U5: '', U7: '' }, ['LRFD-5-02', 'LRFD-7-02']],
  ['both signs, told once', { U6: '', U7: '' }, ['LRFD-7-01']],
  ['too much dead load against uplift', { U6: '1 D, 1 EX' }, ['LRFD-7-01']],
  ['live load against uplift', { U6: '0.9 D, 0.5 L, 1 EX' }, ['LRFD-7-01']],
  ['an earthquake with no dead load', { U6: '1 EX' }, ['LRFD-7-01']],
  ['gravity only beside an earthquake', { U1: '1.4 D, 1 EX' }, ['LRFD-1-01']],
])('%s', async (_, changes, rows) => {
  expect(inShort(await findings(changes))).toEqual(rows.map((row) => `missing-combination ${row}`));
});

test('the basis sets the list', async () => {
  expect(await findings({ U3: '1.2 D, 1 L, 1 S' }, { basis: 'ASCE7-22' })).toEqual([]);
});

test('a gap that rests on a guessed role is a note, and hides no other', async () => {
  const found = await findings({ U1: '' }, { patterns: { EV: 'Other' } });
  expect(inShort(found)).toEqual(['missing-combination LRFD-1-01', 'note LRFD-5-01', 'note LRFD-7-01']);
  expect(found[1].message.en).toContain('taking EV as "vertical"');
});

test.each([
  ['is not chosen for design', [combo('SPARE', '1.4 D')], 'not chosen for strength design'],
  ['holds a case that cannot be expanded', [combo('STAGED', '1.4 Stages', true)], 'STAGED could not be expanded'],
])('it is a note where another combination %s', async (_, records, text) => {
  expect(await findings({ U1: '' }, { records })).toMatchObject([
    { kind: 'note', message: { en: expect.stringContaining(text) } },
  ]);
});

test('a spectrum covers both signs, and stands in for the static earthquake', async () => {
  const changes = { U4: '1.2 D, 1 L, 0.2 S, 1 SX', U5: '', U6: '0.9 D, -1 SX', U7: '' };
  expect(await findings(changes, { records: [spectrum('SX', 'U1')] })).toEqual([]);
});

test('a model with no combinations gets one note, and the example none', async () => {
  expect(inShort(missingCombinations(await open(PATTERNS), parseBasis('1398')))).toEqual(['note COMBO']);
  expect(missingCombinations(await readModel(readFileSync('examples/building.e2k')), parseBasis('1398'))).toEqual([]);
});

test('roles come from types, directions, use and names', async () => {
  const model = await open(
    {
      SD: 'Super Dead',
      Lr: 'Reducible Live',
      LB: 'Live',
      LROOF: 'Live',
      A: 'Seismic',
      B: 'Seismic',
      C: 'Seismic',
      DR: 'Seismic (Drift)',
      QZ: 'Other',
      SOIL: 'Other',
      WALL: 'Other',
      TEMPORARY: 'Other',
    },
    'SEISMIC "A" "User Coefficient" DIR "X+ECC"',
    'SEISMIC "B" "User Coefficient" DIR "X"',
    'SEISMIC "C" "User Coefficient" DIR "Y"',
    'LOADPATTERN "N" TYPE "Notional" NOTIONALLOAD "SD" NOTIONALDIR "Y"',
    spectrum('SP', 'U2'),
    combo('U', '1.2 SD, 1 Lr, 0.5 LB, 1 A'),
  );
  expect(
    proposeRoles(model).map(({ name, role, of, doubt }) =>
      [`${name}:`, role, of, doubt && '?'].filter(Boolean).join(' '),
    ),
  ).toEqual([
    'SD: dead',
    'Lr: live',
    'LB: half live',
    'LROOF: roof ?',
    'A: quake x',
    'B: minor x',
    'C: quake y',
    'DR: none',
    'QZ: vertical ?',
    'SOIL: soil ?',
    'WALL: none ?',
    'TEMPORARY: none ?',
    'N: notional y SD ?',
    'SP: none ?',
  ]);
});
