import { at } from '../../support/memory-workbook';
import { filled, judged } from './judged';

// By hand, 0.25 + 4.57 / √(KLL·AT) is 0.707 at 100 m², 0.4785 at 400 m² and 0.3262 at 3,600 m².
const HEADINGS = ['ID', 'Use', 'L0', 'KLL', 'AT', 'Floors'];
const [SMALL, LARGE] = [
  ['C1', 'office', 2.5, 4, 25, 3],
  ['C2', 'office', 2.5, 4, 900, 3],
];
const F = '(0.25+4.57/SQRT(D#*E#))';
const table = (...formulas: string[]) =>
  judged([[...HEADINGS, ...formulas.map((_, index) => `Step ${index}`)], ...filled([SMALL, LARGE], ...formulas)]);

test.each([
  ['=C#*0.25+C#*4.57/SQRT(D#*E#)'],
  ['=C#*(1/4+4.57/SQRT(D#)/SQRT(E#))'],
  ['=C#*(0.25+2.285/SQRT(E#))'],
  ['=C#*(0.25+SQRT(20.8849/(D#*E#)))'],
  ['=C#*(25+457/SQRT(D#*E#))%'],
  ['=C#*(1-(0.75-4.57/SQRT(D#*E#)))'],
  ['=C#*SUM(0.25,4.57/SQRT(4*E#))'],
  ['=C#*(0.25+4.572/ROUND(SQRT(D#*E#),2))'],
  ['=LET(a,D#*E#,f,0.25+4.57/a^0.5,C#*f)'],
  [`=IFERROR(IF(E#="","",C#*${F}),"")`],
  ['=SQRT(D#*E#)', '=4.57/G#', '=0.25+H#', '=I#*C#'],
  [`=LLR.LIVELOAD(B#)*${F}`],
])('%s is the equation, right for a small area and too low for a large one', async (...formulas) => {
  const { faults, unchecked, said } = await table(...formulas);
  expect({ faults: faults.map((cell) => cell.slice(1)), unchecked }).toEqual({ faults: ['3'], unchecked: [] });
  expect(said).toMatch(/requires 1 \(0\.4\)\. \[6-5-5-1\]/);
  expect(said).toMatch(/lacks a limit/);
});

test.each([
  '0.25+4.57/(D#*E#)',
  '0.25+4.57/SQRT(D#)/E#',
  '0.25+4.57/D#*E#^-0.5',
  '0.25+4.57/(D#*E#)^1/2',
  '0.25-4.57/SQRT(D#*E#)',
  '0.25*4.57/SQRT(D#*E#)',
  '(0.25+4.57)/SQRT(D#*E#)',
  '4.57/SQRT(D#*E#)',
  '0.25+4/57/SQRT(D#*E#)',
  '0.25+0.457/SQRT(D#*E#)',
  '0.025+4.57/SQRT(D#*E#)',
  '0.25+4.57/SQRT(D#*D#*E#)',
  '0.75-4.57/SQRT(D#*E#)',
])('the misspelt %s is a fault, with the right value', async (equation) => {
  const { faults, said } = await judged([
    [...HEADINGS, 'L'],
    [...SMALL, `=C#*MAX(0.4,${equation})`],
  ]);
  expect(faults).toEqual(['G2']);
  expect(said).toMatch(/requires 1\.76[78] .*Use =LLR\.REDUCE\(C2,D2,E2,F2,B2,"1398 kN"\)/);
});

test.each([
  '=4700*SQRT(C#)',
  '=0.25*SQRT(C#)/D#',
  '=0.25+SQRT(E#)',
  '=15/SQRT(C#)',
  '=1+SQRT(200/E#)',
  '=0.25*E#+15*D#',
  '=C#/4+(D#+11)/E#',
  '=0.25*C#+(D#+0.5)/E#',
  '=1.2-0.05*F#',
  '=1.2*C#-0.9*D#',
  '=SQRT(4.57^2+D#^2)',
])('%s is left alone', async (formula) => {
  expect(await table(formula)).toMatchObject({ checked: 0, faults: [], unchecked: [] });
});

