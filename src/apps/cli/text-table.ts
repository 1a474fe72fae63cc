import { formatNumber } from '../../i18n/text';
import { printable } from './terminal';

export type TableRow = readonly (string | number)[];

const GAP = '  ';
/** One very long cell overflows its column, and does not widen it for every row. */
const WIDEST = 60;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu;

const widthOf = (text: string): number => text.replace(ZERO_WIDTH, '').length;

function decimalsOf(digits: string): number {
  const point = digits.indexOf('.');
  return point < 0 ? 0 : digits.length - point;
}

interface Column {
  text: number;
  /** The widths of the numbers before and from the decimal point. */
  whole: number;
  decimals: number;
}

/** Lines of aligned columns under a ruled heading. Numbers line up on their decimal points, and may be rounded alike. */
export function* textTable(
  heading: readonly string[],
  rows: readonly TableRow[],
  decimalsFor?: (column: readonly number[]) => number,
): Generator<string> {
  const fixed = heading.map((_, index) =>
    decimalsFor?.(rows.map((row) => row[index]).filter((cell) => typeof cell === 'number')),
  );
  const shown = (cell: string | number, index: number): string =>
    typeof cell === 'string' ? printable(cell).trim() : decimalsFor ? cell.toFixed(fixed[index]) : formatNumber(cell);
  const columns = heading.map((title): Column => ({ text: widthOf(title), whole: 0, decimals: 0 }));
  for (const row of rows) columns.forEach((column, index) => widen(column, row[index], shown(row[index] ?? '', index)));
  const widths = columns.map(({ text, whole, decimals }) => Math.max(text, whole + decimals));

  const line = (row: TableRow): string => {
    const cells = columns.map(({ whole, decimals }, index) => {
      const cell = row[index] ?? '';
      const text =
        shown(cell, index) + (typeof cell === 'number' ? ' '.repeat(decimals - decimalsOf(shown(cell, index))) : '');
      const padding = ' '.repeat(Math.max(0, (widths[index] ?? 0) - widthOf(text)));
      return whole > 0 ? padding + text : text + padding;
    });
    return `${cells.join(GAP).trimEnd()}\n`;
  };
  yield line(heading);
  yield line(widths.map((width) => '-'.repeat(width)));
  for (const row of rows) yield line(row);
}

function widen(column: Column, cell: string | number | undefined, text: string): void {
  if (typeof cell !== 'number') {
    column.text = Math.max(column.text, Math.min(widthOf(text), WIDEST));
  } else {
    column.decimals = Math.max(column.decimals, decimalsOf(text));
    column.whole = Math.max(column.whole, text.length - decimalsOf(text));
  }
}
