// Has LibreOffice recalculate an .xlsx. It trusts saved values, so they are stripped first: otherwise no check could fail.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { escapeText } from '../../src/spreadsheet/files/xlsx/xml';

export function withSheetXml(workbook: Uint8Array, change: (xml: string, part: string) => string): Uint8Array {
  const parts = unzipSync(workbook);
  for (const part of Object.keys(parts).filter((name) => /^xl\/worksheets\/[^/]+\.xml$/.test(name)))
    parts[part] = strToU8(change(strFromU8(parts[part]), part));
  return zipSync(parts, { level: 1 });
}

export const withoutSavedValues = (workbook: Uint8Array) =>
  withSheetXml(workbook, (xml) =>
    xml.replace(
      /<c ([^>]*)>(<f[^>]*\/>|<f[^>]*>[^<]*<\/f>)(?:<v>[^<]*<\/v>|<v\/>)/g,
      (_, attributes, formula) => `<c ${attributes.replace(/ t="\w+"/, '')}>${formula}`,
    ),
  );

/** Types over cells of the first sheet, by address. Null clears a cell. The cells must be in the file. */
export function withEdits(workbook: Uint8Array, edits: Map<string, unknown>) {
  const pending = new Set(edits.keys());
  const edited = withSheetXml(workbook, (xml, part) =>
    xml.replace(/<c r="(\w+)"[^>]*?(?:\/>|>.*?<\/c>)/gs, (cell, address) => {
      if (!part.endsWith('/sheet1.xml') || !pending.delete(address)) return cell;
      const value = edits.get(address);
      if (value === null) return `<c r="${address}"/>`;
      if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
      if (typeof value === 'object') return `<c r="${address}" t="e"><f>NA()</f><v>#N/A</v></c>`;
      return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${escapeText(String(value))}</t></is></c>`;
    }),
  );
  if (pending.size > 0) throw new Error(`No such cells: ${[...pending]}`);
  return edited;
}

/** A sheet's saved values, read by a library that shares no code with ours. An error is `{ code }`. */
export function savedValues(workbook: Uint8Array, sheet = 0) {
  const { Sheets, SheetNames } = read(workbook, { dense: true, cellFormula: false, sheets: sheet });
  return Array.from(Sheets[SheetNames[sheet]]['!data'] ?? [], (cells) =>
    Array.from(cells ?? [], (cell) => (cell?.t === 'e' ? { code: cell.w } : (cell?.v ?? null))),
  );
}

/** Runs LibreOffice in a folder and with a profile of its own, so that a running one is neither used nor disturbed. */
function inOffice<T>(work: (folder: string, office: (...args: string[]) => void) => T): T {
  const folder = mkdtempSync(path.join(tmpdir(), 'llr-recalculate-'));
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`;
  try {
    return work(folder, (...args) =>
      execFileSync(process.env.SOFFICE ?? 'soffice', [profile, '--headless', ...args], { cwd: folder, stdio: 'pipe' }),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each workbook as LibreOffice saves it after working out every formula afresh. One start-up serves them all. */
export function recalculated(...workbooks: Uint8Array[]): Buffer[] {
  return inOffice((folder, office) => {
    const names = workbooks.map((_, index) => `${index}.xlsx`);
    workbooks.forEach((workbook, index) =>
      writeFileSync(path.join(folder, names[index]), withoutSavedValues(workbook)),
    );
    office('--convert-to', 'xlsx', '--outdir', 'out', ...names);
    return names.map((name) => readFileSync(path.join(folder, 'out', name)));
  });
}

/** What a user does to the first sheet, each as a line of LibreOffice Basic. */
export const ACTIONS = {
  sort: (range: string, column: number) => `SortBy(${at(range)}, ${column})`,
  shiftDown: (range: string) => `sheet.insertCells(${at(range)}.RangeAddress, 1)`,
  shiftRight: (range: string) => `sheet.insertCells(${at(range)}.RangeAddress, 2)`,
  shiftUp: (range: string) => `sheet.removeRange(${at(range)}.RangeAddress, 1)`,
  insertRow: (row: number) => `sheet.Rows.insertByIndex(${row - 1}, 1)`,
  deleteRow: (row: number) => `sheet.Rows.removeByIndex(${row - 1}, 1)`,
  insertColumn: (index: number) => `sheet.Columns.insertByIndex(${index}, 1)`,
  copy: (range: string, to: string) => `sheet.copyRange(${at(to)}.CellAddress, ${at(range)}.RangeAddress)`,
  cut: (range: string, to: string) => `sheet.moveRange(${at(to)}.CellAddress, ${at(range)}.RangeAddress)`,
  clear: (range: string) => `${at(range)}.clearContents(23)`,
  type: (cell: string, value: number | string) => `${at(cell)}.Formula = "${value}"`,
};

function at(range: string): string {
  return `sheet.getCellRangeByName("${range}")`;
}

const BASIC_HELPERS = `
Function Setting(key, value)
  Dim pair As New com.sun.star.beans.PropertyValue
  pair.Name = key : pair.Value = value : Setting = pair
End Function
Sub SortBy(cells, column)
  Dim fields(0) As New com.sun.star.table.TableSortField
  fields(0).Field = column : fields(0).IsAscending = True
  cells.sort(Array(Setting("SortFields", fields()), Setting("ContainsHeader", False)))
End Sub`;

/** The workbook after each list of actions. LibreOffice carries them out, so references move as they do for a user. */
export function afterActions(workbook: Uint8Array, scripts: readonly (readonly string[])[]): Buffer[] {
  return inOffice((folder, office) => {
    const url = (name: string) => pathToFileURL(path.join(folder, name));
    writeFileSync(path.join(folder, 'in.xlsx'), withoutSavedValues(workbook));
    const runs = scripts.flatMap((actions, index) => [
      `book = StarDesktop.loadComponentFromURL("${url('in.xlsx')}", "_blank", 0, Array(Setting("Hidden", True)))`,
      'sheet = book.Sheets.getByIndex(0)',
      ...actions,
      'book.calculateAll()',
      `book.storeToURL("${url(`${index}.xlsx`)}", Array(Setting("FilterName", "Calc MS Excel 2007 XML")))`,
      'book.close(True)',
    ]);
    const basic = ['Sub Main', ...runs, 'End Sub', BASIC_HELPERS].join('\n');
    // The first start makes the profile, with an empty module to fill.
    office('--terminate_after_init');
    writeFileSync(
      path.join(folder, 'profile/user/basic/Standard/Module1.xba'),
      `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">${escapeText(basic)}</script:module>`,
    );
    office('macro:///Standard.Module1.Main');
    return scripts.map((_, index) => readFileSync(path.join(folder, `${index}.xlsx`)));
  });
}
