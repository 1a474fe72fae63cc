import fc from 'fast-check';
import { near, spill } from '../support/llr';
import { general, gridOf, run } from './tables';

/** One column of 10 m² at 1 kN/m² on each storey, so that its unreduced force counts the floors. */
const column = (storeys: string, words = '') =>
  run(
    [['Storey', 'L0', 'KLL', 'AT', 'Use'], ...storeys.split('|').map((storey) => [storey, 1, 4, 10, 'nonreducible'])],
    { words },
  );
const floorsCarried = (storeys: string, words = '') =>
  column(storeys, words)
    .figures('unreducedFloor')
    .map((force) => force / 10);

test.each([
  ['Roof|2-9|1|G|B1', [1, 9, 10, 11, 12]],
  ['B1|GF|1st|Roof', [4, 3, 2, 1]],
  ['Ground|Typical x5|Roof', [7, 6, 1]],
  ['B1|G|Mezzanine|L1|L2', [5, 4, 3, 2, 1]],
  ['L2|Roof|L1|L3', [3, 1, 4, 2]],
  ['-1|0|1|2', [4, 3, 2, 1]],
  ['±0.00|+3.20|+6.40', [3, 2, 1]],
  ['L1|L1|L2', [2, 3, 1]],
  ['خرپشته|بام|اول تا سوم|همکف|زیرزمین', [1, 2, 5, 6, 7]],
  ['3-Roof|2-3|1-2|G-1|B1-G', [1, 2, 3, 4, 5]],
  ['L1-L2|L2-L3|L3-L4', [3, 2, 1]],
  ['5-6|3-4|1-2', [2, 4, 6]],
  ['Roof|3|2|Ground|P1|P2', [1, 2, 3, 4, 5, 6]],
  ['9|Typical x7|1', [1, 8, 9]],
  ['3||2||1', [1, 2, 3, 4, 5]],
  ['G|P1|P2', [1, 2, 3]],
  ['Office L2|Office L1', [1, 2]],
])('%s is read with no doubt', (storeys, floors) => {
  expect([floorsCarried(storeys), column(storeys).doubts]).toEqual([floors, '']);
});

test('a message says where the order differs, and only there', () => {
  expect(column('L1|L2|L3').said).toContain('from row 4 to row 2');
  expect(column('L3|L2|L1').said).toBe('');
});

test.each([
  ['1|2|3', 'bottomup', [1, 2, 3]],
  ['1-4|5-8', 'bottomup', [4, 8]],
  ['Roof|1|2', 'topdown', [1, 3, 2]],
  ['Ground|Typical x5', 'bottomup', [1, 6]],
  ['P2|P1|G', 'bottomup', [1, 2, 3]],
  ['Basement|Podium|Tower', 'bottomup', [1, 2, 3]],
  ['مسکونی ۱|مسکونی ۲', 'bottomup', [1, 2]],
  ['L2 and above|L1', 'counted as one', [1, 2]],
  ['دو طبقه|همکف', 'counted as one', [1, 2]],
  ['9|8|1', 'between "8" and "1"', [1, 2, 3]],
  ['L5|GF', 'between "L5" and "GF"', [1, 2]],
  ['B1|B3', 'between "B1" and "B3"', [1, 2]],
  ['Roof|Typical|Ground', '"Typical" is counted as one', [1, 2, 3]],
  ['5-9|2-5', 'share a storey', [5, 9]],
  ['1-2', 'one lift', [2]],
  ['L2|Plant|L3|L1', '"Plant" does not say', [3, 2, 1, 4]],
  ['L2|L1|L2|L1', 'comes again', [1, 3, 2, 4]],
])('%s is a doubt', (storeys, named, floors) => {
  expect(column(storeys).doubts).toContain(named);
  expect(floorsCarried(storeys)).toEqual(floors);
});

test.each([
  ['1|2|3', 'bottomup', [3, 2, 1]],
  ['1|2|3', 'topdown', [1, 2, 3]],
  ['3|2|1', 'bottomup', [1, 2, 3]],
  ['Roof|1|2', 'topdown', [1, 2, 3]],
  ['P2|P1|G', 'bottomup', [3, 2, 1]],
  ['P2|P1|G', 'topdown', [1, 2, 3]],
  ['A|C|E', 'bottomup', [3, 2, 1]],
  ['Roof|Offices', 'bottomup', [1, 2]],
  ['B1|G|L1', 'topdown', [3, 2, 1]],
])('%s with the word %s', (storeys, word, floors) => {
  expect([floorsCarried(storeys, word), column(storeys, word).doubts]).toEqual([floors, '']);
});

