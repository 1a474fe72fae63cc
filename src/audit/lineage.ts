import type { Text } from '../i18n/text';
import { intersection } from '../spreadsheet/address';
import type { Position } from '../spreadsheet/cells';
import { Reference } from '../spreadsheet/formula/references';
import { type Link, type Part, Unknown, type Value, walk } from '../spreadsheet/formula/value';
import type { Pace } from '../spreadsheet/pace';
import type { Area, CellAddress } from '../spreadsheet/port';
import { linkTo } from './calculations';
import type { FindingKind } from './finding-kinds';
import type { Snapshot } from './tracing/evaluate';
import { positionShown } from './tracing/filled';
import { LlrCall } from './tracing/llr-call';

export interface Found {
  /** Of a reduction, where it is known. */
  readonly factor?: number;
  /** The calculation that gave it. */
  readonly source?: { readonly call: LlrCall; readonly position: Position };
}

export const FOUND: Found = {};

/**
 * Says whether a part of a call's result is what is sought. If it is not, gives what passes into it: arguments, and
 * earlier cells of the same result.
 */
export type Seek = (call: LlrCall, part: Part) => Found | Link[];

export interface Origin extends Found {
  readonly cell: CellAddress;
  /** Empty for a hand-written reduction. */
  readonly fn: string;
  /** True where the way there leads through a formula that could not be evaluated. It is then no more than a guess. */
  readonly surmised: boolean;
}

/** A guess is never a fault. */
export const kindOf = ({ surmised }: Origin, kind: FindingKind): FindingKind => (surmised ? 'note' : kind);

export interface Ancestry {
  readonly origin?: Origin;
  /** Where a trail could not be followed, as into another workbook. */
  readonly lost?: { readonly cell: CellAddress; readonly why: Text };
}

/** A cell of a call's result that another of its cells rests on. `cell` is where the formula stands. */
interface Earlier {
  readonly link: Link;
  readonly cell: CellAddress;
}

/** What one formula, or one block of cells, says by itself, and the cells that it leads on to. */
interface Step extends Ancestry {
  readonly next: (Area | Earlier)[];
}

interface Frame {
  readonly key: string;
  readonly step: Step;
  /** Its place among the open blocks, and the earliest open block that it leads back to. */
  readonly place: number;
  earliest: number;
  lost: Ancestry['lost'];
}

const SMALL_BLOCK = 64;
const NOTHING: Ancestry = {};

/** Cuts a span at its roundest binary number, so that overlapping ranges fall into the same few blocks. */
function cut(first: number, count: number): number {
  const last = first + count - 1;
  const size = 1 << (31 - Math.clz32(first ^ last));
  return last - (last % size) - first;
}

function halves(area: Area): Area[] {
  if (area.columns > 1) {
    const columns = cut(area.column, area.columns);
    return [
      { ...area, column: area.column + columns, columns: area.columns - columns },
      { ...area, columns },
    ];
  }
  const rows = cut(area.row, area.rows);
  return [
    { ...area, row: area.row + rows, rows: area.rows - rows },
    { ...area, rows },
  ];
}

/**
 * Follows an amount back through the workbook to an LLR call. Each cell and each block is settled once, however many
 * formulas lead to it. The search keeps its own stack, so a chain may be of any length, and the cells of a circular
 * reference are settled together (Tarjan's method).
 */
