import type { Place } from '../../schedule/building/place';
import type { Schedule } from '../../schedule/table';
import { isBlank } from '../../spreadsheet/cells';
import { FileError } from '../../spreadsheet/files/file-error';
import { shownText } from '../../spreadsheet/sheet';
import { PLAIN } from './text';

/** The title, the basis, the headings and the units. */
export const TOP_ROWS = 4;
export const HEADING_ROW = 3;

/** A row of the user's table, placed in the workbook. */
export interface PlainRow {
  /** Its index in the user's table. */
  readonly source: number;
  /** Its number in the sheet, from 1. */
  readonly number: number;
  /** False for a spare row, a title or a note, which get no formulas. */
  readonly isMember: boolean;
  /** In a takedown. */
  readonly place?: Place;
  /** The rows whose load comes down to this one: its member's row above, and the last of each member that sits on it. */
  above: readonly PlainRow[];
}

/** An Excel function takes 255 arguments, and each member that joins is one of them. */
const MOST_JOINS = 250;

const NONE: readonly PlainRow[] = [];

/** The rows under the headings. Repeated headings are left out, and so are totals, which would not follow an edit. */
export function placeRows({ grid, layout, memberRows, building }: Schedule): PlainRow[] {
  const rows: PlainRow[] = [];
  let next = 0;
  for (let source = (layout.unitsRow ?? layout.headingRow) + 1; source < grid.length; source++) {
    const [cells = [], number] = [grid[source], TOP_ROWS + rows.length + 1];
    if (source === memberRows[next]) {
      rows.push({ source, number, isMember: true, place: building.places[next++], above: NONE });
    } else if (isBlank(cells[layout.columns.AT ?? -1])) {
      const isTrailingBlank = next === memberRows.length && cells.every((cell) => isBlank(shownText(cell)));
      if (!isTrailingBlank) rows.push({ source, number, isMember: false, above: NONE });
    }
  }
  const byPlace = new Map(rows.filter(({ place }) => place).map((row) => [row.place, row]));
  for (const [place, row] of byPlace) {
    if (!place) continue;
    if (place.joins.length > MOST_JOINS) throw new FileError(PLAIN.tooManyJoins(place.number, MOST_JOINS));
    row.above = [place.above ?? [], place.joins].flat().flatMap((each) => byPlace.get(each) ?? []);
  }
  return rows;
}

/** A further row of one storey, which takes its count of floors from the row before unless it has its own. */
export const sharesItsStorey = ({ storey, above }: Place): boolean => storey !== undefined && storey === above?.storey;
