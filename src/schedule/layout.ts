import { type Text, joined } from '../i18n/text';
import { nameKey } from '../input/spelling';
import { columnName } from '../spreadsheet/address';
import type { Cell } from '../spreadsheet/cells';
import type { Sheet } from '../spreadsheet/sheet';
import { figuresAcross, headingsDown } from './columns/across';
import { SUMMED, claimOf, settle } from './columns/claims';
import { type Column, describeColumns } from './columns/describe';
import { type Suspicion, suspicionOf } from './columns/unread';
import { HEADING_SEARCH_ROWS, findHeadingRow } from './heading-row';
import { type Choice, ROLES, type Role, type ScheduleKind, cellText } from './headings';
import { SCHEDULE_TEXT } from './text';

export { HEADING_SEARCH_ROWS, SUMMED };

const IN_BOTH: readonly Role[] = ['id', 'storey', 'L0', 'KLL', 'AT', 'floors', 'use', 'reducible'];
export const ROLES_READ: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: [...IN_BOTH, 'span', 'slope'],
  takedown: [...IN_BOTH, ...SUMMED, 'sitsOn'],
};

/** What a user has said of a table, over what it seems to say. */
export interface Choices {
  readonly headingRow?: number;
  /** By a column's index, its heading or its letter. */
  readonly columns?: ReadonlyMap<number | string, Choice>;
}

/** What became of one column. With neither a role nor a doubt, it is irrelevant. */
export interface ColumnAccount extends Column, Partial<Suspicion> {
  readonly role?: Role;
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
}

export function columnsOf({ account }: Layout, role: Role): number[] {
  return account.flatMap((column) => (column.role === role ? column.index : []));
}

export function columnsRead({ account }: Layout): number[] {
  return account.flatMap(({ role, index }) => (role ? index : []));
}

/** The heading for an output to write, so that a choice still holds when that output is read again. */
export function writtenHeading({ heading, choice }: Column): string {
  return choice ? `${heading}=${choice}` : heading;
}

/** Accounts for every column under a table's headings. */
export function readLayout(sheet: Sheet, kind: ScheduleKind, choices: Choices = {}): Layout {
  const chosen = [...(choices.columns ?? [])];
  const roleChosen = (cell: Cell): Role | undefined =>
    ROLES.find((role) => chosen.some(([name, choice]) => choice === role && isNamed(cellText(cell), name)));
  const found = choices.headingRow ?? findHeadingRow(sheet.grid, roleChosen);
  const headingRow = found ?? 0;
  const { all, unitsRow } = describeColumns(sheet, headingRow);
  const unknown = chosen.find(([name]) => columnsNamed(name, all).length === 0);
  for (const [name, choice] of chosen)
    for (const column of columnsNamed(name, all)) all[column.index] = { ...column, choice };

  const rows = sheet.grid.slice((unitsRow ?? headingRow) + 1);
  const claims = all.flatMap((column) => claimOf(column, kind, all) ?? []);
  const claimsTo = (role: Role): typeof claims => claims.filter((claim) => claim.role === role);
  const settled = ROLES_READ[kind].map((role) => settle(claimsTo(role), kind, rows));
  const held = settled.flatMap(({ held }) => held);
  const read = (role: Role): Column[] => held.flatMap((claim) => (claim.role === role ? claim.column : []));
  const account = all.map((column): ColumnAccount => {
    const role = held.find((claim) => claim.column === column)?.role;
    const isSettled = role || column.own || column.choice === 'ignore';
    return { ...column, ...(isSettled ? { role } : suspicionOf(column, { kind, read }, rows)) };
  });
  const columns: Columns = Object.fromEntries([...held].reverse().map(({ role, column }) => [role, column.index]));

  function faultOf(): Text | undefined {
    if (found === undefined && chosen.length === 0)
      return headingsDown(sheet.grid) ?? SCHEDULE_TEXT.noHeadings(HEADING_SEARCH_ROWS);
    const headings = all.flatMap(({ heading }) => heading || []);
    if (unknown) return SCHEDULE_TEXT.noSuchColumn(String(unknown[0]), headings);
    const required: readonly Role[] = columns.use === undefined ? ['L0', 'KLL', 'AT'] : ['KLL', 'AT'];
    const missing = required.filter((role) => columns[role] === undefined);
    const across = missing.length > 0 || claimsTo('AT').length > 1 ? figuresAcross(all) : undefined;
    const hints = account.flatMap(({ doubt }) => doubt ?? []);
    const lacking = missing.length > 0 ? joined([SCHEDULE_TEXT.missingColumns(missing), ...hints]) : undefined;
    return across ?? settled.find(({ conflict }) => conflict)?.conflict ?? lacking;
  }
  return { headingRow, unitsRow, account, columns, fault: faultOf() };
}

/** A heading may be named without its unit. */
function isNamed(heading: string, name: string | number): boolean {
  return typeof name === 'string' && [heading, heading.replace(/[([].*/, '')].map(nameKey).includes(nameKey(name));
}

function columnsNamed(name: string | number, all: readonly Column[]): Column[] {
  const exact = all.filter(({ index, heading }) => index === name || heading === name);
  const alike = exact.length > 0 ? exact : all.filter(({ heading }) => isNamed(heading, name));
  return alike.length > 0 ? alike : all.filter(({ index }) => isNamed(columnName(index), name));
}
