import { near } from '../support/llr';
import { general, gridOf, run } from './tables';

const TAKEDOWN = 'Column,Storey,Use,KLL,Area / C1,2,office,4,30 / C1,1,office,4,30';
const WITH_LOADS = 'Column,Storey,LL,KLL,Area / C1,2,2.5,4,30 / C1,1,2.5,4,30';
const SCHEDULE = 'ID,L0,KLL,AT / B1,2.5,2,40 / B2,2.5,2,50';

/** Adds a column, written as its heading and then its cells. One cell fills every row. */
function beside(table: string, column: string) {
  const [heading, ...cells] = column.split(':');
  return gridOf(table).map((row, at) => [...row, at === 0 ? heading : (cells[at - 1] ?? cells[0])]);
}
const each = (columns: string) => columns.split(/\s*\|\s*/);

const INNOCENT =
  each(`No.:1:2 | # :1:2 | Row:7:8 | Section:40x40 | Size:400 x 400 | b (mm):400 | D (mm):500 | h:3.2 | L (m):6 |
  Height (m):3.2 | Storey height:3.2 | Floor to floor (m):3.2 | Length:6 | Unbraced length (ft):12 | K:1 | Concrete:C25 |
  Concrete class:C30/37 | Exposure class:XC1 | f'c (psi):4000 | fy (MPa):400 | Grade:S355 | Material:Steel | Type:RC | Bars:8T20 |
  No. of bars:8 | Number of bolts:4 | Ties:T10@150 | Steel area (mm2):2513 | As (cm2):25 | Ag (in2):256 | Section area:0.16 |
  Area of steel:25 | Rebar ratio:1.2% | Cover:40 | Weight (kg):217 | Weight (kg/m):36 | Volume (m3):0.5 | X:6:12 | Y (m):4 |
  Grid:B-2 | Location:north | Remarks:splice here | Remarks:see stage 2 drawings | Notes:heavy section | Notes:2x4 blocking |
  Comments:OK for 2 hours | Checked:yes | Rev:3 | Drawing no:204 | Date:2024-02-05 | Status:issued | Fire rating:2 | Pu (kN):1200 |
  Capacity (kN):2400 | Axial load (kN):900 | Reduced LL (kN/m2):1.4 | Reduction factor:0.6 | Load factor:1.6 | Load case:LL1 |
  Influence area (m2):120 | Wind (kN):40 | Support:pinned | Unit:4B | Engineer:Stacy | Spacing (m):3 | Bay width:6 | Camber:20 |
  ردیف:1:2 | مقطع:IPE270 | ارتفاع (متر):3.2 | ارتفاع طبقه:3.2 | تعداد میلگرد:8 | سطح مقطع:1600 | مساحت فولاد:25 | رده بتن:C25 |
  توضیحات:وصله در این طبقه | محور:A-2 | ابعاد:40×40 | طول:6 | نیروی محوری (تن):80 | بار کاهش‌یافته:1.4 | Extra load (kN/m2):0 | Partition:- |
  DL+LL (kN/m2):8 | Slab thickness:200 | Live load factor:1.6 | Links:T20 x8 | KLL x AT:120 | LLRF:0.7 | To do:check`);

test.each([
  ['takedown', TAKEDOWN],
  ['takedown', WITH_LOADS],
  ['schedule', SCHEDULE],
])('innocent columns raise nothing in a %s, and change nothing', (kind, table) => {
  const results = (grid) => run(grid, { kind }).rows.map(({ result }) => result);
  expect(INNOCENT.map((column) => run(beside(table, column), { kind }).said).filter(Boolean)).toEqual([]);
  for (const column of INNOCENT) expect(results(beside(table, column))).toEqual(results(table));
});

test('loads worked out from L0 raise nothing beside it', () => {
  const columns = each('Total load (kN/m2):8 | L (kN/m2):1.4 | Design live load:1.4 | Total LL (kN):75');
  expect(columns.map((column) => run(beside(WITH_LOADS, column)).said).filter(Boolean)).toEqual([]);
});

