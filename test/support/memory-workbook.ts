import { evaluateFormula } from '../../src/audit/tracing/evaluate';
import { SHEET_COLUMNS, areaOf, columnIndex, contains, fullAddress } from '../../src/spreadsheet/address';
import type { Cell } from '../../src/spreadsheet/cells';
import { Unresolved, attempt } from '../../src/spreadsheet/formula/unresolved';
import { toGrid } from '../../src/spreadsheet/formula/value';
import { WorkbookView } from '../../src/spreadsheet/formula/view';
import {
  type Area,
  type CaughtCall,
  type CellAddress,
  type Content,
  type DefinedName,
  type SheetLayout,
  type Style,
  type TableInfo,
  type Workbook,
  WorkbookError,
} from '../../src/spreadsheet/port';

/** Text that starts with `=` is a formula. With `shows`, a formula holds that value and is never calculated. */
export type Entry = Cell | undefined | { formula: string; shows?: Cell | Cell[][] };

export interface WorkbookData {
  /** Each sheet's rows, from A1. */
  sheets: Record<string, Entry[][]>;
  names?: DefinedName[];
  tables?: TableInfo[];
  /** Of every cell. It also turns on "precision as displayed". */
  numberFormat?: string;
}

interface Slot {
  cell: CellAddress;
  value: Cell;
  formula?: string;
  shows?: Cell | Cell[][];
  spill?: Area;
}

/** Formulas are calculated in reading order, again and again until nothing changes. */
const MOST_PASSES = 12;

/** `at('Loads!B2')` or `at('Loads!B2:D9')` */
export function at(address: string): Area {
  const [, sheet, left, top, right = left, bottom = top] = /^'?(.+?)'?!([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(address);
  const [row, column] = [Number(top) - 1, columnIndex(left)];
  return { sheet, row, column, rows: Number(bottom) - row, columns: columnIndex(right) + 1 - column };
}

export function cellAt(address: string): CellAddress {
  const { sheet, row, column } = at(address);
  return { sheet, row, column };
}

const keyOf = ({ row, column }: CellAddress) => row * SHEET_COLUMNS + column;

function cellsOf({ sheet, row, column, rows, columns }: Area): CellAddress[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => ({ sheet, row: row + down, column: column + across })),
  );
}

/** A workbook for unit tests. It calculates with the project's own evaluator, and gives #NAME? where that cannot. */
export class MemoryWorkbook implements Workbook {
  hasCustomFunctions = true;
  /** What `catchCalls` gives, by full address. */
  readonly caught = new Map<string, CaughtCall[]>();
  readonly reads: Area[] = [];
  readonly styles: { area: Area; style: Style }[] = [];
  readonly layouts = new Map<string, SheetLayout | undefined>();

  private readonly slots = new Map<string, Map<number, Slot>>();
  private readonly listeners = new Set<() => void>();
  private selected: Area;

  constructor(private readonly data: WorkbookData = { sheets: { Sheet1: [] } }) {
    for (const [sheet, rows] of Object.entries(data.sheets)) {
      this.slots.set(sheet, new Map());
      rows.forEach((entries, row) =>
        entries.forEach((entry, column) =>
          this.put({ sheet, row, column }, typeof entry === 'string' && entry[0] === '=' ? { formula: entry } : entry),
        ),
      );
    }
    this.selected = areaOf({ sheet: Object.keys(data.sheets)[0], row: 0, column: 0 });
    this.calculate();
  }

  /** What a cell shows, such as `valueAt('Loads!D2')`. */
  valueAt(address: string): Cell {
    return this.slot(at(address))?.value ?? null;
  }

  formulaAt(address: string): string | undefined {
    return this.slot(at(address))?.formula;
  }

  sheets = async () => this.outline().sheets;
  names = async () => this.outline().names;
  tables = async () => this.outline().tables;
  spillAt = async (cell: CellAddress) => this.slot(cell)?.spill;
  catchCalls = async (cell: CellAddress) => this.caught.get(fullAddress(cell));
  roundsAsShown = async () => this.data.numberFormat !== undefined;
  usedIn = async (area: Area) => this.usedOn(area.sheet, (cell) => contains(area, cell));
  isProtected = async () => false;
  selection = async () => this.selected;
  activeCell = async () => cellsOf(areaOf(this.selected))[0][0];

  async read(area: Area, options?: { numberFormats?: boolean }) {
    this.reads.push(area);
    const slots = cellsOf(area).map((cells) => cells.map((cell) => this.slot(cell)));
    return {
      values: slots.map((row) => row.map((slot) => slot?.value ?? null)),
      formulas: slots.map((row) => row.map((slot) => slot?.formula ?? null)),
      ...(options?.numberFormats && {
        numberFormats: slots.map((row) => row.map(() => this.data.numberFormat ?? 'General')),
      }),
    };
  }

  async select(area: Area) {
    this.selected = area;
    this.listeners.forEach((listener) => listener());
  }

