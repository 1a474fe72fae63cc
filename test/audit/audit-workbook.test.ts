import { addExampleBuilding } from '../../src/apps/example';
import { auditWorkbook, isFault } from '../../src/audit';
import { FileError } from '../../src/spreadsheet/files/file-error';
import { Cancelled } from '../../src/spreadsheet/pace';
import { auditSheet } from '../../src/handover/report/audit-sheet';
import { calculationSheet } from '../../src/handover/report/calculation-sheet';
import { LANGUAGES, ltr } from '../../src/i18n/text';
import { fullAddress } from '../../src/spreadsheet/address';
import { headlessUniver } from '../support/headless-univer';
import { MemoryWorkbook, cellAt } from '../support/memory-workbook';
import { FURTHER_FINDINGS, PLANTED, PLANTED_FINDINGS, PLANTED_IN_FULL } from '../support/planted-workbook';
import { audited, found, listed } from './found';

const REDUCE = '=LLR.REDUCE(2,4,100,4)';

test('the planted workbook yields each fault and nothing else', async () => {
  const result = await auditWorkbook(new MemoryWorkbook(PLANTED));
  expect(listed(result)).toEqual(PLANTED_FINDINGS);
  // 5 in Loads, 1 in Column, 2 in Forces, and 14 formulas in Design, one of which nests a second call.
  expect(result).toMatchObject({ checked: 23, unchecked: 0 });

  const full = await auditWorkbook(new MemoryWorkbook(PLANTED_IN_FULL), { language: 'fa' });
  expect(listed(full).sort()).toEqual([...PLANTED_FINDINGS, ...FURTHER_FINDINGS].sort());
  expect(full.uncheckedCells).toEqual([
    { cell: cellAt('Saved!A8'), calls: 1, reason: expect.stringContaining('کارپوشه دیگری') },
  ]);
  expect(full.findings[0].message).toContain(`[${ltr('6-2-3-2')}]`);
  for (const { message } of full.findings) expect(message).toMatch(/[آ-ی]/);
});

describe('over values that Univer calculated', () => {
  let host;
  beforeEach(() => (host = headlessUniver()));
  afterEach(() => host.dispose());

  test.each(LANGUAGES)('the example building in %s yields only notes', async (language) => {
    await addExampleBuilding(host.workbook, language);
    await host.workbook.calculated();
    const result = await auditWorkbook(host.workbook);
    expect(result.findings.filter(isFault)).toEqual([]);
    expect(listed(result).length).toBeGreaterThan(0);
    expect(result.checked).toBeGreaterThan(10);
    expect(result.unchecked).toBe(0);
    expect(result.bases.map(({ units }) => units)).toEqual([language === 'fa' ? 'kgf' : 'kN']);
  });

  test('the planted workbook yields the same', async () => {
    for (const [name, rows] of Object.entries(PLANTED.sheets)) {
      const content = rows.map((row) => row.map((entry) => (String(entry)[0] === '=' ? { formula: entry } : entry)));
      await host.workbook.write({ sheet: await host.workbook.addSheet(name), row: 0, column: 0 }, content);
    }
    await host.workbook.calculated();
    expect(listed(await auditWorkbook(host.workbook))).toEqual(PLANTED_FINDINGS);
  });
});

