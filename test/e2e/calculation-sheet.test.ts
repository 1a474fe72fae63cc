import { calculationSheet } from '../../src/handover/report/calculation-sheet';
import { scheduleSheet } from '../../src/handover/report/schedule-sheet';
import { scheduleOf } from '../handover/plain/building';
import { launchChromium } from './support/browser';

const HEADINGS = ['Member', 'Storey', 'Member type', 'AT', 'Use', 'Partition', 'Dead load', 'Self weight'];
const TYPES = ['interior column', 'exterior column', 'edge column with cantilever'];
const STOREYS = ['Roof', 8, 7, 6, 5, 4, 3, 2, 1, 'Ground'];
const USES = ['roof', ...Array(5).fill('residential'), 'office', 'storage', 'restaurant', 'parking'];
/** The width between the margins of A4, in CSS pixels. */
const PRINTED_WIDTH = Math.floor((180 / 25.4) * 96);

/** Twenty columns of ten storeys, of so many kinds. `scale` is 1 kN in the basis's units. */
function building(kinds: number, scale: number) {
  return Array.from({ length: 20 }, (_, column) =>
    STOREYS.map((storey, index) => {
      const [kind, use] = [column % kinds, USES[index]];
      const partition = use === 'residential' || use === 'office' ? scale : null;
      return [`C${column + 1}`, storey, TYPES[kind % 3], 12.25 + 1.7 * kind, use, partition, 6.5 * scale, 12 * scale];
    }),
  ).flat();
}

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test.each([
  ['1398 kN', 1, 20],
  ['1398 kgf fa', 100, 20],
  ['1398 kN', 1, 3],
])('under %s, 200 rows print within the margins on at most 15 pages (%#)', async (words, scale, kinds) => {
  const schedule = scheduleOf([HEADINGS, ...building(kinds, scale)], 'takedown', words);
  const page = await browser.newPage({ viewport: { width: PRINTED_WIDTH, height: 1000 } });
  await page.setContent(calculationSheet(scheduleSheet(schedule, 'building.csv')));
  await page.emulateMedia({ media: 'print' });

  expect(await page.locator('.figures .band').count()).toBe(kinds);
  expect(await page.locator('.notice').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PRINTED_WIDTH);
  const pdf: Buffer = await page.pdf({ preferCSSPageSize: true });
  const pages = pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;
  expect(pages).toBeGreaterThan(2);
  expect(pages).toBeLessThanOrEqual(15);
});
