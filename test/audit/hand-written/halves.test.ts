import { cellAt } from '../../support/memory-workbook';
import { judged } from './judged';

const HEADINGS = ['L0', 'KLL', 'AT', 'Floors', 'Reduced', 'D', 'E', 'Span', 'T', 'fL', 'U', 'V'];
const BY_HAND = '=A2*MEDIAN(0.4,1,0.25+4.57/SQRT(B2*C2))';
const combined = (reduced: string, formulas: string[], AT = 100, basis = '') =>
  judged([HEADINGS, [2, 4, AT, 4, reduced, 600, 300, 6, 20, 0.5, ...formulas]], { basis });

describe.each([BY_HAND, '=LLR.REDUCE(A2,B2,C2,D2)'])('on a load reduced by %s', (reduced) => {
  test.each([
    ['=1.2*F2+0.5*E2*C2+G2'],
    ['=F2*1.2-G2+E2*C2*0.5+0.2*15'],
    ['=1.2*F2+1.6*G2+0.5*(E2*C2+30)'],
    ['=MAX(1.4*F2,1.2*F2+1.6*E2*C2,1.2*F2+J2*E2*C2+G2)'],
    ['=(1.2+0.21)*F2+E2*C2/2+G2'],
    ['=(1.2*5+0.5*E2)*C2+G2'],
    ['=1.2*F2+IF(A2<5,0.5,1)*E2*C2+G2'],
    ['=0.5*E2*C2', '=SUM(1.2*F2,K2,G2)'],
    ['=1.2*F2+0.5*E2*C2', '=K2+G2'],
    ['=1.2*F2+0.5*INDEX(E2:E3,1)*C2+G2'],
    [`=1.2*F2+0.5*C2*${reduced.slice(1)}+G2`],
  ])('%s is a double relief', async (...formulas) => {
    const { faults, said } = await combined(reduced, formulas);
    expect(faults).toEqual([formulas.length > 1 ? 'L2' : 'K2']);
    expect(said).toMatch(/L is reduced by (REDUCE|a hand-written formula) in S![EK]2.*never both/);
  });

  test.each([
    '=1.2*F2+E2*C2+G2',
    '=1.2*F2+0.5*A2*C2+G2',
    '=0.5*E2*H2',
    '=1.2*F2+0.5*E2*H2+G2',
    '=(1.2*5+E2)*0.5*C2+G2',
    '=1.2*F2+1.6*0.5*E2*C2+G2',
    '=1.2*F2+1.6*E2*C2+0.5*30',
    '=1.2*F2+0.5*E2*C2+1.2*I2',
  ])('%s is none', async (formula) => expect((await combined(reduced, [formula])).faults).toEqual([]));

  test('nor is it where the area is too small to reduce, or the code allows both', async () => {
    const formulas = ['=1.2*F2+0.5*E2*C2+G2'];
    expect((await combined(reduced, formulas, 5)).faults).toEqual([]);
    for (const basis of ['1398 part9', 'ASCE7-22'])
      expect((await combined(reduced, formulas, 100, basis)).faults).toEqual([]);
  });
});

test('a table of load factors against a row of loads', async () => {
  const { faults } = await judged([
    ['Case', 'D', 'L', 'E', 'U'],
    ['Load', 600, '=200*MEDIAN(0.4,1,0.25+4.57/SQRT(400))', 300],
    ['2', 1.2, 1.6, 0, '=SUMPRODUCT(B$2:D$2,B#:D#)'],
    ['5', 1.2, 0.5, 1, '=SUMPRODUCT(B$2:D$2,B#:D#)'],
  ]);
  expect(faults).toEqual(['E4']);
});

test('a reduction that stops at its limit of 0.5 is reduced, and is not halved', async () => {
  const reduced = '=A2*IF(0.25+4.57/SQRT(B2*C2)<J2,J2,0.25+4.57/SQRT(B2*C2))';
  expect((await combined(reduced, ['=1.2*F2+E2*C2+G2', '=1.2*F2+0.5*E2*C2+G2'])).faults).toEqual(['L2']);
});

describe('a hand-written reduction that meets an LLR call', () => {
  const FACTOR = 'MEDIAN(0.4,1,0.25+4.57/SQRT(B2*C2))';
  const envelope = (L: string, basis = '1398') => `=LLR.ENVELOPE("${basis}",F2,${L},,,,,G2,,0.5)`;

  test.each([
    [BY_HAND, envelope('E2*C2')],
    [`=${FACTOR}`, envelope('A2*E2*C2')],
    [`=(A2*${FACTOR}+1)*C2`, envelope('E2')],
    [BY_HAND, '=LLR.COMPARE("1398",A2,B2,C2,D2,,F2,E2*C2)'],
    [BY_HAND, '=LLR.REDUCE(E2,B2,C2,D2)'],
    [BY_HAND, '=E2*LLR.FACTOR(A2,B2,C2,D2)'],
    [BY_HAND, '=E2*LLR.COMPANION(A2,,FALSE)'],
    ['=LLR.REDUCE(A2,B2,C2,D2)', `=E2*${FACTOR}`],
    ['=A2', envelope(`A2*C2*${FACTOR}`)],
    ['=A2', envelope(`(A2*${FACTOR}+1)*C2`)],
    ['=A2', `=LLR.REDUCE(A2*${FACTOR},B2,C2,D2)`],
  ])('%s then %s is a double relief, unless the area is too small to reduce', async (reduced, formula) => {
    const { audit } = await combined(reduced, [formula]);
    expect(audit.findings).toContainEqual(expect.objectContaining({ kind: 'double-relief', cell: cellAt('S!K2') }));
    expect((await combined(reduced, [formula], 5)).faults).toEqual([]);
  });

  test.each([
    [BY_HAND, envelope('A2*C2')],
    ['=A2', envelope(`A2*C2*${FACTOR}`, '1398 part9')],
    ['=A2', `=LLR.ENVELOPE("1398",F2,A2*C2*${FACTOR},,,,,G2)`],
    [BY_HAND, envelope('E2*C2', '1398 part9')],
    ['=LLR.REDUCE(A2,B2,C2,D2)', `=A2*${FACTOR}/E2`],
  ])('%s then %s is none', async (reduced, formula) => expect((await combined(reduced, [formula])).faults).toEqual([]));
});
