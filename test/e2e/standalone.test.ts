import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { read, utils, write } from '@e965/xlsx';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { ROOT, dist, ensureBuilt } from '../support/build';
import { launchChromium } from './support/browser';
import { accessibilityFaults, button, expectText, openTab, overflowing } from './support/pane';
import { MARKUP } from './support/tables';

let browser: Browser;
beforeAll(async () => {
  ensureBuilt('standalone');
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Uncaught exceptions, what the page's policy refused, and requests. Every test must leave it empty. */
let faults: string[];
let page: Page;
afterEach(async () => {
  await page?.close();
  expect(faults).toEqual([]);
});

async function open(query = '', options: BrowserContextOptions = {}) {
  page = await browser.newPage({ offline: true, viewport: { width: 1366, height: 768 }, ...options });
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => /^(blob|data):|llr\.html/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(dist('llr.html')).href + query);
}

const choose = (name: string, content: string | Buffer) =>
  page.setInputFiles('input[type=file]', { name, mimeType: '', buffer: Buffer.from(content) });

async function saved(label: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
}

const kindShown = () => page.locator('.file-bar input:checked + bdi');
const table = () => page.locator('.member-table');

function xlsx(sheets: Record<string, unknown[][]>): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', compression: true });
}

// Nine floors of 30 m² at 2.5 kN/m² are 675 kN, and the least factor of 0.4 governs: 270 kN.
const tower = (count: string) => `Column,Storey,Use,Member type,Area,${count}
C1,Roof,roof,interior column,30,1
C1,Typical,office,interior column,30,8
C1,1,office,interior column,30,1`;

// 2 × (0.25 + 4.57 / √400) = 0.957
const MEMBERS = [
  ['ID', 'L0', 'KLL', 'AT', 'Floors'],
  [MARKUP, 2, 4, 100, 4],
  ['C2', 2, 4, -1, 4],
];

test('it is one file of at most 2 MB, with its licences, and its policy forbids the network', async () => {
  expect(fs.statSync(dist('llr.html')).size).toBeLessThanOrEqual(2_000_000);
  await open();
  await page.getByText('Licences').click();
  expect(await page.locator('details pre').innerText()).toMatch(/MIT License[^]*vazirmatn[^]*fflate[^]*preact/);
  // Not even an address that needs no network may be fetched.
  expect(await page.evaluate(() => fetch('data:,').then(Boolean, () => 'refused'))).toBe('refused');
  expect(faults.splice(0).join()).toContain('Content Security Policy');
});

test('a takedown shows its forces and steps at once, and saves them three ways', async () => {
  await open();
  await choose('tower.csv', tower('No. of storeys'));
  await expectText(table().locator('tr').last(), '270');
  await expectText(kindShown(), 'Column takedown');
  await expectText(page.locator('.member-detail .steps'), '675');

  const csv = await saved('Save CSV');
  expect([csv.name, csv.bytes.toString()]).toEqual(['tower-llr.csv', expect.stringMatching(/^\ufeff[^]*,30,1,270,/)]);
  const { Sheets, SheetNames } = read((await saved('Save workbook')).bytes);
  const formulas = Object.values(Sheets[SheetNames[0]]).filter((cell) => cell?.f);
  expect(formulas.map(({ v }) => v)).toContainEqual(expect.closeTo(270, 9));
  expect((await saved('Save calculation sheet')).bytes.toString()).toMatch(/tower\.csv[^]*>270/);
});

test('a doubt is shown and saved, until a column chooser settles it', async () => {
  await open();
  await choose('tower.csv', tower('Qty'));
  await expectText(page.locator('.doubts'), '"Qty"');
  await expectText(page.locator('.outcome'), 'in doubt');
  expect((await saved('Save calculation sheet')).bytes.toString()).toMatch(/Qty\S* was not read/);
  await page.getByLabel('Qty').selectOption('floors');
  await expectText(table(), '270');
  expect(await page.locator('.message.warning').count()).toBe(0);
});

test("a dropped schedule shows its bad rows, keeps the user's text as text, and follows the basis", async () => {
  await open();
  await openTab(page, 'members');
  const csv = MEMBERS.join('\n');
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'members.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, csv);
  await table().getByText('0.957').waitFor();
  await expectText(page.locator('.member-detail h2'), MARKUP);
  await expectText(page.locator('.outcome'), '1 of 2 rows could not be calculated');
  await page.getByLabel('Only rows with a message').check();
  await table().getByText('0.957').waitFor({ state: 'detached' });
  await expectText(table().locator('.remark'), '-1');

  await page.locator('.basis-button').click();
  await page.getByLabel('ASCE 7-22').check();
  await expectText(page.locator('.outcome'), 'ASCE 7-22');
  await expectText(table(), '4.7.2');
});

test('the sheet and the kind can be corrected', async () => {
  await open();
  const storeys = tower('Floors')
    .split('\n')
    .map((line) => line.split(','));
  await choose('job.xlsx', xlsx({ Cover: [['Tower A']], Beams: MEMBERS, Columns: storeys }));
  await expectText(table(), '0.957');
  await expectText(page.locator('.doubts'), 'not in these results: Columns');
  await page.getByLabel('Sheet', { exact: true }).selectOption('Columns');
  await expectText(table(), '270');
  await page.getByLabel('Member schedule').check();
  await expectText(table(), 'Governing clause');
  await page.getByLabel('ETABS model').check();
  await page.getByRole('alert').waitFor();
  await page.getByLabel('Column takedown').check();
  await expectText(table(), '270');
});

