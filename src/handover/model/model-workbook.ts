import { UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import type { ModelResult } from '../../model/result';
import { MEMBER_COLUMNS } from '../../model/table';
import { columnName, quoteSheet } from '../../spreadsheet/address';
import type { CellStyle } from '../../spreadsheet/files/xlsx/styles';
import type { OutputCell, OutputRow, OutputSheet } from '../../spreadsheet/files/xlsx/write-sheet';
import { workbookBytes } from '../../spreadsheet/files/xlsx/write-workbook';
import { type Code, codeSheet } from '../plain/formulas/code-sheet';
import { byAddress, byName, fixedAddress } from '../plain/formulas/named-sheet';
import { HEIGHTS, RESULT_STYLES, STEP_STYLES, STYLES } from '../plain/looks';
import { constantsSheet } from '../plain/plain-workbook';
import { PLAIN } from '../plain/text';
import { REPORT } from '../report/text';
import { type Column, memberColumns, rowOf } from './member-columns';
import { type Summary, classesUsed, findingsOf, loadBalance } from './summary';
import { MODEL_BOOK, MODEL_WORDS } from './text';

/** A title, two notes, the groups, the headings and the units. */
const TOP_ROWS = 6;
const MESSAGE_WIDTH = 50;
const FAULT: CellStyle = { bold: true, colour: 'B42318' };
const GROUP: CellStyle = { bold: true, colour: STYLES.title.colour };
const FIGURE: CellStyle = { ...STYLES.plain, numberFormat: '#,##0.0' };
const INPUT: CellStyle = { ...STYLES.input, numberFormat: '#,##0.00' };
/** By the last word of a column's id. Any other is an input if it has no formula. */
const LOOKS: Readonly<Record<string, readonly [style: CellStyle, width?: number]>> = {
  storey: [STYLES.plain, 14],
  label: [STYLES.plain],
  kind: [STYLES.plain, 9],
  type: [STYLES.input, 29],
  KLL: [STEP_STYLES.general, 6],
  totalArea: [FIGURE],
  factor: [RESULT_STYLES.decimal],
  modelFactor: [RESULT_STYLES.decimal],
  message: [RESULT_STYLES.message, MESSAGE_WIDTH],
  floors: [STYLES.input, 8],
  force: [STEP_STYLES.force],
};
const lookOf = ({ id, formula }: Column): (typeof LOOKS)[string] =>
  LOOKS[id.replace(/.* /, '')] ?? [formula ? RESULT_STYLES.force : INPUT];

const line = (value: string, style: CellStyle, height?: number): OutputRow => ({ cells: [{ value, style }], height });

/** A program that only shows the file does not fit a row to its wrapped text. `width` is in letters. */
const heightFor = (text: string, width: number): number | undefined =>
  text.length > width ? (Math.ceil(text.length / width) + 1) * HEIGHTS.messageLine : undefined;

function membersSheet(result: ModelResult, source: string, code: Code): OutputSheet {
  const { language, edition, units } = result.basis;
  const columns = memberColumns(result, code).map((column) => ({ ...column, look: lookOf(column) }));
  const letters = new Map(columns.map(({ id }, index) => [id, columnName(index)]));
  const [first, last] = [TOP_ROWS + 1, TOP_ROWS + result.members.length];
  const faults = findingsOf(result).filter(({ isFault }) => isFault).length;

  function* rows(): Generator<OutputRow> {
    yield line(MODEL_WORDS.title[language], STYLES.title, HEIGHTS.title);
    const subtitle = PLAIN.subtitle(edition.name, UNIT_SYMBOLS[units].load, source);
    yield line(`${subtitle[language]} ${MODEL_BOOK.ownRows[language]}`, STYLES.note);
    yield faults > 0 ? line(MODEL_BOOK.faults(faults)[language], FAULT) : { cells: [] };
    yield { cells: columns.map(({ group }) => (group ? { value: group, style: GROUP } : { value: null })) };
    const headings = columns.map(({ heading }) => ({ value: heading, style: STYLES.heading }));
    yield { cells: headings, height: HEIGHTS.heading };
    yield { cells: columns.map(({ unit }) => ({ value: unit || null, style: STYLES.unit })) };
    for (const [index, member] of result.members.entries()) {
      const row = rowOf(member, result);
      const cells = columns.map(({ value, formula, look: [style] }): OutputCell => {
        const saved = value(row) ?? '';
        const cell = { value: saved === '' ? null : saved, style };
        if (!formula) return cell;
        if (index > 0) return { ...cell, filledDown: true };
        return {
          ...cell,
          fillsTo: last,
          formula: formula.replace(/\{(.+?)\}/g, (_, id) => `${letters.get(id)}${first}`),
        };
      });
      yield { cells, height: heightFor(member.message?.[language] ?? '', MESSAGE_WIDTH) };
    }
  }
  const type = letters.get('type');
  return {
    name: MODEL_WORDS.members[language],
    rows: rows(),
    columns: columns.map(({ look: [, width = 12] }) => ({ width })),
    frozen: { rows: TOP_ROWS, columns: 2 },
    dropDowns: last < first ? [] : [{ range: `${type}${first}:${type}${last}`, list: code.MemberList }],
  };
}

function checksSheet(result: ModelResult): OutputSheet {
  const { language } = result.basis;
  const table = (title: string, { headings, rows }: Summary): OutputRow[] => [
    line(title, STYLES.title, HEIGHTS.title),
    {
      cells: headings.map(({ label, unit }) => ({ value: unit ? `${label} (${unit})` : label, style: STYLES.heading })),
    },
    ...rows.map((cells) => ({
      cells: cells.map((value) => ({ value, style: typeof value === 'number' ? FIGURE : STYLES.label })),
      height: heightFor(String(cells[2]), MESSAGE_WIDTH),
    })),
  ];
  const findings: Summary = {
    headings: [REPORT.place, REPORT.kind, HEADINGS.message].map((word) => ({ label: word[language] })),
    rows: findingsOf(result).map(({ place, kind, message }) => [place, kind, message]),
  };
  return {
    name: MODEL_BOOK.checks[language],
    rows: [
      ...table(MODEL_WORDS.classes[language], classesUsed(result)),
      ...table(MODEL_WORDS.balance[language], loadBalance(result)),
      ...(findings.rows.length > 0 ? table(REPORT.findings[language], findings) : []),
    ],
    columns: [20, 22, MESSAGE_WIDTH, 28, 22].map((width) => ({ width })),
  };
}

/** A model's members as an .xlsx, with each factor a plain formula over its areas. `source` names the model's file. */
export function modelWorkbook(result: ModelResult, source: string): Generator<Uint8Array> {
  const { language } = result.basis;
  const code = codeSheet(result.basis);
  const members = membersSheet(result, source, byName(code));
  const constants = constantsSheet(code, PLAIN.sheets.code[language]);
  const printed = { row: 0, column: 0, rows: TOP_ROWS + result.members.length, columns: MEMBER_COLUMNS.length };
  const names = [
    { name: '_xlnm.Print_Area', sheet: 0, address: fixedAddress(members.name, printed) },
    { name: '_xlnm.Print_Titles', sheet: 0, address: `${quoteSheet(members.name)}!$${TOP_ROWS - 1}:$${TOP_ROWS}` },
    ...Object.entries(byAddress(code, constants.name)).map(([name, address]) => ({ name, address })),
  ];
  return workbookBytes({ sheets: [members, checksSheet(result), constants], names, rightToLeft: language === 'fa' });
}