test.each([
  ['Column,Storey,LL,KLL,Area,Floors / C1,2-9,2,4,30,6', 'count is 6'],
  ['Column,Storey,LL,KLL,Area,Floors supported / C1,2,2,4,30,1 / C1,1,2,4,30,2', 'Floors supported'],
  ['Column,Storey,LL,KLL,Area / C1,3,2,4,30 / C1,2,2,4,60 / C1,1,2,4,90', 'running total'],
  ['ستون,طبقه,بار زنده,KLL,سطح بارگیر تجمعی / C1,2,2,4,30 / C1,1,2,4,55', 'تجمعی'],
  ['Column,Storey,LL,KLL,Area,Remarks / C1,2,2,4,30,typical for 8 floors', 'for 8 floors'],
  ['Column,Storey,LL,KLL,Area,Remarks / C1,2,2,4,30,sits on C2 / C2,1,2,4,30,', 'sits on C2'],
  ['Column,Use,KLL,Area / C1,office,4,30 / C1,roof,4,30', 'bottomup'],
  ['Column,Storey,LL,KLL,Area / A-07,2,2,4,30 / A7,1,2,4,30', '"A-07" and "A7"'],
  ['ID,Storey,LL,KLL,Area / 1,2,2,4,30 / 2,1,2,4,30', 'starts again'],
  ['Column,Storey,LL,KLL,Area / C1,3,2,4,30 / C1,2,2,4,30 / C1a,1,2,4,30', '"C1a"'],
  ['Column,Storey,LL,KLL,Area,Column below / C1,2,2,4,30,C2 / C2,2,2,4,30,', '"Column below"'],
  ['Column,From,To,LL,KLL,Area / C1,2,9,2,4,30', 'range of storeys'],
  ['Mark,آکس,Storey,LL,KLL,Area / C1,A2,3,2,4,30 / C1,A2,2,2,4,30 / C7,A2,1,2,4,30', 'آکس'],
  ['Grid,Storey,LL,KLL,Area / A1,2,2,4,30 / A2,1,2,4,30', '"Grid"'],
  ['Column,Storey,LL,KLL,Area,Sits on / C1,2,2,4,30,C22 / C2,1,2,4,30,', '"C22"'],
  ['Column,Storey,LL,KLL,Area,Self weight (kN) / C1,1,2,4,30,12', 'only dead load'],
  ['Column,Storey,LL,KLL,Area,DL / C1,2,2,4,30,5 / C1,1,2,4,30,', '"DL" is blank'],
  ['Column,Storey,LL,KLL,Area,DL,SDL / C1,2,2,4,30,5, / C1,1,2,4,30,5,1', '"SDL" is blank'],
  ['Column,Storey,LL,KLL,Area,Partition / C1,2,2,4,30,1 / C1,1,2,4,30,', '"Partition" is blank'],
  ['Column,Storey,LL,KLL,Area,DL,Self weight / C1,2,2,4,30,5,9 / C1,1,3,4,30,5,', '"Self weight" is blank'],
  ['Column,Storey,LL,KLL,Area / C1a,L1,2,4,30 / C1a,L2,2,4,30 / C1b,L3,2,4,30', '"C1b" stops'],
  ['Column,Level,To level,LL,KLL,Area / C1,2,9,2,4,30', 'range of storeys'],
  ['Column,Storey,Elevation,LL,KLL,Area / C1,Shop,0,2,4,30 / C1,Flat,4,2,4,30', '"Elevation"'],
  ['Column,Z (m),LL,KLL,Area / C1,0,2,4,30 / C1,4,2,4,30', '"Z (m)"'],
  ['Column,Storey,LL,KLL,Area / Typical floors (8 no.) / C1,T,2,4,30', '8 no.'],
  ['Column,Storey,LL,KLL,Area,DL,Cladding / C1,1,2,4,30,5,8', '"Cladding"'],
  ['Column,Storey,LL,KLL,Area,DL,Snow / C1,1,2,4,30,5,1', '"Snow"'],
  ['Mark,Storey,LL,Member type,Area / M1,2,2,interior beam,30 / M1,1,2,interior beam,30', 'a beam or a slab'],
  ['Mark,Storey,LL,Member type,Area / M1,2-9,2,two-way slab,30', 'a beam or a slab'],
  ['Mark,LL,KLL,Area / B1,2,2,30 / B1,2,2,30', 'a beam or a slab'],
  ['Story,Beam,Area,KLL,L0 / 1,B1,30,2,2 / 1,B2,30,2,2', 'a beam or a slab'],
  ['Storey,LL,KLL,Area / 4,2,4,21.3 / 3,2,4,42.9 / 2,2,4,64.1 / 1,2,4,86.9', 'running total'],
  ['8-storey office building / Storey,LL,KLL,Area / 1,2,4,30', '8-storey'],
  ['ساختمان هشت طبقه / Storey,LL,KLL,Area / 1,2,4,30', 'هشت طبقه'],
  ['DL = 6; LL = 2; partitions = 1 / Storey,LL,KLL,Area / 1,2,4,30', 'never reduced'],
  ['Storey,LL,KLL,Area / I floor,2,4,30 / II floor,2,4,30', 'bottomup'],
  ['Tower of 12 storeys / Column,Storey,LL,KLL,Area / C1,2,2,4,30 / C1,1,2,4,30', 'no member has more than 2'],
  ['Column,Storey,LL,KLL,Area / C1,2,2,4,30 / C1,1,2,4,30 / Level 2 repeats for 8 floors', 'for 8 floors'],
  ['Add 1.0 kN/m2 for partitions / Column,Storey,LL,KLL,Area / C1,1,2,4,30', 'never reduced'],
  ['Column,Storey,LL,KLL,Area / C1,1,3,4,30 / بار زنده شامل ۱ کیلونیوتن تیغه‌بندی است', 'never reduced'],
  ['Storey,LL,KLL,Area / +30.0,2,4,30 / +27.0,2,4,30 / +6.0,2,4,30 / +3.0,2,4,30', 'between "+27.0" and "+6.0"'],
  ['Storey,LL,KLL,Area / I,2,4,30 / II,2,4,30 / III,2,4,30', 'bottomup'],
  ['Storey,LL,KLL,Area / Level IX,2,4,30 / Level X,2,4,30', 'bottomup'],
])('%s', (table, named) => {
  expect(run(table).doubts).toContain(named);
});

