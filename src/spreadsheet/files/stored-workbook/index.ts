import { type DefinedName, type TableInfo, WorkbookError, type WorkbookReader } from '../../port';
import type { WorkbookFile } from '../open-workbook';
import { readFormats } from '../xlsx/number-formats';
import { type WorkbookParts, findParts } from '../xlsx/read-workbook';
import { rectangle } from '../xlsx/saved-cells';
import { type Attributes, readXml, unescapeText } from '../xlsx/xml';
import { StoredSheet, areaFrom } from './stored-sheet';

function readNames({ xml, sheets }: WorkbookParts): DefinedName[] {
  const names: DefinedName[] = [];
  let attributes: Attributes = {};
  readXml(xml, {
    open: (_, found) => (attributes = found),
    close(element, text) {
      if (element !== 'definedName') return;
      const { name = '', localSheetId } = attributes;
      const sheet = sheets.find(({ tab }) => String(tab) === localSheetId)?.name;
      if (localSheetId === undefined || sheet !== undefined)
        names.push({ name: unescapeText(name), formula: `=${unescapeText(text)}`, sheet });
    },
  });
  return names;
}

function readTable(sheet: string, xml: Uint8Array): TableInfo {
  const columns: string[] = [];
  let table: Attributes | undefined;
  readXml(xml, {
    open(element, attributes) {
      table ??= attributes;
      if (element === 'tableColumn') columns.push(unescapeText(attributes.name ?? ''));
    },
  });
  const { name = '', displayName = name, ref = '', headerRowCount, totalsRowCount = '0' } = table ?? {};
  return {
    name: unescapeText(displayName),
    area: areaFrom(sheet, rectangle(ref)),
    columns,
    hasHeadings: headerRowCount !== '0',
    hasTotals: totalsRowCount !== '0',
  };
}

/**
 * A saved .xlsx behind the workbook port. Formulas come as the file stores them, with prefixes such as `_xldudf_`, and
 * one with no saved value reads as null. Number formats are read only under "precision as displayed".
 * It throws a `FileError` if the file is damaged.
 */
export function storedWorkbook(file: WorkbookFile): WorkbookReader {
  const parts = findParts(file);
  const formats = parts.roundsAsShown ? readFormats(parts.styles) : [];
  const sheets = new Map(
    parts.sheets.map(({ name, xml }) => [name, new StoredSheet(name, xml, parts.shared, formats)]),
  );
  const names = readNames(parts);
  const tables = parts.sheets.flatMap((sheet) => sheet.tables().map((xml) => readTable(sheet.name, xml)));

  function sheetNamed(name: string): StoredSheet {
    const sheet = sheets.get(name);
    if (!sheet) throw new WorkbookError('notFound', name);
    return sheet;
  }

  return {
    sheets: async () => Array.from(sheets.values(), ({ name, used }) => ({ name, used })),
    usedIn: async (area) => sheetNamed(area.sheet).usedIn(area),
    roundsAsShown: async () => parts.roundsAsShown,
    read: async (area, options) => sheetNamed(area.sheet).read(area, options?.numberFormats === true),
    spillAt: async (cell) => sheetNamed(cell.sheet).arrayAt(cell),
    names: async () => names,
    tables: async () => tables,
    catchCalls: async () => undefined,
  };
}
