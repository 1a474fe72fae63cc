import { labelKey } from '../input/spelling';
import type { Sheet } from '../spreadsheet/sheet';
import type { ScheduleKind } from './headings';
import { type ColumnAccount, readLayout } from './layout';

/** What a sheet seems to hold, or undefined where it has no table. In a takedown, a member comes on several rows. */
export function guessKind(sheet: Sheet): ScheduleKind | undefined {
  const { columns, account } = readLayout(sheet, 'takedown');
  if (columns.AT === undefined || Object.keys(columns).length < 3) return undefined;
  if ((columns.sitsOn ?? columns.partition) !== undefined) return 'takedown';

  const rows = account[columns.AT]?.sample.length ?? 0;
  const repeats = ({ sample }: ColumnAccount): boolean =>
    sample.length > 0 && new Set(sample.map(labelKey)).size < Math.max(rows, sample.length);
  const members = account[columns.id ?? -1];
  if (columns.storey === undefined)
    return members && repeats(members) && columns.floors === undefined ? 'takedown' : 'schedule';
  const labels = account.filter(({ role, topic }) => role === 'id' || topic === 'place');
  return !members || labels.some(repeats) ? 'takedown' : 'schedule';
}
