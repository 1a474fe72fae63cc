import fs from 'node:fs';
import type { Locator } from 'playwright-core';
import { EXAMPLE, HOSTILE, awkward } from '../handover/model/models';
import { savedValues } from '../support/libreoffice';
import { at } from '../support/memory-workbook';
import { type Harness, startHarness } from './support/harness';
import { type Pane, accessibilityFaults, button, expectText, openTab, overflowing } from './support/pane';

let harness: Harness;
beforeAll(async () => (harness = await startHarness()), 400_000);
afterAll(() => harness.close());

async function openModel(pane: Pane, text: string) {
  const tab = await openTab(pane, 'schedule');
  await tab.locator('input[type=file]').setInputFiles({ name: 'model.e2k', mimeType: '', buffer: Buffer.from(text) });
  await tab.locator('.model-paper svg').waitFor();
  return tab;
}

const list = (tab: Locator, name: string) => tab.getByRole('combobox', { name, exact: true });
const totals = (tab: Locator) => tab.locator('.model-totals');

test('a member is picked on the plan or along its path, and its class and KLL are changed', async () => {
  const { page, errors } = await harness.openPane({ viewport: { width: 1400, height: 900 } });
  const tab = await openModel(page, EXAMPLE);
  await list(tab, 'Storey').selectOption('P1');
  // A click on floor picks the beam that takes it.
  const beam = await tab.locator('g[data-member]', { hasText: /^B5$/ }).getAttribute('data-member');
  await tab.locator(`path[data-member="${beam}"]`).click({ position: { x: 100, y: 70 } });
  await expectText(tab.locator('.model-path'), 'Straight from the floor17.75 m²');
  await button(tab, 'C7').press('Enter');
  expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Member');

  // 198 kN of flats at 0.25 + 4.57 / √396, 99 of partitions, and 198 of parking at 1 or at 0.8.
  await expectText(totals(tab), '392 kN');
  await list(tab, 'Class: PARKING').selectOption('garage');
  await expectText(totals(tab), '352.4 kN');
  await tab.locator('.model-classes > li', { hasText: 'PARKING' }).locator('summary').click();
  await list(tab, 'Class: PARKING P1').selectOption('assembly');
  await expectText(totals(tab), '392 kN');
  // With KLL 2 the flats take 0.25 + 4.57 / √198.
  await list(tab, 'Member type').selectOption('4');
  await expectText(totals(tab), '410.8 kN');
  await tab.getByText('Calculations').click();
  await expectText(tab.locator('.steps'), 'corner column with cantilever');

  const saved = async (label: string) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(tab, label).click()]);
    return fs.readFileSync(await download.path());
  };
  expect((await saved('Save CSV')).toString()).toMatch(/P1,C7,column,corner column with cantilever,2,[\d.]+,410\.8/);
  expect(
    savedValues(await saved('Save workbook')).find(([storey, label]) => storey === 'P1' && label === 'C7')![6],
  ).toBeCloseTo(410.8, 1);
  expect((await saved('Save calculation sheet')).toString()).toContain('C7: 2 (P1)');

  await list(tab, 'Storey').selectOption('P2');
  expect(await list(tab, 'Member type').inputValue()).toBe('1');
  await list(tab, 'Storey').selectOption('P1');
  await tab.getByRole('switch').check();
  await list(tab, 'Storey').selectOption('P2');
  expect(await list(tab, 'Member type').inputValue()).toBe('4');
  await list(tab, 'Storey').selectOption('P1');
  await button(tab, 'From the geometry').click();
  await expectText(totals(tab), '392 kN');
  expect(errors).toEqual([]);
  await page.close();
});

test('beside a workbook the results go to a new sheet, under their faults, with labels as text', async () => {
  const { page, pane, workbook, errors } = await harness.openWorkbench({ blank: true });
  const tab = await openModel(pane, awkward());
  await button(tab, 'Write to a new sheet').click();
  await pane.getByText('The results are on the new sheet').waitFor();
  const { values } = await workbook.read(at('Members!A1:L70'));
  expect(values.map(([first]) => first).join()).toMatch(/LROOF[^]*Storey/);
  // A quarter of each of the three floors of 100 m²: 5 + 7 + 6 kN/m².
  expect(values.find(([storey, label]) => storey === 'S1' && label === HOSTILE)![8]).toBeCloseTo(450, 3);
  expect(errors).toEqual([]);
  await page.close();
});

test.each([
  ['en', 'light', 320],
  ['fa', 'dark', 320],
  ['fa', 'light', 1400],
] as const)('in %s and the %s theme at %d px, axe finds nothing in a model', async (lang, theme, width) => {
  const { page, errors } = await harness.openPane({ lang, theme, viewport: { width, height: 800 } });
  const tab = await openModel(page, awkward());
  const check = async () => expect([await accessibilityFaults(page), await overflowing(page)]).toEqual([[], []]);
  await check();
  await tab.locator('.model-member select').selectOption({ index: 1 });
  await tab.locator('.model-tools button').last().click();
  for (const summary of await tab.locator('.model-side details:not([open]) > summary').elementHandles())
    await summary.click();
  expect(await tab.locator('.model-paper').evaluate((frame) => frame.scrollWidth / frame.clientWidth)).toBeGreaterThan(
    1.9,
  );
  await check();
  expect(await tab.locator('img').count()).toBe(0);
  expect(errors).toEqual([]);
  await page.close();
});
