import { DEFAULT_BASIS } from '../../src/input/basis';
import { Problem } from '../../src/input/problem';
import { openSchedule } from '../../src/schedule/open-schedule';
import { resultCells } from '../../src/schedule/result-columns';
import { runRows } from '../../src/schedule/run-schedule';
import { asLines, near, refusal, spill, traceAt } from '../support/llr';

const HEADINGS = ['ID', 'L0', 'KLL', 'AT', 'Floors', 'Use'];
const COLUMN = ['C1', 2, 4, 100, 4, 'residential'];

const lastRow = (table, basis = null) => spill('SCHEDULE', table, basis).at(-1)!;
const renamed = (from, to) => HEADINGS.map((heading) => (heading === from ? to : heading));

function run(table, kind) {
  const schedule = openSchedule(table, kind, DEFAULT_BASIS);
  return schedule instanceof Problem
    ? schedule.text.en
    : Array.from(runRows(schedule), (row) => resultCells(row, schedule));
}

test('results line up with the rows, under titles, units, gaps and repeated headings', () => {
  const empty = ['', '', '', ''];
  const table = [
    ['Member schedule', 0, 0, 0, 0, 0],
    HEADINGS,
    [null, 'kN/m²', '-', '(m2)', null, null],
    COLUMN,
    [0, 0, 0, 0, 0, 0],
    HEADINGS,
    ['C2', 3, 'interior column', 'x', 2, 'parking'],
    ['R1', 1.5, null, 30, null, 'roof'],
  ];
  expect(spill('SCHEDULE', table)).toEqual([
    empty,
    ['L', 'Factor', 'Governing clause', 'Message'],
    empty,
    near([0.957, 0.4785, '6-5-5-1', '']),
    empty,
    empty,
    [refusal('AT is "x"'), refusal('AT is "x"'), '', expect.stringContaining('AT is "x"')],
    near([1.3005, 0.867, '6-5-6-1', '']),
  ]);
  expect(asLines(traceAt(3, 0, 'SCHEDULE', table)).at(-1)).toContain('= 0.957 kN/m²');
  expect(traceAt(6, 1, 'SCHEDULE', table).fault!.en).toContain('AT is "x"');
});

test.each([
  [['نام عضو', 'بار زنده', 'ضریب موقعیت عضو', 'سطح بارگير', 'تعداد طبقات', 'كاربري']],
  [['ID', 'Live load in kN/m2', 'KLL', 'Tributary Area AT m2', 'Floors', 'Use']],
  [['عضو', 'LL (kN/m2)', 'نوع عضو', 'سطح بارگیری', 'Floors', 'Use']],
  [['MARK', 'Lo', 'K_LL', 'A_T', 'Floors supported', 'Occupancy']],
  [['Label', 'Live load, kPa', 'Type', 'Tributary area AT [m^2]', 'No. of floors', 'Use']],
  [['Member', 'بار زنده (کیلونیوتن بر متر مربع)', 'Member type (KLL)', 'Area m²', 'Floors', 'Use']],
])('the headings %j', (headings) => {
  expect(lastRow([headings, COLUMN])).toEqual(near([0.957, 0.4785, '6-5-5-1', '']));
});

test('L0 comes from the use where it has no column, but a blank L0 is not filled in', () => {
  expect(
    lastRow([
      ['Type', 'Area', 'Use'],
      ['interior column', 25, 'office'],
    ])[0],
  ).toEqual(near(2.5 * 0.707));
  expect(
    lastRow([
      ['Type', 'Area', 'Use'],
      ['interior column', 25, 'garage'],
    ])[0],
  ).toEqual(refusal('use is "garage"', '#N/A'));
  expect(lastRow([HEADINGS, ['C1', null, 4, 25, 1, 'office']])[0]).toEqual(refusal('L0 is blank'));
});

test('span and slope', () => {
  const headings = ['L0', 'KLL', 'AT', 'Use', 'Span (m)', 'Slope (deg)'];
  expect(lastRow([headings, [2, 'one-way slab', 200, null, 4, null]])).toEqual([2, 1, '6-5-5-5', '']);
  expect(lastRow([headings, [1.5, 1, 10, 'roof', null, 45]])[0]).toEqual(near(0.9));
});

