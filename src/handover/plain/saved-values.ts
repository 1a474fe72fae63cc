import { Problem } from '../../input/problem';
import type { RowResult } from '../../schedule/run-schedule';
import { type Cell, isErrorCell } from '../../spreadsheet/cells';
import { FileError } from '../../spreadsheet/files/file-error';
import { type Names, compile } from './compile';
import { cellsAt } from './formulas/named-sheet';
import { noteWriter } from './notes';
import type { PlainTable } from './plain-table';
import { TABLE_INTACT, inputId } from './plan';
import type { PlainRow } from './rows';
import { PLAIN } from './text';

/** Sums taken in another order differ in their last digits. */
const TOLERANCE = 1e-11;

/** How the cells above come together, and what stands for none. MIN and MAX pass over text. */
const GATHERED: Readonly<Record<string, readonly [gather: (a: number, b: number) => number, none: number]>> = {
  sum: [(a, b) => a + b, 0],
  min: [Math.min, Infinity],
  max: [Math.max, -Infinity],
};

/** Gives a function that works out a member row's added columns, in the order of the plan. Ask once for each row. */
export function rowCalculator(
  table: PlainTable,
): (row: PlainRow, inputs: readonly Cell[], result: RowResult) => Cell[] {
  const { constants, plan, given } = table;
  const slots = new Map(plan.map(({ id }, slot) => [id, slot]));
  const inputColumns = new Map(given.map(({ index }) => [inputId(index), index]));

  let current = { row: {} as PlainRow, inputs: [] as readonly Cell[], values: [] as Cell[], above: [] as Cell[][] };
  const names: Names = {
    row: () => current.row.number,
    table: (name) => cellsAt(constants, name),
    cell(name) {
      const [where = '', id] = name.split('.');
      if (id === undefined) {
        const value = name === TABLE_INTACT ? 1 : (cellsAt(constants, name)[0]?.[0] ?? null);
        return () => value;
      }
      const [column, slot = -1, [gather, none] = []] = [inputColumns.get(id), slots.get(id), GATHERED[where]];
      if (column !== undefined) return () => current.inputs[column] ?? null;
      if (!gather) return () => current.values[slot] ?? null;
      return () => {
        let all = none as number;
        for (const { [slot]: cell } of current.above) {
          if (isErrorCell(cell)) return cell;
          if (typeof cell === 'number') all = gather(all, cell);
        }
        return all;
      };
    },
  };
  const work = plan.map(({ formula, written }): (() => Cell) => {
    if (written) return () => written(current.row, current.inputs);
    return formula === undefined ? () => null : compile(formula, names);
  });
  const noteOn = noteWriter(table);
  const firstResult = plan.findIndex(({ isResult }) => isResult);

  /** Each row's steps, kept until it is written and the row below has added to them. */
  const kept = new Map<PlainRow, { readonly values: Cell[]; uses: number }>();
  const isCarried = new Set(table.rows.flatMap(({ above }) => above));
  function take(row: PlainRow): Cell[] {
    const steps = kept.get(row) as { values: Cell[]; uses: number };
    if (--steps.uses === 0) kept.delete(row);
    return steps.values;
  }

  return (wanted, inputs, result) => {
    // The rows above in the building may stand anywhere in the sheet.
    const pending = kept.has(wanted) ? [] : [wanted];
    for (const row of pending) pending.push(...row.above.filter((each) => !kept.has(each)));
    for (const row of pending.reverse()) {
      current = { row, inputs: row === wanted ? inputs : table.inputs(row), values: [], above: row.above.map(take) };
      for (let slot = 0; slot < firstResult; slot++) current.values.push(work[slot]?.() ?? null);
      kept.set(row, { values: current.values, uses: isCarried.has(row) ? 2 : 1 });
    }
    current = { row: wanted, inputs, values: take(wanted), above: [] };
    current.values[slots.get('note') ?? -1] = noteOn(result) || null;
    for (let slot = firstResult; slot < work.length; slot++) current.values.push(work[slot]?.() ?? null);
    checkAgainstEngine(table, current.values, result);
    return current.values;
  };
}

/** The formulas are a second statement of the rules. No workbook leaves with a number that the engine does not give. */
function checkAgainstEngine(table: PlainTable, values: readonly Cell[], { row, result }: RowResult): void {
  table.plan.forEach(({ id, isResult }, slot) => {
    const value = values[slot];
    if (!isResult || typeof value !== 'number') return;
    const expected = result instanceof Problem ? NaN : Number(result[id as keyof typeof result]);
    if (!(Math.abs(value - expected) <= TOLERANCE * expected))
      throw new FileError(PLAIN.disagrees(row + table.schedule.firstRowNumber));
  });
}
