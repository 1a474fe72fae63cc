import { filled, judged } from './judged';

// By hand: R1 is 0.867 at 30 m² and 0.6 at 80 m². R2 is 0.84 at 60% and 0.6 at 150%.
const HEADINGS = ['Beam', 'Roof load (kN/m2)', 'Area (m2)', 'Slope (%)', 'R1', 'R2', 'Lr'];
const ROWS = [
  ['R1', 1.5, 30, 0],
  ['R2', 1.5, 80, 60],
  ['R3', 1.5, 80, 150],
];
const R1 = '=IF(C#<=18,1,IF(C#>=54,0.6,1.2-0.0111*C#))';
const R2 = '=MEDIAN(0.6,1,1.2-0.006*D#)';
const Lr = '=MAX(0.6,B#*E#*F#)';
const roofs = (...formulas: (string | number)[]) => judged([HEADINGS, ...filled(ROWS, ...formulas)]);

test.each([
  [R1, R2, Lr],
  ['=MAX(0.6,MIN(1,1-0.0111*(C#-18)))', R2, '=MIN(1.5,MAX(F#*B#*E#,0.6))'],
  ['=MEDIAN(0.6,1,1.2-C#/90.09)', 1, Lr],
])('right roofs: %s %s %s', async (...formulas) => {
  expect(await roofs(...formulas)).toMatchObject({ checked: 3, faults: [], unchecked: [], said: '' });
});

test.each([
  ['no least R1', ['=MIN(1,1.2-0.0111*C#)', R2, Lr], ['G3'], 0.756],
  ['no least load', [R1, R2, '=B#*E#*F#'], ['G4'], 0.6],
  ['no least load, with R2 typed', [R1, 0.6, '=B#*E#*F#'], ['G3', 'G4'], 0.6],
  ['a wrong least R1', [R1.replace('0.6', '0.5'), R2, Lr], ['G3'], 0.756],
  ['a slipped point in R1', [R1.replace('0.0111', '0.111'), R2, Lr], ['G2'], 1.3],
  ["ASCE 7's R2 on a percentage", [R1, R2.replace('0.006', '0.05'), Lr], ['G3'], 0.756],
])('%s', async (_, formulas, cells, right) => {
  const { faults, said } = await roofs(...formulas);
  expect(faults).toEqual(cells);
  expect(said).toMatch(new RegExp(`requires ${right}.*LLR\\.ROOF\\(B\\d,C\\d,\\w+,"1398 kN"\\)`));
});

test('a roof in psf with its rise in inches to the foot', async () => {
  const form = (least: number) => [
    ['Lo', 20, 'psf'],
    ['At', 700, 'sf'],
    ['F', 12],
    ['R1', '=IF(B2<=200,1,IF(B2<600,1.2-0.001*B2,0.6))'],
    ['R2', '=IF(B3<=4,1,IF(B3<12,1.2-0.05*B3,0.6))'],
    ['Lr', `=MAX(${least},B1*B4*B5)`],
  ];
  expect(await judged(form(12))).toMatchObject({ checked: 1, faults: [] });
  expect((await judged(form(0))).said).toMatch(/gives 7\.2 .* requires 12 /);
});

test('a table that works out both equations in every row is judged by the one that each row uses', async () => {
  const rows = [
    ['B1', 'roof', 1.5, 2, 40],
    ['B2', 'office', 2.5, 2, 40],
  ];
  const [floor, roof] = ['=C#*MEDIAN(0.5,1,0.25+4.57/SQRT(D#*E#))', '=MAX(0.6,C#*MEDIAN(0.6,1,1.2-0.0111*E#))'];
  const headings = ['ID', 'Use', 'L0', 'KLL', 'AT', 'Floor', 'Roof', 'L'];
  for (const choice of [[], ['=IF(B#="roof",G#,F#)']])
    expect(await judged([headings, ...filled(rows, floor, roof, ...choice)])).toMatchObject({
      checked: 2,
      faults: [],
      unchecked: [],
    });
});

test('the line multiplied out', async () => {
  // By hand, R1 is 0.756 at 40 m², and the line gives 0.312 at 80 m², where R1 is 0.6.
  const rows = [40, 80].map((AT) => [1.5, AT, '=1.2*A#-0.0111*A#*B#']);
  const { checked, faults, said } = await judged([['L0', 'AT', 'Lr'], ...rows]);
  expect([checked, faults]).toEqual([2, ['C3']]);
  expect(said).toContain('gives 0.468 (a factor of 0.312), but the code requires 0.9 (0.6)');
});

test.each(['-0.0111*B#+1.2', '1.2+B#*-0.0111'])('the line written as %s', async (line) => {
  const rows = [40, 80].map((AT) => [1.5, AT, `=A#*(${line})`]);
  expect(await judged([['L0', 'AT', 'Lr'], ...rows])).toMatchObject({ checked: 2, faults: ['C3'] });
});
