import { UNIT_SYMBOLS, type Units } from '../engine';
import { BASIS_CHOICES, type Basis, basisFrom } from '../input/basis';
import { looksNumeric } from '../input/numbers';
import { Problem } from '../input/problem';
import { type Cell, type Grid, isBlank } from '../spreadsheet/cells';
import { type Role, cellText, readHeading } from './headings';
import { HEADING_SEARCH_ROWS, type Layout, REQUIRED, type ScheduleKind, findLayout, rolesHeaded } from './layout';
import { SCHEDULE_TEXT } from './text';
import { COLUMN_UNITS, type ColumnUnit, DEGREES, type Measure, findUnit, isUnitLike, saysNoUnit } from './units';

/** A table whose columns and units are understood, ready to run. */
export interface Schedule {
  readonly kind: ScheduleKind;
  readonly grid: Grid;
  readonly layout: Layout;
  /** The caller's basis, with the units that the headings set. */
  readonly basis: Basis;
  readonly slopeInDegrees: boolean;
  /** The rows that hold anything in a column that we read. Each gets a result or a message. */
  readonly memberRows: readonly number[];
}

interface MarkedUnit {
  readonly heading: string;
  readonly unit: ColumnUnit;
}

/** Pass `layout` where a user has corrected what `findLayout` gave. */
export function openSchedule(
  grid: Grid,
  kind: ScheduleKind,
  given: Basis,
  layout = findLayout(grid, kind),
): Schedule | Problem {
  if (!layout) return new Problem(SCHEDULE_TEXT.noHeadings(HEADING_SEARCH_ROWS));
  if (layout.conflict) return new Problem(layout.conflict);
  const { columns } = layout;
  const required: readonly Role[] = columns.use === undefined ? ['L0', ...REQUIRED] : REQUIRED;
  const missing = required.filter((role) => columns[role] === undefined);
  if (missing.length > 0) return new Problem(SCHEDULE_TEXT.missingColumns(missing));

  const marked = markedUnits(grid, layout);
  if (marked instanceof Problem) return marked;
  const basis = withUnits(given, marked);
  if (basis instanceof Problem) return basis;

  const memberRows = findMemberRows(grid, layout);
  const rival = memberRows.map((row) => grid[row] ?? []).find((cells) => startsAnotherTable(cells, layout));
  if (rival) return new Problem(SCHEDULE_TEXT.secondTable(rival.map(cellText).filter(readHeading)));

  const slopeInDegrees = marked.some(({ unit }) => unit === DEGREES);
  return { kind, grid, layout, basis, slopeInDegrees, memberRows };
}

function markedUnits(grid: Grid, { headingRow, unitsRow, columns }: Layout): MarkedUnit[] | Problem {
  const marked: MarkedUnit[] = [];
  for (const measure of Object.keys(COLUMN_UNITS) as Measure[]) {
    const column = columns[measure];
    if (column === undefined) continue;
    const cell = grid[headingRow]?.[column];
    const heading = cellText(cell);
    // A column chosen by hand has a heading that we do not know, but its unit still counts.
    const inHeading = readHeading(cell)?.marks ?? heading.split(/[()[\]]/).filter(isUnitLike);
    const below = grid[unitsRow ?? -1]?.[column];

    let earlier: ColumnUnit | undefined;
    for (const mark of [...inHeading, isBlank(below) ? '' : cellText(below)].filter((text) => !saysNoUnit(text))) {
      const unit = findUnit(measure, mark);
      const known = COLUMN_UNITS[measure].map(({ symbol }) => symbol).join(', ');
      if (!unit) return new Problem(SCHEDULE_TEXT.unknownUnit(heading, mark, known));
      if (earlier && earlier !== unit)
        return new Problem(SCHEDULE_TEXT.unitsClash(heading, unit.symbol, earlier.symbol));
      marked.push({ heading, unit: (earlier = unit) });
    }
  }
  return marked;
}

function withUnits(basis: Basis, marked: readonly MarkedUnit[]): Basis | Problem {
  let possible: readonly Units[] = basis.words.units ? [basis.words.units] : BASIS_CHOICES.units;
  for (const { heading, unit } of marked) {
    const fitting = possible.filter((units) => unit.systems?.includes(units) ?? true);
    const others = possible.map((units) => UNIT_SYMBOLS[units].load).join(', ');
    if (fitting.length === 0) return new Problem(SCHEDULE_TEXT.unitsClash(heading, unit.symbol, others));
    possible = fitting;
  }
  return possible.length === 1 ? basisFrom({ ...basis.words, units: possible[0] }) : basis;
}

function findMemberRows(grid: Grid, { headingRow, unitsRow, columns }: Layout): number[] {
  const read = Object.values(columns).filter((column) => column !== undefined);
  const rows: number[] = [];
  for (let row = (unitsRow ?? headingRow) + 1; row < grid.length; row++) {
    const cells = grid[row] ?? [];
    // Printed schedules repeat their headings on each page.
    const repeats = (above: number | undefined): boolean =>
      read.every((column) => cells[column] === grid[above ?? -1]?.[column]);
    if (!read.every((column) => isBlank(cells[column])) && !repeats(headingRow) && !repeats(unitsRow)) rows.push(row);
  }
  return rows;
}

/** The rows under other headings may have other columns or units, and would be misread. */
function startsAnotherTable(cells: readonly Cell[], { columns }: Layout): boolean {
  const area = cells[columns.AT ?? -1];
  const holdsArea = typeof area === 'string' ? looksNumeric(area) : !isBlank(area);
  return !holdsArea && rolesHeaded(cells).length > 0;
}
