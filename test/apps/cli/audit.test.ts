import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { run } from '../../../src/apps/cli/program';
import { addExampleBuilding } from '../../../src/apps/example';
import { savedAsXlsx } from '../../support/excel-file';
import { MemoryWorkbook } from '../../support/memory-workbook';
import { FURTHER_FINDINGS, PLANTED_FINDINGS, PLANTED_IN_FULL } from '../../support/planted-workbook';

const folder = mkdtempSync(path.join(tmpdir(), 'llr-audit-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => jest.restoreAllMocks());

async function audit(workbook, ...options: string[]) {
  const file = path.join(folder, 'book.xlsx');
  writeFileSync(file, typeof workbook === 'string' ? workbook : await savedAsXlsx(workbook));
  const written = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    jest.spyOn(process[name], 'write').mockImplementation((text, done) => {
      written[name] += text;
      done?.();
      return true;
    });
  return { status: await run(['audit', file, ...options]), ...written };
}

const withCell = (entry, sheet = 'S') => new MemoryWorkbook({ sheets: { [sheet]: [[entry]] } });

test('the planted workbook, saved as Excel saves it, yields each fault and nothing else', async () => {
  const { status, stdout } = await audit(new MemoryWorkbook(PLANTED_IN_FULL), '--format', 'json');
  const { findings, ...rest } = JSON.parse(stdout);
  expect(findings.map(({ kind, cell }) => `${kind} ${cell}`).sort()).toEqual(
    [...PLANTED_FINDINGS, ...FURTHER_FINDINGS].sort(),
  );
  expect(findings).toContainEqual({
    cell: 'Saved!A5',
    kind: 'stale',
    message: 'The cell shows 1.2, but its inputs give 0.957.',
  });
  expect(rest).toEqual({
    checked: 29,
    unchecked: 1,
    handWritten: { checked: 0, bases: [], isInferred: true },
    uncheckedCells: [{ cell: 'Saved!A8', calls: 1, reason: '[1]Areas!B2 is in another workbook.' }],
  });
  expect(status).toBe(1);
});

test('the example building has only notes, which leave the status at 0', async () => {
  const book = new MemoryWorkbook();
  await addExampleBuilding(book, 'fa');
  const { status, stdout } = await audit(book);
  expect(stdout).toMatch(/ 0 unchecked\. 0 faults, [1-9]\d* notes\.\n$/);
  expect(status).toBe(0);
});

test('an unchecked call is listed, and fails the audit', async () => {
  const { status, stdout } = await audit(withCell({ formula: '=LLR.KLL(T("interior beam"))', shows: 2 }));
  expect(stdout).toMatch(/S!A1 +unchecked +Only the spreadsheet/);
  expect(status).toBe(1);
});

test('where nothing was checked, every format says so first, and the sheet has no lines to sign on', async () => {
  const out = path.join(folder, 'nothing.html');
  const table = await audit(withCell('=4700*SQRT(25)'), '--out', out);
  expect(table).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Nothing was checked/) });
  expect((await audit(withCell('=1+1'), '--format', 'json')).stdout).toMatch(/^\{\s*"notice": "Nothing was checked/);
  const body = readFileSync(out, 'utf8').split('<body>')[1];
  expect(body.replace(/<[^>]*>|\n/g, '')).toMatch(/^Nothing was checked/);
  expect(body).not.toContain('Signature');

  await audit(withCell('=LLR.KLL("interior column")'), '--out', out, '--force');
  expect(readFileSync(out, 'utf8')).toContain('Signature');
});

test('--basis sets the code of hand-written formulas, and a bad one is refused', async () => {
  // 4.9 kN/m² is heavy to ASCE 7 alone.
  const rows = [
    ['L0', 'KLL', 'AT', 'L'],
    [4.9, 4, 50, '=A2*MAX(0.5,MIN(1,0.25+4.57/SQRT(B2*C2)))'],
  ];
  const book = new MemoryWorkbook({ sheets: { S: rows } });
  expect(await audit(book)).toMatchObject({ status: 0, stdout: expect.stringMatching(/Part 6.*kN.*inferred/) });
  const asce = await audit(book, '--basis', 'ASCE7-16');
  expect(asce).toMatchObject({ status: 1, stdout: expect.stringMatching(/S!D2 +too-low.*requires 3\.92/) });
  expect(asce.stdout).not.toContain('inferred');
  expect(await audit(book, '--basis', '1399')).toMatchObject({ status: 2, stderr: expect.stringContaining('1399') });
});

test("writes the sheet in Persian, keeps users' text as text, and replaces nothing unasked", async () => {
  const out = path.join(folder, 'sheet.html');
  const book = withCell('=LLR.KLL("<img src=x>")', '<b>');
  expect((await audit(book, 'fa', '--out', out)).status).toBe(1);
  const html = readFileSync(out, 'utf8');
  expect(html).toContain('dir="rtl"');
  expect(html).toMatch(/img src=x/);
  expect(html).not.toMatch(/<img|<b>/);

  expect((await audit(book, '--out', out)).status).toBe(2);
  expect(readFileSync(out, 'utf8')).toBe(html);
  await audit(book, '--out', out, '--force');
  expect(readFileSync(out, 'utf8')).toContain('dir="ltr"');
});

test.each([
  ['a file that is no workbook', 'L0,KLL,AT', [], /xlsx|workbook/],
  ['a sheet that is not to be .html', withCell(1), ['--out', 'sheet.csv'], /\.html/],
  ['another format', withCell(1), ['--format', 'csv'], /table, json/],
])('refuses %s', async (_, workbook, options, message) => {
  expect(await audit(workbook, ...options)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
