import { classesNamedIn } from '../../input/class-words';
import type { Role } from '../../schedule/headings';
import { saysNoUnit } from '../../schedule/units';
import type { Cell } from '../../spreadsheet/cells';
import type { CellAddress } from '../../spreadsheet/port';
import type { Snapshot } from '../tracing/evaluate';
import { Label, NO_LABEL, isUnit } from './label';

/** A run of headings side by side. */
interface Table {
  readonly row: number;
  readonly labels: ReadonlyMap<number, Label>;
  /** The surest first, then the nearest. */
  readonly columns: ReadonlyMap<Role, readonly number[]>;
  /** What is stated once for all its rows, above it or beside it. */
  readonly shared: Map<Role, CellAddress[]>;
}

/** What has been read of a sheet, as far down as was asked for. */
interface SheetLabels {
  /** By column and row: the table that a cell stands in. */
  readonly tables: (Table | undefined)[][];
  /** By row and column. Empty for a row that names no input. */
  readonly lines: Label[][];
}

/** How far a form's labels are looked for: across to a value, and up and down. */
const [COLUMNS_NEAR, ROWS_NEAR] = [4, 40];

const NUMERIC: readonly (Role | undefined)[] = ['L0', 'AT', 'floors'];

/** Reads what the sheet says of its cells, in tables with headings and in forms with a label to a line. */
export class Labels {
  private readonly labels = new Map<string, Label>();
  private readonly sheets = new Map<string, SheetLabels>();

  constructor(private readonly snapshot: Snapshot) {}

  /** `name` is a defined name of the cell. */
  of(cell: CellAddress, name?: string): Label {
    const heading = this.tableAt(cell)?.labels.get(cell.column);
    if (heading?.role || (heading && !name)) return heading;
    const beside: string[] = [];
    // In a form that holds several members side by side, the label stands before them all.
    for (let column = cell.column - 1; column >= 0 && beside.length < COLUMNS_NEAR; column--) {
      const text = this.textAt({ ...cell, column });
      if (text) beside.push(text);
      else if (beside.length > 0) break;
    }
    const after = this.textAt({ ...cell, column: cell.column + 1 });
    return this.label([...beside, ...(name ? [name] : []), ...(after && isUnit(after) ? [after] : [])]);
  }

  /** Whether a cell stands under headings, and if another is given, under the same. */
  isInTable(cell: CellAddress, other = cell): boolean {
    const table = this.tableAt(cell);
    return (
      cell.sheet === other.sheet && Boolean(table?.labels.has(other.column)) && table?.row === this.tableAt(other)?.row
    );
  }

  /** The cells that may state something for the member that a cell belongs to, the likeliest first. */
  stating(role: Role, cell: CellAddress): CellAddress[] {
    const table = this.tableAt(cell);
    if (!table) return this.inForm(role, cell, true);
    const columns = table.columns.get(role);
    if (columns) return columns.map((column) => ({ sheet: cell.sheet, row: cell.row, column }));
    if (!table.shared.has(role)) table.shared.set(role, this.inForm(role, { ...cell, row: table.row }, false));
    return table.shared.get(role) ?? [];
  }

  /** The typed texts of a cell's row in its table, other than its mark and its storey, which may be named for the floor below. */
  remarksBeside({ sheet, row, column: own }: CellAddress): CellAddress[] {
    const remarks: CellAddress[] = [];
    this.tableAt({ sheet, row, column: own })?.labels.forEach(({ role }, column) => {
      if (role !== 'id' && role !== 'storey' && this.textAt({ sheet, row, column }))
        remarks.push({ sheet, row, column });
    });
    return remarks;
  }

  /** The texts at the top of a sheet. */
  titles(sheet: string, rows: number): string[] {
    const top = this.snapshot.sheet(sheet)?.used?.row ?? 0;
    const cells = Array.from({ length: rows }, (_, down) => this.snapshot.rowAt({ sheet, row: top + down, column: 0 }));
    return cells.flat().filter((cell) => typeof cell === 'string');
  }

  private label(texts: readonly string[]): Label {
    const key = texts.join('\n');
    if (!this.labels.has(key)) this.labels.set(key, new Label(texts));
    return this.labels.get(key) ?? NO_LABEL;
  }

  private textAt(cell: CellAddress): string | undefined {
    const value = this.snapshot.valueAt(cell);
    return typeof value === 'string' && !this.snapshot.fillerOf(cell) ? value.trim() || undefined : undefined;
  }

  private sheet(name: string): SheetLabels {
    const sheet = this.sheets.get(name) ?? { tables: [], lines: [] };
    if (!this.sheets.has(name)) this.sheets.set(name, sheet);
    return sheet;
  }

  private tableAt({ sheet, row, column }: CellAddress): Table | undefined {
    const tables = (this.sheet(sheet).tables[column] ??= [undefined]);
    for (let above = tables.length - 1; above < row; above++) {
      const headed = this.headedAt({ sheet, row: above, column });
      tables.push(headed === 'form' ? undefined : (headed ?? tables[above]));
    }
    return tables[row];
  }

