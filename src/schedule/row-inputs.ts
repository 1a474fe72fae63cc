import { type FloorMember, type Member, type TakedownRow, isRoof } from '../engine';
import { numberOrZero, optionalName, requiredName } from '../input/kinds';
import { parseNumber } from '../input/numbers';
import { type Parameter, columnReader, wrongKind } from '../input/parameter';
import { AT, FLOORS, KLL, L0, SLOPE, SPAN, USE } from '../input/parameters';
import { Problem } from '../input/problem';
import { ALLOWED } from '../input/text';
import { OCCUPANCY_NAMES, REDUCIBLE_NAMES } from '../input/vocabularies';
import { type Cell, isErrorCell } from '../spreadsheet/cells';
import { type Role, cellText } from './headings';
import { columnsOf } from './layout';
import type { Table } from './table';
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
  fromNumber: (answer) => (answer === 0 || answer === 1 ? answer === 1 : wrongKind(REDUCIBLE, String(answer))),
  fromText: (text) => (text.includes('-1') ? wrongKind(REDUCIBLE, text) : REDUCIBLE_NAMES.read('reducible', text)),
};

type Cells = readonly Cell[];
type Reader<T> = (cells: Cells) => T | Problem;

export function cellReader<T>({ layout }: Table, role: Role, parameter: Parameter<T>): Reader<T> {
  const column = layout.columns[role];
  if (column === undefined) return () => parameter.blank;
  const read = columnReader(parameter);
  const { takesNumbers } = parameter;
  return (cells) => {
    const cell = cells[column];
    // Most cells of a long table are plain numbers, and need no reading.
    return takesNumbers && typeof cell === 'number' && cell > 0 && cell < Infinity ? (cell as T) : read(cell);
  };
}

/** Adds up the columns of one role. A dash is nothing, as in most tables. */
export function sumReader({ layout }: Table, role: Role): Reader<number> | undefined {
  const amount = numberOrZero(role, ROLE_NAMES[role]);
  const read = columnReader({ ...amount, fromText: (text) => (saysNoUnit(text) ? 0 : amount.fromText(text)) });
  const columns = columnsOf(layout, role);
  if (columns.length === 0) return undefined;
  return (cells) => {
    let sum = 0;
    for (const column of columns) {
      const value = read(cells[column]);
      if (value instanceof Problem || value < 0) return value;
      sum += value;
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
  const readReducible = columns.reducible === undefined ? undefined : cellReader(table, 'reducible', REDUCIBLE);
  const readSpan = columns.span === undefined ? undefined : cellReader(table, 'span', SPAN);
  const readPercent = columnReader(SLOPE);
  const readSlope = (cell: Cell | undefined): number | Problem =>
    readPercent(table.slopeInDegrees ? inDegrees(cell) : cell);
  const readPartition = sumReader(table, 'partition');
  const readDead = sumReader(table, 'dead');
  const readSelfWeight = sumReader(table, 'selfWeight');

  const isTakedown = table.kind === 'takedown';

  let problem: Problem | undefined;
  /** Keeps the row's first problem. */
  const good = <T>(value: T | Problem): T => {
    if (value instanceof Problem) problem ??= value;
    return value as T;
  };
  const orElse = <T>(value: T | Problem, otherwise: T): T => (value instanceof Problem ? otherwise : value);

  return (cells) => {
    const L0 = readLoad(cells);
    const member = readKLL(cells);
    const area = readArea(cells);
    const use = readUse(cells);
    const isVoid = area === AT.blank && isTakedown && parseNumber(cellText(cells[columns.AT ?? -1])) === 0;
    const mayLackKLL =
      member === KLL.blank && (isVoid || (!isTakedown && isRoof({ L0: orElse(L0, 0), use: orElse(use, undefined) })));
    problem = undefined;
    const inputs: RowInputs = {
      L0: isVoid ? orElse(L0, 0) : good(L0),
      KLL: mayLackKLL ? undefined : good(member),
      AT: isVoid ? 0 : good(area),
      floors: good(readFloors(cells)),
      use: isVoid ? orElse(use, undefined) : good(use),
      reducible: readReducible && good(readReducible(cells)),
      span: readSpan && good(readSpan(cells)),
      slope: columns.slope === undefined ? 0 : good(readSlope(cells[columns.slope])),
      partition: readPartition && good(readPartition(cells)),
      dead: readDead && good(readDead(cells)),
      selfWeight: readSelfWeight && good(readSelfWeight(cells)),
    };
    return problem ?? inputs;
  };
}
