import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { dist } from '../support/build';
import { EXCEL_2019, MICROSOFT_365 } from '../support/excel/page-side';
import { at, cellAt } from '../support/memory-workbook';
import { type Harness, serveOfficeJs, startHarness } from './support/harness';
import { button, expectText, openTab } from './support/pane';

let harness: Harness;
beforeAll(async () => (harness = await startHarness()), 400_000);
afterAll(() => harness.close());

const MOST_START_UP_BYTES = 150_000;

const look = async (page: Page) => {
  await page.getByRole('tablist').waitFor();
  return page.locator('html').evaluate(({ lang, dir, dataset }) => [lang, dir, dataset.theme].join(' '));
};

test('all of our scripts that load before the first tab shows, functions included, fit in 150 KB gzipped', async () => {
  const scripts: Promise<Buffer>[] = [];
  const { page, blocked } = await harness.openInExcel({
    before: async (opening) =>
      opening.on('response', (response) => {
        if (response.url().startsWith(harness.url) && response.request().resourceType() === 'script')
          scripts.push(response.body());
      }),
  });
  await page.locator('.plan').waitFor();
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  expect(sizes.length).toBeGreaterThanOrEqual(2);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(MOST_START_UP_BYTES);
  expect(blocked).toEqual([]);
  await page.close();
});

describe('language and theme', () => {
  test("follow Office's, in the bundled font, until the user chooses; the choice is remembered", async () => {
    const settings = { ...MICROSOFT_365, language: 'fa-IR', background: 0x262626 };
    const { page } = await harness.openInExcel({ settings });
    expect(await look(page)).toBe('fa rtl dark');
    const loaded = 'document.fonts.ready.then((fonts) => [...fonts].map((font) => `${font.family} ${font.status}`))';
    expect(await page.evaluate(loaded)).toEqual(['Vazirmatn loaded', 'Vazirmatn loaded']);
    await button(page, 'English').click();
    await button(page, 'Switch to the light theme').click();
    await page.reload();
    expect(await look(page)).toBe('en ltr light');
    await page.goto(`${page.url()}?lang=fa`);
    expect(await look(page)).toBe('fa rtl light');
    await page.close();
  });

  test.each([
    ['is blocked', `Object.defineProperty(window, 'localStorage', { get() { throw new Error('SecurityError'); } })`],
    ['holds junk', `localStorage.setItem('llr.pane', '{"language":7,"edition":"1400","units":{}}')`],
  ])('still switch when storage %s', async (_, script) => {
    const { page, errors } = await harness.openPane({ colorScheme: 'dark' });
    await page.addInitScript(script);
    await page.reload();
    expect(await look(page)).toBe('en ltr dark');
    await button(page, 'فارسی').click();
    expect([await look(page), errors]).toEqual(['fa rtl dark', []]);
    await page.close();
  });
});

test.each([
  [undefined, 'No workbook is open here'],
  ['blocked', 'Office.js did not load'],
] as const)('with Office.js %s it says what is off, and the calculator works', async (officeJs, notice) => {
  const { page, errors } = await harness.openPane({ officeJs });
  await expectText(page.locator('.host-notice'), notice);
  expect(await button(page, 'Insert name').isDisabled()).toBe(true);
  await expectText((await openTab(page, 'calculate')).locator('output'), '0.957');
  await expectText(await openTab(page, 'trace'), 'Tracing needs a workbook');
  expect(errors).toEqual([]);
  await page.close();
});

test('with Office.js never answered a notice shows, and Reload starts the pane once it is', async () => {
  const { page } = await harness.openPane({ officeJs: 'stalled' });
  const notice = page.locator('#slow-start');
  await notice.waitFor();
  expect(await notice.innerText()).toMatch(/Office\.js[^]*llr\.html needs no network[^]*به شبکه نیاز ندارد/);
  const [download] = await Promise.all([page.waitForEvent('download'), notice.getByRole('link').first().click()]);
  expect(fs.statSync(await download.path()).size).toBe(fs.statSync(dist('llr.html')).size);

  await serveOfficeJs(page);
  await notice.getByRole('button', { name: 'Reload' }).click();
  await page.getByRole('tablist').waitFor();
  expect(await notice.count()).toBe(0);
  await page.close();
});

test("no control lies under the Mac's menu button, which takes 34 by 32 px of the top right corner", async () => {
  for (const language of ['en-US', 'fa-IR']) {
    const { page } = await harness.openInExcel({ settings: { ...MICROSOFT_365, language } });
    await page.getByRole('tablist').waitFor();
    const boxes = await page.locator('button').evaluateAll((all) => all.map((each) => each.getBoundingClientRect()));
    expect(boxes.filter(({ right, top }) => right > page.viewportSize().width - 34 && top < 32)).toEqual([]);
    await page.close();
  }
});

