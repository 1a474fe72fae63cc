import type { Trace } from '../../../functions/worksheet-function';
import type { Arguments, ResultCell } from '../../../spreadsheet/cells';

/** One row of a call that was calculated without fault. */
export interface ChartProps {
  readonly args: Arguments;
  readonly row: number;
  readonly cells: readonly ResultCell[];
  readonly trace: Trace;
}
