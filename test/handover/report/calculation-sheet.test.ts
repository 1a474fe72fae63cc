import manifest from '../../../package.json';
import { calculationSheet } from '../../../src/handover/report/calculation-sheet';
import { figureTable } from '../../../src/handover/report/figure-table';
import { stepMathML } from '../../../src/handover/report/math';
import { scheduleSheet } from '../../../src/handover/report/schedule-sheet';
import { workedSteps } from '../../../src/handover/report/worked-steps';
import { basisOf } from '../../support/schedules';
import { scheduleOf } from '../plain/building';

const HOSTILE = '<img src=x onerror="alert(1)">';

function sheet(rows, basis = '1398') {
  const schedule = scheduleOf([['ID', 'L0', 'KLL', 'AT'], ...rows], 'schedule', basis);
  return calculationSheet(scheduleSheet(schedule, HOSTILE), new Date(2026, 2, 21));
}

const textOf = (html: string) => html.replace(/<.*?>/g, '').replace(/\u00a0/g, ' ');
const found = (html: string, pattern: RegExp) => Array.from(html.matchAll(pattern), ([, inner]) => textOf(inner));
/** Each table of figures, as its rows' texts with a bar between filled cells. */
const tables = (html: string) =>
  Array.from(html.matchAll(/<table class="figures">.*?<tbody>(.*?)<\/table>/gs), ([, body]) =>
    Array.from(body.matchAll(/<tr.*?<\/tr>/g), ([row]) =>
      found(row, /<td.*?>(.*?)<\/td>/g)
        .filter(Boolean)
        .join('|'),
    ),
  );
const takedown = (...grid) => calculationSheet(scheduleSheet(scheduleOf(grid, 'takedown'), ''));

test('has the basis, version, findings, tables, steps and signatures, in that order', () => {
  const html = sheet(
    [
      ['C1', 200, 4, 25],
      ['C2', 200, 4, 'x'],
    ],
    '1392 kgf',
  );
  const parts = [
    'Part 6 (1392)',
    `LLR ${manifest.version}`,
    '21 March 2026',
    'Row 3: C2',
    '<h2>Floor members',
    '141.4',
    '<msqrt>',
    'Designer',
    'Checker',
  ];
  const places = parts.map((part) => html.indexOf(part));
  expect(places).not.toContain(-1);
  expect(places).toEqual([...places].sort((a, b) => a - b));
});

test("gives a schedule's like members one line, and works only the members that bring a new rule", () => {
  const html = sheet([
    ['C1', 2, 4, 25],
    ['B1', 2, 2, 25],
    ['C2', '۲', 4, 25],
    ['B2', 2, 2, 10],
  ]);
  // 0.25 + 4.57 / √100 = 0.707, and with √50 it is 0.8963. KLL·AT = 20 is under 37.
  expect(tables(html)).toEqual([
    [
      'C1, C2|general|2|25|1|4|100|0.707|0.5|0.707|1.414|6-5-5-1',
      'B1|general|2|25|1|2|50|0.896|0.5|0.896|1.793|6-5-5-1',
      'B2|general|2|10|1|2|20|1.000|0.5|1.000|2.000|6-5-5-1',
    ],
  ]);
  expect(found(html, /<header.*?<h3>(.*?)<\/h3>/g)).toEqual(['C1', 'B2']);
});

test('gives like columns one table, from the physical top, with every figure of the hand calculation', () => {
  const column = (name) => [
    [name, 'Ground', 3, 4, 25, 'garage', null, 6],
    [name, '1-4', 2, 4, 25, 'general', 1, 6],
    [name, 'Roof', 1.5, 4, 25, 'unreduced roof', null, 6],
  ];
  const html = takedown(
    ['Member', 'Storey', 'L0', 'KLL', 'AT', 'Use', 'Partition', 'Dead load'],
    ...column('C1'),
    ...column('C2'),
  );
  // Four floors: 0.25 + 4.57 / √400 = 0.4785 of 200, and 100 of partitions. At the foot, 1.2 × 900 + 1.6 × 270.7 + 0.5 × 37.5.
  expect(tables(html)).toEqual([
    ['C1, C2|Ground|270.7|37.5|375|0.7219|900|1532|1.2D + 1.6L + 0.5Lr|1'],
    [
      'Roof|unreduced roof|25|1.5|6|4|1.000|0.0|37.5|150|240|a',
      '1-4|general|4|25|2.0|1|6|4|4|100|200|0.4785|95.7|100|195.7|37.5|750|1232|b',
      'Ground|garage|25|3.0|6|4|1|25|75|1.000|75.0|100|270.7|37.5|900|1532|b|1',
    ],
  ]);
});

