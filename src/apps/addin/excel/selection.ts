import type { Area, CellAddress } from '../../../spreadsheet/port';
import { errorCode, placeOf, request } from './request';

/** Holding an arrow key raises an event for every cell on the way. */
const SETTLE_MS = 80;

export async function activeCell(): Promise<CellAddress> {
  const { sheet, row, column } = await request((context) => placeOf(context.workbook.getActiveCell()));
  return { sheet, row, column };
}

export async function selection(): Promise<Area> {
  const selected = await request((context) =>
    placeOf(context.workbook.getSelectedRange()).catch((error) => {
      // Several areas are selected, or a chart.
      if (errorCode(error) !== 'InvalidSelection') throw error;
    }),
  );
  return selected ?? { ...(await activeCell()), rows: 1, columns: 1 };
}

/** Excel's handlers are added once and kept: removing one can fail, in edit mode for one. */
export function selectionEvents(): (listener: () => void) => () => void {
  const listeners = new Set<() => void>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let registered = false;

  const changed = async (): Promise<void> => {
    clearTimeout(timer);
    timer = setTimeout(() => listeners.forEach((listener) => listener()), SETTLE_MS);
  };

  function register(): void {
    registered = true;
    Excel.run({ delayForCellEdit: true }, async (context) => {
      context.workbook.onSelectionChanged.add(changed);
      // Going to another sheet does not always count as a change of selection.
      context.workbook.worksheets.onActivated.add(changed);
      await context.sync();
    }).catch(() => (registered = false)); // The next listener tries again.
  }

  return (listener) => {
    listeners.add(listener);
    if (!registered) register();
    return () => void listeners.delete(listener);
  };
}
