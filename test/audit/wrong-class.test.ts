import { auditWorkbook, isFault } from '../../src/audit';
import { MemoryWorkbook, at } from '../support/memory-workbook';
import { across, faults, found, listed } from './found';

/** Puts `LLR.` before the add-in's functions. */
const llr = (formula) =>
  `=${formula.replace(/\b(REDUCE|FACTOR|ROOF|LIVELOAD|KLL|COMPANION|COMPARE|TAKEDOWN|SCHEDULE|ENVELOPE|COMBOS)\(/g, 'LLR.$&')}`;
const faultsOf = ({ findings }) => listed({ findings: findings.filter(isFault) });
const wrong = (...cells) => cells.map((cell) => `wrong-class S!${cell}`);
const envelope = (L, basis = '1398', fL = 0.5) => llr(`ENVELOPE("${basis}",600,${L},,,,,300,,${fL})`);

describe('a number in place of a name', () => {
  test.each([
    'REDUCE(LIVELOAD("parking"),4,100,1)',
    'REDUCE(LIVELOAD("cinema"),4,100,4)',
    'REDUCE(LIVELOAD("cinema","kgf"),4,100,4,,"kgf")',
    'REDUCE(LIVELOAD("mosque"),4,100,4)',
    'REDUCE(LIVELOAD("upper crowded corridor",,4),4,100,2)',
    'REDUCE(LIVELOAD("parking")+LIVELOAD("cinema"),4,100,4,"garage")',
    'REDUCE(REDUCE("parking",4,100,1),4,100,1)',
    'FACTOR(LIVELOAD("parking")+1,4,100,4,"general")',
    'COMPANION(LIVELOAD("parking"),"",FALSE)',
    'COMPARE("1398",LIVELOAD("parking"),2,10,1,"",600,200)',
    'TAKEDOWN(LIVELOAD("parking"),4,100)',
    'TAKEDOWN(LIVELOAD("roof"),4,100)',
    'REDUCE(LIVELOAD("roof"),4,18)',
    'REDUCE(ROOF(1.5,60),4,100)',
    'ROOF(LIVELOAD("ceiling storage"),60)',
    'REDUCE(2,KLL("one-way slab"),400)',
    'TAKEDOWN(2,KLL("one-way slab"),400)',
    'COMPARE("1398",2,KLL("one-way slab"),400,1,"",600,200)',
  ])('%s is at fault', async (formula) => expect(await faults([[llr(formula)]])).toEqual(wrong('A1')));

  test.each([
    'REDUCE(LIVELOAD("office"),KLL("interior column"),100,4)',
    'REDUCE(LIVELOAD("parking"),4,100,4,"parking")',
    'REDUCE(LIVELOAD("parking"),4,100,4,"assembly")',
    'REDUCE(LIVELOAD("parking"),2,10)',
    'REDUCE(LIVELOAD("storage"),4,100,4)',
    'REDUCE(LIVELOAD("mosque"),4,100,1)',
    'REDUCE(LIVELOAD("balcony",,LIVELOAD("fixed seats")),4,100)',
    'REDUCE(IF(LIVELOAD("parking")>2,2,3),4,100)',
    'COMPANION(LIVELOAD("parking"),"",TRUE)',
    'COMPANION(LIVELOAD("cinema"),"",FALSE)',
    'ROOF(LIVELOAD("roof"),60)',
    'TAKEDOWN(LIVELOAD({"roof";"office";"parking"}),4,30,{"roof";"office";"parking"})',
    'REDUCE(2,KLL("one-way slab"),400,1,,,6)',
    'REDUCE(2,KLL("two-way slab"),400)',
  ])('%s is not', async (formula) => expect(await faults([[llr(formula)]])).toEqual([]));

  test('is followed across sheets, row by row, and the message says what to do', async () => {
    const sheets = {
      Loads: [['office', llr('LIVELOAD(A1:A3)')], ['parking'], ['hotel']],
      Between: [['=Loads!B1'], ['=VLOOKUP("parking",Loads!A:B,2,0)'], ['=Loads!B3']],
      S: [[llr('REDUCE(Between!A1:A3,4,100)')]],
    };
    const result = await auditWorkbook(new MemoryWorkbook({ sheets }));
    expect(faultsOf(result)).toEqual(wrong('A2'));
    expect(result.findings[0].message).toMatch(/LIVELOAD in Loads!B2.*garage.*Name the occupancy in use/);
  });

  test('in a takedown, it is reported in the rows of its own member that come out too low', async () => {
    // KLL·AT is 20 in the first row, which is not reduced by any class.
    const loads = 'LIVELOAD({"parking";"office";"office";"office"})';
    expect(await faults([[llr(`TAKEDOWN(${loads},4,{5;50;50;50},,,{"a";"b";"a";"b"})`)]])).toEqual(wrong('A3'));
  });

  test('in the columns of a schedule', async () => {
    const rows = [
      ['L0', 'KLL', 'AT', llr('SCHEDULE(A1:C4)')],
      [llr('LIVELOAD("parking")'), 4, 100],
      [llr('LIVELOAD("office")'), 4, 100],
      [2, llr('KLL("one-way slab")'), 100],
    ];
    expect(await faults(rows)).toEqual(wrong('D2', 'D4'));
  });
});

