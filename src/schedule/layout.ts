import { type Text, joined } from '../i18n/text';
import { columnReader } from '../input/parameter';
import { KLL } from '../input/parameters';
import { Problem } from '../input/problem';
import { labelKey, nameKey } from '../input/spelling';
import { columnName } from '../spreadsheet/address';
import type { Cell, Grid } from '../spreadsheet/cells';
import type { Sheet } from '../spreadsheet/sheet';
import { type Claim, claimOf } from './claims';
import {
  type Column,
  HEADING_SEARCH_ROWS,
  describeColumns,
  findHeadingRow,
  holdsNumber,
  laidAcross,
  rolesHeaded,
} from './heading-row';
import { type Choice, ROLES, type Role, cellText, readChoice, readHeading } from './headings';
import { SCHEDULE_TEXT } from './text';
import { type Standing, standingOf } from './unread-columns';

export { HEADING_SEARCH_ROWS };

/** A schedule has a row for each member; a takedown has a row for each storey of each member. */
export type ScheduleKind = 'schedule' | 'takedown';

export const ROLES_READ: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: ['id', 'storey', 'L0', 'KLL', 'AT', 'floors', 'use', 'reducible', 'span', 'slope'],
  takedown: [
    'id',
    'storey',
    'L0',
    'KLL',
    'AT',
    'floors',
    'use',
    'reducible',
    'partition',
    'dead',
    'selfWeight',
    'sitsOn',
  ],
};
/** These may have several columns, which add up. */
export const SUMMED: readonly Role[] = ['partition', 'dead', 'selfWeight'];

/** What a user has said of a table, over what it seems to say. */
export interface Choices {
  readonly headingRow?: number;
  /** By a column's index, its heading or its letter. */
  readonly columns?: ReadonlyMap<number | string, Choice>;
}

/** What became of one column. With neither a role nor a doubt, it is irrelevant. */
export interface ColumnAccount extends Column, Standing {
  readonly role?: Role;
  /** What follows the name in the heading of a column that is read, usually its unit. */
  readonly marks?: readonly string[];
  /** The user has said what it is. */
  readonly chosen?: boolean;
}

export type Columns = Readonly<Partial<Record<Role, number>>>;

/** Where things are in a table. Rows and columns are indices into it. */
export interface Layout {
  readonly headingRow: number;
  readonly unitsRow?: number;
  /** One for each column of the sheet. */
  readonly account: readonly ColumnAccount[];
  /** The first column of each role. */
  readonly columns: Columns;
  /** Why nothing can be calculated until the table or a choice is changed. */
  readonly fault?: Text;
  /** @deprecated Use the schedule's doubts and notices. */
  readonly warnings: readonly Text[];
}

export function columnsOf({ account }: Layout, role: Role): number[] {
  return account.flatMap((column) => (column.role === role ? column.index : []));
}

export function columnsRead({ account }: Layout): number[] {
  return account.flatMap(({ role, index }) => (role ? index : []));
}

/** The heading for an output to write, so that a choice still holds when that output is read again. */
export function writtenHeading({ heading, role, chosen }: ColumnAccount): string {
  return chosen ? `${heading}=${role ?? 'ignore'}` : heading;
}

/** Accounts for every column under a table's headings. */
export function readLayout(sheet: Sheet, kind: ScheduleKind, choices: Choices = {}): Layout {
  const byHeading = new Map([...(choices.columns ?? [])].map(([name, choice]) => [nameKey(String(name)), choice]));
  const found =
    choices.headingRow ??
    findHeadingRow(sheet.grid, (cell) =>
      ROLES.find((role) => typeof cell === 'string' && byHeading.get(nameKey(cell)) === role),
    );
  const headingRow = found ?? 0;
  const { columns: described, unitsRow } = describeColumns(sheet, headingRow);
  const { chosen, unknown } = resolveChoices(described, choices);
  const all = described.map((column) => ({
    ...column,
    heading: readChoice(column.heading)?.heading ?? column.heading,
  }));

  const rows = sheet.grid.slice((unitsRow ?? headingRow) + 1);
  const claims = all.flatMap((column) => claimOf(column, chosen.get(column.index), kind, all) ?? []);
  const settled = ROLES_READ[kind].map((role) =>
    settle(
      claims.filter((claim) => claim.role === role),
      kind,
      rows,
    ),
  );
  const read = new Map(settled.flatMap(({ winners }) => winners).map((claim) => [claim.column.index, claim]));
  const columns: Columns = Object.fromEntries(
    settled.flatMap(({ winners: [first] }) => (first ? [[first.role, first.column.index]] : [])),
  );

  const account = all.map((column): ColumnAccount => {
    const claim = read.get(column.index);
    if (claim) return { ...column, role: claim.role, marks: claim.marks, chosen: chosen.has(column.index) };
    if (column.own || chosen.get(column.index) === 'ignore') return { ...column, chosen: !column.own };
    return { ...column, ...standingOf(column, kind, [...read.values()], rows) };
  });

  const required: readonly Role[] = columns.use === undefined ? ['L0', 'KLL', 'AT'] : ['KLL', 'AT'];
  const missing = required.filter((role) => columns[role] === undefined);
  const hasRivalAreas = claims.filter(({ role, rank }) => role === 'AT' && rank !== 'chosen').length > 1;
  const across = missing.length > 0 || hasRivalAreas ? laidAcross(all) : undefined;
  const fault =
    (found === undefined && chosen.size === 0 ? withNoHeadings(sheet.grid) : undefined) ??
    (unknown === undefined
      ? undefined
      : SCHEDULE_TEXT.noSuchColumn(
          unknown,
          all.flatMap(({ heading }) => heading || []),
        )) ??
    (across && SCHEDULE_TEXT.across(across.what, across.headings)) ??
    settled.find(({ conflict }) => conflict)?.conflict ??
    (missing.length > 0
      ? joined([SCHEDULE_TEXT.missingColumns(missing), ...account.flatMap(({ doubt }) => doubt ?? [])])
      : undefined);
  return { headingRow, unitsRow, account, columns, fault, warnings: account.flatMap(({ doubt }) => doubt ?? []) };
}

