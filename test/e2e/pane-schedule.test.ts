import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/build';
import { at, cellAt } from '../support/memory-workbook';
import { type Harness, startHarness } from './support/harness';
import { button, expectText, openTab, overflowing } from './support/pane';
import { MARKUP, MEMBERS, STOREYS, runJob } from './support/tables';

let harness: Harness;
beforeAll(async () => (harness = await startHarness()), 400_000);
afterAll(() => harness.close());

async function openOn(table: typeof MEMBERS, selection: string) {
  const opened = await harness.openWorkbench({ blank: true, permissions: ['clipboard-read', 'clipboard-write'] });
  await opened.workbook.write(cellAt('Sheet1!A1'), table);
  await opened.workbook.select(at(selection));
  return { ...opened, tab: await openTab(opened.pane, 'schedule') };
}

test('a schedule is found from one cell, corrected, run to a new sheet and saved', async () => {
  const { page, workbook, tab, errors, blocked } = await openOn(MEMBERS, 'Sheet1!C4');
  await runJob(tab, '.column-choices');
  await expectText(tab.locator('.table-title'), 'Sheet1!A1:G75 rows');
  await tab.getByLabel('Zone', { exact: true }).selectOption('use');
  // The sheet is edited while the form is open.
  await workbook.write(cellAt('Sheet1!B4'), [[4]]);
  await runJob(tab);

  await expectText(tab.locator('.outcome'), '2 of 5 rows could not be calculated');
  const { values, formulas } = await workbook.read(at('Schedule!A1:K10'));
  expect(values[1][0]).toMatch(/^Design basis: .*1398.*kN\/m²$/);
  // 2 × (0.25 + 4.57 / 20), and a garage's 20%.
  expect(values[5].slice(0, 8)).toEqual([...MEMBERS[2], expect.closeTo(0.957, 9)]);
  expect([formulas[5][6], values[6][7], values[7][7]]).toEqual([null, expect.closeTo(3.2, 9), { code: '#N/A' }]);

  await expectText(tab.locator('.group').first(), MARKUP);
  await expectText(tab.locator('.group').last(), 'B2');
  await button(tab, 'Sheet1!A6:G6').click();
  await page.waitForFunction(`llrWorkbench.api.getActiveWorkbook().getActiveSheet().getSheetName() === 'Sheet1'`);
  expect(await workbook.selection()).toEqual(at('Sheet1!A6:G6'));

  const [download] = await Promise.all([page.waitForEvent('download'), button(tab, 'Save calculation sheet').click()]);
  const html = fs.readFileSync(await download.path(), 'utf8');
  expect([download.suggestedFilename(), html.includes('0.957'), html.includes('<img')]).toEqual([
    'llr-schedule.html',
    true,
    false,
  ]);
  await button(tab, 'Copy the page').click();
  await page.waitForFunction('navigator.clipboard.readText().then(Boolean)');
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(html);
  expect([await tab.locator('img').count(), errors, blocked]).toEqual([0, [], []]);
  await page.close();
});

test("a takedown is read from whole columns, and draws the chosen member's load by storey", async () => {
  const { page, tab } = await openOn(STOREYS, 'Sheet1!A1:E1000');
  await runJob(tab, '.column-choices');
  expect(await tab.getByLabel('A storey (takedown)').isChecked()).toBe(true);
  await runJob(tab);
  // Four floors of 25 m² at 2 kN/m² are 200 kN, times 0.4785. With half the area the factor is 0.25 + 4.57 / √200.
  await expectText(tab.locator('.storeys li').last(), '1Reduced 95.7Unreduced 200');
  expect(
    await tab
      .locator('.storeys .reduced')
      .last()
      .evaluate((bar) => parseFloat(bar.style.width)),
  ).toBeCloseTo(47.85);
  await tab.getByLabel('Member', { exact: true }).selectOption({ label: 'C2' });
  await expectText(tab.locator('.storeys li').last(), '1Reduced 57.3Unreduced 100');
  await page.close();
});

test("a doubt shows before the run and on the new sheet, until its column's chooser settles it", async () => {
  const { page, workbook, tab } = await openOn(
    [
      [...STOREYS[0], 'Qty'],
      ['C1', 2, 4, 25, 'residential', 3],
      ['C1', 1, 4, 25, 'residential', 1],
    ],
    'Sheet1!A1',
  );
  await runJob(tab, '.column-choices');
  await expectText(tab.locator('.doubts'), 'The column "Qty" was not read');
  await runJob(tab);
  await expectText(tab.locator('.outcome'), '2 in doubt');
  expect((await workbook.read(at('Takedown!K7'))).values[0][0]).toContain('"Qty"');
  await button(tab, 'Back to the columns').click();
  await tab.getByLabel('Qty').selectOption('floors');
  await runJob(tab);
  await expectText(tab.locator('.storeys li').last(), 'Reduced 95.7');
  expect(await tab.locator('.message.warning').count()).toBe(0);
  await page.close();
});

