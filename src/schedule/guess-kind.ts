import { columnReader } from '../input/parameter';
import { KLL } from '../input/parameters';
import { Problem } from '../input/problem';
import { labelKey } from '../input/spelling';
import type { Sheet } from '../spreadsheet/sheet';
import { seemsABeam } from './beams';
import { type ScheduleKind, cellText } from './headings';
import { type ColumnAccount, readLayout } from './layout';

/** What a sheet seems to hold, or undefined where it has no table. In a takedown, a column comes on several rows. */
export function guessKind(sheet: Sheet): ScheduleKind | undefined {
  const { columns, account, headingRow, unitsRow } = readLayout(sheet, 'takedown');
  const [areas, members] = [account[columns.AT ?? -1], account[columns.id ?? -1]];
  if (!areas || Object.keys(columns).length < 3) return undefined;
  if ((columns.sitsOn ?? columns.partition) !== undefined) return 'takedown';

  const rows = sheet.grid.slice((unitsRow ?? headingRow) + 1);
  const readKLL = columnReader(KLL);
  const areBeams = rows.flatMap((cells) => {
    const member = readKLL(cells[columns.KLL ?? -1]);
    return member instanceof Problem ? [] : seemsABeam(member, cellText(cells[columns.id ?? -1]));
  });
  if (areBeams.length > 0 && areBeams.every(Boolean)) return 'schedule';

  const textsOf = ({ index, heading }: ColumnAccount): string[] =>
    rows.map((cells) => cellText(cells[index])).filter((text) => text && text !== heading);
  const repeats = (column: ColumnAccount): boolean => {
    const texts = textsOf(column);
    return texts.length > 0 && new Set(texts.map(labelKey)).size < Math.max(textsOf(areas).length, texts.length);
  };
  if (columns.storey === undefined)
    return members && repeats(members) && columns.floors === undefined ? 'takedown' : 'schedule';
  const labels = account.filter(({ role, topic }) => role === 'id' || topic === 'place');
  return !members || labels.some(repeats) ? 'takedown' : 'schedule';
}
