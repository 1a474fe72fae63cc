import type { Language, Text } from '../../../i18n/text';
import { areaOf } from '../../../spreadsheet/address';
import type { Area, Content, Style, Workbook } from '../../../spreadsheet/port';
import { SHEET_STYLES } from '../../../spreadsheet/sheet-styles';
import { JOBS } from './text';
import type { Reporter } from './use-job';

export type Painting = readonly [area: Area, style: Style];

export interface TableColumn {
  readonly heading: Content;
  /** In characters. */
  readonly width: number;
  /** Of the cells under the heading, which are centred unless it is given. */
  readonly style?: Style;
}

/** A table of values under a title, its notes and its warnings. */
export interface NewSheet {
  readonly language: Language;
  readonly name: Text;
  readonly title: Text;
  readonly notes: readonly Text[];
  readonly warnings: readonly Text[];
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly Content[])[];
  /** More styles, given where the table stands from its heading row down. */
  readonly paint?: (written: Area) => Painting[];
}

export const CELLS_AT_A_TIME = 20_000;
const STYLES_AT_A_TIME = 50;
/** More would leave a laptop's screen no room to scroll. */
const MOST_FROZEN_ROWS = 8;

/** A formula that reads a bad row's result would take an empty cell for no load. */
export const NO_RESULT = { formula: '=NA()' };

function paintingsOf({ notes, warnings, columns, paint }: NewSheet, written: Area): Painting[] {
  const { sheet, row, rows } = written;
  const lines = (first: number, count: number): Area => areaOf({ sheet, row: first, column: 0 }, count);
  return [
    [lines(0, 1), SHEET_STYLES.title],
    [lines(1, notes.length), SHEET_STYLES.note],
    [lines(1 + notes.length, warnings.length), SHEET_STYLES.fault],
    [areaOf(written, 1, columns.length), { ...SHEET_STYLES.heading, align: 'center' }],
    ...columns.map(({ style = { align: 'center' } }, column): Painting => {
      return [areaOf({ sheet, row: row + 1, column }, rows - 1), style];
    }),
    ...(paint?.(written) ?? []),
  ];
}

/** Large areas are cut and small ones gathered, so that no batch holds the page up for long. */
function batchesOf(paintings: readonly Painting[]): Painting[][] {
  const batches: Painting[][] = [];
  let room = 0;
  for (const [area, style] of paintings) {
    const height = Math.ceil(CELLS_AT_A_TIME / area.columns);
    for (let done = 0; done < area.rows; done += height) {
      const strip = { ...area, row: area.row + done, rows: Math.min(height, area.rows - done) };
      const cost = Math.max(strip.rows * strip.columns, CELLS_AT_A_TIME / STYLES_AT_A_TIME);
      if (cost > room) room = CELLS_AT_A_TIME;
      if (room === CELLS_AT_A_TIME) batches.push([]);
      batches[batches.length - 1]?.push([strip, style]);
      room -= cost;
    }
  }
  return batches;
}

/** Writes a table on a new sheet and shows it. It gives where the table stands, from its heading row down. */
export async function writeNewSheet(
  workbook: Workbook,
  table: NewSheet,
  reporter: Pick<Reporter, 'rest' | 'writing'>,
): Promise<Area> {
  const { language, name, title, notes, warnings, columns, rows } = table;
  const top = [JOBS.sheetUnfinished, ...notes, ...warnings].map((text) => [text[language]]);
  const sheet = await workbook.addSheet(name[language], {
    rightToLeft: language === 'fa',
    frozenRows: top.length + 2 > MOST_FROZEN_ROWS ? undefined : top.length + 2,
    columnWidths: columns.map(({ width }) => width),
  });
  reporter.writing(sheet);
  const corner = { sheet, row: 0, column: 0 };
  await workbook.write(corner, top);

  const body = [columns.map(({ heading }) => heading), ...rows];
  const written = areaOf({ ...corner, row: top.length + 1 }, body.length, columns.length);
  const height = Math.ceil(CELLS_AT_A_TIME / written.columns);
  for (let done = 0; done < body.length; done += height) {
    await reporter.rest({ label: JOBS.writing, fraction: done / body.length });
    await workbook.write({ ...corner, row: written.row + done }, body.slice(done, done + height));
  }
  const batches = batchesOf(paintingsOf(table, written));
  for (const [done, batch] of batches.entries()) {
    await reporter.rest({ label: JOBS.formatting, fraction: done / batches.length });
    await Promise.all(batch.map(([area, style]) => workbook.style(area, style)));
  }
  // The title comes last, so that a sheet that was cut short says so.
  await workbook.write(corner, [[title[language]]]);
  await workbook.select(areaOf(corner));
  return written;
}
