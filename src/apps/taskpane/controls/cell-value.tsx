import type { VNode } from 'preact';
import { isPersian } from '../../../i18n/text';
import { cellText } from '../../../spreadsheet/cell-text';
import { type Cell, isErrorCell } from '../../../spreadsheet/cells';

/** What a cell holds, as text and in its own direction, so that -2 and #N/A read properly beside Persian. */
export function CellValue({ cell }: { cell: Cell | undefined }): VNode {
  const text = cellText(cell);
  return (
    <bdi dir={isPersian(text) ? 'auto' : 'ltr'} class={isErrorCell(cell) ? 'error-value' : undefined}>
      {text}
    </bdi>
  );
}
