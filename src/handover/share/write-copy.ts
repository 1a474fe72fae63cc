import { Refused } from '../../i18n/refused';
import { areaOf, fullAddress, localAddress } from '../../spreadsheet/address';
import type { CellAddress, Content, Style, Workbook } from '../../spreadsheet/port';
import { SHEET_STYLES } from '../../spreadsheet/sheet-styles';
import type { SheetRow } from '../plain/formulas/named-sheet';
import { CONSTANT_WIDTHS } from '../plain/looks';
import { type Change, type SharePlan } from './plan';
import { firstMiswritten } from './read-back';
import { SHARE } from './text';

export const FROZEN_STYLE: Style = { fill: '#fcd9b0', color: '#6b2e00' };

const ROW_STYLES: Partial<Record<SheetRow['kind'], Style>> = {
  ...SHEET_STYLES,
  aside: { color: '#616161', fill: '#f5f5f5' },
};
const NOTE_WIDTHS = [14, 14, 60, 100];
const ROWS_AT_A_TIME = 200;
const STYLES_AT_A_TIME = 50;
/** Leaves room in a sheet's name for the word that marks the copy. */
const NAME_KEPT = 21;

export interface SharedCopy {
  readonly sheet: string;
  /** Undefined where no formula needs it. */
  readonly constants: string | undefined;
  readonly notes: string;
  /** On the copy. */
  readonly changes: readonly Change[];
  readonly converted: number;
  readonly frozen: number;
}

export interface WriteOptions {
  /** Told of the copy once it exists, and of how much of it is written, from 0 to 1. */
  readonly onProgress?: (sheet: string, fraction: number) => void;
}

const cellsIn = (changes: readonly Change[]): number =>
  changes.reduce((sum, { area }) => sum + area.rows * area.columns, 0);

async function writeConstants(workbook: Workbook, { constants, language }: SharePlan): Promise<string> {
  const sheet = await workbook.addSheet(constants.sheet, {
    columnWidths: CONSTANT_WIDTHS,
    rightToLeft: language === 'fa',
  });
  // The formulas already spell the name, and must never read a stranger's sheet.
  if (sheet !== constants.sheet) throw new Refused(SHARE.sheetsChanged);
  const corner = { sheet, row: 0, column: 0 };
  await workbook.write(
    corner,
    constants.rows.map(({ cells }) => cells),
  );
  await workbook.style(areaOf({ ...corner, column: 1 }, constants.rows.length, CONSTANT_WIDTHS.length), {
    align: 'center',
  });
  for (const [row, { kind, cells }] of constants.rows.entries()) {
    const style = ROW_STYLES[kind];
    if (!style || constants.rows[row - 1]?.kind === kind) continue;
    let rows = 1;
    while (constants.rows[row + rows]?.kind === kind) rows++;
    await workbook.style(areaOf({ ...corner, row }, rows, cells.length), style);
  }
  return sheet;
}

/** The colleague has no pane, so what was done is told on a sheet too. */
async function writeNotes(
  workbook: Workbook,
  { source, language }: SharePlan,
  copy: Omit<SharedCopy, 'notes'>,
): Promise<string> {
  const sheet = await workbook.addSheet(SHARE.notesName[language], {
    columnWidths: NOTE_WIDTHS,
    rightToLeft: language === 'fa',
  });
  const lines = [
    SHARE.notesTitle(copy.sheet, source),
    SHARE.tally(copy.converted, copy.frozen),
    ...(copy.constants === undefined ? [] : [SHARE.convertedMeans(copy.constants)]),
    ...(copy.frozen === 0 ? [] : [SHARE.frozenMeans]),
  ].map((text) => [text[language]]);
  const rows = [...copy.changes]
    .sort((a, b) => Number(!a.frozen) - Number(!b.frozen))
    .map(({ area, original, frozen }) => [
      localAddress(area),
      (frozen ? SHARE.frozen : SHARE.converted)[language],
      original,
      frozen?.[language] ?? null,
    ]);
  const corner = { sheet, row: 0, column: 0 };
  await workbook.write(corner, [...lines, [], SHARE.notesHeadings.map((text) => text[language]), ...rows]);
  await workbook.style(areaOf(corner), SHEET_STYLES.title);
  await workbook.style(areaOf({ ...corner, row: lines.length + 1 }, 1, NOTE_WIDTHS.length), SHEET_STYLES.heading);
  const frozenRows = copy.changes.filter(({ frozen }) => frozen).length;
  if (frozenRows > 0) await workbook.style(areaOf({ ...corner, row: lines.length + 2 }, frozenRows, 2), FROZEN_STYLE);
  return sheet;
}

/** The contents a few rows at a time, without the stretches in which nothing is written. */
function stripsOf(contents: SharePlan['contents'], sheet: string): { corner: CellAddress; cells: Content[][] }[] {
  const strips = [];
  for (let row = 0; row < contents.length; row += ROWS_AT_A_TIME) {
    const cells = Array.from(contents.slice(row, row + ROWS_AT_A_TIME), (line: readonly Content[] = []) =>
      Array.from(line, (content) => content ?? null),
    );
    if (cells.some((line) => line.length > 0)) strips.push({ corner: { sheet, row, column: 0 }, cells });
  }
  return strips;
}

/** Adds the copy, its constants and its notes as new sheets. No sheet that was there before is written to. */
export async function writeCopy(
  workbook: Workbook,
  plan: SharePlan,
  { onProgress }: WriteOptions = {},
): Promise<SharedCopy> {
  const { source, language, contents } = plan;
  // Its copy would be protected too, and fail only after sheets had been added.
  if (await workbook.isProtected(source)) throw new Refused(SHARE.isProtected(source));
  const isFrozen = ({ frozen }: Change): boolean => frozen !== undefined;
  const frozen = cellsIn(plan.changes.filter(isFrozen));
  const converted = cellsIn(plan.changes) - frozen;
  const constants = converted > 0 ? await writeConstants(workbook, plan) : undefined;
  const sheet = await workbook.copySheet(source, `${source.slice(0, NAME_KEPT).trim()} (${SHARE.copyName[language]})`);
  onProgress?.(sheet, 0);

  // The marks come first, so that no frozen value is ever without one.
  const changes = plan.changes.map((change) => ({ ...change, area: { ...change.area, sheet } }));
  const marked = changes.filter(isFrozen);
  for (let done = 0; done < marked.length; done += STYLES_AT_A_TIME)
    await Promise.all(
      marked.slice(done, done + STYLES_AT_A_TIME).map(({ area }) => workbook.style(area, FROZEN_STYLE)),
    );
  const strips = stripsOf(contents, sheet);
  for (const { corner, cells } of strips) {
    await workbook.write(corner, cells);
    onProgress?.(sheet, corner.row / contents.length);
  }
  // Only now, since a table may answer a later write by filling its whole column.
  for (const { corner, cells } of strips) {
    const wrong = await firstMiswritten(workbook, source, corner, cells);
    if (wrong) throw new Refused(SHARE.miswritten(fullAddress(wrong)));
  }

  const copy = { sheet, constants, changes, converted, frozen };
  return { ...copy, notes: await writeNotes(workbook, plan, copy) };
}