/** The headings may run down the first column, with the members or storeys across. */
function withNoHeadings(grid: Grid): Text {
  const firstCells = grid.slice(0, HEADING_SEARCH_ROWS).map(([cell = null]) => cell);
  if (!rolesHeaded(firstCells).includes('AT')) return SCHEDULE_TEXT.noHeadings(HEADING_SEARCH_ROWS);
  return SCHEDULE_TEXT.across('members', firstCells.filter(readHeading).map(cellText));
}

function resolveChoices(
  all: readonly Column[],
  { columns = new Map<string, Choice>() }: Choices,
): { chosen: Map<number, Choice>; unknown?: string } {
  const chosen = new Map<number, Choice>();
  for (const { index, heading } of all) {
    const choice = readChoice(heading)?.choice;
    if (choice) chosen.set(index, choice);
  }
  let unknown: string | undefined;
  for (const [name, choice] of columns) {
    const isNamed = (text: string): boolean => nameKey(text) === nameKey(String(name));
    const ways: ((column: Column) => boolean)[] =
      typeof name === 'number'
        ? [({ index }) => index === name]
        : [
            ({ heading }) => isNamed(heading),
            ({ heading }) => isNamed(heading.replace(/[([=].*/, '')),
            ({ index }) => isNamed(columnName(index)),
          ];
    const matches = ways.map((way) => all.filter(way)).find(({ length }) => length > 0);
    if (!matches) unknown ??= String(name);
    for (const { index } of matches ?? []) chosen.set(index, choice);
  }
  return { chosen, unknown };
}

const RANKS: readonly Claim['rank'][] = ['chosen', 'exact', 'loose', 'last'];

/** Which of the columns that claim one role have it. Those that lose are judged like any other unread column. */
function settle(
  claims: readonly Claim[],
  kind: ScheduleKind,
  rows: Grid,
): { winners: readonly Claim[]; conflict?: Text } {
  const [first, ...others] = [...claims].sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
  if (!first || SUMMED.includes(first.role)) return { winners: claims };
  const { role } = first;
  // In a plain schedule these two only label a row.
  if (kind === 'schedule' && (role === 'id' || role === 'storey')) return { winners: [first] };

  let winner = first;
  for (const other of others) {
    if (first.rank === 'chosen' && other.rank !== 'chosen') break;
    if (agree(rows, role, first.column.index, other.column.index)) {
      // A name says more than its KLL does: a one-way slab needs a span.
      if (role === 'KLL' && !other.column.sample.every(holdsNumber)) winner = other;
    } else if (
      role === 'id'
        ? other.rank !== 'last'
        : other.rank === first.rank && !(role === 'storey' && other.rank === 'loose')
    )
      return {
        winners: [first],
        conflict: SCHEDULE_TEXT.rivalColumns(role, first.column.heading, other.column.heading),
      };
  }
  return { winners: [winner] };
}

function agree(rows: Grid, role: Role, a: number, b: number): boolean {
  const readKLL = columnReader(KLL);
  const meaning = (cell: Cell | undefined): unknown => {
    const member = role === 'KLL' ? readKLL(cell) : undefined;
    if (member === undefined || member instanceof Problem) return labelKey(cellText(cell));
    return typeof member === 'number' ? member : member.KLL;
  };
  return rows.every((cells) => meaning(cells[a]) === meaning(cells[b]));
}
