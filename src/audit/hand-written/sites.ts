import { filledDown, shapeOf } from '../../spreadsheet/formula/rewrite';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import type { CellAddress } from '../../spreadsheet/port';
import type { Snapshot } from '../tracing/evaluate';
import { type Expression, type Site, expressionOf } from './expression';

interface Shape {
  readonly root: Expression;
  /** Of its first copy. */
  readonly sheet: string;
  readonly row: number;
  /** The text of a copy so many rows further down. A spill has none. */
  readonly copy?: (rows: number) => string;
}

/** A workbook's formulas. Those of one shape in one column share their expression. */
export class Sites {
  /** By sheet, row and column. */
  readonly all: Site[] = [];
  /** The first copy of each shape. */
  readonly firsts: Site[] = [];
  private readonly shapes = new Map<string, Shape>();
  /** By column: the shape last met there, which the next formula most likely has too. */
  private readonly latest: (Shape | undefined)[] = [];
  private readonly sheets = new Map<string, Site[][]>();

  constructor(readonly snapshot: Snapshot) {}

  add(filler: FormulaCell): void {
    const { cell, formula } = filler;
    const height = this.snapshot.filledBy(filler).rows;
    const { sheet, row, column } = cell;
    const last = this.latest[column];
    const isCopy = height === 1 && last?.sheet === sheet && last.copy?.(row - last.row) === formula;
    const key = isCopy ? '' : height > 1 ? `${column} ${row} ${sheet}` : `${column} ${sheet}${shapeOf(formula, cell)}`;
    const known = isCopy ? last : this.shapes.get(key);
    const shape = (this.latest[column] = known ?? {
      root: expressionOf(formula, { view: this.snapshot, cell }),
      sheet,
      row,
      copy: height > 1 ? undefined : filledDown(formula),
    });
    const rows = this.sheets.get(sheet) ?? [];
    this.sheets.set(sheet, rows);
    for (let own = row; own < row + height; own++) {
      const site = { sheet, row: own, column, root: shape.root, down: own - shape.row, index: this.all.length };
      this.all.push(((rows[own] ??= [])[column] = site));
      if (!known && own === row) this.firsts.push(site);
    }
    if (!known) this.shapes.set(key, shape);
  }

  at({ sheet, row, column }: CellAddress): Site | undefined {
    return this.sheets.get(sheet)?.[row]?.[column];
  }
}

/** Well within the stack, though one memo's work may call on another's. */
const DEEPEST = 16;

class TooDeep {
  constructor(
    readonly memo: object,
    readonly site: Site,
  ) {}
}

/**
 * Works something out once for each cell, from the same for the cells that it refers to. A chain too long for the stack
 * is done from its far end. A cell that leads back to itself gets undefined there.
 */
export class SiteMemo<T> {
  /** By the cell's index. Null for one that has no result, or none yet. */
  private readonly known: (T | null | undefined)[];
  private depth = 0;

  constructor(
    private readonly work: (site: Site) => T,
    size = 0,
  ) {
    this.known = new Array(size);
  }

  get(site: Site): T | undefined {
    const known = this.known[site.index];
    if (known !== undefined) return known ?? undefined;
    if (this.depth >= DEEPEST) throw new TooDeep(this, site);
    if (this.depth > 0) return this.compute(site);
    const waiting = [site];
    for (let next = waiting.pop(); next; next = waiting.pop())
      try {
        this.compute(next);
      } catch (thrown) {
        if (!(thrown instanceof TooDeep) || thrown.memo !== this) throw thrown;
        this.known[next.index] = null;
        waiting.push(next, thrown.site);
      }
    return this.known[site.index] ?? undefined;
  }

  private compute(site: Site): T {
    this.known[site.index] = null;
    this.depth++;
    try {
      const result = this.work(site);
      this.known[site.index] = result ?? null;
      return result;
    } catch (thrown) {
      this.known[site.index] = undefined;
      throw thrown;
    } finally {
      this.depth--;
    }
  }
}
