import type { Building, Place } from '../../schedule/building/place';
import type { Schedule } from '../../schedule/table';
import { type Cell, isErrorCell } from '../../spreadsheet/cells';
import { NOT_AVAILABLE } from '../../spreadsheet/formula/value';
import { checkedNumber, optionalNumber } from './formulas/expressions';
import { wholeFloors } from './formulas/floor';
import { type Plan, inputId } from './plan';
import { HEADING_ROW, type PlainRow, sharesItsStorey } from './rows';

// Each row of a takedown adds to the sums in the rows just above it in the building, which it refers to directly. That
// keeps the sheet linear in time and size, where a SUMIFS in every row would be quadratic. The price is that the links
// are fixed when the sheet is written: if a label is changed or rows are moved, every row becomes an error.

/** The columns that the links were made from, each with the step that remembers it. */
export const LABELS = { id: 'writtenMember', storey: 'writtenStorey', sitsOn: 'writtenSupport' } as const;

export interface Links {
  /** The number of the row's highest floor: the same for rows of one storey, and an error for a row with no place. */
  readonly storey: string;
  /** How many like floors the row stands for. */
  readonly floors: string;
  /** Adds the last step, which notices the edits that the links cannot follow. */
  check(): void;
}

export function linkSteps({ layout, building }: Schedule, plan: Plan, rows: readonly PlainRow[]): Links {
  const place = plan.step('place', undefined, { written: ({ number }) => number - HEADING_ROW });
  const unchanged = Object.entries(LABELS).flatMap(([role, id]) => {
    const column = layout.columns[role as keyof typeof LABELS];
    if (column === undefined) return [];
    const written = (_: PlainRow, inputs: readonly Cell[]): Cell =>
      isErrorCell(inputs[column]) ? '?' : (inputs[column] ?? null);
    return `EXACT(IFERROR(row.${inputId(column)}&"","?"),${plan.step(id, undefined, { look: 'text', written })})`;
  });

  const numbers = floorNumbers(building);
  const storey = plan.step('storey', undefined, { written: (row) => numbers.get(row.place) ?? NOT_AVAILABLE });

  const { floors: typed, AT, KLL } = plan.given;
  const inName = plan.step('namedFloors', undefined, { written: (row) => floorsInName(row.place as Place, !typed) });
  const named = checkedNumber(inName, `${inName}>0`);
  const floors = plan.step('floors', typed ? `MAX(${optionalNumber(typed, 1, wholeFloors(typed))},${named})` : named);

  // A row that was typed in has no formulas, and would be missing from the sums below it. A total has no member type.
  const strays = `SUMPRODUCT(ISBLANK(all.check)*ISNUMBER(${AT?.replace('row', 'all')}))+COUNTA(${KLL?.replace('row', 'under')})`;
  const members = rows.filter(({ isMember }) => isMember).length;
  const watch = `IF(AND(COUNTIF(all.check,">0")=${members},${strays}=0),1,0)`;
  return { storey, floors, check: () => plan.checkRow([`ROW()-ROW(heading.place)=${place}`, ...unchanged], watch) };
}

function floorNumbers({ stacks }: Building): Map<Place | undefined, number> {
  const numbers = new Map<Place | undefined, number>();
  const byStorey = new Map<string | number, number>();
  let next = 1;
  for (const stack of stacks) {
    stack.forEach((place, index) => {
      const key = place.storey ?? index;
      const number = byStorey.get(key) ?? next;
      byStorey.set(key, number);
      next = Math.max(next, number + Math.max(1, place.floors));
      if (!place.fault) numbers.set(place, number);
    });
  }
  return numbers;
}

/** What a name such as 2-13 brings by itself. Between 1-2 and 3-4, the name 2-3 brings only one. */
function floorsInName(place: Place, hasNoColumn: boolean): number {
  const isFromName = hasNoColumn || (place.givenFloors === undefined && !sharesItsStorey(place));
  return isFromName ? place.floors : Math.max(1, Math.min(place.level?.floors ?? 1, place.floors));
}
