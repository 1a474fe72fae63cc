import { findFunction } from '../../functions';
import type { Trace, WorksheetFunction } from '../../functions/worksheet-function';
import type { Arguments, Cell, Grid, Position, ResultGrid } from '../../spreadsheet/cells';
import type { Argument } from '../../spreadsheet/formula/evaluate';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import { type Link, OMITTED, type Part, type Value, WHOLE, fitted, toGrid } from '../../spreadsheet/formula/value';
import { CALLS } from './text';

/** One call of an LLR function in a formula, and its result. */
export class LlrCall implements Value {
  private grids: (Grid | null | Unresolved)[] | undefined;
  private fresh: ResultGrid | undefined;
  private tracer: ((position: Position) => Trace | undefined) | undefined;

  constructor(
    readonly fn: WorksheetFunction,
    readonly text: string,
    readonly args: readonly Argument[],
    /** The arguments as the host evaluated them. They stand in for those that cannot be worked out. */
    readonly caught?: Arguments,
  ) {}

  /** Each argument's cells, null where it is left out, or why it is not known. */
  get inputs(): readonly (Grid | null | Unresolved)[] {
    return (this.grids ??= this.args.map(({ value }, index) => {
      const grid = value === OMITTED ? null : attempt(() => toGrid(value));
      return grid instanceof Unresolved && this.caught ? (this.caught[index] ?? null) : grid;
    }));
  }

  /** Why the call cannot be calculated, if it cannot. */
  get unresolved(): Unresolved | undefined {
    const { name, parameters } = this.fn;
    if (this.args.length > parameters.length && !parameters.some(({ repeating }) => repeating))
      return new Unresolved(CALLS.tooManyArguments(name));
    return this.inputs.find((input) => input instanceof Unresolved);
  }

  get result(): ResultGrid {
    return (this.fresh ??= this.fn.evaluate(this.knownInputs()));
  }

  get rows(): number {
    return this.result.length;
  }

  get columns(): number {
    return this.result[0]?.length ?? 0;
  }

  at(row: number, column: number): Cell {
    return this.result[row]?.[column] ?? null;
  }

  trace(position: Position): Trace | undefined {
    this.tracer ??= this.fn.tracer(this.knownInputs());
    return this.tracer(position);
  }

  /** The arguments' names. After the first, EXPLAIN's are those of the function that it explains. */
  names(): string[] {
    const names = this.fn.parameters.map(({ name }) => name);
    const [first] = this.inputs;
    if (this.fn.name !== 'EXPLAIN' || !first || first instanceof Unresolved) return names;
    const explained = findFunction(String(first[0]?.[0]).trim());
    return explained ? [...names.slice(0, 1), ...explained.parameters.map(({ name }) => name)] : names;
  }

  /** The part of an argument that a part of the result is calculated from. */
  partOf(index: number, part: Part): Part {
    const grid = this.inputs[index];
    const size = attempt(() => {
      const { value = OMITTED } = this.args[index] ?? {};
      return Array.isArray(grid) ? { rows: grid.length, columns: grid[0].length } : fitted(WHOLE, value);
    });
    if (size instanceof Unresolved) return WHOLE;
    // A call that is refused as a whole gives one cell, which stands for all its rows.
    const refused = !this.unresolved && this.rows * this.columns === 1;
    if (refused || this.fn.fills === 'table') return fitted(WHOLE, size);
    if (this.fn.fills === 'cell') return fitted(part, size);
    // The members may run down or across, but their results run down.
    const across = size.rows === 1;
    return fitted(
      across ? { ...WHOLE, column: part.row, columns: part.rows } : { ...part, column: 0, columns: Infinity },
      size,
    );
  }

  links(part: Part): Link[] {
    return this.args.map(({ value }, index) => ({ value, part: this.partOf(index, part) }));
  }

  private knownInputs(): Arguments {
    const { unresolved } = this;
    if (unresolved) throw unresolved;
    return this.inputs as Arguments;
  }
}
