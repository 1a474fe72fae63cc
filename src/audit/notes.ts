import { SCHEDULE } from '../functions/definitions/schedule';
import type { Trace } from '../functions/worksheet-function';
import { noteText } from '../i18n/notes';
import { HEADINGS } from '../i18n/tables';
import { type Text, untranslated } from '../i18n/text';
import { RESULT_COLUMNS } from '../schedule/run-schedule';
import type { CellAddress } from '../spreadsheet/port';
import type { Calculation } from './calculations';
import type { Report } from './result';
import { AUDIT, cited } from './text';

const MESSAGE_COLUMN = RESULT_COLUMNS.schedule.indexOf(HEADINGS.message);

/** Gathers the readings and warnings of one formula. One that its rows repeat is told once, with a count. */
export class Notes {
  private readonly seen = new Map<string, { readonly cell: CellAddress; readonly text: Text; count: number }>();

  constructor(private readonly report: Report) {}

  /** That a reduced load is below the table's figure only follows from its being given as L0, which is told already. */
  add({ call, position, cell }: Calculation, { entries, basis }: Trace, hasReducedL0: boolean): void {
    let scheduleWarning =
      call.fn === SCHEDULE && entries.length > 0 ? String(call.at(position.row, MESSAGE_COLUMN)) : '';
    for (const entry of entries) {
      if (entry.kind !== 'reading' && entry.kind !== 'warning') continue;
      const text = noteText(entry);
      scheduleWarning = scheduleWarning.replace(text[basis.language], '').trim();
      if (entry.id === 'storeysRise') this.report(cell, 'storey-order', text);
      else if (entry.id !== 'belowMinimum') this.count(cell, cited(text, entry.clause));
      else if (!hasReducedL0) this.report(cell, 'below-minimum', cited(text, entry.clause));
    }
    if (scheduleWarning) this.count(cell, untranslated(scheduleWarning));
  }

  finish(): void {
    for (const { cell, text, count } of this.seen.values())
      this.report(cell, 'note', count > 1 ? AUDIT.repeated(text, count - 1) : text);
  }

  private count(cell: CellAddress, text: Text): void {
    const note = this.seen.get(text.en);
    if (!note) this.seen.set(text.en, { cell, text, count: 1 });
    else if (note.cell !== cell) note.count++;
  }
}
