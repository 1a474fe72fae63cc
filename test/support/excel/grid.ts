// The cells of the stand-in for Excel: how it reads what is typed, and how it calculates and spills.
import { columnIndex, contains, fullAddress } from '../../../src/spreadsheet/address';
import { type Cell, isErrorCell } from '../../../src/spreadsheet/cells';
import type { Area, CellAddress, Style } from '../../../src/spreadsheet/port';

export interface Stored extends Style {
  value: Cell;
  formula?: string;
  /** On a formula's own cell, when its result is larger than that. */
  spill?: Area;
}

export type CallFunction = (name: string, args: (Cell[][] | null)[], address: string) => Promise<Cell[][]>;

export class ExcelFault extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

export function parseArea(sheet: string, address: string): Area {
  const [first, last = first] = address.split(':').map((corner) => {
    const [, letters, digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(corner) ?? [];
    if (!letters) throw new ExcelFault('InvalidArgument');
    return { row: Number(digits) - 1, column: columnIndex(letters) };
  });
  return { sheet, ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

export function mapArea<T>(area: Area, each: (cell: CellAddress, row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) =>
      each({ sheet: area.sheet, row: area.row + row, column: area.column + column }, row, column),
    ),
  );
}

/** Excel reads a string as if it were typed, and keeps whatever enters a Text cell as text. */
function typed(entry: number | string | boolean, { numberFormat }: Stored): Stored {
  if (numberFormat === '@' && entry !== '') return { value: String(entry).replace(/^'/, '') };
  if (typeof entry !== 'string') return { value: entry };
  if (entry === '') return { value: null };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (/^[=+@]|^-\D/.test(entry)) return { value: { code: '#BUSY!' }, formula: entry.replace(/^=?/, '=') };
  if (/^(TRUE|FALSE)$/i.test(entry)) return { value: entry.toUpperCase() === 'TRUE' };
  if (/^#[A-Z/0]+[!?]?$/.test(entry)) return { value: { code: entry } };
  if (/^\d+-\d+$/.test(entry)) return { value: 46_000, numberFormat: 'd-mmm' };
  return { value: Number.isNaN(Number(entry)) ? entry : Number(entry) };
}

export class Sheet {
  readonly cells = new Map<string, Stored & CellAddress>();
  readonly names: { name: string; formula: string }[] = [];
  readonly columnWidths: number[] = [];
  /** What a filter hides, and the columns that are hidden beside it. */
  readonly hidden = { row: new Set<number>(), column: new Set<number>() };
  readonly merges: Area[] = [];
  rightToLeft = false;
  frozenRows = 0;
  isProtected = false;

  constructor(public name: string) {}

  at({ row, column }: CellAddress): Stored {
    return this.cells.get(`${row},${column}`) ?? { value: null };
  }

  update(cell: CellAddress, change: Partial<Stored>) {
    const { sheet, row, column } = cell;
    this.cells.set(`${row},${column}`, { ...this.at(cell), ...change, sheet, row, column });
  }

  spillOver(cell: CellAddress) {
    return [...this.cells.values()].find(({ spill }) => spill && contains(spill, cell))?.spill;
  }

  used(within?: Area): Area | undefined {
    const filled = [...this.cells.values()].filter(
      (cell) => cell.value !== null && (!within || contains(within, { ...cell, sheet: within.sheet })),
    );
    if (filled.length === 0) return undefined;
    const extreme = (key: 'row' | 'column', pick: typeof Math.min) =>
      filled.map((c) => c[key]).reduce((a, b) => pick(a, b));
    const [row, column] = [extreme('row', Math.min), extreme('column', Math.min)];
    const [rows, columns] = [extreme('row', Math.max) - row + 1, extreme('column', Math.max) - column + 1];
    return { sheet: this.name, row, column, rows, columns };
  }
}

/** It calculates a formula when it is entered or asked to, and follows no dependencies. */
export class Grid {
  readonly sheets = [new Sheet('Sheet1')];
  /** Settles when no formula is waiting for a custom function. */
  calculated: Promise<unknown> = Promise.resolve();
  roundsAsShown = false;
  calculationMode = 'Automatic';

  constructor(private readonly callFunction: CallFunction) {}

  sheet(name: string) {
    const found = this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    if (!found) throw new ExcelFault('ItemNotFound');
    return found;
  }

  enter(cell: CellAddress, entry: number | string | boolean) {
    const sheet = this.sheet(cell.sheet);
    const { spill } = sheet.at(cell);
    if (spill) mapArea(spill, (spilt) => sheet.update(spilt, { value: null }));
    sheet.update(cell, { formula: undefined, spill: undefined, ...typed(entry, sheet.at(cell)) });
    this.calculate(cell);
  }

  calculate(cell: CellAddress) {
    const sheet = this.sheet(cell.sheet);
    const { formula } = sheet.at(cell);
    if (!formula) return;
    sheet.update(cell, { value: { code: '#BUSY!' } });
    this.calculated = this.calculated.then(async () => {
      const result = await this.evaluate(formula, cell).catch(() => [[{ code: '#NAME?' }]]);
      const area = { ...cell, rows: result.length, columns: result[0].length };
      mapArea(area, (spilt, row, column) => sheet.update(spilt, { value: result[row][column] }));
      sheet.update(cell, { spill: area.rows * area.columns > 1 ? area : undefined });
    });
  }

  /** Knows numbers, text, references, `*`, `/` and calls of LLR functions. */
  private evaluate(formula: string, cell: CellAddress) {
    const tokens = formula.slice(1).match(/"[^"]*"|(?:'[^']*')?[^"'(),*/\s]+|\S/g) ?? [];
    const operand = async (): Promise<Cell[][]> => {
      const token = tokens.shift() ?? '';
      if (token.startsWith('"')) return [[token.slice(1, -1)]];
      if (/^[\d.]+$/.test(token)) return [[Number(token)]];
      if (token.startsWith('LLR.')) {
        const args = [];
        while (tokens.shift() !== ')') args.push(/^[,)]$/.test(tokens[0] ?? '') ? null : await product());
        return this.callFunction(token.slice('LLR.'.length), args, fullAddress(cell));
      }
      const [address, sheet = cell.sheet] = token.replace(/'/g, '').split('!').reverse();
      return mapArea(parseArea(sheet, address), (each) => this.sheet(sheet).at(each).value);
    };
    const product = async (): Promise<Cell[][]> => {
      const left = await operand();
      if (tokens[0] !== '*' && tokens[0] !== '/') return left;
      const divides = tokens.shift() === '/';
      const [a, b] = [left[0][0], (await product())[0][0]];
      if (isErrorCell(a) || isErrorCell(b)) return [[isErrorCell(a) ? a : b]];
      return [[divides ? (Number(b) === 0 ? { code: '#DIV/0!' } : Number(a) / Number(b)) : Number(a) * Number(b)]];
    };
    return product();
  }
}