test("shows another class's new sums where a member joins", () => {
  const html = takedown(
    ['Member', 'Storey', 'L0', 'KLL', 'AT', 'Use', 'Sits on'],
    ['C1', 'Level 2', 2, 4, 25, null, 'C2'],
    ['C2', 'Level 1', 3, 1, 50, 'garage', null],
  );
  // With the lower member's KLL, 25 m² earns nothing.
  expect(tables(html)[2]).toEqual([
    expect.stringMatching(/carries.* C1$/),
    '(general)|1|25|50|1|50',
    'Level 1|garage|50|3|1|1|50|150|1|150|200',
  ]);
});

test('puts doubts first, lists each once, and marks every line whose force rests on one', () => {
  const html = takedown(
    ['Member', 'Storey', 'L0', 'KLL', 'AT', 'Notes'],
    ['C1', 'Level 3', 2, 4, 25, null],
    ['C1', 'Level 2', 2, 4, 25, 'parking'],
    ['C1', 'Level 1', 2, 4, 25, null],
    ['C2', 'Level 3', 2, 4, 25, 'parking'],
  );
  expect(html).toMatch(/<body>\s*<p class="notice">1 doubt could raise/);
  expect(found(html, /<tr class="fault">(.*?)<\/tr>/g)).toEqual([
    expect.stringMatching(/^Rows 3, 5: C1, C21\. Doubt&quot;parking/),
  ]);
  expect(tables(html)[1].map((row) => row.endsWith('|1'))).toEqual([false, true, true]);
});

test('lines figures up on their points, at three or four digits', () => {
  const { source } = figureTable({
    headings: ['', ''],
    rows: [1234.56, 45.678, 999.96, -0.51234].map((value) => ['', value]),
  });
  const cells = Array.from(
    source.matchAll(/<td class="number"(?: data-pad="(.*?)")?>(.*?)</g),
    ([, pad = '', shown]) => [shown, pad],
  );
  expect(cells).toEqual([
    ['1235', '.000'],
    ['45.68', '0'],
    ['1000', '.000'],
    ['−0.512', ''],
  ]);
});

test('says so where it leaves steps out', () => {
  const entries = (value: number) => [{ kind: 'step', title: 'result', value }] as const;
  const members = Array.from({ length: 2003 }, (_, index) => ({
    name: '',
    inputs: [],
    basis: basisOf(),
    entries: entries(index),
  }));
  const { source } = workedSteps(members, 'en');
  expect(source.match(/<section/g)).toHaveLength(2000);
  expect(source).toContain('Those of 3 more are left out');
});

test("keeps users' text as text, and refers to nothing outside itself", () => {
  const html = sheet([
    [HOSTILE, 2, 4, 25],
    ['C2', HOSTILE, 4, 25],
  ]);
  expect(html).toContain('&lt;img src=x onerror=&quot;alert(1)&quot;&gt;');
  expect(html).not.toMatch(/<img|<script|<link|https?:/);
});

test('is right to left in Persian, with the Persian date', () => {
  const html = sheet([['C1', 2, 4, 25]], 'fa');
  expect(html).toContain('<html lang="fa" dir="rtl">');
  expect(html).toContain('۱ فروردین ۱۴۰۵');
});

test.each([
  ['a / (b + 1)', { a: 1, b: -2 }, 'x=ab+1 =1(−2)+1 =3', '<mfrac>'],
  ['ln(T)^k', { T: 2, k: 1e-7 }, 'x=(ln(T))k =(ln(2))1×10−7 =3', '<msup>'],
  ['abs(KLL * AT)', { KLL: 4, AT: 2 }, 'x=|KLL·AT| =|4×2| =3', '<msub>'],
])('typesets %s', (formula, values, text, element) => {
  const mathML = stepMathML({ kind: 'step', title: 'result', symbol: 'x', formula, values, value: 3 });
  expect(mathML.replace(/<.*?>/g, '').trim()).toBe(text);
  expect(mathML).toContain(element);
});

test('a table that is too long to print is refused', () => {
  expect(() => sheet(Array(5001).fill(['C1', 2, 4, 25]))).toThrow('at most 5000 rows');
});
