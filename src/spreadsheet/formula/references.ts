import { SHEET_COLUMNS, SHEET_ROWS, intersection } from '../address';
import type { Cell } from '../cells';
import type { Area, CellAddress, TableInfo } from '../port';
import type { Coordinate, ReferenceNode, TableNode } from './syntax';
import { UNRESOLVED } from './text';
import { Unresolved } from './unresolved';
import {
  BAD_REFERENCE,
  BAD_VALUE,
  type Link,
  type Part,
  type Value,
  cellPart,
  constant,
  fitted,
  sliced,
} from './value';
import type { WorkbookView } from './view';

/** Where a formula stands. */
export interface Place {
  readonly view: WorkbookView;
  readonly cell: CellAddress;
  /** Hosts differ on whether 9.6/3.2, which is a hair under 3, counts as 3 in INT and MOD. This takes the other view. */
  readonly otherHost?: boolean;
}

/** Cells of a sheet. Nothing is read until a cell is asked for. */
export class Reference implements Value {
  readonly rows: number;
  readonly columns: number;
  private read: ((row: number, column: number) => Cell) | undefined;

  constructor(
    private readonly view: WorkbookView,
    readonly area: Area,
  ) {
    ({ rows: this.rows, columns: this.columns } = view.trimmed(area));
  }

  at(row: number, column: number): Cell {
    this.read ??= this.view.cellsOf(this.area);
    return this.read(row, column);
  }

  links(): Link[] {
    return [];
  }

  narrowed(part: Part): Value {
    return new Reference(this.view, this.areaOf(part));
  }

  areaOf(part: Part): Area {
    const { row, column, rows, columns } = fitted(part, this.area);
    return { sheet: this.area.sheet, row: this.area.row + row, column: this.area.column + column, rows, columns };
  }
}

function extent(a: Coordinate | undefined, b: Coordinate | undefined, all: number): [first: number, count: number] {
  return a && b ? [Math.min(a.index, b.index), Math.abs(a.index - b.index) + 1] : [0, all];
}

export function areaOn(sheet: string, { corners: [from, to = from] }: ReferenceNode): Area {
  const [row, rows] = extent(from.row, to.row, SHEET_ROWS);
  const [column, columns] = extent(from.column, to.column, SHEET_COLUMNS);
  return { sheet, row, column, rows, columns };
}

/** The sheets that a reference covers: one, unless it runs through several. */
export function sheetsOf({ sheet, lastSheet }: ReferenceNode, { view, cell }: Place): string[] {
  if (sheet === undefined) return [cell.sheet];
  const { sheets } = view.outline;
  const ends = [sheet, lastSheet ?? sheet].map((name) => {
    const found = view.sheet(name);
    if (!found) throw new Unresolved(UNRESOLVED.notFound(name), true);
    return sheets.indexOf(found);
  });
  return sheets.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ name }) => name);
}

/** The first row of one item of a table, and the row after its last. */
function rowsOfItem({ area, hasHeadings, hasTotals }: TableInfo, item: string): [number, number] {
  const [top, end] = [area.row, area.row + area.rows];
  const [dataTop, dataEnd] = [top + Number(hasHeadings), end - Number(hasTotals)];
  if (item === '#all') return [top, end];
  if (item === '#headers') return [top, dataTop];
  return item === '#totals' ? [dataEnd, end] : [dataTop, dataEnd];
}

export function tableReference(node: Pick<TableNode, 'table' | 'items' | 'columns'>, { view, cell }: Place): Value {
  const table = node.table === undefined ? view.tableAt(cell) : view.table(node.table);
  if (!table) throw new Unresolved(UNRESOLVED.notFound(node.table ?? `[${node.columns.join(':')}]`), true);

  const headings = table.columns.map((heading) => heading.toLowerCase());
  const named = node.columns.map((name) => {
    const index = headings.indexOf(name.toLowerCase());
    if (index < 0) throw new Unresolved(UNRESOLVED.notFound(`${table.name}[${name}]`), true);
    return index;
  });
  const sides = named.length > 0 ? named : [0, table.area.columns - 1];
  const edges = (node.items.length > 0 ? node.items : ['#data']).flatMap((item) => rowsOfItem(table, item));
  let [row, end] = [Math.min(...edges), Math.max(...edges)];
  if (node.items.includes('#this row')) {
    if (cell.row < row || cell.row >= end) return constant(BAD_VALUE);
    [row, end] = [cell.row, cell.row + 1];
  }
  if (end <= row) return constant(BAD_REFERENCE);
  const [first, last] = [Math.min(...sides), Math.max(...sides)];
  const { sheet, column } = table.area;
  return new Reference(view, { sheet, row, rows: end - row, column: column + first, columns: last - first + 1 });
}

/** The area of a value that must be a reference. For one that is not known, this throws why. */
function areaIn(value: Value): Area | undefined {
  return value.area ?? void value.rows;
}

/** The least area that holds both. */
export function widened(known: Area | undefined, area: Area): Area {
  if (!known) return area;
  const [row, column] = [Math.min(known.row, area.row), Math.min(known.column, area.column)];
  const rows = Math.max(known.row + known.rows, area.row + area.rows) - row;
  const columns = Math.max(known.column + known.columns, area.column + area.columns) - column;
  return { sheet: area.sheet, row, column, rows, columns };
}

/** `A1:INDEX(…)`, or with a space between two references, the cells that they share. */
export function combined(operator: ':' | ' ', left: Value, right: Value, { view }: Place): Value {
  const [a, b] = [areaIn(left), areaIn(right)];
  if (!a || !b || a.sheet !== b.sheet) return constant(BAD_VALUE);
  if (operator === ' ') {
    const shared = intersection(a, b);
    return shared ? new Reference(view, shared) : constant({ code: '#NULL!' });
  }
  return new Reference(view, widened(a, b));
}

/** `D2#`. A formula that gives one cell is a spill of one cell. */
export function spillOf(anchor: Value, { view }: Place): Value {
  const area = areaIn(anchor);
  if (!area) return constant(BAD_REFERENCE);
  const spill = view.spillAt(area) ?? area;
  return spill.row === area.row && spill.column === area.column ? new Reference(view, spill) : constant(BAD_REFERENCE);
}

/** `@`: of a reference, the cell in the formula's own row or column; of anything else, the first. */
export function oneCellOf(value: Value, { cell }: Place): Value {
  const area = areaIn(value);
  if (!area) return sliced(value, cellPart(0, 0));
  const row = area.rows === 1 ? 0 : cell.row - area.row;
  const column = area.columns === 1 ? 0 : cell.column - area.column;
  const meets = row >= 0 && row < area.rows && column >= 0 && column < area.columns;
  return meets ? sliced(value, cellPart(row, column)) : constant(BAD_VALUE);
}
