import type { Trace } from '../functions/worksheet-function';
import { noteText } from '../i18n/notes';
import { HEADINGS } from '../i18n/tables';
import { type Text, untranslated } from '../i18n/text';
import { RESULT_COLUMNS } from '../schedule/result-headings';
import type { CellAddress } from '../spreadsheet/port';
import { type Calculation, takesDown, takesTable } from './calculations';
import type { FindingKind } from './finding-kinds';
import type { Report } from './result';
import { AUDIT, cited } from './text';
import type { LlrCall } from './tracing/llr-call';

const messageColumn = (call: LlrCall): number =>
  RESULT_COLUMNS[takesDown(call) ? 'takedown' : 'schedule'].indexOf(HEADINGS.message);

interface Seen {
  readonly cell: CellAddress;
  readonly kind: FindingKind;
  readonly text: Text;
  count: number;
}

/** Gathers the readings and warnings of one formula. One that its rows repeat is told once, with a count. */
export class Notes {
  private readonly seen = new Map<string, Seen>();

  constructor(private readonly report: Report) {}

  /** That a reduced load is below the table's figure only follows from its being given as L0, which is told already. */
  add({ call, position, cell }: Calculation, { entries, basis }: Trace, hasReducedL0: boolean): void {
    let scheduleWarning =
      takesTable(call) && entries.length > 0 ? String(call.at(position.row, messageColumn(call))) : '';
    for (const entry of entries) {
      if (entry.kind !== 'reading' && entry.kind !== 'warning') continue;
      const text = noteText(entry);
      scheduleWarning = scheduleWarning.replace(text[basis.language], '').trim();
      if (entry.id === 'storeysRise') this.count(cell, text, 'storey-order');
      else if (entry.id !== 'belowMinimum') this.count(cell, cited(text, entry.clause));
      else if (!hasReducedL0) this.report(cell, 'below-minimum', cited(text, entry.clause));
    }
    if (scheduleWarning) this.count(cell, untranslated(scheduleWarning));
  }

  finish(): void {
    for (const { cell, kind, text, count } of this.seen.values())
      this.report(cell, kind, count > 1 ? AUDIT.repeated(text, count - 1) : text);
  }

  private count(cell: CellAddress, text: Text, kind: FindingKind = 'note'): void {
    const note = this.seen.get(text.en);
    if (!note) this.seen.set(text.en, { cell, kind, text, count: 1 });
    else if (note.cell !== cell) note.count++;
  }
}