describe('fL = 0.5', () => {
  test.each([
    '100*REDUCE("parking",4,100,1)',
    '10*LIVELOAD("mosque")',
    '10*LIVELOAD("stairs")',
    'REDUCE(500,2,10,1,,"kgf")',
    'REDUCE(LIVELOAD("parking"),2,10)',
    '300*FACTOR(3,4,100,1,"assembly")',
    'INDEX(TAKEDOWN({"parking";"office"},4,25),2,3)',
    'INDEX(TAKEDOWN(LIVELOAD({"parking";"office"}),4,2),2,1)',
    'INDEX(SCHEDULE({"Use","KLL","AT";"cinema",4,100}),2,1)',
  ])('is barred for L = %s', async (L) => {
    expect(await faults([[envelope(L)]])).toEqual(wrong('A1'));
    expect(await faults([[envelope(L, '1398', 1)]])).toEqual([]);
  });

  test.each([
    '10*LIVELOAD("office")',
    'REDUCE(499,2,10,1,,"kgf")',
    '10*LIVELOAD("roof")+ROOF(1.5,60)',
    '0*LIVELOAD("mosque")+20',
    'LIVELOAD("balcony",,LIVELOAD("fixed seats"))',
    'INDEX(TAKEDOWN({"roof";"office";"parking"},4,25),2,3)',
    'INDEX(TAKEDOWN({"roof";"parking"},4,25),2,2)',
    'INDEX(TAKEDOWN({"parking";"office"},4,25,,,{"a";"b"}),2,3)',
  ])('is allowed for L = %s', async (L) => expect(await faults([[envelope(L)]])).toEqual([]));

  // Part 9 allows an L0 of just 5. ASCE 7 stops at 4.79.
  test.each([
    ['1398', 4.9, 5],
    ['1392', 4.9, 5],
    ['1398 part9', 5, 5.1],
    ['ASCE7-16', 4.79, 4.8],
    ['ASCE7-22', 4.79, 4.8],
  ])('under %s is allowed at %d and barred at %d', async (basis, light, heavy) => {
    const rows = [
      [
        llr(`REDUCE({${light};${heavy};3},2,10,1,{"general";"general";"garage"},"${basis}")`),
        envelope('10*A1#', basis),
      ],
      [],
      [],
      [envelope('A3', basis).replace('ENVELOPE', 'COMBOS')],
    ];
    expect(await faults(rows)).toEqual(wrong('B2', 'B3', 'A4'));
  });

  test('a takedown of 3,000 rows is followed to the row that bars it', async () => {
    const rows = Array.from({ length: 3000 }, (_, row) => [row === 2998 ? 'parking' : 'office']);
    rows[0].push(llr('TAKEDOWN(A1:A3000,4,25)'), ...Array(3).fill(null), envelope('D1:D3000'));
    expect(await faults(rows)).toEqual(wrong('F2999', 'F3000'));
  });
});