test.each([
  ['an area that grows once', 'Column,Storey,LL,KLL,Area / C1,3,2,4,15 / C1,2,2,4,30 / C1,1,2,4,30', 150],
  [
    "a running total beside each floor's own",
    'Column,Level,LL,KLL,Area,Cumulative area / C1,2,2,4,30,30 / C1,1,2,4,30,60',
    120,
  ],
  ['serial numbers beside the members', 'ID,Column,Level,LL,KLL,Area / 1,C1,2,2,4,30 / 2,C1,1,2,4,30', 120],
  ['a member on a row of its own', 'Column,Level,LL,KLL,Area / C1 / ,1,2,4,30 / C2 / ,2,2,4,30 / ,1,2,4,30', 120],
  [
    'storeys as section titles',
    'Column,LL,KLL,Area / Levels 2-4 / C1,2,4,30 / C2,2,4,9 / Level 1 / C2,2,4,9 / C1,2,4,30',
    240,
  ],
  ['storeys under "Floors"', 'Column,Floors,LL,KLL,Area / C1,2-4,2,4,30 / C1,1,2,4,30', 240],
  ['a title with the count of floors', 'Block of 3 floors / Level,LL,KLL,Area / 2-3,2,4,30 / 1,2,4,30', 180],
  ['partitions that are dead load', 'Partitions of 2 kN/m2 are in the dead load / Level,LL,KLL,Area / 1,2,4,30', 60],
  ['partitions in a title and a column', 'Partitions 1.0 / Level,LL,KLL,Area,Partition / 1,2,4,30,1', 90],
  ['a lobby of double height', 'Level,LL,KLL,Area / +13.0,2,4,30 / +10.0,2,4,30 / +7.0,2,4,30 / +0.5,2,4,30', 240],
  [
    'a gap in elevations with its count',
    'Level,Floors,LL,KLL,Area / +18.0,1,2,4,10 / +15.0,4,2,4,10 / +3.0,1,2,4,10',
    120,
  ],
  ['Roman numerals from the top', 'Level,LL,KLL,Area / IV,2,4,30 / III,2,4,30', 120],
  ['two loads on one beam', 'Mark,Level,LL,Member type,Area / B1,1,2,edge beam,30 / B1,1,3,edge beam,10', 90],
  ['a column on grid line B', 'Mark,Level,LL,KLL,Area / B1,2,2,4,30 / B1,1,2,4,30', 120],
  ['a corner column on grid line B', 'Column,Level,LL,KLL,Area / B1,2,2,2,30 / B1,1,2,2,30', 120],
  ['a title with a word that starts as a count', 'مبحث ۶ طبقه‌بندی بارها / Level,LL,KLL,Area / 1,2,4,30', 60],
  ['a title that rules partitions out', 'No partitions (6-5-2-2) / Level,LL,KLL,Area / 1,2,4,30', 60],
  [
    'partitions in a title and a row',
    'Partitions 1.0 / Level,LL,KLL,Area,Use / 1,2,4,30,general / 1,1,4,30,nonreducible',
    90,
  ],
  [
    'the floors of a title, over two members',
    'Block of 2 storeys / Column,Level,LL,KLL,Area,Sits on / C1,2,2,4,30,C2 / C2,1,2,4,30,',
    120,
  ],
  ['split levels', 'Level,LL,KLL,Area / +6.4,2,4,10 / +5.8,2,4,10 / +3.2,2,4,10 / +2.6,2,4,10', 80],
  ['whole elevations', 'Column,Elevation,LL,KLL,Area / C1,9,2,4,30 / C1,6,2,4,30', 120],
  ['a count on the first row of its storey', 'Column,Level,Repeat,LL,KLL,Area / C1,Typical,3,2,4,20 / ,,,2,4,10', 180],
  ['a void with nothing else in its row', 'Column,Level,Use,KLL,Area / C1,2,residential,4,30 / C1,1,void,,0', 60],
  ['columns that stand on footings', 'Column,Level,LL,KLL,Area,Supported by / C1,2,2,4,30,C1 / C1,1,2,4,30,F3', 120],
  ['columns side by side on one grid line', 'Column,Grid,Level,LL,KLL,Area / C1,1,1,2,4,30 / C2,1,1,2,4,30', 60],
])('%s is read with no message', (_, table, force) => {
  const { figures, said } = run(table);
  expect([figures('unreducedFloor').at(-1), said]).toEqual([force, '']);
});

