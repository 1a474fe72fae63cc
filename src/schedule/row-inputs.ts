import { type FloorMember, type Member, type TakedownRow, isRoof } from '../engine';
import { numberOrZero, optionalName, requiredName } from '../input/kinds';
import { parseNumber } from '../input/numbers';
import { type Parameter, columnReader } from '../input/parameter';
import { AT, FLOORS, KLL, L0, SLOPE, SPAN, USE } from '../input/parameters';
import { Problem } from '../input/problem';
import { ALLOWED } from '../input/text';
import { OCCUPANCY_NAMES, REDUCIBLE_NAMES } from '../input/vocabularies';
import { type Cell, isBlank, isErrorCell } from '../spreadsheet/cells';
import { type Role, cellText } from './headings';
import { columnsOf } from './layout';
import type { Table } from './open-schedule';
import { ROLE_NAMES } from './text';
import { saysNoUnit } from './units';

/** What a row says, read as the worksheet functions read their arguments. */
export interface RowInputs extends Omit<FloorMember, 'KLL'>, Pick<TakedownRow, 'partition' | 'dead' | 'selfWeight'> {
  /** Absent only where there is no use for it: on a schedule's roof, or on a takedown's storey with no floor. */
  readonly KLL: number | Member | undefined;
  /** In percent. */
  readonly slope: number;
}

/** Stands in for L0 in a table that has no such column. */
const LOAD_FROM_USE = requiredName(USE.name, USE.help, OCCUPANCY_NAMES, ALLOWED.occupancy);

const REDUCIBLE: Parameter<boolean | undefined> = {
  ...optionalName('reducible', ROLE_NAMES.reducible, REDUCIBLE_NAMES, ALLOWED.yesOrNo),
  fromBoolean: (answer) => answer,
  fromNumber: (answer) => REDUCIBLE_NAMES.read('reducible', String(answer)),
};

type Cells = readonly Cell[];
type Reader<T> = (cells: Cells) => T | Problem;

export function cellReader<T>({ layout }: Table, role: Role, parameter: Parameter<T>): Reader<T> {
  const column = layout.columns[role];
  if (column === undefined) return () => parameter.blank;
  const read = columnReader(parameter);
  return (cells) => read(cells[column]);
}

/** Adds up the columns of one role. A dash is nothing, as in most tables. */
function sumReader({ layout }: Table, role: Role): Reader<number | undefined> {
  const amount = numberOrZero(role, ROLE_NAMES[role]);
  const read = columnReader({ ...amount, fromText: (text) => (saysNoUnit(text) ? 0 : amount.fromText(text)) });
  const columns = columnsOf(layout, role);
  return (cells) => {
    let sum: number | undefined;
    for (const column of columns) {
      const value = read(cells[column]);
      if (value instanceof Problem || value < 0) return value;
      sum = (sum ?? 0) + value;
    }
    return sum;
  };
}

function inDegrees(cell: Cell | undefined): Cell | undefined {
  const bareNumber = !isErrorCell(cell) && typeof parseNumber(cellText(cell)) === 'number';
  return bareNumber ? `${cellText(cell)}°` : cell;
}

export function rowReader(table: Table): Reader<RowInputs> {
  const { columns } = table.layout;
  const readLoad = columns.L0 === undefined ? cellReader(table, 'use', LOAD_FROM_USE) : cellReader(table, 'L0', L0);
  const readKLL = cellReader(table, 'KLL', KLL);
  const readArea = cellReader(table, 'AT', AT);
  const readFloors = cellReader(table, 'floors', FLOORS);
  const readUse = cellReader(table, 'use', USE);
  const readReducible = cellReader(table, 'reducible', REDUCIBLE);
  const readSpan = cellReader(table, 'span', SPAN);
  const readPercent = columnReader(SLOPE);
  const readSlope = (cell: Cell | undefined): number | Problem =>
    readPercent(table.slopeInDegrees ? inDegrees(cell) : cell);
  const readPartition = sumReader(table, 'partition');
  const readDead = sumReader(table, 'dead');
  const readSelfWeight = sumReader(table, 'selfWeight');

  return (cells) => {
    const inputs = {
      L0: readLoad(cells),
      KLL: readKLL(cells) as RowInputs['KLL'] | Problem,
      AT: readArea(cells),
      floors: readFloors(cells),
      use: readUse(cells),
      reducible: readReducible(cells),
      span: readSpan(cells),
      slope: columns.slope === undefined ? 0 : readSlope(cells[columns.slope]),
      partition: readPartition(cells),
      dead: readDead(cells),
      selfWeight: readSelfWeight(cells),
    };
    const { L0, use } = inputs;
    const isVoid =
      inputs.AT === AT.blank && table.kind === 'takedown' && parseNumber(cellText(cells[columns.AT ?? -1])) === 0;
    if (isVoid)
      Object.assign(inputs, {
        AT: 0,
        L0: L0 instanceof Problem ? 0 : L0,
        use: use instanceof Problem ? undefined : use,
      });
    if (inputs.KLL instanceof Problem && isBlank(cells[columns.KLL ?? -1])) {
      const isRoofAlone =
        table.kind === 'schedule' && !(L0 instanceof Problem || use instanceof Problem) && isRoof({ L0, use });
      if (isVoid || isRoofAlone) inputs.KLL = undefined;
    }
    for (const name in inputs) {
      const value = inputs[name as keyof typeof inputs];
      if (value instanceof Problem) return value;
    }
    return inputs as RowInputs;
  };
}