describe('units', () => {
  test('a row of dashes is no member, and "n/a" is no unit', () => {
    expect(run([HEADINGS, ['-', '-', '—', '-', '', '-'], COLUMN], 'schedule')).toHaveLength(1);
    expect(
      run(
        [
          ['KLL', 'AT', 'Use'],
          [4, 'n/a', 'office'],
        ],
        'schedule',
      )[0][3],
    ).toContain('AT is "n/a"');
    expect(run([[...HEADINGS, 'Span in'], COLUMN], 'schedule')).toContain('marked "in"');
  });

  test('in a heading or under it set the unit', () => {
    const row = ['C1', 200, 4, 100, 4, 'residential'];
    expect(lastRow([renamed('L0', 'L0 (kg/m2)'), row])[0]).toEqual(near(95.7));
    expect(lastRow([HEADINGS, ['', 'kgf/m²', '', 'm²', '', ''], row])[0]).toEqual(near(95.7));
    expect(
      lastRow(
        [
          ['L0', 'KLL', 'AT (ft2)'],
          [80, 1, 900],
        ],
        'ASCE7-22',
      )[0],
    ).toBe(60);
  });

  test.each([
    [[renamed('L0', 'L0 (kg/m2)'), COLUMN], 'kN', 'is in kgf/m², which clashes with kN/m²'],
    [[renamed('L0', 'L0 (kg/m2)'), ['', 'kPa', '', '', '', ''], COLUMN], null, 'clashes'],
    [[renamed('AT', 'AT (m2)'), COLUMN], 'ASCE7-22 psf', 'is in m²'],
    [[renamed('AT', 'AT (ft2)'), COLUMN], null, 'psf does not go with 1398'],
    [[renamed('AT', 'Area cm2'), COLUMN], null, 'marked "cm2"'],
    [[renamed('L0', 'Live load (reduced)'), COLUMN], null, 'marked "reduced"'],
    [[HEADINGS, ['', 't/m2', '', '', '', ''], COLUMN], null, 'marked "t/m2"'],
  ])('that clash or are unknown refuse the table (%#)', (table, basis, message) => {
    expect(spill('SCHEDULE', table, basis)).toEqual([[refusal(message)]]);
  });
});

describe('warnings', () => {
  test.each(['Usage', 'Ocupancy', 'Occupancy type', 'کاربری فضا'])('a column "%s" that may be the use', (heading) => {
    expect(lastRow([renamed('Use', heading), ['C1', 3, 4, 100, 2, 'P1']])[3]).toContain(`"${heading}" was not read`);
  });

  test.each(['Notes', 'Grid', 'Section', 'Area of steel', 'Dead load', 'توضیحات'])('none for "%s"', (heading) => {
    expect(
      lastRow([
        ['L0', 'KLL', 'AT', heading],
        [2, 4, 100, 'A3'],
      ])[3],
    ).toBe('');
  });

  test.each([
    [['Service load (kN/m2)', 'KLL', 'AT', 'Use'], [7.5, 4, 100, 'office'], '"=L0"'],
    [['سربار (kg/m2)', 'KLL', 'AT', 'Use'], [750, 4, 100, 'office'], '"=L0"'],
    [['L0', 'KLL', 'Area (m2)', 'Tributary (m2)'], [2, 2, 400, 15], '"=AT"'],
    [['Level', 'L0', 'KLL', 'AT'], ['پارکینگ', 3, 4, 100], 'calculated as general'],
    [['Use', 'Space', 'L0', 'KLL', 'AT'], ['general', 'Parking level', 3, 4, 100], '"Parking level" suggests'],
    [['L0', 'KLL', 'AT', 'Use'], ['residential', 4, 100, 'office'], "below the table's 2.5"],
    [['KLL', 'AT', 'Use'], [4, 100, 'storage'], 'stored goods'],
  ])('%j with %j', (headings, cells, warning) => {
    expect(lastRow([headings, cells])[3]).toContain(warning);
  });

  test('none for a dead load beside loads taken from the use', () => {
    expect(
      lastRow([
        ['Dead (kN/m2)', 'KLL', 'AT', 'Use', 'Note'],
        [5, 4, 100, 'office', 'east wing'],
      ])[3],
    ).toBe('');
  });

  test('a load under the table, and a roof with floors', () => {
    expect(lastRow([HEADINGS, ['C1', 2, 4, 100, 4, 'office']])[3]).toContain("below the table's 2.5");
    expect(lastRow([HEADINGS, ['C1', 1.5, 4, 100, 4, 'roof']])[3]).toContain('roof alone');
  });
});

