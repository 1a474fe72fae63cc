import { areaOf, intersection } from '../address';
import type { Cell } from '../cells';
import type { Pace } from '../pace';
import type { Area, Block, CellAddress, WorkbookReader } from '../port';
import { givesOneCell } from './builtins';
import { sameCell } from './coercion';
import { type AddIn, type Evaluated, evaluateWith } from './evaluate';
import { areasInUse, rowsReached, stripsOf } from './extent';
import { parseFormula } from './parse';
import { Unresolved, attempt } from './unresolved';
import { type Size, type Value, isSingle } from './value';
import { type Outline, WorkbookView, calculated, readOutline } from './view';

export interface FormulaCell {
  readonly cell: CellAddress;
  readonly formula: string;
  /** The cells that it fills, where it is a spill or an array formula. */
  spill?: Area;
}

/** A sheet's cells by row and column. An empty row or cell is a hole. */
interface SheetCells {
  readonly values: Cell[][];
  /** The formula that fills each cell, which for a spill stands in another. */
  readonly fillers: FormulaCell[][];
  /** Only under "precision as displayed". */
  readonly formats: string[][];
}

const FAR_ROW = 20_000;
const SPILLS_PER_READ = 200;
const SPILL_REFERENCE = /#|ANCHORARRAY/i;

/** A whole workbook, read once. */
export class WorkbookSnapshot<Call extends Value> extends WorkbookView {
  /** By sheet, row and column. */
  readonly formulas: FormulaCell[] = [];
  private readonly cells = new Map<string, SheetCells>();
  private readonly ofSpills = new Map<FormulaCell, Evaluated<Call>>();
  private readonly singles = new Map<string, boolean>();

  private constructor(
    outline: Outline,
    private readonly addIn: AddIn<Call>,
  ) {
    super(outline);
  }

  /** Reading takes the audit as far as the fraction `until`. */
  static async read<Call extends Value>(
    reader: WorkbookReader,
    addIn: AddIn<Call>,
    pace: Pace,
    until: number,
  ): Promise<WorkbookSnapshot<Call>> {
    const snapshot = new WorkbookSnapshot(await readOutline(reader), addIn);
    const areas = await areasInUse(snapshot.outline, reader);
    const strips = areas.flatMap(stripsOf);
    const options = { numberFormats: await reader.roundsAsShown?.() };
    await pace.each('reading', until / 2, strips, async (strip) =>
      snapshot.store(strip, await reader.read(strip, options)),
    );
    if (snapshot.reach.rows > FAR_ROW) snapshot.shortenReach(areas);

    // Each question costs a live host a round trip, so few are asked, and many at once.
    const open: FormulaCell[] = [];
    const ask = async (): Promise<void> => {
      await Promise.all(open.splice(0).map((anchor) => snapshot.findSpill(anchor, reader)));
    };
    await pace.each('reading', until, snapshot.formulas, (formula) =>
      snapshot.needsAsking(formula) && open.push(formula) >= SPILLS_PER_READ ? ask() : undefined,
    );
    await ask();
    return snapshot;
  }

  valueAt({ sheet, row, column }: CellAddress): Cell {
    return this.cells.get(sheet)?.values[row]?.[column] ?? null;
  }

  /** Whether a cell holds what a calculation gave, as far as the workbook keeps its digits. */
  shows(cell: CellAddress, fresh: Cell): boolean {
    return sameCell(this.valueAt(cell), fresh, this.cells.get(cell.sheet)?.formats[cell.row]?.[cell.column]);
  }

  rowAt({ sheet, row }: CellAddress): readonly Cell[] {
    return this.cells.get(sheet)?.values[row] ?? [];
  }

  fillerOf({ sheet, row, column }: CellAddress): FormulaCell | undefined {
    return this.cells.get(sheet)?.fillers[row]?.[column];
  }

  /** The cells in use that a formula fills. */
  filledBy({ cell, spill }: FormulaCell): Area {
    const used = this.sheet(cell.sheet)?.used;
    return (spill && used && intersection(spill, used)) ?? areaOf(cell);
  }

  spillAt(cell: CellAddress): Area | undefined {
    return this.fillerOf(cell)?.spill;
  }

  cellsOf({ sheet, row: top, column: left }: Area, leftOut?: RegExp): (row: number, column: number) => Cell {
    const { values, fillers } = this.cellsOn(sheet);
    return (down, across) => {
      const [row, column] = [top + down, left + across];
      if (leftOut?.test(fillers[row]?.[column]?.formula ?? '')) return null;
      const value = values[row]?.[column] ?? null;
      if (typeof value !== 'object') return value;
      const filler = fillers[row]?.[column];
      return calculated(value, Boolean(filler && this.valueAt(filler.cell) === null), { sheet, row, column });
    };
  }

