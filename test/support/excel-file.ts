import { strToU8, zipSync } from 'fflate';
import { localAddress } from '../../src/spreadsheet/address';
import { escapeXml } from '../../src/spreadsheet/files/xlsx/xml';
import type { DefinedName, TableInfo, WorkbookReader } from '../../src/spreadsheet/port';

// Writes .xlsx files in the form that Excel saves them in.

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const relationships = (links: [kind: string, target: string][]) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links
    .map(
      ([kind, target], index) => `<Relationship Id="rId${index}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

function tableXml({ name, area, columns, hasHeadings, hasTotals }: TableInfo, id: number) {
  const list = columns.map((column, index) => `<tableColumn id="${index + 1}" name="${escapeXml(column)}"/>`);
  const counts = `${hasHeadings ? '' : ' headerRowCount="0"'}${hasTotals ? ' totalsRowCount="1"' : ''}`;
  return `<table ${MAIN} id="${id}" name="${name}" displayName="${name}" ref="${localAddress(area)}"${counts}><tableColumns>${list.join('')}</tableColumns></table>`;
}

/** `sheets` gives the content of each `sheetData` element. */
export function xlsxFrom(sheets: Record<string, string>, names: DefinedName[] = [], tables: TableInfo[] = []): Buffer {
  const tabs = Object.keys(sheets);
  const defined = names.map(({ name, formula, sheet }) => {
    const scope = sheet ? ` localSheetId="${tabs.indexOf(sheet)}"` : '';
    return `<definedName name="${name}"${scope}>${escapeXml(formula.slice(1))}</definedName>`;
  });
  const listed = tabs.map((name, tab) => `<sheet name="${escapeXml(name)}" sheetId="${tab + 1}" r:id="rId${tab}"/>`);
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="${TYPES}.worksheet+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/></Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${listed.join('')}</sheets><definedNames>${defined.join('')}</definedNames></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(tabs.map((_, tab) => ['worksheet', `worksheets/sheet${tab}.xml`])),
  };
  tables.forEach((table, index) => (parts[`xl/tables/table${index}.xml`] = tableXml(table, index + 1)));
  tabs.forEach((name, tab) => {
    parts[`xl/worksheets/sheet${tab}.xml`] = `<worksheet ${MAIN}><sheetData>${sheets[name]}</sheetData></worksheet>`;
    parts[`xl/worksheets/_rels/sheet${tab}.xml.rels`] = relationships(
      tables.flatMap(({ area }, index) => (area.sheet === name ? [['table', `../tables/table${index}.xml`]] : [])),
    );
  });
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 }),
  );
}

function cellXml(address: string, value, formula: string | null, spill: string | undefined) {
  const stored = formula
    ?.slice(1)
    .replace(/LLR\./g, '_xldudf_LLR_')
    .replace(/((?:\w+!)?[A-Z]+\d+)#/g, '_xlfn.ANCHORARRAY($1)');
  const array = spill ?? (formula?.includes('LLR.') && address);
  const f = stored ? `<f${array ? ` t="array" ref="${array}"` : ''}>${escapeXml(stored)}</f>` : '';
  const type = { number: 'n', string: 'str', boolean: 'b', object: 'e' }[typeof value];
  const text = typeof value === 'boolean' ? Number(value) : (value.code ?? value);
  return `<c r="${address}" t="${type}"${f && array ? ' cm="1"' : ''}>${f}<v>${escapeXml(String(text))}</v></c>`;
}

/** Saves a workbook with the values that it shows. */
export async function savedAsXlsx(workbook: WorkbookReader): Promise<Buffer> {
  const sheets: Record<string, string> = {};
  for (const { name, used } of await workbook.sheets()) {
    const { values, formulas } = used ? await workbook.read(used) : { values: [], formulas: [] };
    const rows: string[] = [];
    for (const [down, line] of values.entries()) {
      let cells = '';
      for (const [across, value] of line.entries()) {
        const cell = { sheet: name, row: used.row + down, column: used.column + across };
        const formula = formulas[down][across];
        const spill = formula ? await workbook.spillAt(cell) : undefined;
        if (value !== null) cells += cellXml(localAddress(cell), value, formula, spill && localAddress(spill));
      }
      rows.push(`<row r="${used.row + down + 1}">${cells}</row>`);
    }
    sheets[name] = rows.join('');
  }
  return xlsxFrom(sheets, await workbook.names(), await workbook.tables());
}
