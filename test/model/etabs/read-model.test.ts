import { readModel } from '../../../src/model/etabs/read-model';
import { sumOf } from '../../../src/model/group';
import { FileError } from '../../../src/spreadsheet/files/file-error';
import { seeded } from '../../support/seeded';
import { bytesOf, run } from '../sketch';

const MODEL = `$ PROGRAM INFORMATION
  PROGRAM "ETABS" VERSION "21.0.0"
  UNITS "KGF" "CM" "C"
  STORY "Top floor" HEIGHT 300 MASTERSTORY "Yes"
  STORY "Base" ELEV -20
  SHELLPROP "9""Slab" PROPTYPE "Slab" MODELINGTYPE "Membrane"
  SHELLPROP "9""Slab" ONEWAYLOADDIST "Yes"
  POINT "1" 0 0
  POINT "2" 4E+02 0
  POINT "3" 400 250,5
  LINE "C1" COLUMN "1" "1" 1
  LINE "B1" BEAM "1" "2" 0
  AREA "F1" FLOOR 3 "1" "2" "3" 0 0 0
  LINEASSIGN "C1" "Top floor" SECTION "C"
  LINEASSIGN "B1" "Top floor" SECTION "B" RELEASE "TI M3J"RIGIDZONE 0.5
  AREAASSIGN "F1" "Top floor" SECTION "9""Slab"
  AREAASSIGN "F1" "Top floor" ANG 90
  LOADPATTERN "LR" TYPE "Reducible Live" SELFWEIGHT 0
  LOADPATTERN "DL" TYPE "Dead" SELFWEIGHT 1
  LOADPATTERN "EX" TYPE "Seismic" SELFWEIGHT 0
  SHELLUNIFORMLOADSET "FLATS" LOADPAT "LR" VALUE 0.02
  SHELLUNIFORMLOADSET "FLATS" LOADPAT "DL" VALUE 0.05
  AREALOAD "F1" "Top floor" TYPE "UNIFLOADSET" "FLATS"
  AREALOAD "F1" "Top floor" TYPE "UNIFF" DIR "GRAV" LC "LR" FVAL 0.01
  LINELOAD "B1" "Top floor" TYPE "POINTF" DIR "GRAV" LC "LR" FVAL 1000 RDIST 0.5
  LOADCASE "BOTH" LOADPAT "DL" SF 1
  LOADCASE "BOTH" LOADPAT "LR" SF 0.5
  LOADCASE "SY" TYPE "Response Spectrum"
  LOADCASE "SY" ACCEL "U2" FUNC "F" SF 981
  COMBO "E" TYPE "Envelope"
  COMBO "E" LOADCASE "EX" SF 1
  COMBO "E" LOADCASE "SY" SF 1.1
  COMBO "U" TYPE "Linear Add"
  COMBO "U" DESIGN "Concrete" COMBOTYPE "Strength"
  COMBO "U" LOADCASE "BOTH" SF 1.2
  COMBO "U" LOADCOMBO "E" SF -1
  STARTCOMMENTS
POINT "an open quote, and no number
END
  ENDCOMMENTS
  END
$ END OF MODEL FILE`;

const read = (text: string) => readModel(bytesOf(text));
const changed = (from: string, to: string) => MODEL.replace(from, to);
const added = (line: string) => changed('  STARTCOMMENTS', `${line}\n  STARTCOMMENTS`);

test('reads metres and kilonewtons, merging records, load sets and repeated loads', async () => {
  const { units, storeys, floors, lines, skipped } = await read(MODEL);
  expect([units, storeys[0], skipped]).toEqual(['kgf', { name: 'Top floor', level: expect.closeTo(2.8) }, []]);
  expect(floors[0]).toMatchObject({
    span: Math.PI / 2,
    corners: [{ x: 0 }, { x: 4 }, { y: expect.closeTo(2.505, 6) }],
  });
  expect([...floors[0].loads]).toEqual([['LR', expect.closeTo(300 * 0.00980665, 9)]]);
  expect(lines).toMatchObject([
    { kind: 'column', from: { z: expect.closeTo(-0.2) } },
    {
      kind: 'beam',
      pinned: [false, true],
      loads: [{ start: 0.5, forces: [expect.closeTo(9.80665), expect.closeTo(9.80665)] }],
    },
  ]);
});

