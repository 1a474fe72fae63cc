import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import manifest from '../../../package.json';
import { withProgress } from '../../../src/apps/cli/progress';
import { ROOT, dist, ensureBuilt } from '../../support/build';
import { savedValues } from '../../support/libreoffice';
import { near } from '../../support/llr';
import { scratchFolder } from '../../support/scratch';

const { at, list, save } = scratchFolder();
const example = (name: string) => path.join(ROOT, 'examples', name);
const MIXED = 'ID,L0,KLL,AT,Floors,Note\nC1,2,4,100,4,=1+1\n\nستون,2,4,-5,1,-2\n';

beforeAll(() => ensureBuilt('cli'), 300_000);

function llr(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [dist('cli.js'), ...args], {
    cwd: at(),
    encoding: 'utf8',
  });
  expect(stderr).not.toMatch(/\n\s+at |Stopped:/);
  return { status, stdout, stderr };
}

describe('doubts', () => {
  const takedown = (...options: string[]) => {
    save('typical.csv', 'Storey;LL;KLL;Area;Qty;DL\nA;2;4;25;4;5\n');
    return llr('takedown', 'typical.csv', ...options);
  };

  test('leave the status 0, unless it is strict', () => {
    expect(takedown()).toMatchObject({ status: 0, stderr: expect.stringContaining('--column "Qty=ignore"') });
    expect(takedown('--strict').status).toBe(1);
  });

  test('are settled by --column, which the written file keeps', () => {
    expect(takedown('--strict', '--column', 'Qty=floors', '--out', 'settled.csv').status).toBe(0);
    const { status, stdout } = llr('takedown', 'settled.csv', '--strict', '--format', 'json');
    // 200 × 0.4785, and 1.2 × 500 + 1.6 × 95.7.
    const forces = { floor: near(95.7), dead: 500, factored: near(753.12), combination: '1.2D + 1.6L' };
    expect([status, JSON.parse(stdout)]).toEqual([0, [expect.objectContaining(forces)]]);
  });

  test.each(['Qty', 'Qty=span', 'Number=floors'])('--column %s is refused', (typed) => {
    expect(takedown('--column', typed)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(typed.split('=')[0]),
    });
  });
});