describe('transfers', () => {
  const headings = 'Column,Storey,Use,KLL,AT,Sits on';

  test('join class by class at the next storey down, wherever the rows are', () => {
    const table = `${headings} / T,3,residential,4,10, / T,2,residential,4,10, / T,1,parking,4,50,
      C,Roof,roof,4,10, / C,3,residential,4,30, / C,2,parking,4,50,T`;
    const { figures } = run(table);
    expect(figures('floor').slice(1, 3)).toEqual(near([40 * general(4, 20, 2), 100 * general(4, 50, 2) + 0.8 * 300]));
    expect(figures('roof').slice(0, 3)).toEqual([0, 0, 15]);
  });

  test('count a storey once', () => {
    const table = `${headings} / A,P1,parking,4,50,T / B,P1,parking,4,50,T / T,P2,,,0,`;
    expect(run(table).figures('floor')).toEqual([150, 150, 300]);
  });

  test('a circle is an error, and so is a bad row above', () => {
    const circle = run(`${headings} / A,2,office,4,9,B / B,1,office,4,9,A / C,1,office,4,4,`).figures('floor');
    expect(circle).toEqual([expect.stringContaining('circle'), expect.stringContaining('circle'), 10]);
    expect(run(`${headings} / B,1,office,4,9, / A,2,office,4,x,B`).figures('floor')[0]).toContain('row 3 is bad');
  });
});

