import { FUNCTIONS } from '../../src/functions';
import { at, cellAt } from '../support/memory-workbook';
import { type Harness, goToCell, startHarness } from './support/harness';
import { button, expectText, openTab } from './support/pane';

let harness: Harness;
let bench: Awaited<ReturnType<Harness['openWorkbench']>>;

beforeAll(async () => {
  harness = await startHarness();
  bench = await harness.openWorkbench({ blank: true, permissions: ['clipboard-read', 'clipboard-write'] });
}, 400_000);
afterAll(() => harness.close());
beforeEach(async () => {
  await bench.workbook.clear(at('Sheet1!A1:J20'));
  await select('A1');
});
afterEach(() => expect([bench.errors, bench.blocked]).toEqual([[], []]));

const select = (address: string) => bench.workbook.select(at(`Sheet1!${address}`));
const status = () => bench.pane.locator('.action-notice');
const MARKUP = '<img src=x onerror=alert(1)>';

async function write(address: string, rows: (string | number)[][]) {
  const content = rows.map((cells) =>
    cells.map((cell) => (String(cell)[0] === '=' ? { formula: String(cell) } : cell)),
  );
  await bench.workbook.write(cellAt(`Sheet1!${address}`), content);
  await bench.workbook.calculated();
}

async function read(address: string) {
  await bench.workbook.calculated();
  return bench.workbook.read(at(`Sheet1!${address}`));
}

describe('Members', () => {
  test('a click on the plan gives the KLL, with and without cantilevers, and Insert asks before it replaces', async () => {
    const panel = await openTab(bench.pane, 'members');
    const chosen = panel.locator('.member-chosen');
    await panel.locator('.plan-column').filter({ hasText: 'corner' }).first().click();
    await expectText(chosen, 'corner column with cantileverKLL = 2');
    await panel.getByRole('switch').click();
    await expectText(chosen, 'exterior columnKLL = 4');
    const width = async (area: string) => Number(await panel.locator(`.plan-${area}`).getAttribute('width'));
    expect(await width('influence')).toBe(2 * (await width('tributary')));

    await button(panel, 'Insert name').click();
    await expectText(status(), 'Inserted at Sheet1!A1.');
    await button(panel, 'Insert value').click();
    await button(bench.pane, 'Cancel').click();
    expect((await read('A1')).values).toEqual([['exterior column']]);
    await button(panel, 'Insert value').click();
    await button(bench.pane, 'Replace').click();
    await expectText(status(), 'Inserted');
    expect((await read('A1')).values).toEqual([[4]]);
  });

  test('the English pane finds a Persian name', async () => {
    const panel = await openTab(bench.pane, 'members');
    await panel.getByRole('searchbox').fill('دوطرفه');
    expect(await panel.locator('.option-list label').allTextContents()).toEqual(['two-way slab1']);
    await panel.getByRole('searchbox').fill('truss');
    await expectText(panel, 'Nothing matches');
  });
});

test('Exceptions answers for an occupancy at a glance, and inserts its load', async () => {
  const panel = await openTab(bench.pane, 'exceptions');
  await expectText(panel.getByRole('row', { name: 'garage' }), '6-5-5-3');
  await panel.getByRole('searchbox').fill('wholesale');
  await expectText(panel.locator('.occupancy'), 'wholesale6 kN/m²heavy · confirmedReduce up to 20% on 2+ floorsno 0.5');
  await panel.getByRole('searchbox').fill('دفتر کار');
  await expectText(panel.locator('.occupancy'), 'Reduce up to 50%, 60% on 2+ floorsor 0.5 instead');
  await panel.locator('.occupancy > button').click();
  await button(panel, 'Insert value').click();
  await expectText(status(), 'Inserted');
  expect((await read('A1')).values).toEqual([[2.5]]);
});

