import type { LoadClass } from '../../engine';
import { classesNamedIn } from '../../input/class-words';
import { USE_NAMES } from '../../input/vocabularies';
import { anyOf, listed, wordsOf } from '../../input/words';
import { type Role, isNear, namesATotal, readHeading } from '../../schedule/headings';
import type { Cell } from '../../spreadsheet/cells';
import { Reference } from '../../spreadsheet/formula/references';
import { type Link, type Value, cellPart, isSingle, walk, wholeOf } from '../../spreadsheet/formula/value';
import type { Area, CellAddress } from '../../spreadsheet/port';
import type { Calculation } from '../calculations';
import type { Snapshot } from '../tracing/evaluate';
import { mentionsLlr } from '../tracing/find-calls';

// What a sheet says round a call: the rest of the member's row, and the headings over it.

/** The coordinate that tells one member from the next: the row in most tables, and the column on a form. */
export type Axis = 'row' | 'column';
export const AXES: readonly Axis[] = ['row', 'column'];
export const crossing = (axis: Axis): Axis => (axis === 'row' ? 'column' : 'row');

export function moved({ sheet, row, column }: CellAddress, axis: Axis, steps: number): CellAddress {
  return axis === 'row' ? { sheet, row: row + steps, column } : { sheet, row, column: column + steps };
}

/** Rows that sum a table up, besides its totals. */
const SUMMARIES = anyOf(listed('max|maximum|min|minimum|average|mean|حداکثر|حداقل|بیشینه|کمینه|میانگین'));
/** An address whose row is fixed, or a name: one cell for all members. */
const SHARED = /\$\d+$|^(?![A-Z]{1,3}\d+$)[^[!$(]+$/i;
/** How far from a call its member's cells are looked for. */
const WIDEST = 40;

/** By a label that stands before the cell, or by being the last row of an Excel table that has one. */
export function isTotalsRow(cell: CellAddress, snapshot: Snapshot): boolean {
  const table = snapshot.tableAt(cell);
  if (table?.hasTotals) return cell.row === table.area.row + table.area.rows - 1;
  const labels = snapshot.rowAt(cell).slice(0, cell.column + 1);
  return labels.some(
    (text) => typeof text === 'string' && (namesATotal(text) || wordsOf(text).search(SUMMARIES) === 0),
  );
}

/** The cells that a link draws on. */
export function areasUnder(start: Link, follows: (link: Link) => boolean = () => true): Area[] {
  const areas: Area[] = [];
  walk(start, (link) => {
    if (link.value instanceof Reference && follows(link)) areas.push(link.value.areaOf(link.part));
    return follows(link);
  });
  return areas;
}

export const areasOf = (value: Value): Area[] => areasUnder(wholeOf(value));

interface Input extends CellAddress {
  /** Whether a `$` holds it in place, so that it may be meant for other members too. */
  readonly isPinned: boolean;
}

/** Where a calculation's member stands: the cells that are passed as they are, and the way that members run. */
export function homeOf({ call, position, cell }: Calculation): { axis: Axis; inputs: Input[] } {
  const all = call.args.flatMap(({ value, text }, index) => {
    const part = call.partOf(index, cellPart(position.row, position.column));
    if (!(value instanceof Reference) || !isSingle(part)) return [];
    return {
      ...value.areaOf(part),
      whole: value,
      isShared: isSingle(value) && SHARED.test(text),
      isPinned: isSingle(value) && text.includes('$'),
    };
  });
  const own = all.filter(({ isShared }) => !isShared);
  const inputs = own.length > 0 ? own : all;
  const range = inputs.find(({ whole }) => !isSingle(whole))?.whole;
  const together = (axis: Axis): number =>
    inputs.filter((input) => [cell, ...inputs].some((other) => other !== input && other[axis] === input[axis])).length;
  const isAcross = range ? range.rows === 1 : together('column') > together('row');
  return { axis: isAcross ? 'column' : 'row', inputs: isAcross ? inputs : own };
}

export interface StatedUse {
  readonly cell: CellAddress;
  readonly name: string;
  readonly loadClass: LoadClass;
  /** False where the word may mean something else, as in a remark or a storey's name. */
  readonly isSure: boolean;
}

export const useIn = (cell: Cell): ReturnType<typeof USE_NAMES.find> =>
  typeof cell === 'string' ? USE_NAMES.find(cell) : undefined;

interface Heading {
  readonly role?: Role;
  /** Whether there is any text so far, uses apart. */
  readonly isLabelled?: boolean;
}

export class Surroundings {
  /** For each column, or row, what heads each of its cells, as far as has been asked. */
  private readonly headings = new Map<string, Heading[]>();

  constructor(readonly snapshot: Snapshot) {}

  /** The filled cells of a member's row, or column, as far as its table goes. */
  line(home: CellAddress, axis: Axis): CellAddress[] {
    const isFilled = (cell: CellAddress): boolean => this.snapshot.valueAt(cell) !== null;
    const cells = [home];
    for (const side of [-1, 1])
      for (let steps = 1; steps <= WIDEST; steps++) {
        const cell = moved(home, crossing(axis), side * steps);
        if (isFilled(cell)) cells.push(cell);
        else if (!isFilled(moved(cell, axis, -1)) && !isFilled(moved(cell, axis, 1))) break;
      }
    return cells;
  }

  holdsLlr(home: CellAddress, axis: Axis): boolean {
    return this.line(home, axis).some((cell) => this.isLlr(cell));
  }

  private isLlr(cell: CellAddress): boolean {
    return mentionsLlr(this.snapshot.fillerOf(cell)?.formula ?? '');
  }

  headingOf(cell: CellAddress, axis: Axis): Heading {
    const key = `${axis} ${cell[crossing(axis)]} ${cell.sheet}`;
    const headings = this.headings.get(key) ?? [{}];
    this.headings.set(key, headings);
    for (let index = headings.length - 1; index < cell[axis]; index++) {
      const text = this.snapshot.valueAt(moved(cell, axis, index - cell[axis]));
      const before = headings[index] ?? {};
      const isLabel = typeof text === 'string' && !useIn(text);
      const role = isLabel ? (readHeading(text)?.role ?? (isNear(text, 'use') ? 'use' : before.role)) : undefined;
      headings.push(isLabel ? { role, isLabelled: true } : before);
    }
    return headings[cell[axis]] ?? {};
  }

  headed(role: Role, home: CellAddress, axis: Axis): CellAddress | undefined {
    return this.line(home, axis).find((cell) => this.headingOf(cell, axis).role === role && !this.isLlr(cell));
  }

  /** The uses that a member's row names. Where one is under a heading that says so, the others do not count. */
  usesBeside(home: CellAddress, axis: Axis): StatedUse[] {
    const uses = this.line(home, axis).flatMap((cell) => {
      const name = this.snapshot.valueAt(cell);
      const classes = typeof name === 'string' ? classesNamedIn(name) : [];
      if (classes.length === 0) return [];
      const { role, isLabelled } = this.headingOf(cell, axis);
      const isAmongUses = (): boolean => [-1, 1].some((side) => useIn(this.snapshot.valueAt(moved(cell, axis, side))));
      return (role === 'use' || useIn(name) ? classes : []).map((loadClass) => {
        const isSure = role === 'use' || (role !== 'storey' && role !== 'id' && (!isLabelled || isAmongUses()));
        return { cell, name: String(name), loadClass, isSure, role };
      });
    });
    return uses.some(({ role }) => role === 'use') ? uses.filter(({ role }) => role === 'use') : uses;
  }
}
