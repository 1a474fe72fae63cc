import { type FloorMember, type Member, isRoof } from '../engine';
import { requiredName } from '../input/kinds';
import { parseNumber } from '../input/numbers';
import { type Parameter, columnReader } from '../input/parameter';
import { AT, FLOORS, KLL, L0, SLOPE, SPAN, USE } from '../input/parameters';
import { Problem } from '../input/problem';
import { ALLOWED } from '../input/text';
import { OCCUPANCY_NAMES } from '../input/vocabularies';
import { type Cell, isBlank, isErrorCell } from '../spreadsheet/cells';
import { type Role, cellText } from './headings';
import type { Schedule } from './open-schedule';

/** What a row says, read as the worksheet functions read their arguments. */
export interface RowInputs extends Omit<FloorMember, 'KLL'> {
  /** Absent only on a roof row of a plain schedule, which has no use for it. */
  readonly KLL: number | Member | undefined;
  /** In percent. */
  readonly slope: number;
}

/** Stands in for L0 in a table that has no such column. */
const LOAD_FROM_USE = requiredName(USE.name, USE.help, OCCUPANCY_NAMES, ALLOWED.occupancy);

type Cells = readonly Cell[];

export function cellReader<T>(
  { layout }: Schedule,
  role: Role,
  parameter: Parameter<T>,
): (cells: Cells) => T | Problem {
  const column = layout.columns[role];
  const read = columnReader(parameter);
  return column === undefined ? () => parameter.blank : (cells) => read(cells[column]);
}

function inDegrees(cell: Cell | undefined): Cell | undefined {
  const bareNumber = !isErrorCell(cell) && typeof parseNumber(cellText(cell)) === 'number';
  return bareNumber ? `${cellText(cell)}°` : cell;
}

export function rowReader(schedule: Schedule): (cells: Cells) => RowInputs | Problem {
  const { columns } = schedule.layout;
  const readLoad =
    columns.L0 === undefined ? cellReader(schedule, 'use', LOAD_FROM_USE) : cellReader(schedule, 'L0', L0);
  const readKLL = cellReader(schedule, 'KLL', KLL);
  const readArea = cellReader(schedule, 'AT', AT);
  const readFloors = cellReader(schedule, 'floors', FLOORS);
  const readUse = cellReader(schedule, 'use', USE);
  const readSpan = cellReader(schedule, 'span', SPAN);
  const readPercent = columnReader(SLOPE);
  const readSlope = (cell: Cell | undefined): number | Problem =>
    readPercent(schedule.slopeInDegrees ? inDegrees(cell) : cell);

  return (cells) => {
    const inputs = {
      L0: readLoad(cells),
      KLL: readKLL(cells) as RowInputs['KLL'] | Problem,
      AT: readArea(cells),
      floors: readFloors(cells),
      use: readUse(cells),
      span: readSpan(cells),
      slope: columns.slope === undefined ? 0 : readSlope(cells[columns.slope]),
    };
    const { L0, use } = inputs;
    const mayLackKLL = schedule.kind === 'schedule' && isBlank(cells[columns.KLL ?? -1]);
    if (mayLackKLL && !(L0 instanceof Problem || use instanceof Problem) && isRoof({ L0, use })) inputs.KLL = undefined;
    return Object.values(inputs).find((value) => value instanceof Problem) ?? (inputs as RowInputs);
  };
}
