import { isPersian } from '../i18n/text';
import { type Basis, DEFAULT_BASIS } from '../input/basis';
import { type Parameter, type ValuesOf, columnReader, readCell } from '../input/parameter';
import { Problem } from '../input/problem';
import { INPUT } from '../input/text';
import { type Arguments, type Cell, type Grid, asGrid, isBlank } from '../spreadsheet/cells';
import { MAX_RESULTS } from '../spreadsheet/limits';

const PERSIAN_DEFAULT: Basis = { ...DEFAULT_BASIS, language: 'fa' };

/** An argument of more than one cell. */
interface Range {
  readonly index: number;
  readonly parameter: Parameter<unknown>;
  readonly grid: Grid;
  readonly rows: number;
  readonly columns: number;
  readonly takesNumbers: boolean;
  readonly read: (cell: Cell | undefined) => unknown;
}

const sizeOf = ({ rows, columns }: { rows: number; columns: number }): string => `${rows}×${columns}`;
const describe = (range: Range): string => `${range.parameter.name} (${sizeOf(range)})`;

const HAS_AT = 'at' in Array.prototype;

function cellOf({ grid, rows, columns }: Range, row: number, column: number): Cell | undefined {
  const cells = grid[rows === 1 ? 0 : row];
  const index = columns === 1 ? 0 : column;
  // Indexing rows of numbers and rows of text at one place makes V8 rewrite each row, which doubles a call's time.
  return HAS_AT ? cells?.at(index) : cells?.[index];
}

/** The arguments of one call, broadcast against each other as Excel does, and read one position at a time. */
export class Call<P extends readonly Parameter<unknown>[]> {
  readonly rows: number;
  readonly columns: number;
  /** What is wrong with the sizes, which spoils the whole call. */
  readonly misfit: Problem | undefined;

  private readonly grids: readonly Grid[];
  private readonly ranges: Range[] = [];
  /** Single cells are read into this once, and ranges at each position. */
  private readonly current: unknown[];
  private readonly singlesAreGood: boolean;
  private readonly basisIndex: number;

  constructor(
    private readonly parameters: P,
    args: Arguments,
  ) {
    this.grids = parameters.map((_, index) => asGrid(args[index]));
    this.current = parameters.map((parameter, index) => {
      const grid = this.grids[index] ?? [];
      const [rows, columns] = [grid.length, grid[0]?.length ?? 0];
      if (rows * columns === 1) return readCell(parameter, grid[0]?.[0]);
      const { takesNumbers = false } = parameter;
      this.ranges.push({ index, parameter, grid, rows, columns, takesNumbers, read: columnReader(parameter) });
      return undefined;
    });
    this.singlesAreGood = !this.current.some((value) => value instanceof Problem);
    this.basisIndex = parameters.findIndex(({ name }) => name === 'basis');
    this.rows = Math.max(1, ...this.ranges.map(({ rows }) => rows));
    this.columns = Math.max(1, ...this.ranges.map(({ columns }) => columns));
    this.misfit = this.checkSizes();
  }

  /** The values at a position, good until the next one is read. Undefined marks a spare row. */
  at(row: number, column: number): ValuesOf<P> | Problem | undefined {
    let good = this.singlesAreGood;
    for (const range of this.ranges) {
      const cell = cellOf(range, row, column);
      // Most cells of a long range are plain numbers, and need no reading.
      if (range.takesNumbers && typeof cell === 'number' && cell !== 0 && Number.isFinite(cell))
        this.current[range.index] = cell;
      else if ((this.current[range.index] = range.read(cell)) instanceof Problem) good = false;
    }
    if (good) return this.current as unknown as ValuesOf<P>;
    return this.isSpare(row, column) ? undefined : this.current.find((value) => value instanceof Problem);
  }

  /** One argument at the position last read, even where another was bad. */
  argument<T>(parameter: Parameter<T>): T | Problem {
    return this.current[this.parameters.indexOf(parameter)] as T | Problem;
  }

  /** Whether any cell of an argument passes a test. */
  holds(parameter: Parameter<unknown>, test: (cell: Cell) => boolean): boolean {
    const grid = this.grids[this.parameters.indexOf(parameter)] ?? [];
    return grid.some((cells) => cells.some(test));
  }

  /** The basis at the position last read. A function that takes none answers in the script that it was asked in. */
  basis(row = 0, column = 0): Basis {
    if (this.basisIndex >= 0) {
      const basis = this.current[this.basisIndex];
      return basis === undefined || basis instanceof Problem ? DEFAULT_BASIS : (basis as Basis);
    }
    const cells = this.grids.map((grid) => (grid[row] ?? grid[0])?.[grid[0]?.length === 1 ? 0 : column]);
    return cells.some((cell) => typeof cell === 'string' && isPersian(cell)) ? PERSIAN_DEFAULT : DEFAULT_BASIS;
  }

  /** For a function that takes no ranges, or none in the named argument. */
  mustBeSingle(name?: string): Problem | undefined {
    const range = this.ranges.find(({ parameter }) => name === undefined || parameter.name === name);
    return range && new Problem(INPUT.needsOneCell(describe(range)));
  }

  /** For a function that gives a row for each member. */
  mustBeOneLine(): Problem | undefined {
    return (
      this.misfit ?? (this.rows > 1 && this.columns > 1 ? new Problem(INPUT.needsOneLine(sizeOf(this))) : undefined)
    );
  }

  /** The values of the nth member, whether the ranges run down or across. */
  member(index: number): ValuesOf<P> | Problem | undefined {
    return this.rows > 1 ? this.at(index, 0) : this.at(0, index);
  }

  private isSpare(row: number, column: number): boolean {
    const allBlank = this.ranges.every((range) => isBlank(cellOf(range, row, column)));
    return allBlank && this.ranges.some(({ parameter }) => parameter.marksRows);
  }

  private checkSizes(): Problem | undefined {
    for (const side of ['rows', 'columns'] as const) {
      const [first, ...others] = this.ranges.filter((range) => range[side] > 1);
      const other = others.find((range) => range[side] !== first?.[side]);
      if (first && other) return new Problem(INPUT.sizesClash(describe(first), describe(other)));
    }
    return this.rows * this.columns > MAX_RESULTS
      ? new Problem(INPUT.tooManyCells(sizeOf(this), MAX_RESULTS))
      : undefined;
  }
}
