import { areaOf, fullAddress, intersection } from '../address';
import type { Cell } from '../cells';
import { MAX_RESULTS } from '../limits';
import type { Area, Block, CellAddress, WorkbookReader } from '../port';
import { UNRESOLVED } from './text';
import { Unresolved } from './unresolved';
import { type Outline, WorkbookView, calculated } from './view';

/** A view that reads only what is asked for. What it lacks is unresolved at first, and `settle` fetches it. */
export class LazyView extends WorkbookView {
  private readonly blocks = new Map<string, Block>();
  private readonly spills = new Map<string, Area | undefined>();
  private readonly wanted = new Map<string, () => Promise<unknown>>();

  constructor(
    private readonly reader: WorkbookReader,
    outline: Outline,
  ) {
    super(outline);
  }

  /** Repeats a piece of work until it has had every cell that it asks for. */
  async settle<T>(work: () => T): Promise<T> {
    for (;;) {
      const result = work();
      if (this.wanted.size === 0) return result;
      const fetches = [...this.wanted.values()];
      this.wanted.clear();
      await Promise.all(fetches.map((fetch) => fetch()));
    }
  }

  cellsOf(area: Area, leftOut?: RegExp): (row: number, column: number) => Cell {
    const used = this.sheet(area.sheet)?.used;
    const filled = used && intersection(area, used);
    if (!filled) return () => null;
    if (filled.rows * filled.columns > MAX_RESULTS) throw new Unresolved(UNRESOLVED.tooLarge);
    const { values, formulas } = this.fetched(this.blocks, fullAddress(filled), () => this.reader.read(filled));
    return (down, across) => {
      const cell = { sheet: area.sheet, row: area.row + down, column: area.column + across };
      const [row, column] = [cell.row - filled.row, cell.column - filled.column];
      if (leftOut?.test(formulas[row]?.[column] ?? '')) return null;
      return calculated(values[row]?.[column] ?? null, Boolean(formulas[row]?.[column]), cell);
    };
  }

  spillAt({ sheet, row, column }: CellAddress): Area | undefined {
    const cell = { sheet, row, column };
    return this.fetched(this.spills, `${fullAddress(areaOf(cell))}#`, () => this.reader.spillAt(cell));
  }

  private fetched<T>(store: Map<string, T>, address: string, fetch: () => Promise<T>): T {
    if (store.has(address)) return store.get(address) as T;
    this.wanted.set(address, async () => store.set(address, await fetch()));
    throw new Unresolved(UNRESOLVED.noValue(address));
  }
}