test.each([
  ['in a later cell, beside a display of the bare equation', `=${F}`, '=1-G#', '=C#*G#', '=MIN(C#,MAX(0.4,G#)*C#)'],
  ['on a second copy of the equation', `=C#*${F}`, `=C#*MIN(1,MAX(0.4,${F}))`],
  ['on the force', `=${F}`, '=G#*C#*E#', '=MIN(C#*E#,MAX(H#,0.4*C#*E#))'],
  ['by area', `=C#*IF(D#*E#<37,1,IF(D#*E#>928.2,0.4,${F}))`],
  ['by a range', `=${F}`, '=IF(F#>1,0.4,0.5)', '=C#*MIN(1,MAX(G#:H#))'],
  ['by choosing between two columns', `=MAX(0.5,${F})`, `=MAX(0.4,${F})`, '=C#*MIN(1,IF(F#=1,G#,H#))'],
  ['by IFS', `=${F}`, '=C#*IFS(G#>1,1,G#<0.4,0.4,TRUE,G#)'],
  ['inside a combination', `=${F}`, '=1.2*600+1.6*MEDIAN(0.4,1,G#)*C#*E#'],
  ['before a design with limits of its own', `=C#*MEDIAN(0.4,1,${F})`, '=G#*E#', '=H#*F#*D#/8', '=MIN(I#/9,3)'],
])('a limit is seen %s', async (_, ...formulas) => {
  expect(await table(...formulas)).toMatchObject({ checked: 2, faults: [], unchecked: [], said: '' });
});

test('a limit that is worked out but not used does not save the load', async () => {
  expect((await table(`=${F}`, '=MAX(0.4,G#)', '=C#*G#')).faults).toEqual(['I3']);
});

test('a factor with no load is judged as a factor, and one that is applied twice is too low', async () => {
  expect((await table(`=${F}`)).said).toMatch(/The factor is 0\.3262, but the code requires 0\.4\..*LLR\.FACTOR/);
  expect((await table(`=MAX(0.4,${F})`, '=C#*G#', '=H#*G#')).faults).toEqual(['I2', 'I3']);
});

test('rounding is no fault, and coarse rounding is a note', async () => {
  const { faults, said } = await table(`=ROUNDDOWN(C#*MEDIAN(0.4,1,${F}),0)`);
  expect({ faults, said }).toEqual({ faults: [], said: 'Rounding lowers this from 1.768 to 1.' });
});