test('a schedule has no use for counts of members, or for dead loads', () => {
  const columns = each(
    'Qty:12 | تعداد:4 | DL (kN/m2):5 | SDL (psf):20 | Self weight (kN):3 | Supported by:B1 | Snow (kN/m2):1',
  );
  expect(columns.map((column) => run(beside(SCHEDULE, column), { kind: 'schedule' }).said).filter(Boolean)).toEqual([]);
});

test('a column that could raise the load is a doubt that names it', () => {
  const columns =
    each(`Qty:6 | Count:6 | Quantity:6 | Nos:6 | No.:6:1 | N:6 | Multiplier:6 | Times:x6 | Similar:3 | تعداد:6 | Typical:4 |
    Additional LL:2 | LL2:2 | Live load 2 (kPa):2 | Roof live load:1.5 | Lr:1 | Equipment (kN):20 | Point load:9 | MEP LL (psf):10 |
    Total LL (kN/m2):4 | Live load, case 2:3 | Storage allowance:1 | Non-reducible LL (kN/m2):1 | Other (kN/m2):1 | Surcharge:5 | بار زنده اضافی:2 | سربار:2 | بار متمرکز (kN):9 |
    Balcony area:6 | Area 2:10 | Cantilever (m2):4 | سطح بالکن:6 | Use 2:retail | کاربری دوم:تجاری | Non-reducible:yes |
    Transfer reaction (kN):500 | Stair (kN):25 | Balcony:5 | Flrs:5 |
    Partition (kN/m):3 | Partitions:yes | DL (t/m2):0.5 | Dead (kN):150 | Transfer:C1: | Reducible:see note`);
  const unnamed = columns.filter(
    (column) =>
      !run(beside(WITH_LOADS.replace('Area', 'Area,Use').replace(/30/g, '30,office'), column)).doubts.includes(
        `"${column.split(':')[0]}"`,
      ),
  );
  expect(unnamed).toEqual([]);
});

test('a doubt stands in the rows that it bears on, and in those under them', () => {
  const table = 'Column,Storey,LL,KLL,Area,Qty / C1,3,2,4,30,1 / C1,2,2,4,30,4 / C1,1,2,4,30,1 / C2,1,2,4,30,1';
  const messages = run(table).rows.map(({ message }) => message);
  expect(messages).toEqual(['', expect.stringContaining('"Qty"'), expect.stringContaining('row 3'), '']);
});

describe('settling a column', () => {
  const table = 'Storey,LL,KLL,Area,Qty / A,2,4,30,6';

  test.each([
    ['by a choice', table, { Qty: 'floors' }, 360],
    ['by its letter', table, { e: 'floors' }, 360],
    ['by ignoring it', table, { qty: 'ignore' }, 60],
    ['in its heading', table.replace('Qty', 'Qty=floors'), {}, 360],
    ['in its heading, in Persian', table.replace('Qty', 'تعداد = تعداد طبقات'), {}, 360],
    ['where no heading is known', 'q (kg/m2),k,a / 200,4,30', { 'q (kg/m2)': 'L0', k: 'KLL', a: 'AT' }, 6000],
  ])('%s', (_, table, columns, force) => {
    const { figures, said } = run(table, { columns });
    expect([figures('unreducedFloor'), said]).toEqual([[force], '']);
  });

  test('a column that a choice displaces becomes a doubt', () => {
    expect(run('LL,KLL,Area,Office / 2,4,30,3', { columns: { Office: 'L0' } }).doubts).toContain('"LL"');
  });

  test('a column that is not there is refused', () => {
    expect(run(table, { columns: { Number: 'floors' } }).refusal).toContain('no column "Number"');
  });
});

