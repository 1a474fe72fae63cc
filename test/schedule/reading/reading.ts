import { strToU8, zipSync } from 'fflate';
import { Problem } from '../../../src/input/problem';
import { readSchedule } from '../../../src/schedule/reading/read-schedule';
import { runRows } from '../../../src/schedule/run-schedule';
import { columnName } from '../../../src/spreadsheet/address';
import { escapeText } from '../../../src/spreadsheet/files/xlsx/xml';
import { basisOf } from '../../support/schedules';

/** Each member row's main result or, for a bad row, its message. */
export async function read(
  file: string | Uint8Array,
  { kind = 'schedule', words = '', sheet = undefined as string | undefined } = {},
) {
  const schedule = await readSchedule(Buffer.from(file), { kind, basis: basisOf(words), sheet });
  const rows = [...runRows(schedule)];
  return {
    results: rows.map(({ result, message }) =>
      result instanceof Problem ? message : Number((result.L ?? result.floor).toFixed(9)),
    ),
    ids: rows.map(({ id }) => id),
    rowNumbers: rows.map(({ row }) => row + 1),
    warnings: [...schedule.notices, ...schedule.doubts].map(({ en }) => en),
  };
}

export const saying = (text: string) => expect.stringContaining(text);

/** By hand: 2 × (0.25 + 4.57 / √400), and 2.5 × (0.25 + 4.57 / √(4 × 156.25)). */
export const [C1, C2] = [0.957, 1.082];

/** The styles of a test workbook, by index. */
export const STYLE = { date: 1, percent: 2, persianDate: 3, literalPercent: 4, degrees: 5, squareMetres: 6 };
const STYLES = `<styleSheet><numFmts>
<numFmt numFmtId="164" formatCode="[$-fa-IR,16]yyyy/mm/dd;@"/><numFmt numFmtId="165" formatCode="0\\%"/>
<numFmt numFmtId="166" formatCode="0&quot;°&quot;"/><numFmt numFmtId="167" formatCode="[Red]0.0E+00 &quot;m²&quot;;General"/></numFmts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs>${[0, 16, 9, 164, 165, 166, 167].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

/** A cell as XML: its attributes and its content. */
export const raw = (attributes: string, content: string) => ({ attributes, content });
export const styled = (style: number, value: number) => raw(`s="${style}"`, `<v>${value}</v>`);

function cellXml(cell, address: string) {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escapeText(cell)}</t></is></c>`;
  return `<c r="${address}" ${cell.attributes}>${cell.content}</c>`;
}

function sheetXml({ rows, merges = [], hiddenRows = [] as number[], columns = '' }) {
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}"${hiddenRows.includes(row + 1) ? ' hidden="1"' : ''}>${cells.map((cell, column) => cellXml(cell, columnName(column) + (row + 1))).join('')}</row>`,
  );
  return `<worksheet>${columns}<sheetData>${data.join('')}</sheetData><mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`;
}

/** A workbook written by hand, since no library will write the faults that these tests need. */
export function xlsx(sheets, { settings = '', strings = '', change = (xml: string) => xml } = {}) {
  const link = (id, kind, target) => `<Relationship Id="${id}" Type="http://example.com/${kind}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${sheets.map(({ name = 'Sheet1', state = 'visible' }, index) => `<sheet name="${name}" state="${state}" r:id="s${index}"/>`).join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map((_, index) => link(`s${index}`, 'worksheet', `/xl/worksheets/${index}.xml`)).join('')}${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/worksheets/${index}.xml`, change(sheetXml(sheet))])),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml as string)]))),
  );
}
