import type { Text } from '../../i18n/text';
import { localAddress } from '../../spreadsheet/address';
import { isBlank } from '../../spreadsheet/cells';
import { type Sheet, shownText, unreadCell } from '../../spreadsheet/sheet';
import type { ScheduleKind } from '../headings';
import type { Layout } from '../layout';
import type { TableRows, TidyGrid } from '../table-rows';
import { BESIDES } from './text';

/**
 * A merged range shows its first cell's value over all its cells, and the others are saved as blank. This gives each
 * member row what a merge shows in it, and returns notices. A load, a name or a remark that is merged down plainly holds
 * for each row. An area may be each row's or their total, and a merge across columns fits only one of them, so those
 * are refused.
 */
export function spreadMerges(
  sheet: Sheet,
  layout: Layout,
  { memberRows }: TableRows,
  grid: TidyGrid,
  kind: ScheduleKind,
): Text[] {
  const { headingRow, columns, account } = layout;
  const isMember = new Set(sheet.merges.length > 0 ? memberRows : []);
  const notices: Text[] = [];

  for (const { top, left, bottom, right } of sheet.merges) {
    const value = sheet.grid[top]?.[left] ?? null;
    if (top <= headingRow || isBlank(shownText(value))) continue;
    const [row, column] = [top + (sheet.origin?.row ?? 0), left + (sheet.origin?.column ?? 0)];
    const range = localAddress({ sheet: '', row, column, rows: bottom - top + 1, columns: right - left + 1 });

    const rows: number[] = [];
    for (let at = top; at <= Math.min(bottom, sheet.grid.length - 1); at++) if (isMember.has(at)) rows.push(at);
    for (const { index, role } of account.slice(left, right + 1)) {
      if (index !== left && !role) continue;
      let cell = value;
      if (index !== left) cell = unreadCell(BESIDES.mergedAcross(range), '');
      else if (rows.length > 1 && index === columns.AT) cell = unreadCell(BESIDES.mergedArea(range), shownText(value));
      else if (rows.length > 1 && index === columns.id && kind === 'schedule' && notices.length === 0)
        notices.push(BESIDES.mergedMember(range));
      for (const at of rows) grid.put(at, index, cell);
    }
  }
  return notices;
}
