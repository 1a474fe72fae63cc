import manifest from '../../../package.json';
import { calculationSheet } from '../../../src/handover/report/calculation-sheet';
import { stepMathML } from '../../../src/handover/report/math';
import { scheduleSheet } from '../../../src/handover/report/schedule-sheet';
import { parseBasis } from '../../../src/input/basis';
import { openSchedule } from '../../../src/schedule/open-schedule';

const HOSTILE = '<img src=x onerror="alert(1)">';

function sheet(rows, basis = '1398', kind = 'schedule') {
  const schedule = openSchedule([['ID', 'L0', 'KLL', 'AT'], ...rows], kind, parseBasis(basis));
  return calculationSheet(scheduleSheet(schedule, HOSTILE), new Date(2026, 2, 21));
}

const sections = (html) =>
  [...html.matchAll(/<header class="band"><h3>(.*?)<\/h3>/g)].map(([, names]) => names.replace(/<.*?>/g, ''));

test('has the basis, version, findings, summary, steps and signatures, in that order', () => {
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
    '<h2>Summary',
    '141.4',
    '<msqrt>',
    'Designer',
    'Checker',
  ];
  const places = parts.map((part) => html.indexOf(part));
  expect(places).not.toContain(-1);
  expect(places).toEqual([...places].sort((a, b) => a - b));
});

test('shows identical members once, but not equal rows at different heights of a column', () => {
  expect(
    sections(
      sheet([
        ['C1', 2, 4, 25],
        ['B1', 2, 2, 25],
        ['C2', '۲', 4, 25],
      ]),
    ),
  ).toEqual(['C1, C2', 'B1']);
  expect(
    sections(
      sheet(
        [
          ['A', 2, 4, 25],
          ['A', 2, 4, 25],
          ['B', 2, 4, 25],
        ],
        '1398',
        'takedown',
      ),
    ),
  ).toEqual(['A, B', 'A']);
});

test('says so where it leaves steps out', () => {
  const html = sheet(Array.from({ length: 2003 }, (_, index) => [`C${index}`, 2, 4, index + 1]));
  expect(sections(html)).toHaveLength(2000);
  expect(html).toContain('Those of 3 more are left out');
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
