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

/** Each workbook as LibreOffice saves it after working out every formula afresh. One start-up serves them all. */
export function recalculated(...workbooks: Uint8Array[]): Buffer[] {
  const folder = mkdtempSync(path.join(tmpdir(), 'llr-recalculate-'));
  try {
    const names = workbooks.map((_, index) => `${index}.xlsx`);
    workbooks.forEach((workbook, index) =>
      writeFileSync(path.join(folder, names[index]), withoutSavedValues(workbook)),
    );
    // A profile of its own, so that a running LibreOffice is neither used nor disturbed.
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`;
    const args = [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...names];
    execFileSync(process.env.SOFFICE ?? 'soffice', args, { cwd: folder, stdio: 'pipe' });
    return names.map((name) => readFileSync(path.join(folder, 'out', name)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