describe('stale', () => {
  test.each([
    [0.957 + 1e-15, []],
    [0.9571, ['stale S!A1']],
    ['0.957', ['stale S!A1']],
  ])('0.957 shown as %p', async (shows, expected) =>
    expect(await found([[{ formula: REDUCE, shows }]])).toEqual(expected),
  );

  test('names the cell of a spill, and a member once', async () => {
    const factors = { formula: '=LLR.FACTOR(2,4,{100;25},4)', shows: [[0.4785], [0.8]] };
    const forces = { formula: '=LLR.TAKEDOWN(2,4,25)', shows: [[30, 0, 50, 0.6]] };
    expect(await found([[factors, forces]])).toEqual(['stale S!B1', 'stale S!A2']);
  });

  test('finds a spill that has not grown with its table', async () => {
    expect(await found([[{ formula: '=LLR.FACTOR(2,4,{1;2;3})', shows: [[1], [1]] }]])).toEqual(['stale S!A1']);
  });

  test('tells why a number should now be an error', async () => {
    const { findings } = await audited([[{ formula: '=LLR.REDUCE(2,9,100)', shows: 1 }]]);
    expect(findings).toMatchObject([{ kind: 'stale', message: expect.stringMatching(/#VALUE!.*KLL/) }]);
  });
});

describe('errors and notes', () => {
  test('an error has the message of the call that caused it', async () => {
    const { findings } = await audited([['=LLR.REDUCE(2,LLR.KLL("colum"),100)']]);
    expect(findings).toMatchObject([{ kind: 'error', message: expect.stringContaining('colum') }]);
  });

  test('a formula that never reached the add-in, and a blocked spill, are errors', async () => {
    const { findings } = await audited([
      [{ formula: REDUCE, shows: { code: '#NAME?' } }],
      ['=LLR.TAKEDOWN(2,4,25)', 7],
    ]);
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/add-in loaded/),
      expect.stringMatching(/in the way/),
    ]);
  });

  test('spare rows and errors that have nothing to do with LLR are no findings', async () => {
    const rows = [['=IF(E1="","",LLR.REDUCE(E1,4,100))', '=IFERROR(LLR.REDUCE(E1,4,100),"")', '=1/0', '="LLR.KLL(1)"']];
    expect(await audited(rows)).toMatchObject({ findings: [], checked: 2 });
  });

  test('a note that the rows of a spill repeat is told once', async () => {
    const { findings } = await audited([['=LLR.FACTOR(1,4,{100;120;140},2,"nonreducible")']]);
    expect(findings).toMatchObject([{ kind: 'note', message: expect.stringContaining('2 more') }]);
  });

  test('a low load is found in each row that counts, and in no row that IF passes over', async () => {
    expect(await found([['=LLR.REDUCE({2.5;2;2},4,100,4,"office")']])).toEqual([
      'below-minimum S!A2',
      'below-minimum S!A3',
    ]);
    expect(await found([['=IF({1;0},LLR.REDUCE({2.5;2},4,100,4,"office"),0)']])).toEqual([]);
    expect(await found([['=INDEX(LLR.TAKEDOWN({2;2.5},4,25,"office"),2,1)']])).toEqual(['below-minimum S!A1']);
  });

  test("SCHEDULE's own warnings are found", async () => {
    const rows = [
      ['L0', 'KLL', 'AT', 'Floors', 'Use', '=LLR.SCHEDULE(A1:E3)'],
      [2, 4, 100, 1, 'office'],
      [1.5, 4, 30, 3, 'roof'],
    ];
    expect(await found(rows)).toEqual(['below-minimum S!F2', 'note S!F3']);
  });
});

describe('unchecked', () => {
  test.each([
    ['an argument', '=LLR.REDUCE(2,4,EVEN(99),4)', 1],
    ['what is round it', '=EVEN(LLR.REDUCE(2,LLR.KLL("interior column"),100))', 2],
    ['a later function', '=LLR.SNOW(2)', 1],
    ['the text', '=LLR.REDUCE(2;4;100)', 1],
    ['a LAMBDA', '=MAP({1;2},LAMBDA(a,LLR.REDUCE(2,4,a)))', 1],
  ])('where %s cannot be evaluated', async (_, formula, unchecked) =>
    expect(await audited([[{ formula, shows: 2 }]])).toMatchObject({ checked: 0, unchecked, findings: [] }),
  );

  test('where the cell or an input has no saved value', async () => {
    const rows = [
      [
        { formula: '="parking"', shows: null },
        { formula: '=LLR.REDUCE(2,4,100,4,A1)', shows: 0.957 },
      ],
      [{ formula: REDUCE, shows: null }],
    ];
    expect(await audited(rows)).toMatchObject({ checked: 0, unchecked: 2, findings: [] });
  });

  test('where a host cannot say what a doubtful formula fills', async () => {
    const book = new MemoryWorkbook({ sheets: { S: [[{ formula: '=LLR.FACTOR(2,4,{1;2})', shows: [[1], [0.5]] }]] } });
    book.spillAt = async () => undefined;
    expect(await auditWorkbook(book)).toMatchObject({ checked: 0, unchecked: 1 });
  });

  test('a call behind names is found', async () => {
    const names = [
      { name: 'Outer', formula: '=2*Inner(100)' },
      { name: 'Inner', formula: '=LAMBDA(a,LLR.REDUCE(2,4,a,4))' },
    ];
    expect(await found([[{ formula: '=Outer', shows: 2 }]], { names })).toEqual(['stale S!A1']);
  });
});

describe('a long audit', () => {
  const book = new MemoryWorkbook({ sheets: { S: Array.from({ length: 50 }, () => [REDUCE]) } });

  test('tells of its progress, which never falls', async () => {
    const fractions = [];
    await auditWorkbook(book, { onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  });

  test('hears a cancel that comes from the event loop', async () => {
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === 'checking' && setTimeout(() => controller.abort());
    await expect(auditWorkbook(book, { signal: controller.signal, onProgress })).rejects.toBeInstanceOf(Cancelled);
  });

  test('reads little of a sheet that a stray cell makes vast, and is refused where the host cannot say what is in use', async () => {
    const vast = new MemoryWorkbook({ sheets: { S: [[REDUCE]] } });
    await vast.write(cellAt('S!XFD1000000'), [[{ formula: REDUCE }]]);
    expect(await auditWorkbook(vast)).toMatchObject({ checked: 2, findings: [] });
    expect(vast.reads.splice(0).map(fullAddress)).toEqual(['S!A1', 'S!XFD1000000']);

    await expect(auditWorkbook(Object.assign(vast, { usedIn: undefined }))).rejects.toBeInstanceOf(FileError);
    expect(vast.reads).toEqual([]);
  });
});

test('the calculation sheet gets each checked member, and is told what is unchecked', async () => {
  const result = await audited([
    ['=LLR.REDUCE(2,4,{100;25},4)', '=LLR.HEADERS("ENVELOPE")'],
    [],
    [{ formula: '=LLR.KLL(T("x"))', shows: 4 }],
  ]);
  expect([...result.calculations()].map(({ cell }) => fullAddress(cell))).toEqual(['S!A1', 'S!A2', 'S!B1']);
  const { findings } = auditSheet(result, 'tower.xlsx');
  const page = calculationSheet(auditSheet(result, 'tower.xlsx'));
  expect(page).toMatch(/S!A1.*REDUCE.*AT = 100.*0\.957/);
  expect(page).toMatch(/S!A2.*REDUCE.*AT = 25.*1\.414/);
  expect(page).toContain('AT: <bdi>25</bdi>');
  expect(findings).toContainEqual(expect.objectContaining({ place: 'S!A3', kind: 'Unchecked', isFault: true }));
});