describe('calc', () => {
  test.each([
    [['REDUCE', '2', '4', '100', '4'], '0.957\n'],
    [['llr.reduce', '۲۰۰', 'interior column', '100', '4', '', 'kgf'], '95.7\n'],
    [['REDUCE', '2', '4', '{100;1}', '_'], '1\n2\n'],
    // 1.2 × −100 + 1.6 × −50, and 0.9 × −100.
    [['ENVELOPE', '1398', '-1e2', '-50,0'], expect.stringMatching(/-90 .* -200 +2: 1.2D \+ 1.6L/)],
    [
      ['REDUCE', '2', '4', '100', '4', '--explain'],
      expect.stringMatching(/4.57 \/ √\(400\).*\[eq. 6-5-1\].*\n0.957\n$/s),
    ],
    [[], expect.stringContaining('REDUCE L0 KLL AT [floors]')],
  ])('%j', (args, stdout) => {
    expect(llr('calc', ...args)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('a warning goes to standard error, beside the result', () => {
    expect(llr('calc', 'REDUCE', '2', '4', '100', '4', 'office')).toEqual({
      status: 0,
      stdout: '0.957\n',
      stderr: expect.stringContaining('Warning'),
    });
  });
});

test.each([
  [['calc', 'REDUCE', '2', '4', '-100'], 1, 'AT is -100'],
  [['calc', 'REDUCE', '2', '4', '-100', '1', '_', 'fa'], 1, 'مقدار'],
  [['calc', 'REDUC', '2'], 2, 'Nearest: REDUCE'],
  [['calc', 'KLL', 'interior', 'column'], 2, 'at most 1'],
  [['calc', 'REDUCE', '2', '4', '100', '--basis', 'kgf'], 2, 'no option --basis'],
  [['calc', 'REDUCE', '{1,2;3}'], 2, 'differ in length'],
  [['calc', 'ROOF'], 2, 'riseToSpan'],
  [[], 2, 'Usage:'],
  [['shedule'], 2, 'Did you mean schedule?'],
  [['schedule', 'none.csv'], 2, 'no such file'],
  [['schedule', example('members.csv'), '--format', 'xml'], 2, 'table, csv, json'],
  [['schedule', example('members.csv'), '--basis', 'kgf'], 2, 'clashes'],
  [['schedule', example('members.csv'), '--basis', '1399'], 2, 'unknown word'],
  [['schedule', example('members.csv'), '--out', 'a.pdf'], 2, '.csv, .xlsx, .html'],
])('%j ends with status %i and its cause', (args, status, cause) => {
  expect(llr(...args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
  expect(list()).toEqual([]);
});

test('help and version', () => {
  expect(llr('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(llr('takedown', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--basis.*Examples:.*Exit status/s),
  });
  expect(llr('--help', 'fa').stdout).toContain('فرمان‌ها:');
});

describe('schedule', () => {
  test('JSON has an object for each member row, and a bad row gives status 1', () => {
    const { status, stdout, stderr } = llr('schedule', save('a.csv', MIXED), '--format', 'json');
    expect(JSON.parse(stdout)).toEqual([
      { id: 'C1', L: near(0.957), factor: near(0.4785), clause: '6-5-5-1', message: '' },
      { id: 'ستون', L: null, factor: null, clause: '', message: expect.stringContaining('AT is -5') },
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Row 4 \(ستون\): AT is -5.*\n2 rows, 1 bad/)]);
  });

  test('the table is aligned, and keeps control codes from the terminal', () => {
    expect(
      llr('schedule', save('a.csv', 'ID,L0,KLL,AT,Floors\n\x1b[2JC1,2,4,100,4\nB,2.5,1,9.5,1')).stdout.split('\n'),
    ).toEqual([
      'Row  ID      L0  KLL     AT  Floors  L (kN/m²)  Factor  Governing clause',
      '---  -----  ---  ---  -----  ------  ---------  ------  ----------------',
      '  2  [2JC1  2.0    4  100.0       4      0.957  0.4785  6-5-5-1',
      '  3  B      2.5    1    9.5       1      2.500  1.0000  6-5-5-1',
      '',
    ]);
  });

  test('CSV keeps every row and column, and opens in Excel as UTF-8', () => {
    const { stdout } = llr('schedule', save('a.csv', MIXED), '--format', 'csv', '--out', 'b.csv');
    expect(readFileSync(at('b.csv'), 'utf8')).toBe(stdout);
    expect(stdout.split('\r\n')).toEqual([
      '\ufeffID,L0,KLL,AT,Floors,Note,L,Factor,Governing clause,Message',
      expect.stringMatching(/^C1,2,4,100,4,"'=1\+1",0.957\d*,0.4785\d*,6-5-5-1,$/),
      ',,,,,,,,,',
      expect.stringMatching(/^ستون,2,4,-5,1,-2,,,,"?AT is -5/),
      '',
    ]);
  });

  test('writes a workbook and a calculation sheet, whatever the input is named', () => {
    save('really-csv.xlsx', MIXED);
    for (const out of ['b.XLSX', 'b.html'])
      expect(llr('schedule', 'really-csv.xlsx', '--out', out)).toMatchObject({ status: 1, stdout: '' });
    expect(savedValues(readFileSync(at('b.XLSX')))[4][6]).toEqual(near(0.957));
    expect(readFileSync(at('b.html'), 'utf8')).toMatch(/really-csv.xlsx.*AT is -5.*0\.957/s);
  });

  test('replaces another file only by force, and the input never', () => {
    save('a.csv', MIXED);
    save('b.csv', 'old');
    expect(llr('schedule', 'a.csv', '--out', './a.csv', '--force')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the input'),
    });
    expect(llr('schedule', 'a.csv', '--out', 'b.csv').status).toBe(2);
    expect(['a.csv', 'b.csv'].map((name) => readFileSync(at(name), 'utf8'))).toEqual([MIXED, 'old']);
    llr('schedule', 'a.csv', '--out', 'b.csv', '--force');
    expect(readFileSync(at('b.csv'), 'utf8')).toContain('Governing clause');
  });

  const long = () => save('long.csv', `L0,KLL,AT\n${'2,4,100\n'.repeat(60_000)}`);

  test('stops quietly when its reader goes away', async () => {
    const child = spawn(process.execPath, [dist('cli.js'), 'schedule', long(), '--format', 'json']);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([
      0,
      expect.stringMatching(/^60000 rows, none bad[^\n]*\n$/),
    ]);
  });

  // Windows has no signals to send.
  (process.platform === 'win32' ? test.skip : test)('leaves nothing behind when it is interrupted', async () => {
    const child = spawn(process.execPath, [dist('cli.js'), 'schedule', long(), '--out', at('out.xlsx')]);
    while (list().length < 2) await new Promise((resume) => setTimeout(resume, 10));
    child.kill('SIGINT');
    expect([(await once(child, 'close'))[1], list()]).toEqual(['SIGINT', ['long.csv']]);
  });
});

test('a takedown gives the forces under each row', () => {
  const file = save('a.csv', 'Member,Storey,L0,KLL,AT,Use\nC1,R,1.5,4,10,roof\nC1,2,2,4,50,\nC1,1,2,4,50,\n');
  expect(JSON.parse(llr('takedown', file, '--format', 'json').stdout)[2]).toEqual({
    id: 'C1',
    storey: '1',
    floor: near(95.7),
    roof: 15,
    unreducedFloor: 200,
    factor: near(0.4785),
    message: '',
  });
});

test('every example runs clean, and a workbook gives what its CSV does', () => {
  const outputs = Object.fromEntries(
    readdirSync(example(''))
      .filter((name) => /^(members|columns)/.test(name))
      .map((name) => {
        const basis = name.includes('asce7') ? 'ASCE7-22' : '1398';
        const { status, stdout, stderr } = llr(
          name.startsWith('columns') ? 'takedown' : 'schedule',
          example(name),
          '--basis',
          basis,
          '--format',
          'json',
        );
        expect([name, status, stderr]).toEqual([name, 0, expect.stringMatching(/^\d+ rows, none bad\./)]);
        return [name, stdout];
      }),
  );
  for (const name of ['members', 'columns'])
    expect(JSON.parse(outputs[`${name}.xlsx`])).toEqual(JSON.parse(outputs[`${name}.csv`]));
});

test('a progress bar shows only on a terminal and during slow work, and is then wiped', () => {
  function drawn(isTTY: boolean, msPerItem: number) {
    let [now, text] = [0, ''];
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => now);
    const items = Array.from({ length: 1024 }, () => msPerItem);
    for (const ms of withProgress(items, items.length, { isTTY, write: (piece) => Boolean((text += piece)) }))
      now += ms;
    clock.mockRestore();
    return text;
  }
  expect(drawn(true, 1)).toMatch(/^\r\[#{15}\.{15}\] 50% 512\/1024.*\r +\r$/s);
  expect([drawn(false, 1), drawn(true, 0)]).toEqual(['', '']);
});
