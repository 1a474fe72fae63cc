import type { Locator } from 'playwright-core';
import type { Content, Workbook } from '../../../src/spreadsheet/port';
import type { Entry } from '../../support/memory-workbook';

export const MARKUP = '<img src=x onerror=alert(1)>';

/** Row 5 has a bad area, row 6 an unknown member, and row 7 a load under the table's. */
export const MEMBERS: Content[][] = [
  ['Tower A'],
  ['ID', 'L0 (kN/m2)', 'Member type', 'AT', 'Floors', 'Zone', 'Remark'],
  ['007', 2, 'interior column', 100, 4, 'residential', '=1+1'],
  ['C2', 3, 'interior column', 100, 4, 'parking'],
  [MARKUP, 2, 'interior column', -5, 1, 'residential'],
  ['B1', 2, MARKUP, 30, 1, 'residential'],
  ['B2', 2, 'edge beam', 10, 1, 'office'],
];

export const STOREYS: Content[][] = [
  ['Member', 'Storey', 'KLL', 'AT', 'Use'],
  ...['C1', 'C2'].flatMap((member, index) =>
    ['Roof', 4, 3, 2, 1].map((storey) => [
      member,
      storey,
      4,
      25 / (index + 1),
      storey === 'Roof' ? 'roof' : 'residential',
    ]),
  ),
];

/** Adds sheets in which text that starts with `=` is a formula. */
export async function addSheets(workbook: Pick<Workbook, 'addSheet' | 'write'>, sheets: Record<string, Entry[][]>) {
  for (const name of Object.keys(sheets)) await workbook.addSheet(name);
  for (const [sheet, rows] of Object.entries(sheets)) {
    const content = rows.map((cells) =>
      cells.map((cell) => (typeof cell === 'string' && cell[0] === '=' ? { formula: cell } : cell)),
    );
    await workbook.write({ sheet, row: 0, column: 0 }, content as Content[][]);
  }
}

/** Clicks a job's own button, in either language, and waits for what comes of it. */
export async function runJob(within: Locator, awaited = '.outcome') {
  await within.locator('.job > button').click();
  await within.locator(awaited).waitFor({ timeout: 90_000 });
  await within.locator('.job-progress').waitFor({ state: 'detached' });
}
