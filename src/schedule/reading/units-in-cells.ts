import type { Sheet } from '../../spreadsheet/sheet';
import type { Schedule } from '../open-schedule';
import { findUnit } from '../units';

const MEASURES = ['L0', 'AT', 'span'] as const;
const NUMBER_THEN_WORDS = /^\s*([\d٠-٩۰-۹][\d٠-٩۰-۹.,٫/]{0,30}) ?(\p{L}.{0,30})$/u;

/** Reads `5.5 m` as 5.5 where that is its column's unit anyway. A cell in any other unit stays text, and is refused. */
export function dropOwnUnits({ grid }: Sheet, { layout, basis, memberRows }: Schedule): void {
  for (const measure of MEASURES) {
    const column = layout.columns[measure];
    if (column === undefined) continue;
    for (const row of memberRows) {
      const cells = grid[row] ?? [];
      const cell = cells[column];
      const [, digits, unit] = (typeof cell === 'string' && NUMBER_THEN_WORDS.exec(cell)) || [];
      if (digits && unit && findUnit(measure, unit)?.systems?.includes(basis.units)) cells[column] = digits;
    }
  }
}
