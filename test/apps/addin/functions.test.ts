import fs from 'node:fs';
import vm from 'node:vm';
import { gzipSync } from 'node:zlib';
import { FUNCTIONS } from '../../../src/functions';
import { asGrid } from '../../../src/spreadsheet/cells';
import { eventually } from '../../spreadsheet/port-contract';
import { dist } from '../../support/build';
import type { NativeSide } from '../../support/excel/native-side';
import { associatedFunctions, startExcel } from '../../support/excel/runtime';

let excel: NativeSide;
let page: vm.Context;
beforeAll(async () => ({ excel, page } = await startExcel()), 180_000);

const bundle = () => fs.readFileSync(dist('functions.js'), 'utf8');

describe('the built functions.js', () => {
  test('is at most 75 KB gzipped', () => {
    expect(gzipSync(bundle()).length).toBeLessThanOrEqual(75_000);
  });

  test('associates every function as it loads, with no DOM and no CustomFunctions.Error yet', () => {
    const associate = jest.fn();
    vm.runInNewContext(bundle(), { CustomFunctions: { associate } });
    expect(associate.mock.calls.map(([id]) => id)).toEqual(FUNCTIONS.map(({ name }) => name));
  });

  test('loads where Office.js is missing', () => {
    expect(() => vm.runInNewContext(bundle(), {})).not.toThrow();
  });

  test('can be called directly, and gives one error object for rows with the same fault', async () => {
    const { REDUCE } = await associatedFunctions();
    const [[good], [bad], [again]] = REDUCE([[2]], [[4]], [[100], [-1], [-1]], [[4]], null, null, null);
    expect(good).toBeCloseTo(0.957, 9);
    expect(bad).toMatchObject({ code: '#VALUE!', type: 'Error' });
    expect(again).toBe(bad);
  });
});

describe('through the real Office.js runtime', () => {
  test('REDUCE gives 2 × (0.25 + 4.57 / √400)', async () => {
    expect(await excel.call('REDUCE', [[[2]], [[4]], [[100]], [[4]]])).toEqual({
      values: [[expect.closeTo(0.957, 9)]],
    });
  });

  test.each(FUNCTIONS.map((declared) => [declared.name, declared] as const))(
    '%s answers its examples as its declaration does',
    async (name, declared) => {
      expect(declared.examples).not.toHaveLength(0);
      for (const example of declared.examples) {
        const args = example.args.map((arg) => (arg === null ? null : asGrid(arg).map((row) => [...row])));
        expect(await excel.call(name, args)).toEqual({ values: declared.evaluate(args) });
      }
    },
  );

  test('a lone error is thrown with its message', async () => {
    expect(await excel.call('REDUCE', [[[2]], [[4]], [[-5]]])).toEqual({
      thrown: { code: '#VALUE!', message: expect.stringContaining('-5') },
    });
    expect(await excel.call('KLL', [[['interor beam']]])).toEqual({
      thrown: { code: '#N/A', message: expect.stringContaining('interior beam') },
    });
  });

  test('in a range, a bad row or an error cell spoils only itself, and a blank row stays blank', async () => {
    const areas = [[100], [-5], [{ code: '#DIV/0!' }], [null], [-6]];
    expect(await excel.call('REDUCE', [[[2]], [[4]], areas, [[4]]])).toEqual({
      values: [
        [expect.closeTo(0.957, 9)],
        [{ code: '#VALUE!', message: expect.stringContaining('-5') }],
        [{ code: '#VALUE!', message: expect.stringContaining('#DIV/0!') }],
        [''],
        [{ code: '#VALUE!', message: expect.stringContaining('-6') }],
      ],
    });
  });

  const areas = (rows: number, area: (row: number) => number | null) =>
    Array.from({ length: rows }, (_, row) => [area(row)]);

  test('one typo over a long range is one error, spare rows or not', async () => {
    const long = areas(20_000, (row) => (row < 19_000 ? 100 : null));
    expect(await excel.call('REDUCE', [[[2]], [['interor column']], long])).toEqual({
      thrown: { code: '#N/A', message: expect.stringContaining('interior column') },
    });
  });

  test.each(['SCHEDULE', 'COLUMNLOADS'])('one typo down a long table is one error from %s', async (name) => {
    const rows = Array.from({ length: 2000 }, (_, row) => [`C${row}`, 2, 'interor column', 50]);
    expect(await excel.call(name, [[['ID', 'L0', 'KLL', 'AT'], ...rows]])).toEqual({
      thrown: { code: '#N/A', message: expect.stringContaining('interior column') },
    });
  });

  test('errors that would pass 5 MB give way to the first on the web, and leave the good rows elsewhere', async () => {
    const args = [[[2]], [[4]], areas(20_002, (row) => (row ? -row : 100)), [[4]]];
    expect((await excel.call('REDUCE', args)).values[0]).toEqual([expect.closeTo(0.957, 9)]);
    const web = await startExcel();
    const { Office } = web.page;
    web.page.Office = Object.create(Office, { context: { value: { platform: Office.PlatformType.OfficeOnline } } });
    expect(await web.excel.call('REDUCE', args)).toEqual({
      thrown: { code: '#VALUE!', message: expect.stringMatching(/-1\b/) },
    });
  });

  test('of many different faults the first thousand have messages, and every one is still an error', async () => {
    const { values } = await excel.call('REDUCE', [[[2]], [[4]], areas(20_000, (row) => (row ? -row : 100)), [[4]]]);
    expect(values[0]).toEqual([expect.closeTo(0.957, 9)]);
    expect(values.filter(([cell]) => cell.code === '#VALUE!')).toHaveLength(19_999);
    expect(values.filter(([cell]) => cell.message)).toHaveLength(1000);
  });

  test('a whole column is refused, in the language of the basis', async () => {
    const { REDUCE } = await associatedFunctions();
    const column = new Array(1_048_576).fill([100]);
    const refusal = (basis) => {
      try {
        return REDUCE([[2]], [[4]], column, null, null, basis, null);
      } catch (error) {
        return error.message;
      }
    };
    expect(refusal(null)).toContain('whole column');
    expect(refusal([['1398 fa']])).toContain('ستون کامل');
  });

  test('EXPLAIN takes its arguments as one repeating parameter', async () => {
    const answer = await excel.call('EXPLAIN', [[['REDUCE']], [[2]], [[4]], [[100]], [[4]]]);
    expect('values' in answer && answer.values.flat()).toContainEqual(expect.closeTo(0.957, 9));
  });

  test('"Trace" in the cell menu shows the pane, and waits for it to listen', async () => {
    excel.runCommand('traceCell');
    await eventually(() => excel.commandsCompleted === 1);
    expect(excel.paneShown).toBe(true);

    const [first, second] = [jest.fn(), jest.fn()];
    page.llrSharedRuntime.traceRequests.subscribe(first);
    page.llrSharedRuntime.traceRequests.subscribe(second);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  });
});
