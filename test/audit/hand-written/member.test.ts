import { judged } from './judged';

// By hand, 0.25 + 4.57 / √(KLL·AT) is 0.84 at 60 m², 0.545 at 240 m², 0.4785 at 400 m² and 0.4203 at 720 m².
const factor = (radicand: string) => `MAX(0.4,0.25+4.57/SQRT(${radicand}))`;

test.each([
  ['t/m2', 0.5, 0.75],
  ['تن بر متر مربع', 0.5, 0.6],
  ['N/m²', 5000, 7500],
])('in %s, %d is not heavy and %d is', async (unit, light, heavy) => {
  const rows = [light, heavy].map((L0) => [L0, 4, 100, 3, `=A#*${factor('B#*C#')}`]);
  const { faults, said } = await judged([[`L0 (${unit})`, 'KLL', 'AT', 'Floors', 'L'], ...rows]);
  expect(faults).toEqual(['E3']);
  expect(said).toMatch(/a factor of 0.4785.*\(0.8\)/);
});

test('a load that is looked up by its use is L0', async () => {
  const rows = ['Z1', 'Z2'].map((use) => [use, 4, 100, 3, `=HLOOKUP(A#,T!A$1:B$2,2,FALSE)*${factor('B#*C#')}`]);
  const T = [
    ['Z1', 'Z2'],
    [2, 7.5],
  ];
  expect((await judged([['Use', 'KLL', 'AT', 'Floors', 'L'], ...rows], { sheets: { T } })).faults).toEqual(['E3']);
});

test.each([
  ['Total area', 60, true],
  ['سطح بارگیر کل', 60, true],
  ['AT', '=20*D2', true],
  ['ΣA', '=20*D2', true],
  ['Area per floor', '=180/D2', false],
  ['Total area (per floor)', 60, false],
  ['AT', 60, false],
  ['Total area/floor', 60, false],
  ['Total area of one floor', 60, false],
  ['Total area, typical floor', 60, false],
  ['مساحت کل طبقه', 60, false],
  ['سطح بارگیر کل طبقات', 60, true],
  ['Total area', '=50+10', false],
  ['Total area', '=6*10', false],
])('%s of %s, times the floors, counts them twice: %s', async (heading, area, isTwice) => {
  const { faults, said } = await judged([
    ['L0', 'KLL', heading, 'Floors', 'L', 'By call'],
    [2, 4, area, 3, `=A2*${factor('B2*C2*D2')}`, '=LLR.FACTOR(A2,B2,C2*D2,D2)'],
  ]);
  expect(faults).toEqual(isTwice ? ['E2', 'F2'] : []);
  expect(/a factor of 0.4203.*\(0.545\)/.test(said)).toBe(isTwice);
  expect(/area of 60 .* by 3 again.* gives 0.4203, where it should give 0.545/.test(said)).toBe(isTwice);
});

test('a call in a branch that is not taken counts no floors twice', async () => {
  const formula = '=IF(A#="total",LLR.REDUCE(2,4,B#,C#),LLR.REDUCE(2,4,B#*C#,C#))';
  const rows = ['total', 'other'].map((kind) => [kind, 60, 3, formula]);
  expect((await judged([['Given', 'Total area', 'Floors', 'L'], ...rows])).faults).toEqual(['D3']);
});

test('one floor’s influence area may take a typed number of floors, but no KLL', async () => {
  const rows = [3, 4].map((times) => [2, 80, 3, `=A#*${factor(`${times}*B#`)}`]);
  expect((await judged([['L0', 'Influence area per floor', 'Floors', 'L'], ...rows])).faults).toEqual(['D3']);
});

test('a mark that names the member gives its KLL', async () => {
  const rows = [2, 4].map((KLL) => ['interior beam', 2, 30, `=B#*${factor(`${KLL}*C#`)}`]);
  const { faults, said } = await judged([['Member', 'L0', 'AT', 'L'], ...rows]);
  expect(faults).toEqual(['D3']);
  expect(said).toContain('requires 1.68 (0.84)');
});

test.each(['Partitions', 'بار مرده'])('%s added to L0 stays whole', async (heading) => {
  const f = factor('C#*D#');
  const rows = [`=A#*${f}+B#`, `=(A#+B#)*${f}`, `=A#*${f}/(A#+B#)`].map((formula) => [2, 1, 4, 100, formula]);
  const { faults, said } = await judged([['L0', heading, 'KLL', 'AT', 'L'], ...rows]);
  expect(faults).toEqual(['E3']);
  expect(said).toContain('requires 1.957');
});

test('a partition load stays whole, known by its heading or by its call', async () => {
  const f = factor('C#*D#');
  const formulas = [`=A#*${f}+B#`, `=(A#+B#)*${f}`, `=B#*${f}`, `=(A#+LLR.PARTITION(0.9,1.5))*${f}`];
  for (const [heading, load] of [
    ['Partitions', 1.35],
    ['Extra', '=LLR.PARTITION(0.9,1.5)'],
  ]) {
    const rows = formulas.map((formula) => [2, load, 4, 100, formula]);
    const { faults, said } = await judged([['L0', heading, 'KLL', 'AT', 'L'], ...rows]);
    expect(faults).toEqual(['E3', 'E4', 'E5']);
    // 2 × 0.4785 + 1.35
    expect(said).toContain('requires 2.307');
  }
});

test('"No. of floors supported" gives the floors', async () => {
  const form = (floors: number) =>
    judged([
      ['L0', 2],
      ['KLL', 4],
      ['AT', 100],
      ['No. of floors supported', floors],
      ['L', `=B1*${factor('B2*B3')}`],
    ]);
  expect([(await form(1)).faults, (await form(2)).faults]).toEqual([['B5'], []]);
});

test('a load that is typed beside the area is L0', async () => {
  const rows = [2, 7.5].map((L0) => [4, 100, 3, `=${L0}*B#*${factor('A#*B#')}`]);
  expect((await judged([['KLL', 'AT', 'Floors', 'Force'], ...rows])).faults).toEqual(['D3']);
});
