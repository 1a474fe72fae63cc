import { isPersian } from '../../../i18n/text';
import { columnName } from '../../address';
import { type Cell, isErrorCell } from '../../cells';
import { FileError } from '../file-error';
import { FILES } from '../text';
import { type CellStyle, MAIN_NAMESPACE, type StyleSheet, type Variant } from './styles';
import { escapeText, escapeXml } from './xml';

export interface OutputCell {
  /** For a formula, its saved value. A string is always text. */
  readonly value: Cell;
  readonly style?: CellStyle;
  /** Without the leading `=`. */
  readonly formula?: string;
  /** The last row, from 1, down to which this column's cells marked `filledDown` repeat this formula. */
  readonly fillsTo?: number;
  readonly filledDown?: boolean;
}

export interface OutputRow {
  readonly cells: readonly OutputCell[];
  /** In points. */
  readonly height?: number;
}

export interface OutputSheet {
  readonly name: string;
  readonly rows: Iterable<OutputRow>;
  /** In letters. Grouped columns can be folded away. */
  readonly columns: readonly { readonly width: number; readonly grouped?: boolean }[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
  /** Lists that are offered but not enforced. */
  readonly dropDowns?: readonly { readonly range: string; readonly list: string }[];
}

const LONGEST_TEXT = 32_767;
/** Excel calls a file corrupt if a cell holds one of its newer errors without their metadata. */
const CLASSIC_ERRORS = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'];
const FORMULA_START = /^[=+\-@]/;

/** A worksheet's XML, a row at a time. */
export function* sheetXml(sheet: OutputSheet, styles: StyleSheet): Generator<string> {
  const columns = sheet.columns.map(
    ({ width, grouped }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"${grouped ? ' outlineLevel="1"' : ''}/>`,
  );
  yield (
    `<worksheet xmlns="${MAIN_NAMESPACE}"><sheetPr><outlinePr summaryRight="0"/><pageSetUpPr fitToPage="1"/></sheetPr>` +
    `<sheetViews><sheetView showGridLines="0" rightToLeft="${Number(styles.rightToLeft)}" workbookViewId="0">${paneXml(sheet)}</sheetView></sheetViews>` +
    `<sheetFormatPr defaultRowHeight="15" outlineLevelCol="${Number(sheet.columns.some(({ grouped }) => grouped))}"/><cols>${columns.join('')}</cols><sheetData>`
  );

  const letters: string[] = [];
  /** The number of each column's shared formula. */
  const shared: number[] = [];
  let [number, sharedCount] = [0, 0];
  for (const { cells, height } of sheet.rows) {
    let xml = `<row r="${++number}"${height ? ` ht="${height}" customHeight="1"` : ''}>`;
    cells.forEach((cell, column) => {
      const letter = (letters[column] ??= columnName(column));
      let formula = '';
      if (cell.filledDown) formula = `<f t="shared" si="${shared[column]}"/>`;
      else if (cell.formula !== undefined) {
        const sharing =
          cell.fillsTo &&
          ` t="shared" ref="${letter}${number}:${letter}${cell.fillsTo}" si="${(shared[column] = sharedCount++)}"`;
        formula = `<f${sharing || ''}>${escapeXml(cell.formula)}</f>`;
      }
      xml += cellXml(letter + number, cell, formula, styles);
    });
    yield `${xml}</row>`;
  }
  yield (
    `</sheetData>${dropDownsXml(sheet)}<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>` +
    '<pageSetup paperSize="9" fitToHeight="0" orientation="landscape"/></worksheet>'
  );
}

function variantOf(value: Cell, formula: string, { rightToLeft }: StyleSheet): Variant {
  if (typeof value !== 'string') return 'plain';
  if (!formula && FORMULA_START.test(value)) return 'forcedText';
  return rightToLeft && (formula || isPersian(value)) ? 'rightToLeft' : 'plain';
}

function cellXml(address: string, { value, style }: OutputCell, formula: string, styles: StyleSheet): string {
  const start = `<c r="${address}" s="${styles.indexOf(style, variantOf(value, formula, styles))}"`;
  if (typeof value === 'number') return `${start}>${formula}<v>${value}</v></c>`;
  if (value === null) return style ? `${start}/>` : '';
  if (typeof value === 'boolean') return `${start} t="b">${formula}<v>${Number(value)}</v></c>`;
  if (isErrorCell(value))
    return `${start} t="e">${formula}<v>${CLASSIC_ERRORS.includes(value.code) ? value.code : '#VALUE!'}</v></c>`;
  if (value.length > LONGEST_TEXT) throw new FileError(FILES.textTooLong(LONGEST_TEXT));
  if (formula) return `${start} t="str">${formula}<v>${escapeText(value)}</v></c>`;
  return `${start} t="inlineStr"><is><t${/^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : ''}>${escapeText(value)}</t></is></c>`;
}

function paneXml({ frozen }: OutputSheet): string {
  if (!frozen) return '';
  const { rows, columns } = frozen;
  const active = columns > 0 ? 'bottomRight' : 'bottomLeft';
  return `<pane${columns > 0 ? ` xSplit="${columns}"` : ''} ySplit="${rows}" topLeftCell="${columnName(columns)}${rows + 1}" activePane="${active}" state="frozen"/>`;
}

function dropDownsXml({ dropDowns = [] }: OutputSheet): string {
  const lists = dropDowns.map(
    ({ range, list }) =>
      `<dataValidation type="list" allowBlank="1" sqref="${range}"><formula1>${escapeXml(list)}</formula1></dataValidation>`,
  );
  return lists.length > 0 ? `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>` : '';
}
