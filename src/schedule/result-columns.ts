import { UNIT_SYMBOLS } from '../engine';
import { clauseText } from '../i18n/clauses';
import { HEADINGS } from '../i18n/tables';
import type { Text } from '../i18n/text';
import { Problem } from '../input/problem';
import type { Role } from './headings';
import type { ScheduleKind } from './layout';
import type { Table } from './open-schedule';
import type { RowResult } from './run-schedule';
import { DEGREES } from './units';

export interface ResultColumn {
  /** Its name in JSON. */
  readonly key: string;
  readonly heading: Text;
  readonly unit?: 'load' | 'force';
  readonly isText?: boolean;
}

const FACTOR: ResultColumn = { key: 'factor', heading: HEADINGS.factor };
const MESSAGE: ResultColumn = { key: 'message', heading: HEADINGS.message, isText: true };

const ALWAYS: Readonly<Record<ScheduleKind, readonly ResultColumn[]>> = {
  schedule: [
    { key: 'L', heading: HEADINGS.L, unit: 'load' },
    FACTOR,
    { key: 'clause', heading: HEADINGS.governingClause, isText: true },
    MESSAGE,
  ],
  takedown: [
    { key: 'floor', heading: HEADINGS.floorForce, unit: 'force' },
    { key: 'roof', heading: HEADINGS.roofForce, unit: 'force' },
    { key: 'unreducedFloor', heading: HEADINGS.unreducedForce, unit: 'force' },
    FACTOR,
    MESSAGE,
  ],
};

const WITH_DEAD_LOAD: readonly ResultColumn[] = [
  ...ALWAYS.takedown,
  { key: 'dead', heading: HEADINGS.deadForce, unit: 'force' },
  { key: 'factored', heading: HEADINGS.factoredForce, unit: 'force' },
  { key: 'combination', heading: HEADINGS.expression, isText: true },
];

const headingsOf = (columns: readonly ResultColumn[]): Text[] => columns.map(({ heading }) => heading);

/** The headings that every table of a kind gets. */
export const RESULT_COLUMNS = { schedule: headingsOf(ALWAYS.schedule), takedown: headingsOf(ALWAYS.takedown) } as const;
export const RESULT_HEADINGS = headingsOf([...ALWAYS.schedule, ...WITH_DEAD_LOAD]);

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