describe('Calculate', () => {
  async function openForm(name: string) {
    const panel = await openTab(bench.pane, 'calculate');
    await panel.getByLabel('Function', { exact: true }).selectOption(name);
    await expectText(panel.locator('.formula'), `=LLR.${name}(`);
    return panel;
  }

  test.each(FUNCTIONS.map(({ name }) => name))('%s inserts a formula that calculates', async (name) => {
    const panel = await openForm(name);
    await button(panel, 'Insert formula').click();
    await expectText(status(), 'Inserted');
    const area = /!(\S+)\./.exec(await status().innerText())[1];
    const { values, formulas } = await read(area);
    expect(formulas.flat().filter(Boolean)).toEqual([await panel.locator('.formula').textContent()]);
    expect(values.flat().filter((value) => value === null || typeof value === 'object')).toEqual([]);
    await bench.workbook.clear(at(`Sheet1!${area}`));
  });

  test('the result, the chart and the steps follow the typing, and a refusal says why', async () => {
    const panel = await openForm('REDUCE');
    await panel.locator('#field-AT').fill('25');
    // 2 × (0.25 + 4.57 / √100)
    await expectText(panel.locator('output'), '1.414 kN/m²');
    expect(await panel.getByRole('img').getAttribute('aria-label')).toContain('this member: 100, 0.707');
    await expectText(panel.locator('.steps'), 'The equation sets the factor.');
    await panel.locator('#field-use').fill('office');
    await expectText(panel.locator('output'), 'Warning');
    await panel.locator('#field-use').fill('');
    await panel.locator('#field-AT').fill('-25');
    await expectText(panel.locator('output'), '-25');
    expect(await button(panel, 'Insert formula').count()).toBe(0);
  });

  test('picked cells become references, and their edits reach the result', async () => {
    await write('B2', [[25], [100]]);
    const panel = await openForm('REDUCE');
    await select('B2:B3');
    await button(panel, 'Use the selected cells for AT').click();
    await expectText(panel.locator('.result-table'), '0.957');
    await button(panel, 'Insert formula').click();
    await expectText(status(), 'its own input');

    // The keystroke that clears the message must still reach its field.
    await panel.locator('#field-floors').press('End');
    await panel.locator('#field-floors').press('Backspace');
    await expectText(panel.locator('.formula'), 'B2:B3,,');
    await panel.locator('#field-floors').press('4');

    await write('B3', [[1]]);
    await select('C2');
    await expectText(panel.locator('.result-table tbody tr').last(), '22');
    await button(panel, 'Insert formula').click();
    await expectText(status(), 'Inserted at Sheet1!C2:C3.');
    expect(await read('C2:C3')).toEqual({
      values: [[expect.closeTo(1.414, 9)], [2]],
      formulas: [['=LLR.REDUCE(2,4,B2:B3,4,,"1398 kN")'], [null]],
    });
  });

  test('COMBOLIST is a form of patterns and roles, typed or picked, and each row shows its clause', async () => {
    const panel = await openForm('COMBOLIST');
    await panel.getByLabel('Pattern 7', { exact: true }).fill('QZ');
    await expectText(panel.locator('output'), 'QZ has no role');
    await panel.getByRole('combobox', { name: 'Role 7' }).fill('vertical');
    await button(panel, 'Remove pattern 3').click();
    await panel.locator('#field-basis').fill('1398 orthogonal');
    await expectText(panel.locator('.result-table'), 'LRFD-7-080.9 Dead - EY - 0.3 EX - QZ');
    await button(panel, 'Show the steps of row 4').click();
    await expectText(panel.locator('.steps'), 'Combination: LRFD-5-016-2-3-2');

    await write('B2', [
      ['G', 'dead'],
      ['Q', 'live'],
    ]);
    await select('B2:C3');
    await button(panel, 'Use the selected cells for patterns and roles').click();
    await expectText(panel.locator('.formula'), 'B2:B3,');
    await expectText(panel.locator('.result-table'), '1.2 G + 1.6 Q');
  });

  test('a formula that shows nothing is not covered unasked', async () => {
    await write('D2', [['=""']]);
    await button(await openForm('ENVELOPE'), 'Insert formula').click();
    await expectText(bench.pane.getByRole('alertdialog'), 'D2 is not empty');
    await button(bench.pane, 'Replace').click();
    await expectText(status(), 'Inserted');
    expect((await read('D1:D2')).values).toEqual([['Min combination'], [expect.stringContaining('0.9D')]]);
  });

  test('RPF shows both figures and says once that it is a proposal; COMPARE shows its routes', async () => {
    const panel = await openForm('RPF');
    expect(await panel.locator('.chart h2').allTextContents()).toEqual([
      'Figure 2: earthquake',
      'Figure 1: live, wind and snow',
    ]);
    expect((await panel.innerText()).match(/research proposal/g)).toHaveLength(1);
    await openForm('COMPARE');
    // 1.2 × 600 + 300 + 200 × (1, 0.4785 or 0.5)
    expect(await panel.locator('.routes li').allTextContents()).toEqual([
      'None1220',
      'ReducedBest: saves 8.5%1115.7',
      'Half1120',
      'Bothnot allowed',
    ]);
  });
});

