import { isRoof } from '../../engine';
import { parseNumber } from '../../input/numbers';
import { FLOORS, USE } from '../../input/parameters';
import { Problem } from '../../input/problem';
import { labelKey } from '../../input/spelling';
import { readStorey } from '../../input/storeys';
import { wordsOf } from '../../input/words';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { ELEVATION } from '../heading-words';
import { cellText } from '../headings';
import { cellReader } from '../row-inputs';
import type { Table } from '../table';
import { Arrangement } from './arrange';
import { type Building, type Place, type Stack, addDoubt } from './place';
import { BUILDING } from './text';

/** A takedown's rows as a building, with the doubts that only its other columns can raise. */
export function buildingOf(table: Table): Building {
  const { grid, layout, memberRows, sections, basis, firstRowNumber } = table;
  const { id = -1, storey = -1, sitsOn = -1 } = layout.columns;
  const { blanksMayBeZero } = table.sheet;
  const isFilled = (cell: Cell | undefined): boolean => !isBlank(cell) || (cell === 0 && !blanksMayBeZero);
  // With no column of storeys, they may be the titles of sections.
  const titles = new Map(
    [...new Set(storey < 0 ? sections.values() : [])].map((texts) => [texts, texts.find(namesAStorey)]),
  );
  const storeyOf = (row: number): Cell | undefined =>
    storey < 0 ? titles.get(sections.get(row) ?? []) : grid[row]?.[storey];
  const { heading = '', unit = '' } = layout.account[storey] ?? {};

  const arrangement = new Arrangement({
    order: basis.words.order,
    firstRowNumber,
    blanksMayBeZero,
    namesMembers: memberRows.some((row) => id >= 0 && isFilled(grid[row]?.[id])),
    namesStoreys: memberRows.some((row) => isFilled(storeyOf(row))),
    elevations: ELEVATION.test(wordsOf(`${heading} ${unit}`)),
  });
  const readFloors = cellReader(table, 'floors', FLOORS);
  memberRows.forEach((row) => {
    const cells = grid[row] ?? [];
    const floors = readFloors(cells);
    arrangement.add(row, {
      member: id < 0 ? null : cells[id],
      storey: storeyOf(row),
      floors: floors instanceof Problem ? undefined : floors,
      sitsOn: sitsOn < 0 || isBlank(cells[sitsOn]) ? undefined : cellText(cells[sitsOn]),
    });
  });
  const building = arrangement.finish();
  doubtNewStarts(table, building);
  const readUse = cellReader(table, 'use', USE);
  const isARoof = (place: Place | undefined): boolean => {
    const use = readUse(grid[place?.row ?? -1] ?? []);
    return !(use instanceof Problem) && isRoof({ L0: 0, use });
  };
  for (const stack of building.stacks) {
    doubtRunningTotal(table, stack, 'AT');
    doubtRunningTotal(table, stack, 'floors');
    doubtRoofLast(table, stack, isARoof);
  }
  return building;
}

function namesAStorey(text: string): boolean {
  const { low, floors, uncounted } = readStorey(text);
  return low !== undefined || floors !== undefined || Boolean(uncounted);
}

/** A mark may change on the way down, with the column's size. The load then starts again from nothing. */
function doubtNewStarts({ grid, layout: { account, columns } }: Table, { stacks }: Building): void {
  const grids = account.filter(
    ({ topic, known, role, choice, sample }) =>
      !role && !choice && (topic === 'place' || known?.role === 'id') && sample.some((text) => /\p{Nd}/u.test(text)),
  );
  const doubtIfUnder = (upper: Stack, lower: Stack, label?: string): void => {
    const [foot, top] = [upper[upper.length - 1], lower[0]];
    if (!foot || !top || !isBlank(grid[foot.row]?.[columns.sitsOn ?? -1])) return;
    const storeys = new Set(upper.map(({ storey }) => storey));
    const isBeside = lower.some(({ storey }) => storey !== undefined && storeys.has(storey));
    const isUnder = label ? !isBeside : (top.level?.high ?? NaN) < (foot.level?.low ?? NaN);
    if (isUnder) addDoubt(lower, BUILDING.startsAgain(foot.memberName, top.memberName, label));
  };

  for (const { index, heading } of grids) {
    const lastOn = new Map<string, Stack>();
    for (const stack of [...stacks].sort(([a], [b]) => (b?.level?.low ?? 0) - (a?.level?.low ?? 0))) {
      const label = stack.map(({ row }) => cellText(grid[row]?.[index])).find(Boolean) ?? '';
      if (label) doubtIfUnder(lastOn.get(labelKey(label)) ?? [], stack, `${heading} ${label}`);
      lastOn.set(labelKey(label), stack);
    }
  }
  // With no other label to go by, the sign is a member that begins where its neighbour in the table left off.
  if (grids.length === 0 && columns.sitsOn === undefined)
    stacks.forEach((stack, at) => {
      const upper = stacks[at - 1];
      if (!upper || stack[0]?.storey === upper[0]?.storey) return;
      doubtIfUnder(upper, stack);
      doubtIfUnder(stack, upper);
    });
}

/** A figure that grows at each storey is a running total if its heading says so, or if it goes up as 1, 2, 3. */
function doubtRunningTotal({ grid, layout }: Table, stack: Stack, role: 'AT' | 'floors'): void {
  const column = layout.account[layout.columns[role] ?? -1];
  if (!column || column.choice || stack.length < 2) return;
  const figures: number[] = [];
  for (const { row } of stack) {
    const cell = grid[row]?.[column.index];
    const figure = typeof cell === 'number' ? cell : Number(parseNumber(cellText(cell)));
    if (figure < (figures[figures.length - 1] ?? 0)) return;
    figures.push(figure);
  }
  const [first = 0, second = 0, third = 0] = [...new Set(figures)].slice(-3);
  const isSteady =
    new Set(figures).size >= Math.max(3, stack.length - 1) &&
    Math.abs(third - 2 * second + first) < 0.25 * (second - first);
  const growsByAFloor = isSteady && second - first > 0.5 * (figures[0] ?? 0);
  if (second > first && (growsByAFloor || column.isRunning))
    addDoubt(stack, BUILDING.runningTotal(column.heading, role));
}

/** Where no name says which way is up, a roof that comes last and not first suggests that the rows are upside down. */
function doubtRoofLast(table: Table, stack: Stack, isARoof: (place: Place | undefined) => boolean): void {
  const [top, bottom] = [stack[0], stack[stack.length - 1]];
  if (!isARoof(bottom) || isARoof(top) || (top?.storey !== undefined && top.storey === bottom?.storey)) return;
  const scales = stack.flatMap(({ level }) => level?.scale ?? []);
  if (scales.length === 0 && !table.basis.words.order) addDoubt(stack, BUILDING.seemsBottomUp);
  if (
    scales.length > 0 &&
    scales.every((scale) => scale === 'bare') &&
    !top?.notes.some(({ id }) => id === 'storeysRise')
  )
    addDoubt(stack, BUILDING.roofAtTheBottom);
}
