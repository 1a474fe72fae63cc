import fs from 'node:fs';
import type { Locator } from 'playwright-core';
import { FINDING_TITLES } from '../../src/audit/text';
import { EXCEL_2019 } from '../support/excel/page-side';
import { at, cellAt } from '../support/memory-workbook';
import { PLANTED, PLANTED_FINDINGS } from '../support/planted-workbook';
import { type Harness, startHarness } from './support/harness';
import { button, expectText, openTab } from './support/pane';
import { MARKUP, addSheets, runJob } from './support/tables';

let harness: Harness;
beforeAll(async () => (harness = await startHarness()), 400_000);
afterAll(() => harness.close());

async function open(options: Parameters<Harness['openWorkbench']>[0]) {
  const opened = await harness.openWorkbench({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const tab = await openTab(opened.pane, 'audit');
  return { ...opened, audit: tab.locator('#audit'), share: tab.locator('#share'), check: tab.locator('#self-check') };
}

/** Each item as its group's title and its cell. */
const listed = (section: Locator) =>
  section
    .locator('.group li .link')
    .evaluateAll((links) =>
      links.map((link) => `${link.closest('.group').querySelector('strong').textContent} ${link.textContent}`),
    );

describe('the audit', () => {
  test('finds each planted fault and nothing else, links to its cell, and saves its sheet', async () => {
    const { page, workbook, audit, errors } = await open({ blank: true });
    await addSheets(workbook, PLANTED.sheets);
    await runJob(audit);
    expect(await listed(audit)).toEqual(
      PLANTED_FINDINGS.map((finding) => finding.replace(/^\S+/, (kind) => FINDING_TITLES[kind].en)),
    );
    await expectText(audit.locator('.tally'), 'Unchecked0Faults14Notes1');

    await button(audit, 'Loads!G3').click();
    await page.waitForFunction(`llrWorkbench.api.getActiveWorkbook().getActiveSheet().getSheetName() === 'Loads'`);
    expect(await workbook.activeCell()).toEqual(cellAt('Loads!G3'));
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(audit, 'Save calculation sheet').click(),
    ]);
    expect(fs.readFileSync(await download.path(), 'utf8')).toContain('Loads!G3');
    expect(errors).toEqual([]);
    await page.close();
  });

  test.each(['en', 'fa'] as const)('finds nothing but notes in the example building, in %s', async (lang) => {
    const { page, audit } = await open({ lang });
    await runJob(audit);
    expect(await audit.locator('.outcome .success').count()).toBe(1);
    expect(await audit.locator('.group strong').allTextContents()).toEqual([FINDING_TITLES.note[lang]]);
    await page.close();
  });

  test('never passes a call that it could not check, and shows cell text as text', async () => {
    const { page, workbook, audit } = await open({ blank: true });
    await addSheets(workbook, { S: [['=LLR.REDUCE(2,4,EVEN(99),4)']] });
    await runJob(audit);
    await expectText(audit.locator('.outcome .warning'), 'Nothing was checked');
    expect(await listed(audit)).toEqual(['Unchecked S!A1']);
    await addSheets(workbook, { T: [[MARKUP, '=LLR.KLL(A1)']] });
    await runJob(audit, '.outcome .error');
    await expectText(audit.locator('.group').first(), MARKUP);
    expect(await audit.locator('img').count()).toBe(0);
    await page.close();
  });

  test('judges hand-written formulas by the chosen basis on request, and traces them', async () => {
    const { page, pane, workbook, audit } = await open({ blank: true });
    const reduced = '=B2*MAX(0.4,0.25+4.57/SQRT(C2*D2))';
    await addSheets(workbook, {
      S: [
        ['Use', 'LL (psf)', 'KLL', 'AT', 'Floors', 'L'],
        ['parking', 50, 4, 900, 1, reduced],
      ],
    });
    await runJob(audit, '.outcome .error');
    expect(await listed(audit)).toEqual(['Too low S!F2']);
    await expectText(audit, 'ASCE 7-22 in psf, as inferred');
    await button(audit, 'S!F2').click();
    await expectText(await openTab(pane, 'trace'), 'the code requires 50 (1)');

    await openTab(pane, 'audit');
    await audit.getByRole('switch').check();
    await runJob(audit, '.outcome .warning');
    expect(await listed(audit)).toEqual(['Unchecked S!F2']);
    await page.close();
  });

  test('shows progress, can be cancelled, and lists thousands of findings a page at a time', async () => {
    const { page, pane, workbook, audit } = await open({ blank: true });
    await addSheets(workbook, {
      S: Array.from({ length: 3000 }, (_, row) => [-1 - row, `=LLR.REDUCE(2,4,A${row + 1})`]),
    });
    await button(audit, 'Run audit').click();
    await audit.locator('.job-progress:has(progress) button').dispatchEvent('click');
    await expectText(pane.locator('.action-notice'), 'Cancelled');
    expect(await audit.locator('.outcome').count()).toBe(0);
    await runJob(audit);
    await expectText(audit.locator('.group'), 'Show more (2,975 left)');
    await page.close();
  });
});