test("the host's date and percent formats are heeded", async () => {
  const table = [
    ['L0', 'KLL', 'AT', 'Use', 'Slope'],
    [2, 4, 46_058, 'residential'],
    [1.5, 4, 10, 'roof', 1],
  ];
  const { page, workbook, tab } = await openOn(table, 'Sheet1!A1');
  await workbook.style(at('Sheet1!C2'), { numberFormat: 'd-mmm' });
  await workbook.style(at('Sheet1!E3'), { numberFormat: '0%' });
  await runJob(tab, '.column-choices');
  await runJob(tab);
  await expectText(tab.locator('.group'), 'C2');
  const { values, numberFormats } = await workbook.read(at('Schedule!E7:F7'), { numberFormats: true });
  expect([values, numberFormats[0][0]]).toEqual([[[1, expect.closeTo(0.9, 9)]], '0%']);
  await page.close();
});

test('a long table can be cancelled, its bad rows come a page at a time, and one past the limit is refused', async () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => [2, 4, row % 10 ? 100 : -1]);
  const { page, pane, workbook, tab } = await openOn([['L0', 'KLL', 'AT'], ...rows], 'Sheet1!A1');
  await runJob(tab, '.column-choices');
  await button(tab, 'Calculate to a new sheet').click();
  await button(tab, 'Cancel').dispatchEvent('click');
  await pane.getByText(/Cancelled|is unfinished/).waitFor();
  await runJob(tab);
  await expectText(tab.locator('.outcome'), '2,000 of 20,000 rows');
  await button(tab, 'Show more (1,975 left)').click();
  expect(await tab.locator('.group li').count()).toBe(50);

  await button(tab, 'Back to the columns').click();
  await workbook.write(cellAt('Sheet1!A50002'), [[2]]);
  await workbook.select(at('Sheet1!A1:C50002'));
  await button(tab, 'Use selection').click();
  await expectText(pane.locator('.action-notice'), 'limit of 50,000 rows');
  await page.close();
});

test('through Office.js the keyboard alone runs a schedule, and edit mode only delays it', async () => {
  const { page, excel } = await harness.openInExcel();
  [
    ['L0', 'KLL', 'AT', 'Floors'],
    [2, 4, 100, 4],
  ].forEach((cells, row) => cells.forEach((cell, column) => excel.grid.enter({ sheet: 'Sheet1', row, column }, cell)));
  const tab = await openTab(page, 'schedule');
  const press = async (name: string) => {
    for (let presses = 0; presses < 30 && (await page.locator('button:focus').allTextContents())[0] !== name; presses++)
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
  };
  await press('Use selection');
  await tab.locator('.table-title:focus').waitFor();
  excel.editing = true;
  await press('Calculate to a new sheet');
  await expectText(page.locator('.action-notice'), 'A cell is being edited');
  excel.editing = false;
  await press('Try again');
  await expectText(tab.locator('.outcome:focus'), '1 row calculated');
  expect(excel.grid.sheet('Schedule').at(cellAt('Schedule!E6')).value).toBeCloseTo(0.957, 9);
  await page.close();
});

test('the tab opens a model beside a workbook, and a table with none', async () => {
  const { page, tab, errors } = await openOn(MEMBERS, 'Sheet1!A1');
  await tab.locator('input[type=file]').setInputFiles(path.join(ROOT, 'examples', 'building.e2k'));
  await expectText(tab, 'Plan of');
  await button(tab, 'Close the file').click();
  await button(tab, 'Use selection').waitFor();
  await page.close();

  const alone = await harness.openPane();
  const panel = await openTab(alone.page, 'schedule');
  const buffer = Buffer.from('ID,L0,KLL,AT,Floors\nC1,2,4,100,4');
  await panel.locator('input[type=file]').setInputFiles({ name: 'members.csv', mimeType: 'text/csv', buffer });
  await expectText(panel.locator('.member-table'), '0.957');
  expect([errors, alone.errors, await overflowing(alone.page)]).toEqual([[], [], []]);
  await alone.page.close();
});
