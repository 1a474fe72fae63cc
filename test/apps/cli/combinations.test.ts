import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseBasis } from '../../../src/input/basis';
import { missingCombinations } from '../../../src/model/combinations/missing';
import { readModel } from '../../../src/model/etabs/read-model';
import { unpackWorkbook } from '../../../src/spreadsheet/files/open-workbook';
import { listSheets } from '../../../src/spreadsheet/files/xlsx/read-workbook';
import { combo, modelText } from '../../model/combinations/made-model';
import { dist, ensureBuilt } from '../../support/build';
import { savedAsXlsx } from '../../support/excel-file';
import { MemoryWorkbook } from '../../support/memory-workbook';
import { scratchFolder } from '../../support/scratch';

const { at, save } = scratchFolder();
beforeAll(() => ensureBuilt('cli'), 300_000);

const llr = (file: string, basis: string, ...options: string[]) =>
  spawnSync(process.execPath, [dist('cli.js'), 'combinations', file, '--basis', basis, ...options], {
    cwd: at(),
    encoding: 'utf8',
  });

const TABLE = 'Pattern,Role\nG,dead\nQ,live\n';
const PATTERNS = { 'S Dead': 'Super Dead', L: 'Reducible Live', 'EX=5': 'Seismic', EY: 'Seismic', QZ: 'Other' };

test.each([
  ['headings', TABLE],
  ['a title, Persian headings and other columns', 'پروژه\nنقش;شرح;الگوی بار\nمرده;;G\n;;\nزنده;x;Q\n'],
  ['no headings', 'G\tdead\nQ\tlive\n'],
])('a table with %s', (_, text) => {
  expect(llr(save('roles.csv', text), '1398', '--format', 'csv')).toMatchObject({
    status: 0,
    stdout: 'Name,Id,G,Q\r\nLRFD-1-01,1,1.4,0\r\nLRFD-2-01,2,1.2,1.6\r\nLRFD-3-01,3,1.2,1\r\n',
  });
});

test("a workbook in, and ETABS's table out", async () => {
  const sheets = {
    Cover: [['A flat']],
    Loads: [
      ['Pattern', 'Role'],
      ['G', 'dead'],
      ['Q', 'live'],
    ],
  };
  const file = save('roles.xlsx', await savedAsXlsx(new MemoryWorkbook({ sheets })));
  expect(llr(file, '1398', '--out', 'list.xlsx').status).toBe(0);
  const { grid } = listSheets(unpackWorkbook(readFileSync(at('list.xlsx'))))[0].read();
  expect(grid.slice(0, 6).map((cells) => cells.filter((cell) => cell !== null))).toEqual([
    ['TABLE:  Load Combination Definitions'],
    ['Name', 'Type', 'Is Auto', 'Load Name', 'SF', 'Notes'],
    [],
    ['LRFD-1-01', 'Linear Add', 'No', 'G', 1.4, 'Combination 1, 6-2-3-2'],
    ['LRFD-2-01', 'Linear Add', 'No', 'G', 1.2, 'Combination 2, 6-2-3-2'],
    ['LRFD-2-01', 'Q', 1.6],
  ]);
});

test("a model's roles are shown, and can be set", () => {
  const file = save('tower.e2k', modelText(PATTERNS, combo('U', '1 QZ, 0.5 L, 1 EY')));
  const { stdout, stderr } = llr(file, '1398', '--role', 'ex=5=none');
  expect(stdout).toMatch(/EX=5 +Seismic +none\n.*\nQZ +Other +vertical +guessed from its name\n/);
  expect(stdout).toMatch(/LRFD-7-02 +6-2-3-2 +0.9 S Dead - EY - QZ\n$/);
  expect(stderr).toContain('The model reduces L, and this basis does not allow 0.5');
  expect(llr(file, '1398 part9').stderr).not.toContain('The model reduces');
});

const CURRENT = modelText(PATTERNS).replace('LOADCASE "EY"', 'LOADCASE "Quake Y"');
const VERSION_9 = modelText(PATTERNS)
  .replace(/LOADCASE.*\r\n/g, '')
  .replace(/LOADPATTERN/g, 'LOADCASE');

test.each([
  ['1398 orthogonal', CURRENT, 'LOADCASE "Quake Y"'],
  ['ASCE7-22 ASD orthogonal', VERSION_9, 'LOAD "EY"'],
])('COMBO records for %s read back to the same list, which lacks nothing', async (basis, text, term) => {
  const args = [save('tower.$et', text), basis, '--vertical', '0.21', '--rho-x', '1.2'] as const;
  const records = llr(...args, '--format', 'e2k').stdout;
  const { combinations } = JSON.parse(llr(...args, '--format', 'json').stdout);
  expect(records).toContain(term);
  const model = await readModel(Buffer.from(text.replace(/END$/, `${records}END`)));
  expect(model.combinations.map(({ name, sums }) => [name, sums.map(Object.fromEntries)])).toEqual(
    combinations.map(({ name, factors }) => [name, [factors]]),
  );
  expect(combinations.length).toBeGreaterThan(16);
  expect(missingCombinations(model, parseBasis(basis))).toEqual([]);
});

test('no model is replaced, and no other file unasked', () => {
  const [file, copy, other] = [save('a.e2k', CURRENT), save('b.e2k', CURRENT), save('c.e2k', 'mine')];
  for (const out of [file, copy]) expect(llr(file, '1398', '--out', out, '--force').status).toBe(2);
  expect(llr(file, '1398', '--out', other).status).toBe(2);
  expect([file, copy, other].map((path) => readFileSync(path, 'utf8'))).toEqual([CURRENT, CURRENT, 'mine']);
  expect(llr(file, '1398', '--out', other, '--force').status).toBe(0);
  expect(readFileSync(other, 'utf8')).toContain('COMBO "LRFD-1-01"  LOADCASE "S Dead"  SF 1.4');
});

test.each([
  [TABLE, ['kgf'], 'must name the edition'],
  ['ID,L0\nC1,2\n', ['1398'], 'headed Pattern and Role'],
  [`${TABLE}LX,\n`, ['1398'], 'LX has no role'],
  [TABLE, ['1398', '--role', 'W=wind'], 'with one of G, Q'],
  [TABLE, ['1398', '--format', 'json', '--out', 'a.xlsx'], 'cannot go in an .xlsx'],
  ['Pattern,Role\n"6"" slab",dead\n', ['1398', '--format', 'e2k'], 'quotation mark'],
  [CURRENT.replace('LOADPAT "L" SF 1', 'LOADPAT "L" SF 2'), ['1398', '--format', 'etabs'], 'no case that holds only L'],
])('refusal %#', (text, [basis, ...options], message) => {
  expect(llr(save('input', text), basis, ...options)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