describe('classes', () => {
  const schedule = (table) => run(table, { kind: 'schedule' });

  test.each(
    each(`Car park | Carpark ramp | Garages | Restaurant 2 | Gym | Main auditorium | Plant room | Archive | Cold store | Helipad |
    Mosque | Roof | Storage room | Non-reducible | پارکینگ‌ها | رستوران هتل | انباری | سالن اجتماعات | موتورخانه | نمازخانه | پشت‌بام`),
  )('"%s" in a remark, a mark or a section title', (words) => {
    const row = '2.5,2,40,office';
    for (const table of [
      `ID,L0,KLL,AT,Use,Note / B1,${row},${words}`,
      `ID,L0,KLL,AT,Use / ${words} B1,${row}`,
      `ID,L0,KLL,AT,Use / ${words} / B1,${row}`,
    ])
      expect(schedule(table).doubts).toContain(words);
  });

  test('a class that is no stricter than the one used raises nothing', () => {
    const table = `ID,L0,KLL,AT,Use,Note / B1,3,2,40,parking,Car park / B2,6,2,40,general,Storage / B3,5,2,40,restaurant,over parking
      B4,5,2,40,roof garden,Roof / B5,3,2,40,parking,Roof / B6,1.5,2,40,roof,Roof / B7,2.5,2,40,office,Hotel`;
    expect(schedule(table).said).toBe('');
  });

  test("a section ends at the next title, and the sheet's own title speaks only for rows with no use", () => {
    const table = 'ID,L0,KLL,AT / Parking / B1,3,2,40 / Offices / B2,3,2,40';
    expect(schedule(table).rows.map(({ doubts }) => doubts.length)).toEqual([1, 0]);
    const titled = 'Offices and car park / ID,L0,KLL,AT,Use / B1,3,2,40,office / B2,3,2,40,';
    expect(schedule(titled).rows.map(({ doubts }) => doubts.length)).toEqual([0, 1]);
  });

  test.each(each('Usage | Function | Category | Occupancy type | Room use | Type | Ocupancy | کاربری فضا | Load type'))(
    '"%s" is the use where its cells are uses',
    (heading) => {
      const { figures, said } = schedule(`ID,L0,KLL,AT,${heading} / B1,5,4,100,restaurant`);
      expect([figures('L'), said]).toEqual([[5], '']);
    },
  );

  test.each([
    'Reducible:No:Yes',
    'Reduction allowed?:N:Y',
    'Reduce:0:1',
    'LL reduction:FALSE:TRUE',
    'قابل کاهش:خیر:بله',
    'Use:Non-reducible:Reducible',
  ])('%s', (column) => {
    const { figures, said } = schedule(beside(SCHEDULE, column));
    expect([figures('factor'), said]).toEqual([near([1, 0.707]), '']);
  });

  test('a blank under a stricter answer is reduced, with a doubt', () => {
    for (const column of ['Use:parking:', 'Reducible:No:']) {
      const { figures, doubts } = schedule(beside(SCHEDULE.replace(/2\.5/g, '3'), column));
      expect(figures('factor')).toEqual(near([1, 0.707]));
      expect(doubts).toContain(`blank under "${column.split(':')[1]}"`);
    }
  });
});

describe('units', () => {
  const asce = (table, facts = {}) => run(table, { kind: 'schedule', words: 'ASCE7-22', ...facts });

  test.each([
    ['a title', 'All loads in psf / L0,KLL,AT / 80,1,900'],
    ['a title of areas', 'Beams (areas in square feet) / L0,KLL,AT / 80,1,900'],
    ['a footnote', 'L0,KLL,AT / 80,1,900 / Note: loads are in psf.'],
    ['an upper heading', ',Loads (psf),, / ID,L0,KLL,AT / B1,80,1,900'],
    ['the cells', 'L0,KLL,AT / 80psf,1,900 sq ft'],
    ['a Unit column', 'L0,Unit,KLL,AT / 80,psf,1,900'],
  ])('psf in %s', (_, table) => {
    const { figures, said } = asce(table);
    expect([figures('L'), said]).toEqual([[60], '']);
  });

  test('in a number format', () => {
    const formatted = (format) =>
      asce(
        [
          ['L0', 'KLL', 'AT'],
          [80, 1, 900],
        ],
        { numberFormats: [[], [format, '0', '0']] },
      );
    expect(formatted('0.0\\ "psf"').figures('L')).toEqual([60]);
    expect(formatted('0 "t/m²"').said).toContain('t/m²');
  });

  test.each([
    ['Loads in ton/m2 / L0,KLL,AT / 0.5,4,90', 'ton/m2'],
    ['بارها بر حسب تن بر متر مربع / L0,KLL,AT / 0.5,4,90', 'تن بر متر مربع'],
    ['Loads: ksf / L0,KLL,AT / 0.05,4,90', 'ksf'],
    ['L0,Units,KLL,AT / 0.5,t/m²,4,90', 't/m²'],
    ['L0,KLL,AT / 0.5 tf/m2,4,90', 'tf/m2'],
    ['Loads in kg/m2 / L0 (kPa),KLL,AT / 2,4,90', 'kg/m2'],
    ['Units: t; m / L0,KLL,AT / 1.2,4,90', 'unit t,'],
    ['Areas in cm2 / L0,KLL,AT / 2,4,900', 'cm2'],
    ['L0,KLL,AT / 0.5,4,90', 'very light'],
    ['L0,KLL,AT / 2,4,300000', '300000'],
  ])('%s', (table, named) => {
    expect(run(table, { kind: 'schedule' }).said).toContain(named);
  });

  test('a quantity in a title is no unit of the table', () => {
    const title = 'Site 500 m2; soil 2 kg/cm2; snow 150 kg/m2; concrete in MPa; dimensions in mm';
    const { figures, said } = run(`${title} / L0,KLL,AT / 2,4,25`, { kind: 'schedule' });
    expect([figures('L'), said]).toEqual([near([1.414]), '']);
  });

  test('stating the unit settles a load that looks like psf', () => {
    expect(asce('L0,KLL,AT / 40,4,90').doubts).toContain('psf');
    expect(asce('L0 (kPa),KLL,AT / 40,4,90').said).toBe('');
  });
});

