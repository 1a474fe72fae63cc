import type { Snapshot } from '../../audit/tracing/evaluate';
import type { Text } from '../../i18n/text';
import { fullAddress, intersection } from '../../spreadsheet/address';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import type { Area } from '../../spreadsheet/port';
import { reachOf } from './reach';
import { FROZEN } from './text';

/** A formula, or an area by its address. */
type Link = FormulaCell | string;

/** Finds what on other sheets a copy cannot lean on: an LLR formula, or one that reads the original. */
export class OtherSheets {
  /** Null for a link that was followed to its end and is sound. */
  private readonly verdicts = new Map<Link, Text | null>();
  private readonly areas = new Map<string, Area>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly original: string,
  ) {}

  /** Why a formula that reads these areas must be frozen, if it must. */
  obstacleIn(areas: readonly Area[]): Text | undefined {
    // Each link with the one that led to it. The loop also visits what is added on the way.
    const trail = new Map<Link, Link | undefined>(this.linksTo(areas).map((link) => [link, undefined]));
    for (const [link] of trail) {
      const found = this.verdicts.has(link) ? (this.verdicts.get(link) ?? []) : this.follow(link);
      if (!Array.isArray(found)) {
        for (let step: Link | undefined = link; step; step = trail.get(step)) this.verdicts.set(step, found);
        return found;
      }
      for (const next of found) if (!trail.has(next)) trail.set(next, link);
    }
    for (const [link] of trail) this.verdicts.set(link, null);
    return undefined;
  }

  private linksTo(areas: readonly Area[]): string[] {
    return areas
      .filter(({ sheet }) => sheet !== this.original)
      .map((area) => {
        const address = fullAddress(area);
        this.areas.set(address, area);
        return address;
      });
  }

  private follow(link: Link): Text | Link[] {
    if (typeof link === 'string') return this.formulasIn(this.areas.get(link) as Area);
    const { callsLlr, areas } = reachOf(link.formula, { view: this.snapshot, cell: link.cell });
    if (callsLlr) return FROZEN.readsResults(fullAddress(link.cell));
    if (areas.some(({ sheet }) => sheet === this.original)) return FROZEN.readsOriginal(fullAddress(link.cell));
    return this.linksTo(areas);
  }

  private formulasIn(area: Area): FormulaCell[] {
    const used = this.snapshot.sheet(area.sheet)?.used;
    const { sheet, row: top, column: left, rows, columns } = (used && intersection(area, used)) ?? { ...area, rows: 0 };
    const formulas: FormulaCell[] = [];
    for (let row = top; row < top + rows; row++)
      for (let column = left; column < left + columns; column++) {
        const filler = this.snapshot.fillerOf({ sheet, row, column });
        if (filler) formulas.push(filler);
      }
    return formulas;
  }
}