describe('two columns for one thing', () => {
  const table = (headings, cells) => [
    ['L0', 'AT', ...headings],
    [2, 100, ...cells],
  ];

  test('are fine where they agree, and the name is the one read', () => {
    expect(lastRow(table(['KLL', 'Member type'], [4, 'interior column']))[0]).toBe(1);
    expect(lastRow(table(['KLL', 'Member type'], [1, 'one-way slab']))[0]).toEqual(refusal('span'));
  });

  test('are refused where they differ, unless one is only loosely named', () => {
    expect(lastRow(table(['KLL', 'Member type'], [4, 'interior beam']))).toEqual([refusal('could each be KLL')]);
    expect(lastRow(table(['Type', 'KLL'], ['steel', 4]))).toEqual([1, 0.5, '6-5-5-1', '']);
  });
});

test('a table that cannot be read says why', () => {
  expect(run([[1, 2]], 'schedule')).toContain('No heading row');
  expect(run([['ID', 'AT']], 'schedule')).toBe('The table has no column for L0 ("Live load"), KLL ("Member type").');
});

test('a second table is neither misread under the first headings, nor allowed to hide the first', () => {
  const first = [
    ['L0', 'KLL', 'AT'],
    [2, 4, 25],
  ];
  expect(run([...first, ['KLL', 'L0', 'AT'], [4, 2, 25]], 'schedule')).toContain('second, different heading row');
  expect(run([...first, [], HEADINGS, COLUMN], 'schedule')).toContain('second, different heading row');
  expect(run([['Member', 'Type'], ...first], 'schedule')).toHaveLength(1);
});

describe('a takedown table', () => {
  const headings = ['Member', 'Storey', 'L0', 'KLL', 'AT'];
  const floorForces = (rows) => run([headings, ...rows], 'takedown').map((cells) => cells[0] ?? cells[4]);

  test('keeps members apart, and counts one storey once', () => {
    expect(
      floorForces([
        ['A', 'G', 2, 4, 400],
        ['B', 'G', 2, 4, 25],
        ['A', 'G', 2, 4, 400],
      ]),
    ).toEqual(near([400, 35.35, 800]));
  });

  test('names the bad row by its number in the table', () => {
    expect(
      floorForces([
        ['A', 2, 2, 4, 'x'],
        ['A', 1, 2, 4, 25],
      ])[1],
    ).toContain('Row 2 of this member');
  });

  test('reads members from a column headed Column', () => {
    const rows = run(
      [
        ['Column', 'L0', 'KLL', 'AT'],
        ['C1', 2, 4, 25],
        ['C2', 2, 4, 25],
        ['C-1', 2, 4, 25],
      ],
      'takedown',
    );
    expect(rows.map((cells) => cells[2])).toEqual([50, 50, 100]);
  });

  test('refuses what would leave load out', () => {
    const unnamed = [
      [null, 2, 2, 4, 25],
      ['A', 1, 2, 4, 25],
    ];
    expect(floorForces(unnamed)).toEqual([
      expect.stringContaining('member is blank'),
      expect.stringContaining('Row 2 names no member'),
    ]);
    expect(
      run(
        [
          ['ID', ...headings],
          ['C9', 'A', 1, 2, 4, 25],
        ],
        'takedown',
      ),
    ).toContain('could each be id');
  });
});
