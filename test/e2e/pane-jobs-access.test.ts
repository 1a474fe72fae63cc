import { at, cellAt } from '../support/memory-workbook';
import { PLANTED } from '../support/planted-workbook';
import { type Harness, startHarness } from './support/harness';
import { accessibilityFaults, openTab, overflowing } from './support/pane';
import { MEMBERS, STOREYS, addSheets, runJob } from './support/tables';

let harness: Harness;
beforeAll(async () => (harness = await startHarness()), 400_000);
afterAll(() => harness.close());

test.each([
  ['en', 'light'],
  ['en', 'dark'],
  ['fa', 'light'],
  ['fa', 'dark'],
] as const)('in %s and the %s theme at 320 px, axe finds nothing in Schedule or Audit', async (lang, theme) => {
  const { page, pane, workbook, errors } = await harness.openWorkbench({ lang, theme, blank: true });
  await page.locator('#pane').evaluate((frame) => (frame.style.cssText = 'width: 320px; min-width: 0; flex: none'));
  expect(await pane.evaluate('innerWidth')).toBeLessThanOrEqual(320);
  const check = async (state: string) => {
    const found = { state, faults: await accessibilityFaults(pane), overflowing: await overflowing(pane) };
    expect(found).toEqual({ state, faults: [], overflowing: [] });
  };
  await workbook.write(cellAt('Sheet1!A1'), MEMBERS);
  await addSheets(workbook, { ...PLANTED.sheets, Storeys: STOREYS, More: [['=LLR.REDUCE(2,4,EVEN(99),4)']] });

  const schedule = await openTab(pane, 'schedule');
  await check('no table');
  await runJob(schedule, '.column-choices');
  await check('columns');
  await schedule.getByLabel('AT', { exact: true }).selectOption('ignore');
  await check('a missing column');
  await schedule.getByLabel('AT', { exact: true }).selectOption('AT');
  await schedule.getByLabel('Zone', { exact: true }).selectOption('use');
  await runJob(schedule);
  await schedule.locator('.action-bar button').click();
  await schedule.locator('.action-bar .message').waitFor();
  await check('results');
  await schedule.locator('.results-title .icon-only').click();
  await workbook.select(at('Storeys!A1'));
  await schedule.locator('.table-title > .outline').click();
  await schedule.locator('.table-title', { hasText: 'Storeys' }).waitFor();
  await schedule.getByRole('radio').last().check();
  await runJob(schedule);
  await check('a takedown');

  const tab = await openTab(pane, 'audit');
  await check('commands');
  // The host holds back its first answer, so that the audit is seen under way.
  await page.evaluate(`llrWorkbench.workbook.names = () =>
    new Promise((answer) => (window.release = () => (delete llrWorkbench.workbook.names, answer([]))))`);
  await tab.locator('#audit .job > button').click();
  await page.waitForFunction('window.release !== undefined');
  await check('progress');
  await page.evaluate('release()');
  await tab.locator('#audit .outcome').waitFor();
  await check('findings');
  await workbook.select(at('Column!A1'));
  await runJob(tab.locator('#share'));
  await check('a copy');
  await runJob(tab.locator('#self-check'));
  await tab.locator('#self-check summary').click();
  await check('the self-check');
  expect(errors).toEqual([]);
  await page.close();

  const alone = await harness.openPane({ lang, theme, viewport: { width: 320, height: 640 } });
  for (const id of ['schedule', 'audit']) {
    await openTab(alone.page, id);
    expect([await accessibilityFaults(alone.page), await overflowing(alone.page)]).toEqual([[], []]);
  }
  await alone.page.close();
});
