import { folded } from '../../input/spelling';
import { type Role, readHeading } from '../../schedule/headings';
import {
  COLUMN_UNITS,
  type ColumnUnit,
  type Measure,
  findUnit,
  isUnitLike,
  saysNoUnit,
  unitsIn,
} from '../../schedule/units';
import type { Cell } from '../../spreadsheet/cells';
import type { CellAddress } from '../../spreadsheet/port';
import type { Snapshot } from '../tracing/evaluate';
import { WORDS } from './words';

/** A unit and nothing else: "L (kN/m²)" is a heading. */
const isUnit = (text: string): boolean =>
  isUnitLike(text) &&
  (!/\S[\s([]+\S/.test(text) || (Object.keys(COLUMN_UNITS) as Measure[]).some((measure) => findUnit(measure, text)));

/** What a heading, or the text beside a cell of a form, says of it. */
export class Label {
  readonly role?: Role;
  readonly isLoose: boolean;
  private readonly units: string[];
  private readonly keys: string[];
  private readonly said = new Map<RegExp, boolean>();

  constructor(readonly texts: readonly string[]) {
    // A form's label may hold both a description and a symbol: "Load on the floor, L0 =".
    const spellings = [...texts, texts.join(' '), ...texts.flatMap((text) => text.split(/[,،=]/).slice(-2))];
    const heading = spellings.map((text) => readHeading(text.replace(/[=:\s]+$/, ''))).find(Boolean);
    this.keys = texts.map(folded);
    this.role = heading?.role ?? (this.says(WORDS.floors) ? 'floors' : undefined);
    this.isLoose = heading?.loose ?? true;
    this.units = texts.flatMap(unitsIn);
  }

  says(words: RegExp): boolean {
    if (!this.said.has(words))
      this.said.set(
        words,
        this.keys.some((key) => words.test(key)),
      );
    return this.said.get(words) === true;
  }

  private readonly found: Partial<Record<Measure, ColumnUnit | null>> = {};

  unit(measure: Measure): ColumnUnit | undefined {
    if (!(measure in this.found)) this.found[measure] = this.units.map((text) => findUnit(measure, text)).find(Boolean);
    return this.found[measure] ?? undefined;
  }

  /** True for a force where a load is sought, or for a unit that is not converted. */
  hasOtherUnit(measure: Measure): boolean {
    return this.units.length > 0 && !this.unit(measure);
  }
}

/** A run of headings side by side. */
interface Table {
  readonly row: number;
  readonly labels: ReadonlyMap<number, Label>;
  /** The surest first. */
  readonly columns: ReadonlyMap<Role, readonly number[]>;
  /** What is stated once for all its rows, above it or beside it. */
  readonly shared: Map<Role, CellAddress[]>;
}

const NO_LABEL = new Label([]);
/** How far a form's labels are looked for: across to a value, and up and down. */
const [COLUMNS_NEAR, ROWS_NEAR] = [4, 40];

/** Reads what the sheet says of its cells, in tables with headings and in forms with a label to a row. */
export class Labels {
  private readonly labels = new Map<string, Label>();
  /** For each sheet and column, the table that each row stands in, as far down as was asked for. */
  private readonly tables = new Map<string, (Table | undefined)[][]>();

  constructor(private readonly snapshot: Snapshot) {}

  of(cell: CellAddress, name?: string): Label {
    const table = this.tableAt(cell);
    const heading = table?.labels.get(cell.column);
    if (heading && (heading.role || table?.columns.size)) return heading;
    const beside: string[] = name ? [name] : [];
    // In a form turned to hold several members, the label stands before them all.
    for (let column = cell.column - 1; column >= 0 && beside.length < COLUMNS_NEAR; column--) {
      const text = this.textAt({ ...cell, column });
      if (text) beside.push(text);
      else if (beside.length > Number(Boolean(name))) break;
    }
    const unit = this.textAt({ ...cell, column: cell.column + 1 });
    const label = this.label(unit && isUnit(unit) ? [...beside, unit] : beside);
    return label.role || !heading ? label : this.label([...heading.texts, ...label.texts]);
  }

  /** The table whose headings stand over a cell, if any of them is known. */
  isInTable(cell: CellAddress): boolean {
    return Boolean(this.tableAt(cell)?.columns.size);
  }

  /** The cells that may state something for the member that a cell belongs to, the likeliest first. */
  stating(role: Role, cell: CellAddress): CellAddress[] {
    const table = this.tableAt(cell);
    if (!table?.columns.size) return this.inForm(role, cell, true);
    const columns = table.columns.get(role);
    if (columns) return columns.map((column) => ({ sheet: cell.sheet, row: cell.row, column }));
    if (!table.shared.has(role)) table.shared.set(role, this.inForm(role, { ...cell, row: table.row }, false));
    return table.shared.get(role) ?? [];
  }

  /** The typed texts of a cell's row in its table, other than its mark. */
  remarksBeside(cell: CellAddress): CellAddress[] {
    const labels = this.isInTable(cell) ? this.tableAt(cell)?.labels : undefined;
    return [...(labels ?? [])]
      .map(([column, { role }]) => ({ sheet: cell.sheet, row: cell.row, column, role }))
      .filter((beside) => beside.role !== 'id' && this.textAt(beside));
  }

  /** The typed texts at the top of a sheet. */
  titles(sheet: string, rows: number): string[] {
    const top = this.snapshot.sheet(sheet)?.used?.row ?? 0;
    const cells = Array.from({ length: rows }, (_, down) => this.snapshot.rowAt({ sheet, row: top + down, column: 0 }));
    return cells.flat().filter((cell) => typeof cell === 'string');
  }

  private label(texts: readonly string[]): Label {
    if (texts.length === 0) return NO_LABEL;
    const key = texts.join('\n');
    if (!this.labels.has(key)) this.labels.set(key, new Label(texts));
    return this.labels.get(key) ?? NO_LABEL;
  }

  private textAt(cell: CellAddress): string | undefined {
    const value = this.snapshot.valueAt(cell);
    return typeof value === 'string' && !this.snapshot.fillerOf(cell) ? value.trim() || undefined : undefined;
  }

  private tableAt({ sheet, row, column }: CellAddress): Table | undefined {
    if (!this.tables.has(sheet)) this.tables.set(sheet, []);
    const tables = ((this.tables.get(sheet) ?? [])[column] ??= [undefined]);
    for (let above = tables.length - 1; above < row; above++)
      tables.push(this.headedAt({ sheet, row: above, column }) ?? tables[above]);
    return tables[row];
  }

  /** Headings are texts side by side, with no number among them. They may take two rows, and a third for units. */
  private headedAt(cell: CellAddress): Table | undefined {
    const { sheet, row } = cell;
    const own = this.textAt(cell);
    if (!own || isUnit(own) || saysNoUnit(own)) return undefined;
    const [above = [], cells = []] = [row - 1, row].map((each) => this.snapshot.rowAt({ ...cell, row: each }));
    const isTwoRows = above.every((each) => typeof each !== 'number') && above.filter(Boolean).length > 1;
    const isFilled = (column: number): boolean =>
      (cells[column] ?? (isTwoRows ? above[column] : null) ?? null) !== null;
    let [first, last] = [cell.column, cell.column];
    while (isFilled(first - 1)) first--;
    while (isFilled(last + 1)) last++;
    if (first === last || cells.slice(first, last + 1).some((each) => typeof each === 'number')) return undefined;

    const labels = new Map<number, Label>();
    const columns = new Map<Role, number[]>();
    for (let column = first; column <= last; column++) {
      const [upper, text, lower] = [row - 1, row, row + 1].map((each) => this.textAt({ sheet, row: each, column }));
      const texts = [text, lower && isUnit(lower) && lower].filter((each) => typeof each === 'string');
      const alone = this.label(texts);
      const label = upper && isTwoRows && !alone.role ? this.label([upper, ...texts]) : alone;
      labels.set(column, label);
      if (label.role) columns.set(label.role, [...(columns.get(label.role) ?? []), column]);
    }
    for (const same of columns.values())
      same.sort((a, b) => Number(labels.get(a)?.isLoose) - Number(labels.get(b)?.isLoose));
    // "Use | office" is a line of a form, and so is "Member | C1 | C2".
    const isLineOfForm =
      [...columns.values()].flat().every((column) => column < cell.column) &&
      columns.size === 1 &&
      this.isLabel({ sheet, row: row + 1, column: first }, row + ROWS_NEAR);
    return { row, labels, columns: isLineOfForm || last - first < 2 ? new Map() : columns, shared: new Map() };
  }

  /** Whether the cells from here down a column name inputs, as a form's labels do. */
  private isLabel(cell: CellAddress, until: number): boolean {
    for (let row = Math.max(0, cell.row - COLUMNS_NEAR); row < until; row++) {
      const text = row !== cell.row - 1 && this.textAt({ ...cell, row });
      if (text && this.label([text]).role) return true;
    }
    return false;
  }

  /** The values beside the labels of a role: upwards from a cell as far as the form before, then downwards. */
  private inForm(role: Role, cell: CellAddress, isOwnColumn: boolean): CellAddress[] {
    const found: CellAddress[] = [];
    for (const step of [-1, 1]) {
      let areas = Number(step > 0);
      for (let row = cell.row + step; row >= 0 && Math.abs(row - cell.row) <= ROWS_NEAR && areas < 2; row += step) {
        const cells = this.snapshot.rowAt({ ...cell, row });
        const roles = cells.map((text) => (typeof text === 'string' ? this.label([text]) : NO_LABEL));
        if (isOwnColumn && roles.some((label) => label.role === 'AT' && !label.isLoose)) areas++;
        const column = areas < 2 ? roles.findIndex((label) => label?.role === role) : -1;
        const value = column < 0 ? undefined : valueColumn(cells, column, roles, isOwnColumn ? cell.column : -1);
        if (value !== undefined) found.push({ sheet: cell.sheet, row, column: value });
        // Forms that follow one another are parted by a blank row.
        if (step > 0 && cells.length === 0) break;
      }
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