describe('Trace', () => {
  test('it follows the selection into a spill, goes to an input and back, and copies itself', async () => {
    await write('A1', [
      [5, 5, '=LLR.REDUCE(2,LLR.KLL(E1),A1:A2*B1:B2,4)', 0, 'interior column'],
      [10, 10],
    ]);
    const before = await read('A1:F4');
    const panel = await openTab(bench.pane, 'trace');
    await goToCell(bench.page, 'C2');
    await expectText(panel.locator('.traced-value'), '0.957 kN/m²');
    await expectText(panel, 'The cell matches a fresh calculation.');
    await expectText(panel.locator('.inputs').first(), 'AT100A1:A2*B1:B2A2B2');
    await expectText(panel.locator('.call').last(), 'Nested call');
    expect(await panel.locator('math msqrt').allTextContents()).toEqual(['AI', '400']);

    await button(panel, 'B2').click();
    await expectText(panel, 'This value was typed in');
    expect(await bench.workbook.activeCell()).toEqual(cellAt('Sheet1!B2'));
    await button(panel, 'Back to Sheet1!C2').click();
    await expectText(panel.locator('.traced-value'), '0.957');

    await button(panel, 'Copy as text').click();
    await expectText(status(), 'Copied');
    expect(await bench.page.evaluate('navigator.clipboard.readText()')).toContain('AT = 100 (Sheet1!A2, Sheet1!B2)');
    expect(await read('A1:F4')).toEqual(before);
  });

  test("an error cell gives its full message, and a cell's markup stays text", async () => {
    await write('A1', [[MARKUP, '=LLR.REDUCE(2,A1,100)', `=LLR.EXPLAIN("KLL","${MARKUP}")`]]);
    const panel = await openTab(bench.pane, 'trace');
    await expectText(panel.locator('.traced-value'), MARKUP);
    await select('B1');
    await expectText(panel.locator('.message.error'), MARKUP);
    await expectText(panel.locator('.inputs'), MARKUP);
    await select('C1');
    await expectText(panel.locator('.formula').first(), MARKUP);
    expect(await bench.pane.locator('img').count()).toBe(0);
  });

  test('"Trace" in the menu of a cell opens the tab on that cell', async () => {
    await write('B3', [['=LLR.RISK(2,2)']]);
    await openTab(bench.pane, 'members');
    await goToCell(bench.page, 'B3', 'right');
    await bench.page.getByText('Trace', { exact: true }).click();
    await expectText(bench.pane.locator('#panel-trace:visible .traced-value'), '0.75');
  });
});

test('the basis reaches the lookups and new formulas, and changes no cell', async () => {
  await write('C1', [['=LLR.REDUCE(2,4,100,4)']]);
  const { pane } = bench;
  await pane.getByRole('button', { name: 'Design basis' }).click();
  for (const name of ['ASCE 7-22', 'psf', 'Allowable (ASD)']) await pane.getByRole('radio', { name }).check();

  const exceptions = await openTab(pane, 'exceptions');
  await exceptions.getByRole('searchbox').fill('');
  for (const text of ['4.7.3 (ASCE 7)', 'above 100\u00a0psf', 'ASD has no 0.5 option.', 'no occupancy table'])
    await expectText(exceptions, text);

  const calculate = await openTab(pane, 'calculate');
  await calculate.getByLabel('Function', { exact: true }).selectOption('FACTOR');
  await calculate.locator('#field-basis').fill('1392');
  await button(calculate, 'Go back to the chosen basis, ASCE7-22 psf ASD').click();
  await calculate.locator('#field-AT').fill('900');
  await button(calculate, 'Insert formula').click();
  await expectText(status(), 'Inserted');
  // 0.25 + 15 / √3600
  expect((await read('A1:C1')).values).toEqual([[0.5, null, expect.closeTo(0.957, 9)]]);
  expect((await read('A1')).formulas).toEqual([['=LLR.FACTOR(40,4,900,4,,"ASCE7-22 psf ASD")']]);
});

test('the example building is added as new sheets', async () => {
  await write('A1', [['mine']]);
  await button(await openTab(bench.pane, 'calculate'), 'Add the example building').click();
  await expectText(status(), 'Added the sheets Members');
  expect(await bench.workbook.sheets()).toHaveLength(5);
  expect((await read('A1')).values).toEqual([['mine']]);
  await expectText(await openTab(bench.pane, 'trace'), 'The cell matches a fresh calculation.');
});