test('expands cases, envelopes and nested combinations to patterns', async () => {
  const { combinations, patterns } = await read(MODEL);
  expect(combinations[1]).toMatchObject({ name: 'U', designs: ['concrete'], isService: false });
  expect(combinations[1].sums.map((sum) => Object.fromEntries(sum))).toEqual([
    { DL: 1.2, LR: 0.6, EX: -1 },
    { DL: 1.2, LR: 0.6, SY: -1.1 },
  ]);
  expect(patterns.at(-1)).toMatchObject({ name: 'SY', kind: 'earthquake', direction: 'Y' });
});

test("reads version 9's words", async () => {
  const { patterns, combinations, floors } = await read(
    `PROGRAM "ETABS" VERSION "9.7.3"\nUNITS "TON" "M"\nSTORY "1F" HEIGHT 3\nSTORY "BASE" ELEV 0
    SHELLPROP "P" PROPTYPE "SLAB" TYPE "MEMBRANE" ONEWAY "YES"\nPOINT "1" 0 0\nPOINT "2" 1 0\nPOINT "3" 0 1
    AREA "F" FLOOR 3 "1" "2" "3" 0 0 0\nAREAASSIGN "F" "1F" SECTION "P"
    LOADCASE "LL" TYPE "REDUCE LIVE" SELFWEIGHT 0\nLOADCASE "EQ" TYPE "QUAKE" SELFWEIGHT 0
    AREALOAD "F" "1F" TYPE "UNIFF" DIR "GRAV" LC "LL" FVAL 0.2
    COMBO "A" TYPE "ADD" DESIGN "STEELSTRENGTH"\nCOMBO "A" LOAD "LL" SF 1\nCOMBO "B" COMBO "A" SF 2\nEND`,
  );
  expect(patterns.map(({ kind }) => kind)).toEqual(['reducible', 'earthquake']);
  expect([floors[0].span, floors[0].loads.get('LL')]).toEqual([0, expect.closeTo(1.96133, 5)]);
  expect([combinations[0].designs, combinations[1].sums[0].get('LL')]).toEqual([['steel'], 2]);
});

test.each([
  ['Windows-1256', [0xc8, 0xc7, 0xe3], 'بام'],
  ['Windows-1252', [0xc9, 0x74, 0x61, 0x67, 0x65], 'Étage'],
  ['Big5', [0xab, 0xce, 0xb3, 0xbb], '屋頂'],
  ['a code page that cannot be told', [0x31, 0xe3], '1ã'],
])('reads names in %s', async (_, name, want) => {
  const bytes = Buffer.from(MODEL.replaceAll('Top floor', String.fromCharCode(...name)), 'latin1');
  expect((await readModel(bytes)).storeys[0].name).toBe(want);
});

test('reads UTF-16', async () => {
  expect((await readModel(Buffer.from(`\ufeff${MODEL}`, 'utf16le'))).lines).toHaveLength(2);
});

