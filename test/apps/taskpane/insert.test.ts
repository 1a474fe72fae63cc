import type { Inputs } from '../../../src/apps/taskpane/calculate/form';
import { insertCall, pickSelection } from '../../../src/apps/taskpane/calculate/sheet';
import { insertValue } from '../../../src/apps/taskpane/insert/insert';
import type { Question } from '../../../src/apps/taskpane/shell/context';
import { findFunction } from '../../../src/functions';
import { type Entry, MemoryWorkbook, at } from '../../support/memory-workbook';

const ENVELOPES: Inputs = { basis: '1398', D: '100; 200', L: '50' };

async function sheetWith(rows: Entry[][], active = 'S!A1', more = {}) {
  const workbook = new MemoryWorkbook({ sheets: { S: rows }, ...more });
  await workbook.select(at(active));
  return workbook;
}

const answering = (proceed: boolean) => jest.fn(async (question: Question) => Boolean(question) && proceed);
const insertEnvelopes = insertCall(findFunction('ENVELOPE'), ENVELOPES, 'en');

test('on free cells it writes bold headings and the formula under them, without asking', async () => {
  const workbook = await sheetWith([[], [], [], [], ['below']], 'S!B2');
  const confirm = answering(false);
  expect(await insertEnvelopes(workbook, confirm)).toMatchObject({ en: 'Inserted at S!B2:E4.' });
  expect(confirm).not.toHaveBeenCalled();
  expect(workbook.formulaAt('S!B3')).toBe('=LLR.ENVELOPE("1398",{100;200},50)');
  // 1.2 × 200 + 1.6 × 50
  expect([workbook.valueAt('S!B2'), workbook.valueAt('S!B4')]).toEqual(['Max', 320]);
  expect(workbook.styles).toEqual([{ area: at('S!B2:E2'), style: { bold: true } }]);
});

test.each([[0], [false], [' '], [{ code: '#N/A' }], ['=""']])(
  'it asks before the far corner of a spill covers %j, and a no changes nothing',
  async (entry) => {
    const workbook = await sheetWith([[], [], [null, null, null, entry]]);
    const before = await workbook.read(at('S!A1:F6'));
    const confirm = answering(false);
    expect(await insertEnvelopes(workbook, confirm)).toBeUndefined();
    expect(confirm.mock.calls[0][0].text.en).toContain('S!A1:D3, where D3 is not empty');
    expect(await workbook.read(at('S!A1:F6'))).toEqual(before);
  },
);

test('a yes clears the area so that the formula can spill, and nothing outside it', async () => {
  const workbook = await sheetWith([[], [], [null, null, 'old', 'old', 'kept']]);
  await insertEnvelopes(workbook, answering(true));
  // 0.9 × 200
  expect([workbook.valueAt('S!C3'), workbook.valueAt('S!E3')]).toEqual([180, 'kept']);
});

test('a cell filled while the question is open is asked about too', async () => {
  const workbook = await sheetWith([['old']]);
  const confirm = answering(false).mockImplementationOnce(async () => {
    await workbook.write(at('S!B2'), [['new']]);
    return true;
  });
  await insertEnvelopes(workbook, confirm);
  expect(confirm.mock.calls[1][0].text.en).toContain('2 cells from A1');
  expect([workbook.valueAt('S!A1'), workbook.valueAt('S!B2')]).toEqual(['old', 'new']);
});

test("it refuses to break another formula's spill, even where that shows nothing", async () => {
  const workbook = await sheetWith([['={1;"";3}']], 'S!A2');
  await expect(insertValue(4)(workbook, answering(true))).rejects.toThrow('formula in A1 spills');
  expect(workbook.valueAt('S!A3')).toBe(3);
});

test('it refuses to cover its own input', async () => {
  const workbook = await sheetWith([['interior beam']]);
  const insert = insertCall(findFunction('KLL'), { member: await pickSelection(workbook) }, 'en');
  await expect(insert(workbook, answering(true))).rejects.toThrow('its own input, A1');
});

test('it refuses to spill off the sheet, or into a table', async () => {
  await expect(insertEnvelopes(await sheetWith([], 'S!XFB1'), answering(true))).rejects.toThrow('off the edge');
  const table = { name: 'Beams', area: at('S!C3:D9'), columns: ['a', 'b'], hasHeadings: true, hasTotals: false };
  const workbook = await sheetWith([], 'S!A1', { tables: [table] });
  await expect(insertEnvelopes(workbook, answering(true))).rejects.toThrow('table Beams');
});

test('it reads picked cells again, and refuses a call that has gone bad since', async () => {
  const workbook = await sheetWith([['interior beam']]);
  const insert = insertCall(findFunction('KLL'), { member: await pickSelection(workbook) }, 'en');
  await workbook.write(at('S!A1'), [['truss']]);
  await workbook.select(at('S!B1'));
  await expect(insert(workbook, answering(true))).rejects.toThrow('truss');
});

test('without custom functions it says so, and writes values only on a yes', async () => {
  const workbook = await sheetWith([]);
  workbook.hasCustomFunctions = false;
  const confirm = answering(false);
  await insertEnvelopes(workbook, confirm);
  expect(confirm.mock.calls[0][0].text.en).toContain('no custom functions');
  expect(workbook.valueAt('S!A1')).toBeNull();
  await insertEnvelopes(workbook, answering(true));
  expect([workbook.formulaAt('S!A2'), workbook.valueAt('S!A2')]).toEqual([undefined, 200]);
});

test('a picked column is cut down to the rows in use, and too large a range is refused', async () => {
  const column = await sheetWith([[1], [2], [3]], 'S!A1:A1048576');
  expect(await pickSelection(column)).toEqual({ area: at('S!A1:A3'), grid: [[1], [2], [3]] });
  await expect(pickSelection(await sheetWith([], 'S!A1:A100001'))).rejects.toThrow('100000');
});
