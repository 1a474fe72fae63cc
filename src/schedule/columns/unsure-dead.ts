import { Problem } from '../../input/problem';
import type { Role } from '../headings';
import type { Layout } from '../layout';
import { sumReader } from '../row-inputs';
import type { Table } from '../table';
import { DOUBTS } from '../text';

const DEAD: readonly Role[] = ['dead', 'selfWeight'];

/**
 * The live load is right without a dead load. So a dead load such as "TBC" spoils no row: it leaves every dead load
 * unread, as a doubt. Undefined where all can be read, or where the user has named one of their columns.
 */
export function withoutUnsureDead(table: Table): Layout | undefined {
  const { layout, grid, memberRows, firstRowNumber } = table;
  const dead = layout.account.filter(({ role }) => role && DEAD.includes(role));
  if (dead.length === 0 || dead.some(({ choice }) => choice)) return undefined;

  for (const read of DEAD.flatMap((role) => sumReader(table, role) ?? []))
    for (const row of memberRows) {
      const load = read(grid[row] ?? []);
      if (!(load instanceof Problem)) continue;
      const unread = {
        role: undefined,
        doubt: DOUBTS.noDeadForce(firstRowNumber + row, load.text),
        bearsOn: () => true,
      };
      const account = layout.account.map((column) =>
        dead.includes(column) ? { ...column, ...(column === dead[0] ? unread : { role: undefined }) } : column,
      );
      const columns = Object.entries(layout.columns).filter(([role]) => !DEAD.includes(role as Role));
      return { ...layout, account, columns: Object.fromEntries(columns) };
    }
  return undefined;
}
