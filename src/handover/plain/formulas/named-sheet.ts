import { columnName, quoteSheet } from '../../../spreadsheet/address';
import type { Area } from '../../../spreadsheet/port';

export interface SheetRow {
  /** `aside` is a row that is there for lookups and not for reading, such as another spelling of a name. */
  readonly kind: 'title' | 'note' | 'heading' | 'data' | 'aside';
  readonly cells: readonly (number | string)[];
}

export type Place = Omit<Area, 'sheet'>;

/** A sheet of plain values, to be written from A1, and where on it each name stands. */
export interface NamedSheet<Name extends string> {
  readonly rows: readonly SheetRow[];
  readonly places: Readonly<Record<Name, Place>>;
}

/** What a formula writes for each name: a defined name, or an address. */
export type References<Name extends string> = Readonly<Record<Name, string>>;

/** Lays a sheet out from the top down. */
export class SheetBuilder<Name extends string> {
  private readonly rows: SheetRow[];
  private readonly places: Record<Name, Place>;

  constructor(continuing?: NamedSheet<Name>) {
    this.rows = [...(continuing?.rows ?? [])];
    this.places = { ...continuing?.places } as Record<Name, Place>;
  }

  add(kind: SheetRow['kind'], ...cells: SheetRow['cells']): void {
    if (kind === 'heading') this.rows.push({ kind: 'data', cells: [] });
    this.rows.push({ kind, cells });
  }

  /** A labelled figure in the second column, followed by its name and any remarks. */
  figure(name: Name, label: string, value: number | string, ...remarks: string[]): void {
    this.name(name, { column: 1 });
    this.add('data', label, value, name, ...remarks);
  }

  table(name: Name, headings: readonly string[], rows: readonly SheetRow[]): Place {
    this.add('heading', ...headings);
    const place = this.name(name, { rows: rows.length, columns: headings.length });
    for (const row of rows) this.rows.push(row);
    return place;
  }

  /** Unless told otherwise, the place is the first cell of the next row. */
  name(name: Name, place: Partial<Place>): Place {
    return (this.places[name] = { row: this.rows.length, column: 0, rows: 1, columns: 1, ...place });
  }

  finish(): NamedSheet<Name> {
    return { rows: this.rows, places: this.places };
  }
}

/** `Code!$B$4` or `Code!$A$30:$D$34` */
export function fixedAddress(sheet: string, { row, column, rows, columns }: Place): string {
  const corner = (down: number, across: number): string => `$${columnName(column + across)}$${row + down + 1}`;
  return `${quoteSheet(sheet)}!${corner(0, 0)}${rows * columns > 1 ? `:${corner(rows - 1, columns - 1)}` : ''}`;
}

function eachName<Name extends string>({ places }: NamedSheet<Name>, text: (name: Name) => string): References<Name> {
  return Object.fromEntries(Object.keys(places).map((name) => [name, text(name as Name)])) as References<Name>;
}

/** References for a sheet that was written under the name `sheet`, in a workbook where no names are defined. */
export function byAddress<Name extends string>(constants: NamedSheet<Name>, sheet: string): References<Name> {
  return eachName(constants, (name) => fixedAddress(sheet, constants.places[name]));
}

/** References for a workbook that defines each name as `byAddress` gives it. */
export function byName<Name extends string>(constants: NamedSheet<Name>): References<Name> {
  return eachName(constants, (name) => name);
}

/** The values that a name stands for. */
export function cellsAt<Name extends string>(sheet: NamedSheet<Name>, name: Name): (number | string)[][] {
  const { row, column, rows, columns } = sheet.places[name];
  return sheet.rows.slice(row, row + rows).map(({ cells }) => cells.slice(column, column + columns));
}