test.each([
  ['a file that is cut off', MODEL.slice(0, MODEL.indexOf('FVAL 1000')), /^Line 25 .*cut off/],
  ['a bad number', changed('4E+02', '4O0'), /^Line 9 .*"4O0"/],
  ['an open quote', changed('"B1" BEAM', '"B1 BEAM'), /^Line 12 .*quotation/],
  ['a missing point', changed('  POINT "3"', '$ POINT "3"'), /^Line 13 .*"3" is not defined/],
  ['a missing storey', changed('"C1" "Top floor"', '"C1" "Attic"'), /^Line 14 .*"Attic"/],
  ['a missing pattern', changed('LC "LR" FVAL 0.01', 'LC "LX" FVAL 0.01'), /^Line 24 .*"LX"/],
  ['a missing property', changed('SECTION "9""Slab"', 'SECTION "Q"'), /^Line 16 .*"Q"/],
  ['a load with no value', changed('FVAL 0.01', ''), /^Line 24 .*FVAL/],
  ['a load off its beam', changed('RDIST 0.5', 'RDIST 5'), /^Line 25 .*RDIST/],
  ['a point defined twice', added('POINT "1" 5 5'), /^Line 37 .*twice/],
  ['a column under the base', changed('"1" "1" 1', '"1" "1" 2'), /^Line 14 .*below/],
  ['strange units', changed('"CM"', '"YD"'), /^Line 3 .*"YD"/],
  ['a stray coordinate', changed('4E+02', '4E+12'), /^Line 9 .*10 km/],
  ['a combination that holds itself', added('COMBO "E" LOADCOMBO "U" SF 1'), /includes itself/],
  ['towers', added('TOWER "T1"'), /^Line 37 .*towers/],
  ['a curved beam', added('LINECURVEDATA "B1" "Top floor" POINT 1'), /^Line 37 .*curved/],
  ['an .EDB', '\x01\0\0\0ETABS\0\x07', /\.\$et .* beside/],
  ['another sort of text', 'Member,L0\nC1,2', /not an ETABS text model/],
  ['too many storeys', added('STORY "S" HEIGHT 1\n'.repeat(500)), /more than 500 storeys/],
  ['too many objects', added('LINEASSIGN\n'.repeat(300_000)), /more than 300,000/],
])('refuses %s', async (_, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ['LINELOAD "B1" "Top floor" TYPE "UNIFF" DIR "3" LC "LR" FVAL 1', 'not given as vertical'],
  ['LINELOAD "B1" "Top floor" TYPE "UNIFM" DIR "GRAV" LC "LR" FVAL 1', 'not followed'],
  ['AREALOAD "F1" "Base" TYPE "UNIFF" DIR "GRAV" LC "LR" FVAL 1', 'does not have'],
  ['AREALOAX "F1" "Top floor" TYPE "UNIFF" DIR "GRAV" LC "LR" FVAL 1', 'not understood'],
  ['"F1" "Top floor" TYPE "UNIFF" DIR "GRAV" LC "LR" FVAL 1', 'not understood'],
  ['LINEASIGN "B1" "Base" SECTION "B"', 'not understood'],
])('leaves out %s with a note that has its line', async (line, why) => {
  expect((await run(added(line))).said('note')).toContainEqual(expect.stringMatching(new RegExp(`${why}.*line 37`)));
});

test('a damaged model is refused by name, or else all of its load is accounted for', async () => {
  const random = seeded(1398);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const strays = [
    '',
    '"',
    '""',
    '0',
    '-1',
    '1',
    '2.5',
    '1e308',
    '1e-300',
    'NaN',
    '"1"',
    '"Base"',
    '"constructor"',
    'constructor',
    '\n',
    '$',
  ];
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    const words = MODEL.split(' ');
    for (let slips = 1 + (trial % 3); slips > 0; slips--)
      words[Math.floor(random() * words.length)] = pick(random() < 0.6 ? strays : words);
    const result = await run(words.join(' ')).catch((error) => {
      expect(error).toBeInstanceOf(FileError);
      refused += 1;
    });
    if (!result) continue;
    expect((result.base.LR ?? 0) + (result.lost.LR ?? 0)).toBeCloseTo(
      sumOf(result.storeys, ({ live }) => live.LR ?? 0),
      6,
    );
  }
  expect(refused).toBeGreaterThan(30);
  expect(refused).toBeLessThan(270);
});