test("sharing copies the example's first sheet as formulas that follow edits, and reports what it froze", async () => {
  const { page, workbook, share, errors } = await open({});
  const original = at('Members!A1:I20');
  const before = await workbook.read(original);
  await runJob(share);
  await expectText(share.locator('.outcome'), '26 cells converted to plain formulas, 10 frozen as values');
  expect((await listed(share)).slice(0, 3)).toEqual(['Frozen F8:F15', 'Frozen F19:F20', 'Converted G8:G15']);

  const sheet = 'Members (plain)';
  const copy = await workbook.read({ ...original, sheet });
  expect(copy.values).toEqual(
    before.values.map((cells) => cells.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 9) : cell))),
  );
  expect(copy.formulas.join()).not.toContain('LLR.');
  await workbook.write(cellAt(`${sheet}!D13`), [[100]]);
  expect((await workbook.read(at(`${sheet}!I13`))).values).toEqual([[expect.closeTo(0.957, 9)]]);
  await workbook.write(cellAt(`${sheet}!B4`), [['1398 kgf']]);
  expect((await workbook.read(at(`${sheet}!I13`))).values).toEqual([[{ code: '#N/A' }]]);
  expect([await workbook.read(original), errors]).toEqual([before, []]);
  await page.close();
});

test('the self-check passes in the workbench, on a sheet of its own, and copies its report', async () => {
  const { page, pane, workbook, check } = await open({ blank: true });
  await runJob(check);
  await button(check, 'Copy report').click();
  await expectText(pane.locator('.action-notice'), 'Copied');
  const report = await page.evaluate<string>('navigator.clipboard.readText()');
  expect(report).not.toContain('[Failed]');
  expect(report).toContain('All 15 checks passed.\nA blank cell reaches a function as: null');
  expect(report).toContain('Expected: 0.957; #VALUE!; 1.414\n  Returned: 0.957; #VALUE!; 1.414');
  expect((await workbook.sheets()).map(({ name, used }) => [name, Boolean(used)])).toEqual([
    ['Sheet1', false],
    ['Self-check', true],
  ]);
  await page.close();
});

test('through Office.js the self-check fails only where the host gives one error for a whole spill', async () => {
  const { page, excel } = await harness.openInExcel();
  const enter = excel.grid.enter.bind(excel.grid);
  excel.grid.enter = (cell, entry) => enter(cell, String(entry).includes('D4:D6') ? '#VALUE!' : entry);
  const check = (await openTab(page, 'audit')).locator('#self-check');
  await runJob(check);
  await expectText(check.locator('.outcome .error'), '1 of 15 checks failed');
  await expectText(check.locator('.group[open] li', { hasText: 'A bad row' }), 'Returned: #VALUE!; null; null');
  await page.close();
});

test('in edit mode each command says what to do, and the keyboard can try again', async () => {
  const { page, excel } = await harness.openInExcel();
  excel.grid.enter(cellAt('Sheet1!A1'), '=LLR.LIVELOAD("office")');
  await excel.grid.calculated;
  const tab = await openTab(page, 'audit');
  for (const id of ['audit', 'share', 'self-check']) {
    excel.editing = true;
    await tab.locator(`#${id} .job > button`).press('Enter');
    await expectText(page.locator('.action-notice'), 'A cell is being edited');
    excel.editing = false;
    await button(page, 'Try again').press('Enter');
    await tab.locator(`#${id} .outcome:focus`).waitFor();
  }
  expect(excel.grid.sheets.map(({ name }) => name)).toEqual(['Sheet1', 'Sheet1 (plain)', 'Copy notes', 'Self-check']);
  await page.close();
});

test('the tabs say what is off without a workbook, and without custom functions', async () => {
  const alone = await harness.openPane();
  await expectText(await openTab(alone.page, 'schedule'), 'Open a file');
  await expectText(await openTab(alone.page, 'audit'), 'sharing and the self-check are off');
  await alone.page.close();
  const { page } = await harness.openInExcel({ settings: EXCEL_2019 });
  const share = (await openTab(page, 'audit')).locator('#share');
  await expectText(share, 'This is off here');
  expect(await share.getByRole('button').isDisabled()).toBe(true);
  await page.close();
});