  /** Headings are texts side by side, with no number among them. They may take two rows, and a third for units. */
  private headedAt(cell: CellAddress): Table | 'form' | undefined {
    const { sheet, row } = cell;
    const own = this.textAt(cell);
    if (!own || isUnit(own) || saysNoUnit(own)) return undefined;
    const [above = [], cells = []] = [row - 1, row].map((each) => this.snapshot.rowAt({ ...cell, row: each }));
    const isTwoRows = above.every((each) => typeof each !== 'number') && above.filter(Boolean).length > 1;
    const isFilled = (column: number): boolean =>
      Boolean(cells[column] ?? (isTwoRows && above[column])) || cells[column] === 0;
    let [first, last] = [cell.column, cell.column];
    while (isFilled(first - 1)) first--;
    while (isFilled(last + 1)) last++;
    if (first === last || cells.slice(first, last + 1).some((each) => typeof each === 'number')) return undefined;

    const labels = new Map<number, Label>();
    const columns = new Map<Role, number[]>();
    let group: string | false = false;
    for (let column = first; column <= last; column++) {
      const [upper, text, lower] = [row - 1, row, row + 1].map((each) => this.textAt({ sheet, row: each, column }));
      const texts = [text, lower && isUnit(lower) && lower].filter((each) => typeof each === 'string');
      // An upper heading that names a use stands over the columns after it too.
      group = isTwoRows && upper ? classesNamedIn(upper).length > 0 && upper : group;
      const alone = this.label(group ? [...texts, group] : texts);
      const label = upper && isTwoRows && !group && !alone.role ? this.label([upper, ...texts]) : alone;
      labels.set(column, label);
      if (label.role) columns.set(label.role, [...(columns.get(label.role) ?? []), column]);
    }
    const rank = (column: number): number => Math.abs(column - cell.column) + (labels.get(column)?.isLoose ? last : 0);
    for (const same of columns.values()) same.sort((a, b) => rank(a) - rank(b));
    const namesNumbers = [...columns.keys()].some((role) => NUMERIC.includes(role));
    return !namesNumbers && this.hasLinesNear(cell) ? 'form' : { row, labels, columns, shared: new Map() };
  }

  /** Whether inputs are named down the side. Then "Use | office" or "Item | Value | Unit" heads no table. */
  private hasLinesNear({ sheet, row, column }: CellAddress): boolean {
    const rows = Array.from({ length: 2 * COLUMNS_NEAR + ROWS_NEAR }, (_, down) => row - COLUMNS_NEAR + down);
    const isNumeric = (label: Label, at: number): boolean => at < column && NUMERIC.includes(label.role);
    return rows.some(
      (each) =>
        this.line(sheet, each).some(isNumeric) &&
        typeof this.snapshot.valueAt({ sheet, row: each, column }) === 'number',
    );
  }

  private line(sheet: string, row: number): readonly Label[] {
    const { lines } = this.sheet(sheet);
    if (row < 0 || lines[row]) return lines[row] ?? [];
    const labels = Array.from(this.snapshot.rowAt({ sheet, row, column: 0 }), (text) =>
      typeof text === 'string' ? this.label([text]) : NO_LABEL,
    );
    return (lines[row] = labels.some(({ role }) => role) ? labels : []);
  }

  /** The values beside the labels of a role: upwards from a cell as far as the form before, then downwards to a blank row. */
  private inForm(role: Role, { sheet, row: start, column: own }: CellAddress, isOwnColumn: boolean): CellAddress[] {
    const found: CellAddress[] = [];
    for (const step of [-1, 1])
      for (let row = start + step, areas = Number(step > 0); Math.abs(row - start) <= ROWS_NEAR; row += step) {
        const labels = this.line(sheet, row);
        const cells = step > 0 || labels.length > 0 ? this.snapshot.rowAt({ sheet, row, column: 0 }) : [];
        if (isOwnColumn && labels.some((label) => label.role === 'AT' && !label.isLoose)) areas++;
        if (areas > 1 || (step > 0 && cells.length === 0)) break;
        const label = labels.findIndex((each) => each.role === role);
        const column = label < 0 ? undefined : valueColumn(cells, label, labels, isOwnColumn ? own : -1);
        if (column !== undefined) found.push({ sheet, row, column });
      }
    return found;
  }
}

/** Where the value of a form's line stands. A row of values is a list to choose from, unless one is the member's own. */
function valueColumn(cells: readonly Cell[], label: number, labels: readonly Label[], own: number): number | undefined {
  const isValue = (column: number): boolean =>
    (cells[column] ?? '=') !== '=' && !labels[column]?.role && !labels[column]?.texts.some(isUnit);
  if (
    own > label &&
    isValue(own) &&
    !labels.slice(label + 1, own).some((each) => each.role && each.role !== labels[label]?.role)
  )
    return own;
  for (let column = label + 1; column <= label + COLUMNS_NEAR; column++)
    if (isValue(column))
      return isValue(column + 1) && typeof cells[column + 1] === typeof cells[column] ? undefined : column;
    else if (labels[column]?.role && labels[column]?.role !== labels[label]?.role) return undefined;
  return undefined;
}
