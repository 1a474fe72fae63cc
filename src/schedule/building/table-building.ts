import { isRoof } from '../../engine';
import { parseNumber } from '../../input/numbers';
import { FLOORS, USE } from '../../input/parameters';
import { Problem } from '../../input/problem';
import { labelKey } from '../../input/spelling';
import { readStorey } from '../../input/storeys';
import { wordsOf } from '../../input/words';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { isRunning, isSerial } from '../claims';
import { ELEVATION } from '../heading-words';
import { cellText } from '../headings';
import type { ColumnAccount } from '../layout';
import type { Table } from '../open-schedule';
import { cellReader } from '../row-inputs';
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
  for (const row of memberRows) {
    const cells = grid[row] ?? [];
    const floors = readFloors(cells);
    arrangement.add(row, {
      member: id < 0 ? null : cells[id],
      storey: storeyOf(row),
      floors: floors instanceof Problem ? undefined : floors,
      sitsOn: sitsOn < 0 || isBlank(cells[sitsOn]) ? undefined : cellText(cells[sitsOn]),
    });
  }
  const building = arrangement.finish();
  doubtMembers(table, building);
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

/** Signs that rows which belong together are added apart, or the reverse. */
function doubtMembers({ grid, layout }: Table, { places, stacks }: Building): void {
  const [only = []] = stacks;
  if (stacks.length === 1 && only[0]?.member === '') {
    const seen = new Set<string | undefined>([undefined]);
    const again = places.find(
      ({ storey }, at) => storey !== places[at - 1]?.storey && seen.size === seen.add(storey).size,
    );
    if (again?.storey) addDoubt(only, BUILDING.storeysRepeat(again.storeyName));
    return;
  }
  const carried = new Set(layout.columns.sitsOn === undefined ? [] : places.flatMap(({ joins }) => joins));
  let isTold = false;
  const isPlace = ({ topic, role, chosen, sample }: ColumnAccount): boolean =>
    !role && !chosen && topic === 'place' && sample.some((text) => /\p{Nd}/u.test(text));
  for (const { index, heading } of layout.account.filter(isPlace)) {
    const labelOf = (place: Place | undefined): string => cellText(grid[place?.row ?? -1]?.[index]);
    const byLabel = new Map<string, Stack[]>();
    for (const stack of stacks) {
      const key = labelKey(stack.map(labelOf).find(Boolean) ?? '');
      if (key) byLabel.set(key, byLabel.get(key)?.concat([stack]).slice(0, MOST_MARKS) ?? [stack]);
    }
    for (const sharing of byLabel.values()) {
      // Members that meet on a storey stand side by side.
      const storeys = sharing.flatMap((stack) => [...new Set(stack.map(({ storey }) => storey ?? stack))]);
      if (new Set(storeys).size < storeys.length) continue;
      const [upper = [], ...lower] = sharing.sort(([a], [b]) => (b?.level?.low ?? 0) - (a?.level?.low ?? 0));
      const [label, top] = [upper.map(labelOf).find(Boolean) ?? '', upper[0]?.memberName ?? ''];
      if (lower.length === 0 || upper.some((place) => carried.has(place))) continue;
      isTold = true;
      for (const stack of lower) addDoubt(stack, BUILDING.startsAgain(heading, label, top, stack[0]?.memberName ?? ''));
    }
  }
  const isEachAlone =
    stacks.length === places.length && carried.size === 0 && places.every(({ floors }) => floors === 1);
  const member = layout.account[layout.columns.id ?? -1];
  if (
    isEachAlone &&
    member &&
    !member.chosen &&
    (places.length > 2 || isSerial(member)) &&
    !isTold &&
    new Set(places.map(({ storey }) => storey)).size > 1
  )
    addDoubt(places, BUILDING.nothingAddsUp(member.heading));
}

/** More marks than this on one grid are not one column whose size changes. */
const MOST_MARKS = 200;

/** A figure that grows at each storey is a running total if its heading says so, or if it goes up as 1, 2, 3. */
function doubtRunningTotal({ grid, layout }: Table, stack: Stack, role: 'AT' | 'floors'): void {
  const column = layout.account[layout.columns[role] ?? -1];
  if (!column || column.chosen || stack.length < 2) return;
  const figures: number[] = [];
  for (const { row } of stack) {
    const cell = grid[row]?.[column.index];
    const figure = typeof cell === 'number' ? cell : Number(parseNumber(cellText(cell)));
    if (figure < (figures[figures.length - 1] ?? 0)) return;
    figures.push(figure);
  }
  const [first = 0, second = 0, third = 0] = [...new Set(figures)].slice(-3);
  const isSteady =
    new Set(figures).size >= Math.max(3, stack.length - 1) && Math.abs(third - 2 * second + first) < 0.01 * first;
  const growsByAFloor = isSteady && second - first > 0.5 * (figures[0] ?? 0);
  if (second > first && (growsByAFloor || isRunning(column)))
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
