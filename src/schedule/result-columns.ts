import { UNIT_SYMBOLS } from '../engine';
import { clauseText } from '../i18n/clauses';
import { Problem } from '../input/problem';
import type { Role } from './headings';
import { ALWAYS, MESSAGE, type ResultColumn, WITH_DEAD_LOAD } from './result-headings';
import type { RowResult } from './run-schedule';
import type { Table } from './table';
import { DEGREES } from './units';

/** The columns of `resultCells`. */
export function resultColumns({ kind, layout: { columns } }: Table): readonly ResultColumn[] {
  return columns.dead === undefined && columns.selfWeight === undefined ? ALWAYS[kind] : WITH_DEAD_LOAD;
}

/** A row's results. A bad row has only its message, and null in the other cells. */
export function resultCells({ result, message }: RowResult, table: Table): (number | string | null)[] {
  if (result instanceof Problem) return resultColumns(table).map((column) => (column === MESSAGE ? message : null));
  if ('L' in result) return [result.L, result.factor, clauseText(result.clause, table.basis.language), message];
  const { floor, roof, unreducedFloor, factor, dead, factored = 0, combination = '' } = result;
  const live = [floor, roof, unreducedFloor, factor, message];
  return dead === undefined ? live : [...live, dead, factored, combination];
}

/** The unit in which a table's column of this role is read. */
export function unitOf(role: Role | undefined, { basis, slopeInDegrees }: Table): string | undefined {
  const { load, area, length, force } = UNIT_SYMBOLS[basis.units];
  const perArea = { L0: load, partition: load, dead: load };
  const slope = slopeInDegrees ? DEGREES.symbol : '%';
  const units: Partial<Record<Role, string>> = { ...perArea, selfWeight: force, AT: area, span: length, slope };
  return role && units[role];
}