describe('the member is taken from its labels', () => {
  const L = `=C#*MEDIAN(0.5,1,${F})`;
  const row = (headings: string[], cells: (string | number)[], formula = L) =>
    judged([
      [...headings, 'L'],
      [...cells, formula],
    ]);

  test.each([
    [HEADINGS, ['C1', 'Parking level P1', 3, 4, 100, 1]],
    [
      ['ID', 'Description', 'L0', 'KLL', 'AT', 'n'],
      ['C1', 'parking', 3, 4, 100, 1],
    ],
    [
      ['ID', 'Reducible', 'L0', 'KLL', 'AT', 'Floors'],
      ['C1', 'No', 3, 4, 100, 1],
    ],
    [
      ['ID', 'x', 'q (kg/m2)', 'K', 'A', 'Floors'],
      ['C1', 1, 600, 4, 100, 1],
    ],
    [
      ['ID', 'Member type', 'L0', 'KLL', 'AT', 'Floors'],
      ['B1', 'interior beam', 3, 4, 25, 1],
    ],
    [HEADINGS, ['C1', 'roof', 1.5, 4, 100, 1]],
  ])('%s: %s', async (headings, cells) => expect((await row(headings, cells)).faults).toEqual(['G2']));

  test('neither a remark nor the name of a storey is a use', async () => {
    for (const [heading, text] of [
      ['Remarks', 'above the parking ramp'],
      ['Level', 'Parking'],
    ])
      expect((await row(['ID', heading, 'L0', 'KLL', 'AT', 'Floors'], ['C1', text, 3, 4, 100, 1])).faults).toEqual([]);
  });

  test('a KLL that is typed in the formula, or counted twice', async () => {
    const beam = ['B1', 'office', 3, 2, 50, 1];
    expect((await row(HEADINGS, beam, '=C#*MAX(0.5,0.25+4.57/SQRT(4*E#))')).faults).toEqual(['G2']);
    expect((await row(['ID', 'Use', 'L0', 'KLL', 'Influence area', 'Floors'], beam)).faults).toEqual(['G2']);
  });

  test('an area for each floor, a bay squared, and an area converted to the units of the constant', async () => {
    for (const radicand of ['D#*E#*F#', 'D#*5^2*F#'])
      expect((await row(HEADINGS, SMALL, `=C#*MAX(0.4,0.25+4.57/SQRT(${radicand}))`)).faults).toEqual([]);
    const feet = ['ID', 'Use', 'LL (psf)', 'KLL', 'AT (sf)', 'Floors'];
    const converted = await row(
      feet,
      ['C1', 'office', 50, 4, 300, 1],
      '=C#*MEDIAN(0.5,1,0.25+4.572/SQRT(D#*E#*0.092903))',
    );
    expect(converted).toMatchObject({ checked: 1, faults: [] });
  });

  test("a one-way slab's span", async () => {
    const headings = ['ID', 'Member type', 'L0', 'KLL', 'AT', 'Span'];
    expect((await row(headings, ['S1', 'one-way slab', 2, 1, 200, 6])).said).toMatch(/requires 1\.744 .*6-5-5-5/);
  });

  test('an area fixed with $ by mistake', async () => {
    const rows = filled([LARGE, SMALL], '=C#*MEDIAN(0.4,1,0.25+4.57/SQRT(D#*$E$2))');
    expect((await judged([[...HEADINGS, 'L'], ...rows])).faults).toEqual(['G3']);
  });

  test('what is not found is assumed leniently, and said', async () => {
    const { faults, said } = await judged([[2.5, 4, 900, '=A1*MEDIAN(0.4,1,0.25+4.57/SQRT(B1*C1))']]);
    expect(faults).toEqual([]);
    expect(said).toMatch(/two or more are assumed.*no garage/);
  });

  test('a use that is stated once over a table, with units under its headings and constants beside them', async () => {
    const { faults, said } = await judged([
      ['کاربری', 'پارکینگ'],
      [],
      ['ستون', 'بار زنده', 'KLL', 'سطح بارگیر', 'L', null, 'c', 4.57],
      [null, 'kg/m2', null, 'm2', 'kg/m2'],
      ['C1', 300, 4, 100, '=B5*MAX(0.4,0.25+$H$3/SQRT(C5*D5))'],
    ]);
    expect(faults).toEqual(['E5']);
    expect(said).toContain('requires 240 (0.8)');
  });

  test('a form with descriptions, symbols and units, whose inputs are on another sheet', async () => {
    const Inputs = [
      ['Item', 'Symbol', 'Value', 'Unit'],
      ['Unreduced live load', 'Lo =', 50, 'psf'],
      ['Tributary area', 'At =', 1000, 'sq ft'],
      ['Live load element factor', 'KLL =', 4],
      ['Number of floors supported', 'n =', 1],
    ];
    const rows = [
      ['Factor', '=0.25+15/SQRT(Inputs!C4*Inputs!C3)'],
      ['Least', 0.4],
      ['Reduced live load', '=Inputs!C2*MAX(B1:B2)'],
    ];
    const { faults, said } = await judged(rows, { sheets: { Inputs } });
    expect(faults).toEqual(['B3']);
    expect(said).toContain('requires 25 (0.5)');
  });
});

test('a table of Excel, a LAMBDA and a spill are followed row by row', async () => {
  const tables = [{ name: 'T', area: at('S!A1:G3'), columns: [...HEADINGS, 'L'], hasHeadings: true, hasTotals: false }];
  const names = [{ name: 'Cut', formula: '=LAMBDA(k,a,0.25+4.57/SQRT(k*a))' }];
  for (const formula of ['=[@L0]*(0.25+4.57/SQRT([@KLL]*[@AT]))', '=C#*Cut(D#,E#)'])
    expect(await judged([[...HEADINGS, 'L'], ...filled([SMALL, LARGE], formula)], { tables, names })).toMatchObject({
      checked: 2,
      faults: ['G3'],
    });
  const spill = '=C2:C3*(0.25+4.57/SQRT(D2:D3*E2:E3))';
  expect(await judged([[...HEADINGS, 'L'], [...SMALL, spill], LARGE])).toMatchObject({ checked: 2, faults: ['G3'] });
});