describe('layouts', () => {
  test.each([
    ['storeys', 'Column,KLL,L0,Roof,L2,L1 / C1,4,2,30,30,30'],
    ['storeys', 'Column,KLL,L0,Area L2 (m2),Area L1 (m2) / C1,4,2,30,30'],
    ['storeys', 'ستون,نوع عضو,بار زنده,طبقه دوم,طبقه اول / C1,4,2,30,30'],
    ['storeys', ',,,3,2 / Column,KLL,L0,Area,Area / C1,4,2,30,30'],
    ['members', 'Storey,Use,C1,C2,C3 / 2,office,30,20,10'],
    ['members', 'Member,C1,C2 / L0,2,2 / KLL,4,4 / Area,30,20'],
  ])('%s across are refused: %s', (what, table) => {
    expect(run(table).refusal).toMatch(new RegExp(`${what} across.*a row`));
  });

  test.each(['Total,,,90', 'Subtotal B,5,,90', ',Sum,,90', 'جمع کل,,,90', 'Total,5,4,90', 'Grand total:,,,90'])(
    '"%s" is no member',
    (row) => {
      expect(run(`${SCHEDULE} / ${row}`, { kind: 'schedule' }).figures('factor')).toEqual(
        near([general(2, 40, 1), 0.707]),
      );
    },
  );

  test('a row that only mentions a total is a member', () => {
    const table =
      'ID,Storey,L0,KLL,AT,Note / SUM1,Typical (total 8),2,4,9, / B2,L2-9 total,2,4,9, / B3,1,2,,9,total / C1 total,,,,27,';
    expect(run(table, { kind: 'schedule' }).figures('L')).toEqual([2, 2, expect.stringContaining('KLL')]);
  });

  test('a mark with no figures is a bad row, and no title', () => {
    expect(run(`${SCHEDULE} / B3`, { kind: 'schedule' }).figures('L')[2]).toContain('blank');
  });

  test('headings in two tiers, with no merges to show it', () => {
    const { figures, said } = run(
      'Column,Storey,KLL,Tributary,Dead load,,Live load / ,,,Area,Slab,Finishes (kPa), / C1,1,4,10,4,1,2',
    );
    expect([figures('dead'), figures('unreducedFloor'), said]).toEqual([[50], [20], '']);
  });

  test('a title is no part of the headings under it', () => {
    expect(run('Live load takedown,,,,Rev A / No.,Level,LL,KLL,Area / 1,2,2,4,30 / 2,1,2,4,30').said).toBe('');
  });

  test('rows of members above the headings are a doubt, and a title block is not', () => {
    expect(run(`a,b,c,d / B0,2,4,90 / ${SCHEDULE}`, { kind: 'schedule' }).doubts).toContain('above the headings');
    expect(run(`Job,1042,Rev,2,By,AB / ${SCHEDULE}`, { kind: 'schedule' }).said).toBe('');
  });
});
