import { Problem } from '../../input/problem';
import type { Role } from '../../schedule/headings';
import type { RowResult } from '../../schedule/run-schedule';
import { type Cell, isErrorCell } from '../../spreadsheet/cells';
import { FileError } from '../../spreadsheet/files/file-error';
import { sameCell } from '../../spreadsheet/formula/coercion';
import { type Names, compile } from './compile';
import { cellsAt } from './formulas/named-sheet';
import { HEADING_ROW, type PlainRow, type PlainTable } from './plain-table';
import { inputId } from './plan';
import { PLAIN } from './text';

/** Works out a member row's added columns, in the order of the plan. Rows must come top down. */
export function rowCalculator(table: PlainTable): (row: PlainRow, inputs: readonly Cell[]) => Cell[] {
  const { schedule, constants, plans } = table;
  const { columns } = schedule.layout;
  const slots = new Map(plans.first.map(({ id }, slot) => [id, slot]));
  const inputColumns = new Map(Object.entries(columns).map(([role, column]) => [inputId(role as Role), column]));
  const totals = new Map(plans.first.flatMap(({ total }) => (total ? [[total.name, total.whenWritten] as const] : [])));

  let current = { number: 0, inputs: [] as readonly Cell[], values: [] as Cell[], above: [] as Cell[] };
  const names: Names = {
    table: (name) => cellsAt(constants, name),
    cell(name) {
      const [where, id] = name.split('.');
      if (id === undefined) {
        const value = totals.get(name) ?? cellsAt(constants, name)[0]?.[0] ?? null;
        return () => value;
      }
      const [column, slot = -1] = [inputColumns.get(id), slots.get(id)];
      if (column !== undefined) return () => current.inputs[column] ?? null;
      return where === 'above' ? () => current.above[slot] ?? null : () => current.values[slot] ?? null;
    },
  };
  const plainValues: Readonly<Record<string, () => Cell>> = {
    place: () => current.number - HEADING_ROW,
    writtenMember() {
      const member = current.inputs[columns.id ?? -1] ?? null;
      return isErrorCell(member) ? '?' : member;
    },
  };
  const compiled = new Map(
    Object.entries(plans).map(([standing, plan]) => [
      standing,
      plan.map(({ id, formula, whenWritten }) => {
        if (whenWritten !== undefined) return () => whenWritten;
        return formula === undefined ? plainValues[id] : compile(formula, names);
      }),
    ]),
  );

  /** The values of the rows that a later row adds to, kept only until then. */
  const awaited = new Map<number | undefined, Cell[]>();
  const isAwaited = new Set(table.rows.map(({ above }) => above));
  return ({ number, standing = 'first', above }, inputs) => {
    current = { number, inputs, values: [], above: awaited.get(above) ?? [] };
    for (const work of compiled.get(standing) ?? []) current.values.push(work?.() ?? null);
    awaited.delete(above);
    if (isAwaited.has(number)) awaited.set(number, current.values);
    return current.values;
  };
}

/** The formulas are a second statement of the rules. No workbook leaves with a number that the engine does not give. */
export function checkAgainstEngine(table: PlainTable, values: readonly Cell[], { row, result }: RowResult): void {
  table.plans.first.forEach(({ id, isResult }, slot) => {
    const value = values[slot];
    if (!isResult || typeof value !== 'number') return;
    const expected = result instanceof Problem ? undefined : result[id as keyof typeof result];
    if (expected === undefined || !sameCell(value, expected)) throw new FileError(PLAIN.disagrees(row + 1));
  });
}
