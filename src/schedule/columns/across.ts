import type { Text } from '../../i18n/text';
import { readStorey } from '../../input/storeys';
import type { Grid } from '../../spreadsheet/cells';
import { HEADING_SEARCH_ROWS, holdsNumber, rolesHeaded } from '../heading-row';
import { cellText, readHeading } from '../headings';
import { SCHEDULE_TEXT } from '../text';
import { isUnitLike } from '../units';
import type { Column } from './describe';

// Tables that have their storeys or their members across the columns. They are refused, by name.

const MARK = /(^|\s)\p{L}{1,3}-?\d{1,3}(\s|$)/u;
const MOST_NAMED = 4;

/** Columns of figures that are each headed by a storey or a mark. */
export function figuresAcross(all: readonly Column[]): Text | undefined {
  const found = all.flatMap(({ name, known, sample }) => {
    if ((known && known.role !== 'AT') || !sample.some(holdsNumber)) return [];
    const words = name.split(/[\s_]+/).filter((word) => readHeading(word)?.role !== 'AT' && !isUnitLike(word));
    const isStorey = readStorey(words.join(' ')).low !== undefined;
    return isStorey || MARK.test(words.join(' ')) ? { name, isStorey } : [];
  });
  const names = found.slice(0, MOST_NAMED).map(({ name }) => name);
  const what = found.some(({ isStorey }) => isStorey) ? 'storeys' : 'members';
  return found.length > 1 ? SCHEDULE_TEXT.across(what, names) : undefined;
}

/** Headings that run down the first column. */
export function headingsDown(grid: Grid): Text | undefined {
  const headings = grid.slice(0, HEADING_SEARCH_ROWS).flatMap(([cell]) => (readHeading(cell) ? cellText(cell) : []));
  const roles = rolesHeaded(headings);
  const what = roles.includes('storey') ? 'storeys' : 'members';
  return roles.includes('AT') ? SCHEDULE_TEXT.across(what, headings.slice(0, MOST_NAMED)) : undefined;
}
