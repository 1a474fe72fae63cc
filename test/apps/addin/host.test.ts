import { connectHost } from '../../../src/apps/addin/host';
import { EXCEL_2019, type ExcelSettings, MICROSOFT_365 } from '../../support/excel/page-side';
import { startExcel } from '../../support/excel/runtime';

/** Makes this process the pane's page. */
function inPage({ asksForOfficeJs = true, llrHost = undefined as unknown, ...globals }: Record<string, unknown>) {
  const window = Object.assign(new EventTarget(), { frameElement: llrHost ? { llrHost } : null });
  const document = { querySelector: () => (asksForOfficeJs ? {} : null) };
  Object.assign(globalThis, { window, document, Office: undefined, Excel: undefined, ...globals });
  return window;
}

async function inExcel(settings: ExcelSettings) {
  const { page, excel } = await startExcel(settings);
  inPage({ Office: page.Office, Excel: page.Excel, llrSharedRuntime: page.llrSharedRuntime });
  return { excel, host: await connectHost() };
}

afterEach(() => jest.useRealTimers());

test('in Excel it has the workbook, the language, the theme and Trace requests', async () => {
  const { host, excel } = await inExcel({ ...MICROSOFT_365, language: 'fa-IR', background: 0x262626 });
  expect(host).toMatchObject({ kind: 'excel', language: 'fa', theme: 'dark', workbook: { hasCustomFunctions: true } });
  await new Promise<void>((heard) => {
    host.onTraceRequest(heard);
    excel.runCommand('traceCell');
  });
});

test('an Excel with no theme and no functions still gives a workbook', async () => {
  const { host } = await inExcel(EXCEL_2019);
  expect(host).toMatchObject({
    kind: 'excel',
    language: 'en',
    theme: undefined,
    workbook: { hasCustomFunctions: false },
  });
});

test('an Excel that is too old says so', async () => {
  const { host } = await inExcel({ sets: { ExcelApi: '1.1' }, language: 'de-DE', background: 0xffffff });
  expect(host).toMatchObject({ kind: 'excel', missing: 'oldExcel', theme: 'light' });
  expect(host.workbook).toBeUndefined();
});

test('a change of theme is noticed when the pane gets the focus', async () => {
  const officeTheme = { bodyBackgroundColor: '#FFFFFF' };
  const window = inPage({
    Office: { onReady: async () => ({ host: 'Excel' }), HostType: { Excel: 'Excel' }, context: { officeTheme } },
  });
  const listener = jest.fn();
  (await connectHost()).onThemeChange(listener);
  window.dispatchEvent(new Event('focus'));
  officeTheme.bodyBackgroundColor = '#1f1f1f';
  window.dispatchEvent(new Event('focus'));
  expect(listener.mock.calls).toEqual([['dark']]);
});

test.each([
  ['Office.js could not be fetched', {}, 'officeJs'],
  ['the page never asked for Office.js', { asksForOfficeJs: false }, 'notInExcel'],
  ['Office.js finds no Office', { Office: { onReady: async () => ({ host: null }) } }, 'notInExcel'],
  ['Office.js fails', { Office: { onReady: () => Promise.reject(new Error()) } }, 'officeJs'],
])('there is no host when %s', async (_, globals, missing) => {
  inPage(globals);
  expect(await connectHost()).toMatchObject({ kind: 'none', missing });
});

test('it stops waiting for Office.js, and still hears a late answer', async () => {
  jest.useFakeTimers();
  let becomeReady: (info: object) => void = () => {};
  inPage({
    Office: {
      onReady: () => new Promise((resolve) => (becomeReady = resolve)),
      HostType: { Excel: 'Excel' },
      context: {},
    },
  });
  const connecting = connectHost();
  jest.runAllTimers();
  const host = await connecting;
  expect(host).toMatchObject({ kind: 'none', missing: 'notReady' });
  becomeReady({ host: 'Excel' });
  expect(await host.later).toMatchObject({ kind: 'excel' });
});

test('in the workbench it takes the host that its frame was given', async () => {
  const workbench = { kind: 'workbench' };
  inPage({ llrHost: Promise.resolve(workbench) });
  expect(await connectHost()).toBe(workbench);
});