test('without custom functions it says so, and offers the value', async () => {
  const { page, excel } = await harness.openInExcel({ settings: EXCEL_2019 });
  await expectText(page.locator('.host-notice'), 'no custom functions');
  await button(await openTab(page, 'calculate'), 'Insert formula').click();
  await button(page, 'Insert values').click();
  await expectText(page.locator('.action-notice'), 'Inserted');
  expect(excel.grid.sheet('Sheet1').at(cellAt('Sheet1!A1')).value).toBeCloseTo(0.957, 9);
  await page.close();
});

test('in edit mode an action and a trace each say what to do, and work on a second try', async () => {
  const { page, excel } = await harness.openInExcel();
  const status = page.locator('.action-notice');
  await page.locator('.plan').waitFor();
  excel.editing = true;
  await button(page, 'Insert value').click();
  await expectText(status, 'A cell is being edited');
  excel.editing = false;
  await button(status, 'Try again').click();
  await expectText(status, 'Inserted');

  excel.editing = true;
  await button(page, 'Insert name').click();
  await expectText(status, 'Try again');
  // It would now insert a member other than the one shown.
  await page.getByRole('radio', { name: 'interior beam' }).check();
  await button(status, 'Try again').waitFor({ state: 'detached' });

  const trace = await openTab(page, 'trace');
  await expectText(trace, 'A cell is being edited');
  excel.editing = false;
  await button(trace, 'Try again').click();
  await expectText(trace.locator('.traced-value'), '4');
  await page.close();
});

test('Trace asks once for a burst of selection events, and Refresh stands in for one that never came', async () => {
  const { page, excel } = await harness.openInExcel();
  for (const row of [1, 2, 3]) excel.grid.enter(cellAt(`Sheet1!A${row}`), `row ${row}`);
  const trace = await openTab(page, 'trace');
  await expectText(trace, 'row 1');

  const batchesFor = async (address: string, cause: () => unknown) => {
    const before = excel.batches.length;
    excel.selected = [at(`Sheet1!${address}`)];
    await cause();
    await expectText(trace, `row ${address[1]}`);
    return excel.batches.length - before;
  };
  const forOne = await batchesFor('A2', () => button(trace, 'Refresh').click());
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const burst = async () => {
    for (let event = 0; event < 10; event++) {
      excel.selectionChanged();
      await page.clock.runFor(30);
    }
    await page.clock.resume();
  };
  expect(await batchesFor('A3', burst)).toBe(forOne);
  await page.close();
});

test('a slow trace that is overtaken by a newer one is dropped', async () => {
  const { page, pane, workbook } = await harness.openWorkbench({ blank: true });
  await workbook.write(cellAt('Sheet1!A1'), [['first'], ['slow'], ['newest']]);
  const trace = await openTab(pane, 'trace');
  await page.evaluate(`{
    const { workbook } = llrWorkbench, { spillAt } = workbook;
    workbook.spillAt = (cell) => cell.row === 1 ? new Promise((go) => (window.release = go)) : spillAt.call(workbook, cell);
  }`);
  await workbook.select(at('Sheet1!A2'));
  await page.waitForFunction('window.release !== undefined');
  await workbook.select(at('Sheet1!A3'));
  await expectText(trace, 'newest');
  await page.evaluate('release(), new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))');
  expect(await trace.locator('.traced-value').innerText()).toBe('newest');
  await page.close();
});

test('a tab whose code fails to arrive says so, and loads on a second try', async () => {
  const { page } = await harness.openPane();
  await page.locator('.plan').waitFor();
  await page.route('**/taskpane/*.js', (route) => route.abort());
  const panel = await openTab(page, 'calculate');
  await expectText(panel, 'This part could not be shown');
  await page.unroute('**/taskpane/*.js');
  await button(panel, 'Try again').click();
  await expectText(panel.locator('output'), '0.957');
  await page.close();
});

test('a browser that runs none of the scripts and skips @supports, as IE11 does, shows a notice in both languages', async () => {
  const { page } = await harness.openPane({ javaScriptEnabled: false });
  expect(await page.locator('#old-browser').isVisible()).toBe(false);
  await page.route('**/index.html', async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({ contentType: 'text/html', body: html.replace(/@supports/g, '@unknown') });
  });
  await page.reload();
  expect(await page.locator('body').innerText()).toMatch(
    /^LLR cannot run in this version[^]*llr\.html[^]*اجرا نمی‌شود[^]*شود\.\s*$/,
  );
  await page.close();
});
