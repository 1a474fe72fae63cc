import { parseArea } from '../support/excel/grid';
import { type Harness, goToCell, startHarness, typeInCell } from './support/harness';

let harness: Harness;
beforeAll(async () => (harness = await startHarness()), 300_000);
afterAll(() => harness.close());

test('a typed formula spills the right values, and a bad row spoils only itself and says why', async () => {
  const { page, workbook, errors, blocked } = await harness.openWorkbench({ blank: true });
  for (const [row, area] of ['100', '-5', '25'].entries()) await typeInCell(page, `A${row + 1}`, area);
  await typeInCell(page, 'C1', '=LLR.REDUCE(2,4,A1:A4,4)');

  // 2 × (0.25 + 4.57 / √400) and 2 × (0.25 + 4.57 / √100). The spare row stays clean.
  const { values } = await workbook.read(parseArea('Sheet1', 'C1:C4'));
  expect(values).toEqual([[expect.closeTo(0.957, 9)], [{ code: '#VALUE!' }], [expect.closeTo(1.414, 9)], ['']]);

  await goToCell(page, 'C2');
  await page.getByText(/AT.*-5/).waitFor();
  expect([errors, blocked]).toEqual([[], []]);
  await page.close();
});

test('it opens on the example in Persian, and gives the pane its workbook, language and Trace requests', async () => {
  const { page, pane, workbook, errors, blocked } = await harness.openWorkbench({ lang: 'fa' });
  expect((await workbook.sheets()).map(({ name }) => name)).toEqual(['اعضا', 'ستون C1', 'مقایسه', 'عمر مفید']);
  expect((await workbook.read(parseArea('اعضا', 'I13'))).values).toEqual([[expect.closeTo(91.72, 2)]]);
  expect(pane.url()).toContain('lang=fa');

  const host = await pane.evaluateHandle('frameElement.llrHost');
  expect(await host.evaluate(({ kind, language }) => [kind, language])).toEqual(['workbench', 'fa']);
  const traced = host.evaluate(
    (each) => new Promise((done) => each.onTraceRequest(() => done(each.workbook.activeCell()))),
  );
  await goToCell(page, 'I10', 'right');
  await page.getByText('ردیابی', { exact: true }).click();
  expect(await traced).toEqual({ sheet: 'اعضا', row: 9, column: 8 });

  expect([errors, blocked]).toEqual([[], []]);
  await page.close();
});
