import { Zip, ZipDeflate, strToU8 } from 'fflate';
import { MAIN_NAMESPACE, StyleSheet } from './styles';
import { type OutputSheet, sheetXml } from './write-sheet';
import { escapeXml } from './xml';

export interface OutputWorkbook {
  readonly sheets: readonly OutputSheet[];
  readonly names: readonly {
    readonly name: string;
    readonly address: string;
    /** The index of the sheet that it belongs to, if it is not the whole workbook's. */
    readonly sheet?: number;
  }[];
  readonly rightToLeft: boolean;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats';
const LETTERS_PER_CHUNK = 200_000;

/** An .xlsx as a stream of bytes. Rows are drawn as they are needed, so memory does not grow with the sheet. */
export function* workbookBytes(workbook: OutputWorkbook): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, pieces] of partsOf(workbook)) {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    let pending = DECLARATION;
    for (const piece of pieces) {
      if ((pending += piece).length < LETTERS_PER_CHUNK) continue;
      part.push(strToU8(pending));
      pending = '';
      yield* ready.splice(0);
    }
    part.push(strToU8(pending), true);
  }
  zip.end();
  yield* ready;
}

function* partsOf({ sheets, names, rightToLeft }: OutputWorkbook): Generator<[path: string, xml: Iterable<string>]> {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const parts = [...paths.map((path) => ['worksheet', path] as const), ['styles', 'styles.xml'] as const];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${MEDIA}-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  yield [
    '[Content_Types].xml',
    [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${MEDIA}-package.relationships+xml"/>`,
      `<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    ],
  ];
  yield ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])];
  yield ['xl/_rels/workbook.xml.rels', relationships(parts)];
  yield [
    'xl/workbook.xml',
    [
      `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...sheets.map(
        ({ name }, index) => `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
      ),
      '</sheets>',
      names.length > 0 ? '<definedNames>' : '',
      ...names.map(
        ({ name, address, sheet }) =>
          `<definedName name="${name}"${sheet === undefined ? '' : ` localSheetId="${sheet}"`}>${escapeXml(address)}</definedName>`,
      ),
      names.length > 0 ? '</definedNames>' : '',
      '</workbook>',
    ],
  ];
  const styles = new StyleSheet(rightToLeft);
  for (const [index, sheet] of sheets.entries()) yield [`xl/${paths[index]}`, sheetXml(sheet, styles)];
  // Last, when every style has been met.
  yield ['xl/styles.xml', [styles.xml()]];
}

function relationships(targets: readonly (readonly [kind: string, path: string])[]): string[] {
  const links = targets.map(
    ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  );
  return [`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`, ...links, '</Relationships>'];
}
