import { Problem } from '../../input/problem';
import type { Schedule } from '../../schedule/open-schedule';
import { cellReader } from '../../schedule/row-inputs';
import { MEMBER } from '../../schedule/takedown-labels';
import { type Cell, isBlank, isErrorCell } from '../../spreadsheet/cells';
import { shownText, widthOf } from '../../spreadsheet/sheet';
import { type CodeName, codeSheet } from './formulas/code-sheet';
import { type NamedSheet, SheetBuilder, type SheetRow, byName } from './formulas/named-sheet';
import { CODE_SHEET } from './formulas/text';
import { inputRows, storeyKey } from './input-cells';
import type { PlannedColumn } from './plan';
import { schedulePlan } from './schedule-plan';
import { STOREYS, type Standing, takedownPlan } from './takedown-plan';

/** The title, the basis, the headings and the units. */
export const TOP_ROWS = 4;
export const HEADING_ROW = 3;

/** A row of the user's table, placed in the workbook. */
export interface PlainRow {
  /** Its index in the user's table. */
  readonly source: number;
  /** Its number in the sheet, from 1. */
  readonly number: number;
  /** Absent for a spare row or a note, which get no formulas. */
  readonly standing?: Standing;
  /** The number of its member's previous row. */
  readonly above?: number;
}

/** Everything that goes into a plain workbook, before it is styled. */
export interface PlainTable {
  readonly schedule: Schedule;
  /** How many of the columns are the user's. */
  readonly width: number;
  readonly rows: readonly PlainRow[];
  readonly constants: NamedSheet<string>;
  /** The same columns for each standing, with other formulas. */
  readonly plans: Readonly<Record<Standing, readonly PlannedColumn[]>>;
  inputs(row: PlainRow): Cell[];
}

export function plainTable(schedule: Schedule): PlainTable {
  const width = widthOf(schedule.grid.slice(schedule.layout.headingRow));
  const sheet = codeSheet(schedule.basis);
  const code = byName(sheet);
  const cellsOf = inputRows(schedule, sheet, width);
  const rows = placeRows(schedule);
  const table = { schedule, width, rows, inputs: ({ source }: PlainRow) => cellsOf(source) };
  if (schedule.kind === 'schedule') {
    const plan = schedulePlan(schedule, code);
    return { ...table, constants: sheet, plans: { first: plan, below: plan, stranded: plan } };
  }

  const column = schedule.layout.columns.storey;
  const storeys = column === undefined ? [] : schedule.memberRows.map((row) => cellsOf(row)[column] ?? null);
  const facts = {
    lastPlace: TOP_ROWS + rows.length - HEADING_ROW,
    filledStoreys: storeys.filter((storey) => storey !== null).length,
  };
  const plan = (standing: Standing): PlannedColumn[] => takedownPlan(schedule, code, { ...facts, standing });
  const readable = storeys.filter(
    (_, index) => typeof schedule.grid[schedule.memberRows[index] ?? -1]?.[column ?? -1] === 'string',
  );
  return {
    ...table,
    constants: column === undefined ? sheet : withStoreys(sheet, readable, schedule),
    plans: { first: plan('first'), below: plan('below'), stranded: plan('stranded') },
  };
}

/** The rows under the headings, but for repeats of the headings themselves. */
function placeRows(schedule: Schedule): PlainRow[] {
  const { grid, layout, memberRows } = schedule;
  const read = Object.values(layout.columns);
  const linkOf = schedule.kind === 'takedown' ? linker(schedule) : () => ({ standing: 'first' }) as const;
  const rows: PlainRow[] = [];
  let next = 0;
  for (let source = (layout.unitsRow ?? layout.headingRow) + 1; source < grid.length; source++) {
    const [cells = [], number] = [grid[source], TOP_ROWS + rows.length + 1];
    if (source === memberRows[next]) {
      rows.push({ source, number, ...linkOf(cells, number) });
      next += 1;
    } else if (read.every((column) => isBlank(cells[column]))) {
      const isTrailingBlank = next === memberRows.length && cells.every((cell) => isBlank(shownText(cell)));
      if (!isTrailingBlank) rows.push({ source, number });
    }
  }
  return rows;
}

/** Follows the members down the table as a takedown does. */
function linker(schedule: Schedule): (cells: readonly Cell[], number: number) => Pick<PlainRow, 'standing' | 'above'> {
  const { grid, layout, memberRows } = schedule;
  const readMember = cellReader(schedule, 'id', MEMBER);
  const isFilled = (cell: Cell | undefined): boolean => isErrorCell(cell) || !isBlank(shownText(cell));
  const namesMembers = memberRows.some((row) => isFilled(grid[row]?.[layout.columns.id ?? -1]));
  const lastRows = new Map<string | undefined, number>();
  let stranded = false;
  return (cells, number) => {
    const member = readMember(cells);
    if (stranded || member instanceof Problem || (namesMembers && member === undefined)) {
      stranded = true;
      return { standing: 'stranded' };
    }
    const above = lastRows.get(member);
    lastRows.set(member, number);
    return { standing: above ? 'below' : 'first', above };
  };
}

function withStoreys(sheet: NamedSheet<CodeName>, storeys: readonly Cell[], { basis }: Schedule): NamedSheet<string> {
  // A table needs a row, even where every storey is a number.
  const names = new Set(['0', ...storeys.filter((storey) => typeof storey === 'string')]);
  const rows = [...names].map((name): SheetRow => ({ kind: 'data', cells: [name, storeyKey(name)] }));
  const builder = new SheetBuilder<string>(sheet);
  builder.table(
    STOREYS,
    CODE_SHEET.storeyHeadings.map((text) => text[basis.language]),
    rows,
  );
  return builder.finish();
}
