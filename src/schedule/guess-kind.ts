import { columnReader } from '../input/parameter';
import { KLL } from '../input/parameters';
import { Problem } from '../input/problem';
import { labelKey } from '../input/spelling';
import type { Sheet } from '../spreadsheet/sheet';
import { beamTest } from './beams';
import { type ScheduleKind, cellText } from './headings';
import { type ColumnAccount, readLayout } from './layout';

/** What a sheet seems to hold, or undefined where it has no table. In a takedown, a column comes on several rows. */
export function guessKind(sheet: Sheet): ScheduleKind | undefined {
  const layout = readLayout(sheet, 'takedown');
  const { columns, account, headingRow, unitsRow } = layout;
  const [areas, members] = [account[columns.AT ?? -1], account[columns.id ?? -1]];
  if (!areas || Object.keys(columns).length < 3) return undefined;
  if ((columns.sitsOn ?? columns.partition) !== undefined) return 'takedown';

  const rows = sheet.grid.slice((unitsRow ?? headingRow) + 1);
  const [readKLL, isBeam] = [columnReader(KLL), beamTest(layout)];
  const areBeams = rows.flatMap((cells) => {
    const member = readKLL(cells[columns.KLL ?? -1]);
    return member instanceof Problem ? [] : isBeam(member, cellText(cells[columns.id ?? -1]), cells);
  });
  if (areBeams.length > 0 && areBeams.every(Boolean)) return 'schedule';

  const textsOf = ({ index, heading }: ColumnAccount): string[] =>
    rows.map((cells) => cellText(cells[index])).filter((text) => text && text !== heading);
  const areaCount = textsOf(areas).length;
  const repeats = (column: ColumnAccount): boolean => {
    const texts = textsOf(column);
    return texts.length > 0 && new Set(texts.map(labelKey)).size < Math.max(areaCount, texts.length);
  };
  if (columns.storey === undefined)
    return members && repeats(members) && columns.floors === undefined ? 'takedown' : 'schedule';
  // A mark may change on the way down a grid point. With a count of floors, a repeated place is too weak a sign of that.
  const grids = account.filter(({ topic, sample }) => topic === 'place' && sample.some((text) => /\p{Nd}/u.test(text)));
  return !members || repeats(members) || (columns.floors === undefined && grids.some(repeats))
    ? 'takedown'
    : 'schedule';
}
