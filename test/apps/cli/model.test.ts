import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { run } from '../../../src/apps/cli/program';
import { Sketch, rectangle } from '../../model/sketch';
import { savedAsXlsx } from '../../support/excel-file';
import { MemoryWorkbook } from '../../support/memory-workbook';

const folder = mkdtempSync(path.join(tmpdir(), 'llr-model-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => jest.restoreAllMocks());

const BAY = rectangle(0, 0, 12, 10);
const FILE = path.join(folder, 'bay.e2k');
writeFileSync(FILE, new Sketch().columns(1, BAY).floor('F', 1, BAY).text().replaceAll('"C4"', '"=C@4"'));

async function model(...options: string[]) {
  const written = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    jest.spyOn(process[name], 'write').mockImplementation((text, done) => {
      written[name] += text;
      done?.();
      return true;
    });
  return { status: await run(['model', FILE, ...options]), ...written };
}

async function factorTable(rows: unknown[][]) {
  const file = path.join(folder, 'factors.xlsx');
  const heading = [
    ['TABLE:  Tributary Area and LLRF'],
    ['Story', 'Label', 'Type', 'Tributary Area', 'LLRF'],
    ['', '', '', 'm²'],
  ];
  writeFileSync(
    file,
    await savedAsXlsx(new MemoryWorkbook({ sheets: { Units: [['m']], Trib: [...heading, ...rows] } })),
  );
  return file;
}

// 0.25 + 4.57 / √(4 · 30) is 0.6672.
test('the table has the members, the classes used and the balance', async () => {
  const { status, stdout } = await model();
  expect(status).toBe(0);
  expect(stdout).toMatch(/S1 +C1 +column +exterior column +4 +30 +40.03 +0 +60 +0.6672 +0.6672/);
  expect(stdout).toMatch(/LRED +Reducible Live +general/);
  expect(stdout).toMatch(/LRED +240 +240 +0/);
});

test('JSON keeps its words in English, and its messages in the language of the basis', async () => {
  const { status, stdout } = await model(
    '--format',
    'json',
    '--basis',
    'fa',
    '--class',
    'LRED@S1=parking',
    '--kll',
    '=C@4@S1=3',
  );
  const { members, findings } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(members[3]).toMatchObject({ label: '=C@4', kind: 'column', KLL: 3, factor: 1, message: '' });
  expect(findings[0]).toEqual({ kind: 'wrong-class', subject: 'LRED', message: expect.stringContaining('پارکینگ') });
});

test('a use that is never reduced is not reduced as a roof', async () => {
  const { members } = JSON.parse((await model('--format', 'json', '--class', 'LRED=unreduced roof')).stdout);
  expect(members[0]).toMatchObject({ floor: expect.closeTo(60), roof: 0 });
});

test('CSV keeps a label as text, and the classes go beside it', async () => {
  const { stdout, stderr } = await model('--format', 'csv');
  expect(stdout).toContain(`S1,"'=C@4",column`);
  expect(stderr).toMatch(/LRED +Reducible Live +general/);
});

test.each([
  ['csv', '\ufeffStorey'],
  ['xlsx', 'PK'],
  ['html', '<!'],
])('--out writes .%s, and replaces it only with --force', async (ending, start) => {
  const out = path.join(folder, `out.${ending}`);
  expect(await model('--out', out)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(out, 'utf8').slice(0, start.length)).toBe(start);
  expect([(await model('--out', out)).status, (await model('--out', out, '--force')).status]).toEqual([2, 0]);
});

test('--against fails on a low factor, and refuses the table of another model', async () => {
  const low = await model(
    '--against',
    await factorTable([
      ['S1', 'C1', 'Column', 40, 0.61],
      ['S1', 'C2', 'Point', 40, 0.5],
    ]),
  );
  expect([low.status, low.stdout.match(/factor-too-low.*/g)]).toEqual([1, [expect.stringContaining('0.61 for C1')]]);
  const other = await model('--against', await factorTable([['9F', 'C1', 'Column', 40, 0.61]]));
  expect(other).toMatchObject({ status: 2, stderr: expect.stringContaining('another model') });
});

test.each([
  ['--class', 'LRED', 'Write it as in'],
  ['--class', 'LIVE=garage', 'It has LRED, L, LROOF'],
  ['--class', 'D=garage', 'no live pattern "D"'],
  ['--class', 'LRED@S9=garage', 'no storey "S9"'],
  ['--class', 'LRED=garge', 'garage'],
  ['--kll', 'C9=other', '"C9"'],
  ['--kll', 'C1=column', 'interior column'],
  ['--out', 'out.pdf', '.xlsx'],
])('%s %s is refused', async (flag, value, message) => {
  expect(await model(flag, value)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
