// The shape of an example sheet, and how it becomes cells and styles.
import type { Language, Text } from '../../i18n/text';
import type { Area, Content, Style } from '../../spreadsheet/port';
import { SHEET_STYLES } from '../../spreadsheet/sheet-styles';

export type Entry = Content | Text;

export interface Column {
  /** Null where a formula to the left spills the heading. */
  readonly heading: Entry;
  /** Given in the first row, from where it spills. */
  readonly formula?: string;
  /** A formula for each row, from the row's number. */
  readonly eachRow?: (row: number) => string;
  /** A column without a number format holds text. */
  readonly format?: string;
  /** What the table is for. */
  readonly answer?: boolean;
}

export interface Table {
  /** The row of its caption, as the sheet numbers it. The headings come next, and then the rows. */
  readonly at: number;
  readonly caption: Entry;
  readonly columns: readonly Column[];
  /** What is typed. A row may stop short, and null stands under a column of formulas. */
  readonly rows: readonly (readonly Entry[])[];
}

export interface ExampleSheet {
  readonly title: Text;
  readonly note: Text;
  readonly columnWidths: readonly number[];
  /** One labelled input in row 4, with a note. */
  readonly setting?: readonly [label: Text, value: string, note: Text];
  readonly tables: readonly Table[];
}

export interface LaidOutSheet {
  readonly cells: Content[][];
  readonly styles: { readonly area: Omit<Area, 'sheet'>; readonly style: Style }[];
}

const STYLES = {
  ...SHEET_STYLES,
  input: { color: '#0b5cad' },
  setting: { bold: true, color: '#0b5cad', fill: '#fff4ce', align: 'center' },
} as const satisfies Record<string, Style>;

export function layOut({ title, note, setting, tables }: ExampleSheet, language: Language): LaidOutSheet {
  const cells: Content[][] = [];
  const styles: LaidOutSheet['styles'] = [];
  const put = (row: number, entries: readonly Entry[]): void => {
    cells[row] = entries.map((entry) =>
      typeof entry === 'object' && entry && 'en' in entry ? entry[language] : entry,
    );
  };
  const paint = (style: Style, row: number, column = 0, rows = 1): void => {
    styles.push({ area: { row, column, rows, columns: 1 }, style });
  };

  put(0, [title]);
  paint(STYLES.title, 0);
  put(1, [note]);
  paint(STYLES.note, 1);
  if (setting) {
    put(3, setting);
    [STYLES.caption, STYLES.setting, STYLES.note].forEach((style, column) => paint(style, 3, column));
  }
  for (const { at, caption, columns, rows } of tables) {
    put(at - 1, [caption]);
    paint(STYLES.caption, at - 1);
    put(
      at,
      columns.map(({ heading }) => heading),
    );
    rows.forEach((typed, index) => {
      const entries = columns.map(({ formula, eachRow }, column) => {
        const text = eachRow?.(at + index + 2) ?? (index === 0 ? formula : undefined);
        return text ? { formula: text } : (typed[column] ?? null);
      });
      put(at + index + 1, entries);
    });
    columns.forEach(({ format, answer }, column) => {
      const align = format ? 'right' : 'center';
      const isTyped = (rows[0]?.[column] ?? null) !== null;
      paint({ ...STYLES.heading, align }, at, column);
      const look = { align, numberFormat: format, ...(isTyped && STYLES.input), ...(answer && STYLES.answer) } as const;
      paint(look, at + 1, column, rows.length);
    });
  }
  return { cells: Array.from(cells, (row) => row ?? []), styles };
}