test.each(['utf8', 'utf16le'] as const)(
  'a model in %s is known by its content, and shows and saves its plans',
  async (encoding) => {
    await open();
    await choose('model.txt', Buffer.from(`\ufeff${fs.readFileSync(`${ROOT}/examples/building.e2k`)}`, encoding));
    await expectText(page.locator('#panel-file'), 'Load balance');
    await expectText(kindShown(), 'ETABS model');
    expect((await saved('Save calculation sheet')).bytes.toString()).toMatch(/model\.txt[^]*<svg/);
  },
);

test('a workbook with reduction formulas is audited', async () => {
  await open();
  // With no lower limit, the factor falls to 0.25 + 4.57 / √3600 = 0.326.
  const reduced = { t: 'n', f: 'B2*(0.25+4.57/SQRT(C2*D2))', v: 2 * (0.25 + 4.57 / 60) };
  await choose(
    'office.xlsx',
    xlsx({
      Loads: [
        [...MEMBERS[0], 'L'],
        ['C1', 2, 4, 900, 9, reduced],
      ],
    }),
  );
  await expectText(page.locator('.group').first(), 'Loads!F2');
  await expectText(kindShown(), 'Workbook to audit');
  await expectText(page.locator('.outcome .error'), 'fault');
  expect((await saved('Save calculation sheet')).bytes.toString()).toContain('F2');
});

test('a file that cannot be read says why, and a browser that forbids workers still calculates', async () => {
  await open();
  await choose('drawing.csv', '%PDF-1.7');
  await expectText(page.getByRole('alert'), 'PDF');
  await page.evaluate(`window.Worker = function () { throw new Error('SecurityError'); }`);
  await choose('tower.csv', tower('Floors'));
  await expectText(table(), '270');
});

test.each(['csv', 'xlsx'])('100,000 rows of %s show progress, and are worked off the page', async (format) => {
  const rows = Array.from({ length: 100_000 }, (_, row) => [`C${Math.floor(row / 4)}`, 4 - (row % 4), 2, 4, 25]);
  rows.unshift(['Member', 'Storey', 'L0', 'KLL', 'AT']);
  await open();
  const started = page.waitForEvent('worker');
  await choose(`big.${format}`, format === 'csv' ? rows.join('\n') : xlsx({ Columns: rows }));
  await page.getByRole('progressbar').waitFor();
  const worker = await started;
  await page.getByText('100,000 rows calculated').waitFor({ timeout: 120_000 });
  await page.getByLabel('Find a member').fill('C24999');
  // Four floors of 25 m² at 2 kN/m² are 200 kN, times 0.4785.
  await expectText(table().locator('tr').last(), '100001 C24999195.7');
  // With its worker gone the page can answer nothing, so it held none of the table itself.
  await worker.evaluate('onmessage = null');
  await button(page, 'Save CSV').click();
  await button(page, 'Cancel').click();
  await expectText(page.locator('.action-notice'), 'Cancelled');
  await Promise.all([worker.waitForEvent('close'), button(page, 'Close the file').click()]);
});

test.each([
  ['en', 'light', 1366],
  ['fa', 'dark', 1366],
  ['fa', 'light', 360],
])('in %s and the %s theme at %i px each example opens, and axe finds nothing', async (lang, theme, width) => {
  await open(`?lang=${lang}&theme=${theme}`, { viewport: { width, height: 768 } });
  const check = async (state: unknown) => {
    const found = { state, faults: await accessibilityFaults(page), overflowing: await overflowing(page) };
    expect(found).toEqual({ state, faults: [], overflowing: [] });
  };
  // The examples keep their own units, whichever are chosen.
  await page.locator('.basis-button').click();
  await page.getByLabel('kgf/m²').check();
  await check('start');
  await page.keyboard.press('Escape');
  for (const kind of [0, 1, 2, 3]) {
    await page.locator('.example-cards button').nth(kind).click();
    await page.locator('.save-files').waitFor();
    expect(await page.locator('.file-bar').getByRole('radio').nth(kind).isChecked()).toBe(true);
    await check(kind);
    await page.locator('.file-name .icon-only').click();
  }
  await choose('doubts.csv', `${tower('Qty')}\nC2,1,office,beam?,30,1`);
  await table().waitFor();
  await check('doubts');
  for (const id of ['members', 'exceptions', 'calculate']) await openTab(page, id).then(() => check(id));
  await expectText(page.locator('output'), '95.7 kgf');
});

test('the example tables open whole under ASCE 7, and the example model takes the chosen units', async () => {
  await open();
  const example = async (kind: number, basis: string, shown: string) => {
    await page.locator('.basis-button').click();
    await page.getByLabel(basis).check();
    await page.keyboard.press('Escape');
    await page.locator('.example-cards button').nth(kind).click();
    await expectText(page.locator('#panel-file'), shown);
    await page.locator('.file-name .icon-only').click();
  };
  await example(2, 'kgf/m²', 'kgf');
  await example(0, 'ASCE 7-22', 'none bad');
  await example(1, 'ASCE 7-22', 'none bad');
});

test('a beam on several storeys is read as a schedule, and is in doubt as a takedown', async () => {
  await open();
  await choose(
    'beams.csv',
    'Story,Label,Member type,Area,Use\nL2,B1,interior beam,30,office\nL1,B1,interior beam,30,office',
  );
  // 0.25 + 4.57 / √60
  await expectText(table().locator('tr').last(), '0.840');
  await page.getByLabel('Column takedown').check();
  await expectText(page.locator('.outcome'), 'in doubt');
});

test('a browser that cannot run it shows a notice in both languages', async () => {
  await open('', { javaScriptEnabled: false });
  expect(await page.locator('body').innerText()).toMatch(/^LLR cannot run here[^]*اجرا نمی‌شود/);
});
