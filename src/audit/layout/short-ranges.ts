import { readHeading } from '../../schedule/headings';
import { contains, fullAddress } from '../../spreadsheet/address';
import type { Cell } from '../../spreadsheet/cells';
import { parseFormula } from '../../spreadsheet/formula/parse';
import { Reference, areaOn } from '../../spreadsheet/formula/references';
import type { FormulaCell } from '../../spreadsheet/formula/snapshot';
import { type Node, type ReferenceNode, childrenOf, nodesOf } from '../../spreadsheet/formula/syntax';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import { cellPart, isSingle, walk } from '../../spreadsheet/formula/value';
import type { Area, CellAddress } from '../../spreadsheet/port';
import type { Report } from '../result';
import { formOf } from './runs';
import { type Axis, type Surroundings, crossing, isTotalsRow, moved, useIn } from './surroundings';
import { LAYOUT } from './text';
import type { Evaluation } from '../tracing/evaluate';
import { mentionsLlr } from '../tracing/find-calls';

const TOTALLING = /\b(SUM|SUMIFS?|SUMPRODUCT|SUBTOTAL|MAX|MIN)\(/i;
/** These, and a plain total, may rightly leave out a roof. */
const FLOORS_ONLY = ['', 'REDUCE', 'FACTOR', 'COMPARE'];

/** The ranges that one call, or one plain total, takes its members from. */
interface Reader {
  readonly formula: FormulaCell;
  /** Its LLR function, if it has one. */
  readonly name: string;
  readonly first: Area;
  readonly ranges: readonly Area[];
}

const lengthOf = (area: Area, axis: Axis): number => (axis === 'row' ? area.rows : area.columns);

/** The references in an expression, but not those in the calls that it makes. */
function operandsIn(node: Node): ReferenceNode[] {
  const nodes = [node];
  for (const each of nodes) if (each.kind !== 'call') nodes.push(...childrenOf(each));
  return nodes.filter((each): each is ReferenceNode => each.kind === 'reference' && !each.external);
}

function cellsAcross(area: Area, axis: Axis, steps: number): CellAddress[] {
  const first = moved(area, axis, steps);
  return Array.from({ length: lengthOf(area, crossing(axis)) }, (_, index) => moved(first, crossing(axis), index));
}

/** Finds ranges that leave out the first or the last members of their table, as when a row was added later. */
export class ShortRanges {
  private readonly readers: Reader[] = [];
  /** All that each function reads. */
  private readonly read = new Map<string, Area[]>();

  constructor(
    private readonly around: Surroundings,
    private readonly report: Report,
  ) {}

  addCalls(formula: FormulaCell, { calls }: Evaluation): void {
    for (const call of calls.filter(({ unresolved }) => !unresolved)) {
      const areas = new Set<Area>();
      // A range of another size than the argument, such as a lookup's table, is no list of members.
      for (const { value } of call.args)
        walk({ value, part: cellPart(0, 0) }, ({ value: each }) => {
          if (each instanceof Reference && each.rows === value.rows && each.columns === value.columns)
            areas.add(each.area);
          return true;
        });
      this.add(formula, call.fn.name, [...areas]);
    }
  }

  /** A total of the results of calls, or of what they are given. */
  addTotals(formula: FormulaCell): void {
    const root = TOTALLING.test(formula.formula) && formula.formula.includes(':') && parseFormula(formula.formula);
    if (!root || root instanceof Unresolved) return;
    for (const node of nodesOf(root)) {
      if (node.kind !== 'call' || !TOTALLING.test(`${node.name}(`)) continue;
      const areas = node.args.flatMap(operandsIn).map((each) => areaOn(each.sheet ?? formula.cell.sheet, each));
      this.add(formula, '', areas);
    }
  }

  finish(): void {
    for (const reader of this.readers) for (const side of [1, -1]) this.check(reader, side);
  }

  private add(formula: FormulaCell, name: string, areas: readonly Area[]): void {
    for (const area of areas) if (!this.read.get(name)?.push(area)) this.read.set(name, [area]);
    const ranges = areas.filter((area) => !isSingle(area));
    if (ranges[0]) this.readers.push({ formula, name, first: ranges[0], ranges });
  }

  private check({ formula, name, first, ranges }: Reader, side: number): void {
    const { around } = this;
    const { snapshot } = around;
    const axis = first.rows > 1 ? 'row' : 'column';
    const length = lengthOf(first, axis);
    const edge = moved(first, axis, side > 0 ? length - 1 : 0);
    const next = moved(edge, axis, side);
    const isBeside = formula.cell.sheet === first.sheet && contains(first, { ...first, [axis]: formula.cell[axis] });
    // A running total stands beside its range. A call's results do too, and the next may be worked out otherwise.
    const result = { ...formula.cell, [axis]: next[axis] };
    if (isBeside && (!name || (snapshot.valueAt(result) !== null && snapshot.fillerOf(result) !== formula))) return;
    if (axis === 'row' ? isTotalsRow(next, snapshot) : !name) return;

    // Where a call draws on two tables, the shorter one says how many members there are.
    const alike = ranges.filter((area) => lengthOf(area, axis) === length).map((area) => snapshot.trimmed(area));
    const inStep = (a: Area): Area[] => alike.filter((b) => a.sheet === b.sheet && a[axis] === b[axis]);
    const [beyond = [], ...others] = alike.map((area) => this.leftOut(inStep(area), axis, side));
    if (!beyond[0] || others.some((cells) => cells.length === 0)) return;
    if (this.isRead(beyond, [name, 'ROOF']) || this.endsGroup(first, axis, side)) return;
    const isRoof = around.usesBeside(next, axis).some(({ loadClass }) => loadClass === 'roof');
    if (isRoof && FLOORS_ONLY.includes(name)) return;
    const feedsCall = (): boolean => this.isRead([formula.cell], [...this.read.keys()].filter(Boolean));
    if (!name && !mentionsLlr(formula.formula) && !around.holdsLlr(edge, axis) && !feedsCall()) return;
    // The areas of the upper storeys may be summed on purpose, and a smaller area is reduced less.
    const kind = !name && around.headingOf(first, axis).role === 'AT' ? 'note' : 'short-range';
    this.report(formula.cell, kind, LAYOUT.shortRange(fullAddress(first), fullAddress(beyond[0])));
  }

  /** The cells next to the end of some ranges, if they look like one more member. */
  private leftOut(ranges: readonly Area[], axis: Axis, side: number): CellAddress[] {
    const { snapshot } = this.around;
    const isFilled = (cell: CellAddress): boolean => snapshot.valueAt(cell) !== null;
    const lasts = ranges
      .flatMap((area) => cellsAcross(area, axis, side > 0 ? lengthOf(area, axis) - 1 : 0))
      .filter(isFilled);
    const beyond = lasts.map((last) => moved(last, axis, side)).filter(isFilled);
    const isEntry = (cell: CellAddress): unknown =>
      typeof snapshot.valueAt(cell) === 'number' || useIn(snapshot.valueAt(cell));
    const isMember =
      beyond.length >= lasts.length / 2 &&
      (beyond.length > 1 || beyond.some(isEntry)) &&
      beyond.every((cell) => this.isAlike(moved(cell, axis, -side), cell));
    return isMember ? beyond : [];
  }

  private isRead(cells: readonly CellAddress[], names: readonly string[]): boolean {
    return names.some((name) => this.read.get(name)?.some((area) => cells.some((cell) => contains(area, cell))));
  }

  /** Whether the range is all one member's, or one storey's, and ends where that does. A blank label is as above. */
  private endsGroup(range: Area, axis: Axis, side: number): boolean {
    return (['id', 'storey'] as const).some((role) => {
      const label = this.around.headed(role, range, axis);
      const at = (steps: number): Cell => (label ? this.around.snapshot.valueAt(moved(label, axis, steps)) : null);
      const [top, length] = [at(0), lengthOf(range, axis)];
      const beyond = side > 0 ? (at(length) ?? top) : at(-1);
      return top !== null && (at(length - 1) ?? top) === top && beyond !== top;
    });
  }

  /** Both come from one formula or its copies, or the second is typed and is no heading. */
  private isAlike(last: CellAddress, beyond: CellAddress): boolean {
    const { snapshot } = this.around;
    const [first, second] = [snapshot.fillerOf(last), snapshot.fillerOf(beyond)];
    if (second) return first !== undefined && formOf(first) === formOf(second);
    const value = snapshot.valueAt(beyond);
    return typeof value === typeof snapshot.valueAt(last) && value !== null && !readHeading(value);
  }
}
