import { figure } from '../../i18n/text';
import { type Fragment, type Markup, markup } from './markup';

/** Null is a result that could not be had, and shows as a dash. */
export type TableCell = number | string | null | Markup;

export type TableHeading = string | { readonly label: Fragment; readonly unit?: string };

export interface FigureTable {
  /** Stands over the headings, and is repeated with them on each page. */
  readonly caption?: Fragment;
  readonly headings: readonly TableHeading[];
  /** A row of one cell is a heading across the table. */
  readonly rows: readonly (readonly TableCell[])[];
}

const MOST_DECIMALS = 8;

/** How many decimals give a number this many significant digits. */
function decimalsAt(digits: number, value: number): number {
  const whole = Math.floor(Math.log10(Math.abs(Number(figure(value))))) + 1;
  return Math.min(Math.max(digits - whole, 0), MOST_DECIMALS);
}

/** The decimals that give a column's largest figure four digits and its smallest three, and that keep a short figure whole. */
export function columnDecimals(values: readonly number[]): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return values.reduce((most, value) => {
    const isShort = Math.abs(Number(figure(value)) - value) <= 1e-12 * largest;
    const wanted = isShort
      ? (figure(value).split('.')[1]?.length ?? 0)
      : Math.max(decimalsAt(3, value), decimalsAt(4, largest));
    return Math.max(most, wanted);
  }, 0);
}

/** A figure with fewer decimals than its column is padded with unseen ones, so that the points line up. */
function figureCell(value: number, decimals: number): Markup {
  const own = Math.min(decimals, decimalsAt(4, value));
  const pad = own < decimals && markup` data-pad="${own === 0 && '.'}${'0'.repeat(decimals - own)}"`;
  return markup`<td class="number"${pad}>${value.toFixed(own).replace('-', '−')}</td>`;
}

/** A table whose numbers have three or four significant digits and line up. Text is escaped, and keeps its own direction. */
export function figureTable({ caption, headings, rows }: FigureTable): Markup {
  const decimals = headings.map((_, column) => {
    const values = rows.map((cells) => cells[column]).filter((cell) => typeof cell === 'number');
    return values.length > 0 ? columnDecimals(values) : undefined;
  });
  const style = (column: number): Fragment => decimals[column] !== undefined && markup` class="number"`;

  const hasUnits = headings.some((heading) => typeof heading === 'object' && heading.unit);
  const head = headings.map((heading, column) => {
    const { label, unit } = typeof heading === 'string' ? { label: heading, unit: undefined } : heading;
    return markup`<th${style(column)}><bdi>${label}</bdi>${hasUnits && markup`<small><bdi>${unit ?? '\u00a0'}</bdi></small>`}</th>`;
  });
  const cell = (value: TableCell, column: number): Markup =>
    typeof value === 'number'
      ? figureCell(value, decimals[column] ?? 0)
      : markup`<td${style(column)}><bdi>${value ?? '—'}</bdi></td>`;
  const row = (cells: readonly TableCell[]): Markup =>
    cells.length === 1
      ? markup`<tr class="across"><td colspan="${headings.length}">${cells[0] ?? ''}</td></tr>\n`
      : markup`<tr>${cells.map(cell)}</tr>\n`;
  const band = caption && markup`<tr><td class="band" colspan="${headings.length}">${caption}</td></tr>`;
  return markup`<table class="figures"><thead>${band}<tr>${head}</tr></thead><tbody>
${rows.map(row)}</tbody></table>\n`;
}