export class Lineage {
  private readonly settled = new Map<string, Ancestry>();
  private readonly callNumbers = new WeakMap<Value, number>();
  private calls = 0;
  /** Follows all that a formula refers to where it cannot be evaluated. */
  private guessing: Lineage | undefined;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly seek: Seek,
    private readonly pace: Pace,
    /** Says whether a formula's cell is itself what is sought, with no call in it. */
    private readonly seekCell?: (cell: CellAddress) => Origin | undefined,
    private readonly guesses = false,
  ) {}

  /** `cell` is where the link's formula stands. */
  async of(link: Link, cell: CellAddress): Promise<Ancestry> {
    const sure = await this.search(link, cell);
    if (sure.origin || !sure.lost) return sure;
    this.guessing ??= new Lineage(this.snapshot, this.seek, this.pace, this.seekCell, true);
    const { origin, lost } = await this.guessing.search(link, cell);
    return { origin: origin && { ...origin, surmised: true }, lost };
  }

  private async search(link: Link, cell: CellAddress): Promise<Ancestry> {
    const path: Frame[] = [];
    /** Blocks that were entered and are not settled: those on the path, and those in a circle with one that is. */
    const open: Frame[] = [];
    const places = new Map<string, number>();
    const enter = (key: string, step: Step): Origin | undefined => {
      const frame = { key, step, place: open.length, earliest: open.length, lost: step.lost };
      places.set(key, frame.place);
      path.push(frame);
      open.push(frame);
      return step.origin;
    };

    let origin = enter('', this.within(link, cell));
    for (let frame = path[0]; frame && !origin; frame = path[path.length - 1]) {
      if (this.pace.isDue) await this.pace.rest();
      const next = frame.step.next.pop();
      if (next) {
        const key = this.keyOf(next);
        const known = this.settled.get(key);
        const place = known ? undefined : places.get(key);
        frame.lost ??= known?.lost;
        if (place !== undefined) frame.earliest = Math.min(frame.earliest, place);
        else
          origin = known
            ? known.origin
            : enter(key, 'link' in next ? this.within(next.link, next.cell) : this.behind(next));
        continue;
      }
      const { lost, earliest, place } = frame;
      const parent = path[--path.length - 1];
      if (earliest === place)
        for (const { key } of open.splice(place)) this.settled.set(key, lost ? { lost } : NOTHING);
      if (!parent) return { lost };
      parent.earliest = Math.min(parent.earliest, earliest);
      parent.lost ??= lost;
    }

    for (const { key } of open) this.settled.set(key, { origin });
    return { origin };
  }

  private keyOf(next: Area | Earlier): string {
    if (!('link' in next)) return `${next.row},${next.column},${next.rows},${next.columns},${next.sheet}`;
    const { value, part } = next.link;
    if (!this.callNumbers.has(value)) this.callNumbers.set(value, this.calls++);
    return `${part.row},${part.column},${this.callNumbers.get(value)}`;
  }

  private behind(area: Area): Step {
    if (area.rows * area.columns > 1) return { next: halves(area).filter((half) => this.mayHoldFormula(half)) };
    const cell = { sheet: area.sheet, row: area.row, column: area.column };
    const filler = this.snapshot.fillerOf(cell);
    const origin = filler && this.seekCell?.(cell);
    if (!filler || origin) return { next: [], origin };
    const { value } = this.snapshot.evaluate(filler);
    return this.within(linkTo(value, positionShown(value, cell, filler.spill, this.snapshot.valueAt(cell))), cell);
  }

  /** Small blocks of typed values are passed over, so that a vast table leaves little to remember. */
  private mayHoldFormula({ sheet, row, column, rows, columns }: Area): boolean {
    if (columns > 1 || rows > SMALL_BLOCK) return true;
    for (let down = row; down < row + rows; down++)
      if (this.snapshot.fillerOf({ sheet, row: down, column })) return true;
    return false;
  }

  private within(start: Link, cell: CellAddress): Step {
    const step: { -readonly [Key in keyof Step]: Step[Key] } = { next: [] };
    const starts = [start];
    for (let link = starts.pop(); link && !step.origin; link = starts.pop())
      walk(link, ({ value, part, steers }) => {
        if (steers || step.origin) return false;
        if (value instanceof Reference) {
          const used = this.snapshot.sheet(value.area.sheet)?.used;
          const area = used && intersection(value.areaOf(part), used);
          if (area) step.next.push(area);
        } else if (value instanceof Unknown && !value.passesAll) {
          if (value.unresolved.hidesSource || !this.guesses) step.lost ??= { cell, why: value.unresolved.why };
          return this.guesses;
        } else if (value instanceof LlrCall) {
          const verdict = this.seek(value, part);
          if (!Array.isArray(verdict))
            step.origin = { ...verdict, cell, fn: value.fn.name, surmised: Boolean(value.unresolved) };
          else
            for (const passed of verdict)
              if (passed.value !== value) starts.push(passed);
              else step.next.push({ link: passed, cell: this.snapshot.fillerOf(cell)?.cell ?? cell });
          return false;
        }
        return true;
      });
    step.next.reverse();
    return step;
  }
}
