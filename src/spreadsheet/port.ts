import type { Arguments, Cell } from './cells';

/** Rows and columns count from 0. */
export interface CellAddress {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, from its top left corner. */
export interface Area extends CellAddress {
  readonly rows: number;
  readonly columns: number;
}

/** What an area holds. An empty cell is null, and an error cell is `{ code }`, never text. */
export interface Block {
  readonly values: Cell[][];
  /** In English syntax with the leading `=`. Null for a typed value and for a cell that another formula spills into. */
  readonly formulas: (string | null)[][];
  /** Only when asked for. It is how a date is told from a number. */
  readonly numberFormats?: string[][];
}

export interface SheetInfo {
  readonly name: string;
  /** Undefined for an empty sheet. */
  readonly used: Area | undefined;
}

export interface DefinedName {
  readonly name: string;
  /** With the leading `=`. */
  readonly formula: string;
  /** Set where the name belongs to one sheet. */
  readonly sheet?: string;
}

export interface TableInfo {
  readonly name: string;
  /** The whole table, with its heading and totals rows. */
  readonly area: Area;
  readonly columns: readonly string[];
  readonly hasHeadings: boolean;
  readonly hasTotals: boolean;
}

/** A string is always written as text, even when it starts with `=`. Null leaves the cell as it is, and "" empties it. */
export type Content = number | string | boolean | null | { readonly formula: string };

export interface Style {
  readonly bold?: boolean;
  /** `#rrggbb` */
  readonly fill?: string;
  readonly numberFormat?: string;
  /** Of the text, as `#rrggbb`. */
  readonly color?: string;
  /** In points. */
  readonly size?: number;
  readonly align?: 'left' | 'center' | 'right';
  readonly wrap?: boolean;
}

export interface SheetLayout {
  /** A wish: Excel before ExcelApi 1.13 cannot turn a sheet, and nor can Univer. */
  readonly rightToLeft?: boolean;
  readonly frozenRows?: number;
  /** In characters, from the first column. */
  readonly columnWidths?: readonly number[];
}

/** An LLR call as the host made it, with its arguments already evaluated. */
export interface CaughtCall {
  readonly name: string;
  readonly args: Arguments;
}

/** A failure that the user can do something about. */
export class WorkbookError extends Error {
  override readonly name = 'WorkbookError';

  /** By name, since the workbench and the pane in its frame each have their own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === 'WorkbookError';
  }

  constructor(
    readonly fault: 'editMode' | 'protected' | 'unsupported' | 'notFound' | 'other',
    detail: string,
  ) {
    super(detail);
  }
}

/** The reading half of a workbook: all that tracing and auditing need. A saved file can provide it too. */
export interface WorkbookReader {
  sheets(): Promise<SheetInfo[]>;
  /** The least rectangle that holds all that is in an area. With it, a far cell does not make a sheet vast. */
  usedIn?(area: Area): Promise<Area | undefined>;
  /** True under "precision as displayed", where a cell keeps only the digits that its number format shows. */
  roundsAsShown?(): Promise<boolean>;
  /** Any size: an adapter splits the request as its host requires. */
  read(area: Area, options?: { readonly numberFormats?: boolean }): Promise<Block>;
  /** The whole spill or array formula that a cell belongs to; its top left cell holds the formula. */
  spillAt(cell: CellAddress): Promise<Area | undefined>;
  names(): Promise<DefinedName[]>;
  tables(): Promise<TableInfo[]>;
  /** The merged ranges that start in an area. It is absent, or gives undefined, where the host cannot tell. */
  merges?(area: Area): Promise<Area[] | undefined>;
  /** The LLR calls that the host makes for a cell, innermost first, or undefined where they cannot be caught. */
  catchCalls(cell: CellAddress): Promise<CaughtCall[] | undefined>;
}

/** What the pane needs of a spreadsheet. Excel and the workbench each have an adapter, held to one contract test. */
export interface Workbook extends WorkbookReader {
  /** False where LLR formulas cannot calculate, as in Excel 2016 and 2019. */
  readonly hasCustomFunctions: boolean;
  selection(): Promise<Area>;
  activeCell(): Promise<CellAddress>;
  select(area: Area): Promise<void>;
  /** Gives a function that stops listening. Events may come late, twice or not at all. */
  onSelectionChange(listener: () => void): () => void;
  isProtected(sheet: string): Promise<boolean>;
  /**
   * Any size, and hidden cells too. It does not ask: the caller checks that the cells are free. A small write, with the
   * style of its first row, is one step for Excel's Undo.
   */
  write(topLeft: CellAddress, content: readonly (readonly Content[])[], firstRow?: Style): Promise<void>;
  style(area: Area, style: Style): Promise<void>;
  /** Never replaces a sheet: where the name is taken it adds a number, and it gives the name that it used. */
  addSheet(name: string, layout?: SheetLayout): Promise<string>;
  /** Copies a sheet with its formats, naming the copy as `addSheet` does. */
  copySheet(sheet: string, name: string): Promise<string>;
  /** Empties cells and keeps their formats. */
  clear(area: Area): Promise<void>;
}
