import { filled, judged } from './judged';

// By hand, with KLL = 4: the equation gives 0.4785 under one floor of 100 m², 0.4116 under two and 0.3819 under three.
const HEADINGS = ['Column', 'Storey', 'Use', 'L0', 'Area', 'Sum of area', 'Sum of load', 'Factor', 'Force'];
const storeys = (member: string, ...uses: string[]) =>
  uses.map((use, index) => [member, 9 - index, use, use === 'office' ? 2.5 : 3, 100]);
const OFFICES = storeys('C1', 'office', 'office', 'office');
const factor = (least: string) => `=MEDIAN(${least},1,0.25+4.57/SQRT(4*F#))`;
const BY_FLOORS = 'IF(COUNTIF(A$2:A#,A#)>1,0.4,0.5)';

const SUMS = {
  SUM: ['=SUM(E$2:E#)', '=SUMPRODUCT(D$2:D#,E$2:E#)'],
  SUMIF: ['=SUMIF(A$2:A#,A#,E$2:E#)', '=SUMPRODUCT((A$2:A#=A#)*D$2:D#*E$2:E#)'],
  above: ['=IF(A#=A^^,F^^+E#,E#)', '=D#*E#+IF(A#=A^^,G^^,0)'],
};

describe.each(Object.entries(SUMS))('with sums by %s', (name, sums) => {
  const takedown = (rows, least: string) => judged([HEADINGS, ...filled(rows, ...sums, factor(least), '=G#*H#')]);
  const rows = name === 'SUM' ? OFFICES : [...OFFICES, ...storeys('C2', 'office', 'office')];

  test('the floors are counted', async () => {
    expect(await takedown(rows, BY_FLOORS)).toMatchObject({ checked: rows.length, faults: [], said: '' });
    expect((await takedown(rows, '0.4')).faults).toEqual(name === 'SUM' ? ['I2'] : ['I2', 'I5']);
  });

  test("a garage that takes the offices' factor is too low from there down", async () => {
    const { faults, said } = await takedown(storeys('C1', 'office', 'office', 'parking', 'office'), BY_FLOORS);
    expect(faults).toEqual(['I4', 'I5']);
    // 500 × 0.4116 + 300
    expect(said).toMatch(/requires 505\.8 .*LLR\.TAKEDOWN/);
  });
});

test('a takedown that keeps its garage apart is right', async () => {
  const rows = filled(
    storeys('C1', 'office', 'office', 'parking', 'office'),
    '=SUMIF(C$2:C#,"office",E$2:E#)',
    '=SUM(G^^,IF(C#="office",D#*E#,0))',
    factor('IF(F#>100,0.4,0.5)'),
    '=G#*H#+SUMIF(C$2:C#,"parking",E$2:E#)*3',
  );
  expect(await judged([HEADINGS, ...rows])).toMatchObject({ checked: 4, faults: [], unchecked: [] });
});

test('a first row that is written otherwise, and a sum inside the equation', async () => {
  const [first, ...rest] = OFFICES;
  const rows = [[...first, '=E#', '=D#*E#'], ...filled(rest, '=F^^+E#', '=G^^+D#*E#')];
  expect((await judged([HEADINGS, ...filled(rows, factor('0.4'), '=G#*H#')])).faults).toEqual(['I2']);
  const inline = filled(OFFICES, '=D#*MAX(0.4,0.25+4.57/SQRT(4*SUM(E$2:E#)))');
  expect((await judged([HEADINGS, ...inline])).faults).toEqual(['F2']);
});

test('a long takedown that adds upwards does not run out of stack', async () => {
  const count = 3000;
  const rows = Array.from({ length: count }, (_, index) => {
    const [row, area] = [index + 2, 10 * (count - index)];
    const L = 2 * Math.max(0.5, Math.min(1, 0.25 + 4.57 / Math.sqrt(4 * area)));
    return [
      `S${row}`,
      2,
      10,
      { formula: `=D${row + 1}+C${row}`, shows: area },
      { formula: `=B${row}*MEDIAN(0.5,1,0.25+4.57/SQRT(4*D${row}))`, shows: L },
    ];
  });
  expect(await judged([['Storey', 'L0', 'Area', 'Sum', 'L'], ...rows])).toMatchObject({ checked: count, faults: [] });
});
