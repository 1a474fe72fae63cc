import { labelKey } from '../input/spelling';
import type { Sheet } from '../spreadsheet/sheet';
import { type ScheduleKind, readLayout } from './layout';

/** What a sheet seems to hold, or undefined where it has no table. In a takedown, a member comes on several storeys. */
export function guessKind(sheet: Sheet): ScheduleKind | undefined {
  const { columns, account } = readLayout(sheet, 'takedown');
  if (columns.AT === undefined || Object.keys(columns).length < 3) return undefined;
  if (columns.sitsOn !== undefined) return 'takedown';
  const [members, storeys, areas] = [columns.id, columns.storey, columns.AT].map(
    (column) => account[column ?? -1]?.sample,
  );
  const count = (labels: readonly string[]): number => new Set(labels.map(labelKey)).size;
  const membersRepeat = members ? count(members) < (areas?.length ?? 0) : storeys !== undefined;
  const isStacked = storeys ? count(storeys) > 1 : columns.floors === undefined;
  return membersRepeat && isStacked ? 'takedown' : 'schedule';
}