  onSelectionChange(listener: () => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  async write({ sheet, row, column }: CellAddress, content: readonly (readonly Content[])[], firstRow?: Style) {
    if (firstRow) await this.style({ sheet, row, column, rows: 1, columns: content[0].length }, firstRow);
    content.forEach((entries, down) =>
      entries.forEach((entry, across) => this.put({ sheet, row: row + down, column: column + across }, entry)),
    );
    this.calculate();
  }

  async style(area: Area, style: Style) {
    this.styles.push({ area, style });
  }

  async addSheet(name: string, layout?: SheetLayout) {
    const taken = new Set([...this.slots.keys()].map((sheet) => sheet.toLowerCase()));
    let free = name;
    for (let number = 2; taken.has(free.toLowerCase()); number++) free = `${name} ${number}`;
    this.slots.set(free, new Map());
    this.layouts.set(free, layout);
    return free;
  }

  async copySheet(source: string, name: string) {
    const originals = this.sheet(source);
    const sheet = await this.addSheet(name);
    for (const [key, slot] of originals)
      this.sheet(sheet).set(key, {
        ...slot,
        cell: { ...slot.cell, sheet },
        spill: slot.spill && { ...slot.spill, sheet },
      });
    this.calculate();
    return sheet;
  }

  async clear(area: Area) {
    for (const cell of cellsOf(area).flat()) this.remove(cell);
    this.calculate();
  }

  private sheet(name: string) {
    const slots = this.slots.get(name);
    if (!slots) throw new WorkbookError('notFound', name);
    return slots;
  }

  private slot(cell: CellAddress) {
    return this.sheet(cell.sheet).get(keyOf(cell));
  }

  private put(cell: CellAddress, entry: Entry) {
    if (entry === null || entry === undefined) return;
    const isFormula = typeof entry === 'object' && 'formula' in entry;
    this.remove(cell);
    if (entry === '') return;
    this.sheet(cell.sheet).set(keyOf(cell), isFormula ? { cell, value: 0, ...entry } : { cell, value: entry });
  }

  private remove(cell: CellAddress) {
    const slot = this.slot(cell);
    if (slot?.formula) this.unspill(slot);
    this.sheet(cell.sheet).delete(keyOf(cell));
  }

  private unspill(anchor: Slot) {
    for (const cell of anchor.spill ? cellsOf(anchor.spill).flat().slice(1) : [])
      if (this.slot(cell)?.spill) this.sheet(cell.sheet).delete(keyOf(cell));
    anchor.spill = undefined;
  }

  private usedOn(sheet: string, counts: (cell: CellAddress) => boolean = () => true) {
    let [row, column, bottom, right] = [Infinity, Infinity, 0, 0];
    for (const { cell } of this.sheet(sheet).values()) {
      if (!counts(cell)) continue;
      [row, column] = [Math.min(row, cell.row), Math.min(column, cell.column)];
      [bottom, right] = [Math.max(bottom, cell.row + 1), Math.max(right, cell.column + 1)];
    }
    return bottom ? { sheet, row, column, rows: bottom - row, columns: right - column } : undefined;
  }

  private outline() {
    const sheets = [...this.slots.keys()].map((name) => ({ name, used: this.usedOn(name) }));
    return { sheets, names: this.data.names ?? [], tables: this.data.tables ?? [] };
  }

  private calculate() {
    const slotAt = (cell: CellAddress) => this.slot(cell);
    class View extends WorkbookView {
      cellsOf =
        ({ sheet, row, column }: Area, leftOut?: RegExp) =>
        (down: number, across: number) => {
          const { value = null, formula = '' } = slotAt({ sheet, row: row + down, column: column + across }) ?? {};
          return leftOut?.test(formula) ? null : value;
        };
      spillAt = (cell: CellAddress) => slotAt(cell)?.spill;
    }
    const formulas = [...this.slots.values()].flatMap((slots) => [...slots.values()].filter(({ formula }) => formula));
    const results = new Map<Slot, string>();
    for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
      const view = new View(this.outline());
      changed = false;
      for (const slot of formulas) {
        const grid = this.resultOf(slot, view);
        const result = JSON.stringify(grid);
        if (result === results.get(slot)) continue;
        results.set(slot, result);
        this.show(slot, grid);
        changed = true;
      }
    }
  }

  private resultOf({ formula, shows, cell }: Slot, view: WorkbookView): Cell[][] {
    if (shows !== undefined) return Array.isArray(shows) ? shows : [[shows]];
    const grid = attempt(() => toGrid(evaluateFormula(formula, { view, cell }).value));
    if (grid instanceof Unresolved) return [[{ code: '#NAME?' }]];
    // A host keeps an error's code and drops its message.
    return grid.map((row) =>
      row.map((value) => (value && typeof value === 'object' ? { code: value.code } : (value ?? 0))),
    );
  }

  private show(anchor: Slot, grid: Cell[][]) {
    this.unspill(anchor);
    const spill = areaOf(anchor.cell, grid.length, grid[0].length);
    const others = cellsOf(spill).flat().slice(1);
    const blocked = others.some((cell) => this.slot(cell));
    anchor.value = blocked ? { code: '#SPILL!' } : grid[0][0];
    if (blocked || others.length === 0) return;
    anchor.spill = spill;
    for (const cell of others)
      this.sheet(cell.sheet).set(keyOf(cell), {
        cell,
        value: grid[cell.row - spill.row][cell.column - spill.column],
        spill,
      });
  }
}