test('other names of partitions and dead load, and blanks that mean none', () => {
  const table = 'Storey,LL,KLL,AT,Slab DL,SDL,بار دیوارهای جداکننده,Reduced? / 2,2,4,50,5,1,1,No / 1,3,4,50,5,-,,No';
  const { figures, said } = run(table);
  expect([figures('floor'), figures('dead'), said]).toEqual([[150, 300], [300, 550], '']);
});

test('a dead load that cannot be read leaves the live load standing, unless its column was chosen', () => {
  const table = 'Storey,LL,KLL,AT,DL,SDL,Self weight / 2,2,4,30,5,1,9 / 1,2,4,30,5,TBC,9';
  const { figures, rows } = run(table);
  expect([figures('unreducedFloor'), figures('dead')]).toEqual([
    [60, 120],
    [undefined, undefined],
  ]);
  for (const { doubts } of rows) expect(doubts[0].en).toMatch(/^No dead or factored force .* row 3, .*"TBC"/);
  expect(run(table, { columns: { SDL: 'dead' } }).figures('dead')).toEqual([189, expect.stringContaining('"TBC"')]);
});

test('an unreadable dead load still states the units', () => {
  // 200 kgf/m² on 20 m²
  const table = 'Storey,L0,KLL,AT,Dead (kgf/m2) / 2,residential,4,20,600 / 1,residential,4,20,TBC';
  expect(run(table).figures('unreducedFloor')).toEqual([4000, 8000]);
});

test('elevations keep their order behind the apostrophe that a saved CSV file has', () => {
  expect(floorsCarried("'-3.20 m|'+3.20|'+6.40")).toEqual([3, 2, 1]);
});

test('elevations headed Levels are no count of floors', () => {
  expect(run('Storey,LL,KLL,AT,Levels / 2,2,4,30,6.4 / 1,2,4,30,3.2').figures('unreducedFloor')).toEqual([60, 120]);
});

test('a partition in a unit that cannot be read is refused by name', () => {
  expect(run('Storey,LL,KLL,AT,Partition (t/m2) / 1,2,4,50,0.1').refusal).toContain('"t/m2"');
});

test('partitions, dead load and the factored force', () => {
  const table = `Storey,Use,KLL,AT,Partition,DL,Finishes (kN/m2),Total dead (kN/m2),Self weight (kN)
    Roof,unreduced roof,4,25,,4,1,5,10 / 2-5,residential,4,25,1,5,1,6,10 / 1,,4,0,,,,,10`;
  const [dead, floor] = [25 * 5 + 4 * 25 * 6 + 60, 200 * 0.4785 + 100];
  expect(run(table).said).toBe('');
  expect(run(table).rows[2].result).toEqual({
    floor: near(floor),
    roof: 37.5,
    unreducedFloor: 300,
    factor: near(floor / 300),
    dead,
    factored: near(1.2 * dead + 1.6 * floor + 0.5 * 37.5),
    combination: '1.2D + 1.6L + 0.5Lr',
  });
  const cells = spill('COLUMNLOADS', gridOf(table), 'ASD');
  expect(cells[0].slice(4)).toEqual(['Message', 'Dead force', 'Factored force', 'Combination']);
  expect(cells[2].slice(5)).toEqual([dead - 10, near(dead - 10 + floor), 'D + L']);
});

test('desktop Excel sends a blank storey as 0, which is the ground floor only next to storey 1', () => {
  const forces = (...storeys) =>
    spill(
      'TAKEDOWN',
      3,
      4,
      60,
      'garage',
      null,
      null,
      storeys.map((storey) => [storey]),
    ).map(([force]) => force);
  expect(forces('P1', 0)).toEqual([180, 360]);
  expect(forces(2, 0, 1, 0)).toEqual(near([180, 360, 432, 576]));
  expect(forces(1, 0)).toEqual(near([180, 288]));
});