  /** A long spill is asked for by each of its cells, so its evaluation is kept. */
  evaluate(formula: FormulaCell): Evaluated<Call> {
    const evaluation =
      this.ofSpills.get(formula) ?? evaluateWith(this.addIn, formula.formula, { view: this, cell: formula.cell });
    if (formula.spill && formula.spill.rows > 1) this.ofSpills.set(formula, evaluation);
    return evaluation;
  }

  async findSpill(anchor: FormulaCell, reader: WorkbookReader): Promise<void> {
    this.setSpill(anchor, await reader.spillAt(anchor.cell));
  }

  /** Whether a cell to the right of a formula, or below it, could be a part of its result. */
  hasRoomToSpill({ cell }: FormulaCell, size: Size = { rows: 2, columns: 2 }): boolean {
    const { sheet, row, column } = cell;
    const mayShowIt = (next: CellAddress): boolean =>
      !this.fillerOf(next) && (this.valueAt(cell) === null || this.valueAt(next) !== null);
    return (
      (size.rows > 1 && mayShowIt({ sheet, row: row + 1, column })) ||
      (size.columns > 1 && mayShowIt({ sheet, row, column: column + 1 }))
    );
  }

  /** A far cell that no formula takes in need not lengthen every whole column. */
  private shortenReach(areas: readonly Area[]): void {
    const formulas = [
      ...this.outline.names,
      ...this.formulas.map(({ formula, cell }) => ({ formula, sheet: cell.sheet })),
    ];
    const rows = formulas.reduce((most, { formula, sheet }) => Math.max(most, rowsReached(formula, sheet, areas)), 1);
    this.reach.rows = Math.min(this.reach.rows, rows + 1);
  }

  private setSpill(anchor: FormulaCell, spill: Area | undefined): void {
    anchor.spill = spill;
    const { sheet, row, column, rows, columns } = this.filledBy(anchor);
    const { fillers } = this.cellsOn(sheet);
    for (let down = row; down < row + rows; down++)
      for (let across = column; across < column + columns; across++) (fillers[down] ??= [])[across] ??= anchor;
  }

  private cellsOn(sheet: string): SheetCells {
    const cells = this.cells.get(sheet) ?? { values: [], fillers: [], formats: [] };
    this.cells.set(sheet, cells);
    return cells;
  }

  private store({ sheet, row: top, column: left }: Area, block: Block): void {
    const { values, fillers, formats } = this.cellsOn(sheet);
    block.values.forEach((cells, down) =>
      cells.forEach((value, across) => {
        const [row, column] = [top + down, left + across];
        const formula = block.formulas[down]?.[across];
        const format = typeof value === 'number' && block.numberFormats?.[down]?.[across];
        if (format) (formats[row] ??= [])[column] = format;
        if (value !== null) (values[row] ??= [])[column] = value;
        if (formula) this.formulas.push(((fillers[row] ??= [])[column] = { cell: { sheet, row, column }, formula }));
      }),
    );
  }

  /** The copies of a formula differ only in their digits, so one of them is read for all. */
  private givesOneCell({ formula }: FormulaCell): boolean {
    const pattern = formula.replace(/\d+/g, '1');
    if (!this.singles.has(pattern)) {
      const root = parseFormula(formula);
      this.singles.set(pattern, !(root instanceof Unresolved) && givesOneCell(root));
    }
    return this.singles.get(pattern) === true;
  }

  /** Settles what a formula fills from its own result where it can, and says where it cannot. */
  private needsAsking(formula: FormulaCell): boolean {
    if (!this.hasRoomToSpill(formula) || this.givesOneCell(formula)) return false;
    if (SPILL_REFERENCE.test(formula.formula)) return true;
    const { value } = this.evaluate(formula);
    const spill = attempt(() => (isSingle(value) ? 'none' : this.areaShowing(value, formula.cell)));
    if (spill === undefined || spill instanceof Unresolved) return true;
    if (spill !== 'none') this.setSpill(formula, spill);
    return false;
  }

  /** The area from a cell on, if it shows just this value and nothing typed runs on below it. */
  private areaShowing(value: Value, { sheet, row: top, column: left }: CellAddress): Area | undefined {
    const { rows, columns } = value;
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) {
        const cell = { sheet, row: top + row, column: left + column };
        if (row + column > 0 && this.fillerOf(cell)) return undefined;
        if (!this.shows(cell, value.at(row, column) ?? 0)) return undefined;
      }
    const below = { sheet, row: top + rows, column: left };
    return this.valueAt(below) === null || this.fillerOf(below)
      ? { sheet, row: top, column: left, rows, columns }
      : undefined;
  }
}
