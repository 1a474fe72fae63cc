// const harness = await startHarness();  const { page, pane } = await harness.openWorkbench();  await harness.close();
import path from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { serveWorkbench } from '../../../scripts/workbench-server';
import type { Language } from '../../../src/i18n/text';
import type { Workbook } from '../../../src/spreadsheet/port';
import { ensureBuilt } from '../../support/build';
import { NativeSide } from '../../support/excel/native-side';
import { type ExcelSettings, MICROSOFT_365, pretendToBeExcel } from '../../support/excel/page-side';
import { OFFICE_JS_FOLDER, readMetadata } from '../../support/excel/runtime';
import { launchChromium } from './browser';

export interface OpenOptions extends BrowserContextOptions {
  lang?: Language;
  theme?: 'light' | 'dark';
}

const OFFICE_CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const PANE_SIZE = { width: 360, height: 800 };
const WORKBENCH_SIZE = { width: 1440, height: 860 };

export type Harness = Awaited<ReturnType<typeof startHarness>>;

/** Builds what is out of date, serves it on a free port and starts Chromium. No request leaves the machine. */
export async function startHarness() {
  ensureBuilt('functions', 'taskpane', 'standalone', 'workbench');
  const browser = await launchChromium();
  const { server, url } = await serveWorkbench(0);

  async function newPage(file: string, { lang, theme, ...context }: OpenOptions) {
    const page = await browser.newPage({ colorScheme: theme, ...context });
    /** Uncaught exceptions, and the addresses of requests that were stopped. A test should find both empty. */
    const [errors, blocked]: string[][] = [[], []];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await page.context().route(
      (target) => !target.href.startsWith(url),
      (route) => (blocked.push(route.request().url()), route.abort()),
    );
    const address = new URL(file, url);
    if (lang) address.searchParams.set('lang', lang);
    if (theme) address.searchParams.set('theme', theme);
    return { page, errors, blocked, open: (waitUntil?: 'commit' | 'load') => page.goto(address.href, { waitUntil }) };
  }

  return {
    url,
    browser,

    /** The workbench on its example building, or on one empty Sheet1 with `blank`. */
    async openWorkbench({ blank = false, ...options }: OpenOptions & { blank?: boolean } = {}) {
      const { open, ...opened } = await newPage(blank ? '?blank' : '', { viewport: WORKBENCH_SIZE, ...options });
      const { page } = opened;
      await open();
      await page.waitForFunction('window.llrWorkbench', null, { timeout: 90_000 });
      const pane = (await (await page.$('#pane'))!.contentFrame())!;
      await pane.waitForURL(/addin/);
      return { ...opened, pane, workbook: remoteWorkbook(page) };
    },

    /** The pane in a plain browser. With `officeJs`, it is Excel's page, and Office.js is blocked, stalls or finds no Excel. */
    async openPane({ officeJs, ...options }: OpenOptions & { officeJs?: 'blocked' | 'stalled' | 'loaded' } = {}) {
      const file = officeJs ? 'addin/taskpane.html' : 'addin/index.html';
      const { open, ...opened } = await newPage(file, { viewport: PANE_SIZE, ...options });
      if (officeJs === 'loaded') await serveOfficeJs(opened.page);
      if (officeJs === 'stalled') await opened.page.route(`${OFFICE_CDN}**`, () => undefined);
      await open(officeJs === 'stalled' ? 'commit' : 'load');
      return opened;
    },

    /** The pane on the real Office.js, with a stand-in for Excel behind it. `before` runs before the page loads. */
    async openInExcel({ settings = MICROSOFT_365, before, ...options }: ExcelOptions = {}) {
      const { open, ...opened } = await newPage('addin/taskpane.html', { viewport: PANE_SIZE, ...options });
      const { page } = opened;
      const deliver = (text: string) =>
        page.evaluate(`fromExcel(${JSON.stringify(text)})`).catch(() => 'the page has closed');
      const excel = new NativeSide(readMetadata(), deliver);
      await page.exposeFunction('toExcel', (text: string) => excel.receive(text));
      await page.addInitScript(`(${pretendToBeExcel})(${JSON.stringify(settings)})`);
      await serveOfficeJs(page);
      await before?.(page);
      await open();
      if (settings.sets.CustomFunctions) await excel.functionsReady;
      return { ...opened, excel };
    },

    async close() {
      await browser.close();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

interface ExcelOptions extends OpenOptions {
  settings?: ExcelSettings;
  before?(page: Page): Promise<unknown>;
}

export function serveOfficeJs(page: Page) {
  return page.route(`${OFFICE_CDN}**`, (route) => {
    const file = route.request().url().slice(OFFICE_CDN.length);
    return file.includes('telemetry') ? route.abort() : route.fulfill({ path: path.join(OFFICE_JS_FOLDER, file) });
  });
}

type RemoteWorkbook = Omit<Workbook, 'hasCustomFunctions' | 'onSelectionChange'> & { calculated(): Promise<void> };

/** The workbench's own `Workbook`, called from the test. */
function remoteWorkbook(page: Page) {
  const call = (method: string, args: unknown[]) =>
    page.evaluate(`llrWorkbench.workbook.${method}(...${JSON.stringify(args)})`);
  return new Proxy({} as RemoteWorkbook, {
    get: (_, method: string) => (method === 'then' ? undefined : (...args: unknown[]) => call(method, args)),
  });
}

/** Types into a cell of the workbench's active sheet, key by key, and waits for the result. */
export async function typeInCell(page: Page, address: string, text: string) {
  await goToCell(page, address);
  await page.keyboard.type(text, { delay: 15 });
  await page.keyboard.press('Enter');
  await remoteWorkbook(page).calculated();
}

/** Clicks a cell that is in view. */
export async function goToCell(page: Page, address: string, button: 'left' | 'right' = 'left') {
  const cell = `llrWorkbench.api.getActiveWorkbook().getActiveSheet().getRange('${address}')`;
  const position = await page.evaluate<{ x: number; y: number }>(
    `(({ left, top }) => ({ x: left + 8, y: top + 8 }))(${cell}.getCellRect())`,
  );
  await page.locator('#grid canvas[id^="univer-sheet-main-canvas"]').click({ position, button });
}
