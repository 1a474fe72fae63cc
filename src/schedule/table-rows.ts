import { labelKey } from '../input/spelling';
import { readStorey } from '../input/storeys';
import { MEMBER_NAMES } from '../input/vocabularies';
import { wordsOf } from '../input/words';
import { type Cell, type Grid, isBlank } from '../spreadsheet/cells';
import type { Sheet } from '../spreadsheet/sheet';
import { holdsNumber } from './heading-row';
import { ONLY_A_TOTAL, TOTAL } from './heading-words';
import { cellText, namesATotal } from './headings';
import { type Layout, columnsRead } from './layout';

type Cells = readonly Cell[];

/** A table's cells as they are to be read. A row is copied before it is changed, so the sheet stays as it was. */
export class TidyGrid {
  readonly rows: Cells[];

  constructor(private readonly given: Grid) {
    this.rows = [...given];
  }

  put(row: number, column: number, value: Cell): void {
    const cells = (this.rows[row] === this.given[row] ? [...(this.rows[row] ?? [])] : this.rows[row]) as Cell[];
    while (cells.length < column) cells.push(null);
    cells[column] = value;
    this.rows[row] = cells;
  }
}

/** What each row under the headings is. Totals, blank rows and repeated headings are none of these. */
export interface TableRows {
  /** The rows that hold anything in a column that we read. Each gets a result or a message. */
  readonly memberRows: readonly number[];
  /** The texts above the headings. */
  readonly titles: readonly string[];
  /** The texts that stand alone among or under the rows. */
  readonly captions: readonly string[];
  /** For each row that has one, the section titles that it stands under. */
  readonly sections: ReadonlyMap<number, readonly string[]>;
}

const textsIn = (cells: Cells): string[] =>
  cells.filter((cell): cell is string => typeof cell === 'string' && !isBlank(cell));

export function sortRows({ merges, name }: Sheet, layout: Layout, grid: TidyGrid): TableRows {
  const { headingRow, unitsRow, columns, account } = layout;
  const { rows } = grid;
  const read = columnsRead(layout);
  const { id, storey, KLL = 0, AT = 0, use = KLL } = columns;
  const labels = [id, storey, KLL].filter((column) => column !== undefined);
  // Printed schedules repeat their headings on each page.
  const topRows = [rows[headingRow], rows[unitsRow ?? -1]].filter((cells) => cells !== undefined);
  const isCopyOf = (cells: Cells, top: Cells): boolean => read.every((column) => cells[column] === top[column]);
  const filledIn = (cells: Cells): number[] => read.filter((column) => !isBlank(cells[column]));
  function isNoMember(cells: Cells): boolean {
    for (const top of topRows) if (cells[AT] === top[AT] && isCopyOf(cells, top)) return true;
    // A row that could be calculated is dropped only where its label says nothing else.
    for (const column of labels)
      if (namesATotal(cells[column]) && ONLY_A_TOTAL.test(wordsOf(String(cells[column])))) return true;
    if (!isBlank(cells[KLL]) || !isBlank(cells[use])) return false;
    const label = textsIn(cells.slice(0, Math.max(AT, ...labels) + 1)).find(namesATotal);
    return label !== undefined && TOTAL.exec(wordsOf(label))?.index === 0;
  }

  /** One text alone in a row is a title, unless it labels the rows below, or a member whose figures were forgotten. */
  function isTitle(row: number, filled: readonly number[]): boolean {
    const [column = -1, other] = filled;
    const cell = rows[row]?.[column];
    if (other !== undefined || column === AT || typeof cell === 'object') return false;
    if (merges.some(({ top, bottom }) => top < row && bottom >= row)) return false;
    const text = cellText(cell);
    const isLabel = column === id ? /^\S*\d\S*$/.test(text) : column === storey && readStorey(text).low !== undefined;
    const below = rows[row + 1]?.[column];
    const labelsRowsBelow = (column === id || column === storey) && isBlank(below) && holdsNumber(rows[row + 1]?.[AT]);
    if (labelsRowsBelow) grid.put(row + 1, column, text);
    return labelsRowsBelow || (isLabel ? labelKey(cellText(below)) === labelKey(text) : /\p{L}/u.test(text));
  }

  const memberRows: number[] = [];
  const sections = new Map<number, readonly string[]>();
  const captions: string[] = [];
  let section: string[] = [];
  let lastTitle = -1;
  for (let row = (unitsRow ?? headingRow) + 1; row < rows.length; row++) {
    const cells = rows[row] ?? [];
    if (isNoMember(cells)) continue;
    const filled = isBlank(cells[AT]) ? filledIn(cells) : undefined;
    if (!filled || (filled.length > 0 && !isTitle(row, filled))) {
      memberRows.push(row);
      if (section.length > 0) sections.set(row, section);
      continue;
    }
    const texts = textsIn(cells.filter((_, column) => !account[column]?.own));
    if (texts.length === 0) continue;
    section = lastTitle > (memberRows[memberRows.length - 1] ?? -1) ? [...section.slice(-2), ...texts] : texts;
    lastTitle = row;
    captions.push(...texts);
  }

  // Under its title, a workbook of ours has only our own words.
  const isOurs = account.some(({ own, heading }) => own && holdsNumber(heading));
  const titles = textsIn([name, ...rows.slice(0, isOurs ? Math.min(1, headingRow) : headingRow).flat()]);
  return { memberRows, titles, captions, sections };
}

/** Of two tables on one sheet, only the lower may have headings that are known. */
export function hasMembersAbove(grid: Grid, { headingRow }: Layout): boolean {
  return grid.slice(0, headingRow).some((cells) => {
    const [filled, numbers] = [cells.filter((cell) => !isBlank(cell)), cells.filter(holdsNumber)];
    const namesAMember = textsIn(cells).some((text) => MEMBER_NAMES.find(text));
    return filled.length > 2 && numbers.length > (namesAMember ? 0 : Math.max(2, filled.length / 2));
  });
}