test('what is found and cannot be judged is unchecked, and a spare row is nothing', async () => {
  const { checked, faults, unchecked } = await judged([
    [...HEADINGS, 'L', 'Used'],
    [...SMALL, '=SUMPRODUCT(C2:C3*(0.25+4.57/SQRT(D2:D3*E2:E3)))'],
    [...LARGE, `=${F}`, { formula: '=C3*MYLIMIT(G3)', shows: 1 }],
    [...SMALL, { formula: '=C4*(0.25+4.57/SQRT(D4*[1]Areas!B2))', shows: 1 }],
    [null, null, null, null, null, null, `=C#*${F}`],
  ]);
  expect({ checked, faults, unchecked: unchecked.sort() }).toEqual({
    checked: 0,
    faults: [],
    unchecked: ['G2', 'G3', 'G4'],
  });
});

test('a bare factor that another sheet looks up is unchecked, for its limit may stand there', async () => {
  const sheets = { Design: [['C2', '=2.5*MAX(0.4,VLOOKUP(A1,S!A2:G3,7,FALSE))']] };
  const rows = [[...HEADINGS, 'f'], ...filled([SMALL, LARGE], `=${F}`)];
  expect(await judged(rows, { sheets })).toMatchObject({ checked: 1, faults: [], unchecked: ['G3'] });
});

test('each of two areas in a row has the use that heads it, and the floors beside it', async () => {
  const force = (area: string, floors: string) =>
    `=3*${area}#*MEDIAN(IF(${floors}#>1,0.4,0.5),1,0.25+4.57/SQRT(4*${area}#))`;
  const { faults, said } = await judged([
    [null, 'Office', null, null, 'Parking'],
    ['Column', 'Area', 'Floors', 'Force', 'Area', 'Floors', 'Force'],
    ['C1', 100, 4, force('B', 'C'), 100, 1, force('E', 'F')],
  ]);
  expect(faults).toEqual(['G3']);
  expect(said).toContain('requires 300 (1)');
});

test('a stale result and a lower number typed over one are faults', async () => {
  const formula = (row: number) => `=C#*MEDIAN(0.4,1,${F})`.replace(/#/g, `${row}`);
  const { audit } = await judged([
    [...HEADINGS, 'L'],
    [...SMALL, formula(2)],
    [...SMALL, 1.2],
    [...SMALL, { formula: formula(4), shows: 1.5 }],
    [...SMALL, 2.5],
  ]);
  expect(audit.findings.map(({ kind, cell }) => [kind, cell.row + 1])).toEqual([
    ['stale', 4],
    ['overtyped', 3],
  ]);
});

test.each([
  ['ASCE 7-16 check', 'L0', 2.4, 4.57, 'ASCE7-16 kN'],
  ['مبحث ششم ۱۳۹۲', 'L0', 200, 4.57, '1392 kgf'],
  ['Loads', 'L0', 50, 15, 'ASCE7-22 psf'],
  ['Loads in psf', 'L0', 50, 4.57, 'ASCE7-22 psf'],
  ['Loads', 'L0 (kPa)', 2, 15, '1398 kN'],
])('under the title "%s", %s = %d with %d is taken as %s', async (title, heading, L0, constant, basis) => {
  const { audit } = await judged([
    [title],
    [heading, 'KLL', 'AT', 'L'],
    [L0, 4, 300, `=A3*(0.25+${constant}/SQRT(B3*C3))`],
  ]);
  expect(audit.bases.map(({ edition, units }) => `${edition.id} ${units}`)).toEqual([basis]);
});

test('a sheet in psf cannot be judged by Part 6', async () => {
  const rows = [
    ['LL (psf)', 'KLL', 'AT', 'L'],
    [50, 4, 300, '=A2*(0.25+15/SQRT(B2*C2))'],
  ];
  expect(await judged(rows, { basis: '1398' })).toMatchObject({ checked: 0, unchecked: ['D2'] });
});

test('a circle of cells or of names, and a sum of a thousand terms, do no harm', async () => {
  const names = [{ name: 'Loop', formula: '=Loop*2+Loop' }];
  const shown = (formula: string) => ({ formula, shows: 1 });
  const long = `=${Array(1000).fill('C2').join('+')}`;
  const rows = [
    [...HEADINGS, 'L'],
    [...LARGE, `=C#*${F}`, shown('=I2*G2+1'), shown('=H2/2'), shown('=Loop'), shown(long)],
  ];
  expect(await judged(rows, { names })).toMatchObject({ checked: 1, faults: ['G2'] });
});
