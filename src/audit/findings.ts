import type { Language } from '../i18n/text';
import type { SheetInfo } from '../spreadsheet/port';
import { FINDING_KINDS } from './finding-kinds';
import type { Finding, Report } from './result';

/** Collects findings. A cell has at most one of each kind, but any number of different notes. */
export class Findings {
  private readonly found = new Map<string, Finding>();

  constructor(private readonly language: Language) {}

  readonly report: Report = (cell, kind, text) => {
    const message = text[this.language];
    const key = [kind, cell.row, cell.column, cell.sheet, kind === 'note' ? message : ''].join(':');
    if (!this.found.has(key)) this.found.set(key, { cell, kind, message });
  };

  sorted(sheets: readonly SheetInfo[]): Finding[] {
    const tabs = new Map(sheets.map(({ name }, index) => [name, index]));
    const tab = ({ cell }: Finding): number => tabs.get(cell.sheet) ?? 0;
    const rank = ({ kind }: Finding): number => FINDING_KINDS.indexOf(kind);
    return [...this.found.values()].sort(
      (a, b) => rank(a) - rank(b) || tab(a) - tab(b) || a.cell.row - b.cell.row || a.cell.column - b.cell.column,
    );
  }
}