describe('one building, laid out in any way', () => {
  /** From the top: [lowest level, highest level, use, L0]. Level 9 is the roof. */
  const FLOORS = [
    [9, 9, 'roof', 1.5],
    [3, 8, 'residential', 2],
    [1, 2, 'office', 2.5],
    [0, 0, 'restaurant', 5],
    [-2, -1, 'parking', 3],
  ] as const;
  const AREAS = { C1: 30, C2: 12 };

  function forcesUnder(level: number, area: number) {
    const count = (low: number, high: number) => Math.max(0, high - Math.max(low, level) + 1);
    const [flats, offices, garages] = [count(3, 8), count(1, 2), count(-2, -1)];
    const reduced = (2 * flats + 2.5 * offices) * area * general(4, (flats + offices) * area, flats + offices);
    const parked = 3 * garages * area * (garages > 1 ? Math.max(0.8, general(4, garages * area, 2)) : 1);
    const roof = 1.5 * area * (area > 18 ? 1.2 - 0.0111 * area : 1);
    return [reduced + 5 * count(0, 0) * area + parked, roof];
  }

  const NAMES = [
    (level) => (level === 9 ? 'Roof' : level > 0 ? `L${level}` : level ? `B${-level}` : 'GF'),
    (level) => (level === 9 ? 'بام' : level > 0 ? `طبقه ${level}` : level ? `زیرزمین ${-level}` : 'همکف'),
    (level) => String(level),
    (level) => String(10 - level),
    (level) => `${level < 0 ? '' : '+'}${(level * 3.2).toFixed(2)}`,
  ];
  const layouts = fc.record({
    name: fc.constantFrom(...NAMES),
    typical: fc.constantFrom('listed', 'range', 'times', 'Floors', 'Qty'),
    order: fc.constantFrom('down', 'up', 'byStorey', 'shuffled'),
    keys: fc.array(fc.nat(), { minLength: 24, maxLength: 24 }),
    labelsOnce: fc.boolean(),
    withLoads: fc.boolean(),
    extras: fc.subarray([
      ['Section', '40x40'],
      ['Height (m)', 3.2],
      ['Remarks', 'splice'],
      ['No. of bars', 8],
    ]),
  });

  test('gives the right forces, or a doubt or a refusal', () => {
    let unquestioned = 0;
    fc.assert(
      fc.property(layouts, ({ name, typical, order, keys, labelsOnce, withLoads, extras }) => {
        const rows = Object.entries(AREAS).flatMap(([member, area]) =>
          FLOORS.flatMap(([low, high, use, L0]) => {
            const count = high - low + 1;
            if (typical === 'listed' || count === 1)
              return Array.from({ length: count }, (_, at) => ({
                member,
                area,
                use,
                L0,
                count: 1,
                level: high - at,
                storey: name(high - at),
              }));
            const storey =
              { range: `${name(low)} to ${name(high)}`, times: `${name(low)} x${count}` }[typical] ?? name(low);
            return [{ member, area, use, L0, count, level: low, storey }];
          }),
        );
        const rank = { down: () => 0, up: (at) => -at, byStorey: (at) => -rows[at].level, shuffled: (at) => keys[at] }[
          order
        ];
        const listed = rows.map((row, at) => ({ ...row, rank: rank(at) })).sort((a, b) => a.rank - b.rank);
        const counted = typical === 'Floors' || typical === 'Qty';
        const table = [
          [
            'Column',
            'Storey',
            'Use',
            'KLL',
            'Area',
            withLoads ? 'LL' : '',
            counted ? typical : '',
            ...extras.map(([heading]) => heading),
          ],
          ...listed.map((row, at) => {
            const label = (key) => (labelsOnce && row[key] === listed[at - 1]?.[key] ? '' : row[key]);
            const use = withLoads ? label('use') : row.use;
            return [
              label('member'),
              label('storey'),
              use,
              4,
              row.area,
              withLoads ? row.L0 : '',
              counted ? row.count : '',
              ...extras.map(([, cell]) => cell),
            ];
          }),
        ];
        const { rows: results } = run(table);
        if (results.every(({ doubts }) => doubts.length === 0)) unquestioned += 1;
        results.forEach(({ result, doubts }, at) => {
          if (doubts.length === 0)
            expect([result.floor, result.roof]).toEqual(near(forcesUnder(listed[at].level, listed[at].area)));
        });
        expect(results).toHaveLength(listed.length);
      }),
      { seed: 1398, numRuns: 300 },
    );
    expect(unquestioned).toBeGreaterThan(100);
  });
});