describe('a use beside the call', () => {
  const members = (formula, heading = 'Use') => [
    ['ID', heading, 'L0', 'AT', 'L'],
    ...[
      ['office', 2.5],
      ['parking', 3],
      ['restaurant', 5],
      ['roof', 1.5],
    ].map(([use, L0], index) => [`C${index}`, use, L0, 100, formula?.replace(/#/g, String(index + 2))]),
  ];
  const withFirst = (formula) =>
    members(undefined).map((row, index) => (index === 1 ? [...row.slice(0, 4), formula] : row));

  test.each([
    ['left out', members('=LLR.REDUCE(C#,4,D#)')],
    ['typed as another', members('=LLR.FACTOR(C#,4,D#,1,"general")')],
    ['fixed on the first row', members('=LLR.FACTOR(C#,4,D#,1,$B$2)')],
    ['under a Persian heading', members('=LLR.REDUCE(C#,4,D#*1)', 'کاربری')],
    ['under an unknown heading', members('=LLR.REDUCE(C#,4,D#)', 'Space')],
    ['left out of a spill', withFirst('=LLR.REDUCE(C2:C5,4,D2:D5)')],
    ['left out of a takedown', withFirst('=LLR.TAKEDOWN(C2:C5,4,D2:D5)')],
  ])('is found when %s', async (_, rows) => expect((await faults(rows)).slice(0, 3)).toEqual(wrong('E3', 'E4', 'E5')));

  test('is found across a table, on a form, in an Excel table and from another sheet', async () => {
    expect(await faults(across(members('=LLR.REDUCE(C#,4,D#)')))).toEqual(wrong('C5', 'D5', 'E5'));
    const form = [['Use', 'parking'], ['L0', 3], ['AT', 100], [], ['L', '=LLR.REDUCE(B2,4,B3)']];
    expect(await faults(form)).toEqual(wrong('B5'));
    const columns = ['ID', 'Use', 'L0', 'AT', 'L'];
    const tables = [{ name: 'T', area: at('S!A1:E5'), columns, hasHeadings: true, hasTotals: false }];
    expect(await faults(members('=LLR.REDUCE([@L0],4,[@AT])'), { tables })).toEqual(wrong('E3', 'E4', 'E5'));
    const sheets = { S: [['=LLR.REDUCE(In!C2:C5,4,In!D2:D5)']], In: members(undefined) };
    expect(await faults([], { sheets })).toEqual(wrong('A2', 'A3', 'A4'));
  });

  test.each([
    ['passed', members('=IF(B#="roof",LLR.ROOF(C#,D#),LLR.REDUCE(C#,4,D#,1,B#))')],
    [
      'of no effect',
      [
        ['Use', 'L'],
        ['parking', '=LLR.REDUCE(3,1,10)'],
      ],
    ],
    [
      'a roof garden',
      [
        ['Use', 'L'],
        ['roof', '=LLR.REDUCE(5,4,100)'],
      ],
    ],
    [
      'a storey or a remark',
      [
        ['Storey', 'Use', 'L', 'Remarks'],
        ['Parking', 'office', '=LLR.REDUCE(2.5,4,100)', 'roof'],
      ],
    ],
    ['in another table', [[2.5, '=LLR.REDUCE(A1,4,100)', null, 'parking', 3]]],
    ['among shared figures', [['office', 2.5, 'parking', 3], [], ['C1', 100, '=LLR.REDUCE($B$1,4,B3)']]],
  ])('is no fault when %s', async (_, rows) => expect(await faults(rows)).toEqual([]));

  test('is found within a phrase under its heading, and bars a typed fL of 0.5', async () => {
    const beside = (use, formula) =>
      faults([
        ['Use', 'L'],
        [use, formula],
      ]);
    expect(await beside('Parking, level P1', '=LLR.REDUCE(3,4,100)')).toEqual(wrong('B2'));
    expect(await beside('restaurant', envelope(200))).toEqual(wrong('B2'));
    expect(await beside('office', envelope(200))).toEqual([]);
  });

  test('is a note where the word may mean something else', async () => {
    expect(
      await found([
        ['Storey', 'L'],
        ['Parking', '=LLR.REDUCE(2.5,4,100)'],
      ]),
    ).toEqual(['note S!B2']);
  });
});

describe("one class's factor on another's load", () => {
  const withFactor = (row) => [
    ['=LLR.FACTOR("office",4,100,4)', '=LLR.LIVELOAD("parking")', '=LLR.LIVELOAD("office")'],
    [],
    row,
  ];

  test.each([
    ['from LIVELOAD', ['=A1*LLR.LIVELOAD("restaurant")*100']],
    ['rounded, and through a cell', ['=B1*100*ROUND(A1,2)']],
    ['a roof', ['=A1*LLR.LIVELOAD("roof")']],
    ['in a sum of classes', ['=A1*SUMPRODUCT(B1:C1,{30,70})']],
    ['over a range', ['=SUMPRODUCT(A1*B1:C1)']],
    ['with the factor of a takedown', ['=INDEX(LLR.TAKEDOWN(2,4,200),1,4)*B1']],
    ['typed, with its use beside it', ['=A1*C3', 'parking', 3]],
  ])('is found: %s', async (_, row) => expect(await faults(withFactor(row))).toEqual(['wrong-class S!A3']));

  test('is found on a load that is heavy by its size, and across a table', async () => {
    const [factors] = withFactor([]);
    expect(await faults([factors, [], ['L0', 'L'], [5, '=A4*$A$1'], [7.5, '=A5*$A$1']])).toEqual(wrong('B5'));
    const members = [
      ['Use', 'office', 'parking'],
      ['L', '=$A$1*2.5', '=$A$1*3'],
    ];
    expect(await faults([factors, [], ...members])).toEqual(wrong('C4'));
  });

  test.each([
    ['the same class', ['=A1*LLR.LIVELOAD("residential")*100']],
    ['each class with its own factor', ['=A1*C1+LLR.FACTOR("parking",4,100,4)*B1']],
    ['a stricter factor on a general load', ['=LLR.FACTOR("parking",4,100,4)*C1']],
    ['a factor that the class allows', ['=LLR.FACTOR("office",2,20,2)*B1']],
    ['the blend of a takedown', ['=INDEX(LLR.TAKEDOWN({"office";"parking"},4,200),2,4)*(B1+C1)']],
    ['an unreduced garage that is added', ['=A1*C1*70+B1*30']],
  ])('is not found in %s', async (_, row) => expect(await faults(withFactor(row))).toEqual([]));
});
