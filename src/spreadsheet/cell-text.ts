import { formatNumber } from '../i18n/text';
import { type Cell, isErrorCell } from './cells';

export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'number') return formatNumber(cell);
  if (typeof cell === 'boolean') return String(cell).toUpperCase();
  return isErrorCell(cell) ? cell.code : (cell ?? '');
}
