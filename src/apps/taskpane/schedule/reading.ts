// What the pane shows of a table, as plain data: in llr.html it comes from a worker.
import type { ColumnForces } from '../../../engine';
import type { Text } from '../../../i18n/text';
import type { Basis, BasisWords } from '../../../input/basis';
import { Problem } from '../../../input/problem';
import type { Stack } from '../../../schedule/building/place';
import { type Choice, type Role, type ScheduleKind, cellText } from '../../../schedule/headings';
import { HEADING_SEARCH_ROWS } from '../../../schedule/layout';
import { understand } from '../../../schedule/open-schedule';
import { unitOf } from '../../../schedule/result-columns';
import type { RowResult } from '../../../schedule/run-schedule';
import type { Schedule } from '../../../schedule/table';
import { columnName } from '../../../spreadsheet/address';
import type { Sheet } from '../../../spreadsheet/sheet';
import { SCHEDULE_TAB } from './text';

/** What the user has said of a table. */
export interface TableChoices {
  readonly headingRow?: number;
  readonly columns?: ReadonlyMap<number, Choice>;
  readonly order?: BasisWords['order'];
}

export interface ColumnReading {
  readonly index: number;
  readonly letter: string;
  readonly heading: string;
  readonly role: Role | undefined;
  readonly unit: string | undefined;
  readonly inDoubt: boolean;
}

export interface Reading {
  readonly kind: ScheduleKind;
  readonly headingRow: number;
  /** The rows that could be taken for the headings. */
  readonly topRows: readonly { readonly number: number; readonly text: string }[];
  readonly columns: readonly ColumnReading[];
  /** Why nothing can be calculated. */
  readonly fault: Text | undefined;
  readonly doubts: readonly Text[];
  readonly notices: readonly Text[];
}

/** A table as it will be read. There is no schedule where the reading has a fault. */
export function readSheet(
  sheet: Sheet,
  kind: ScheduleKind,
  basis: Basis,
  { order, ...choices }: TableChoices = {},
  notices: readonly Text[] = [],
): { reading: Reading; schedule: Schedule | undefined } {
  const ordered = { ...basis, words: { ...basis.words, order: kind === 'takedown' ? order : undefined } };
  const { layout, schedule: outcome } = understand(sheet, { kind, basis: ordered, choices, notices });
  const [schedule, fault] = outcome instanceof Problem ? [undefined, outcome.text] : [outcome, undefined];
  const { row: top = 0, column: left = 0 } = sheet.origin ?? {};
  const columns = layout.account
    .filter(({ own, heading, sample }) => !own && (heading || sample.length > 0))
    .map(({ index, heading, role, doubt }) => ({
      index,
      letter: columnName(left + index),
      heading,
      role,
      unit: schedule && unitOf(role, schedule),
      inDoubt: doubt !== undefined,
    }));
  const topRows = sheet.grid
    .slice(0, HEADING_SEARCH_ROWS)
    .map((cells, row) => ({ number: top + row + 1, text: cells.map(cellText).filter(Boolean).join(' · ') }));
  const said = { fault, doubts: schedule?.doubts ?? [], notices: schedule?.notices ?? notices };
  return { schedule, reading: { kind, headingRow: layout.headingRow, topRows, columns, ...said } };
}

export const toneOf = ({ result, doubts, message }: RowResult): 'error' | 'warning' | 'info' | undefined =>
  result instanceof Problem ? 'error' : doubts.length > 0 ? 'warning' : message ? 'info' : undefined;

/** How a run came out, in a sentence. Only a table with no doubt is called good. */
export function verdictOf(results: readonly RowResult[]): { intent: 'error' | 'warning' | 'success'; text: Text } {
  const [bad = 0, doubted = 0] = ['error', 'warning'].map(
    (tone) => results.filter((row) => toneOf(row) === tone).length,
  );
  if (bad > 0) return { intent: 'error', text: SCHEDULE_TAB.someBad(bad, results.length) };
  if (doubted > 0) return { intent: 'warning', text: SCHEDULE_TAB.someInDoubt(doubted, results.length) };
  return { intent: 'success', text: SCHEDULE_TAB.allGood(results.length) };
}

export interface Storey {
  readonly name: string;
  /** Undefined on a bad row. */
  readonly forces: ColumnForces | undefined;
}

/** One member of a takedown, from the physical top. */
export function storeysOf(stack: Stack, results: readonly RowResult[]): Storey[] {
  return stack.map(({ index, storeyName, number }) => {
    const result = results[index]?.result;
    return { name: storeyName || `#${number}`, forces: result && 'floor' in result ? result : undefined };
  });
}
