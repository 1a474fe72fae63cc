import type { BasisWords } from '../../input/basis';
import { ROOF_LEVEL, type Storey } from '../../input/storeys';
import { type Place, type Stack, addDoubt, addNote } from './place';
import { BUILDING } from './text';

/** Neighbouring rows of one storey. They stay together, and in the user's order. */
interface Run {
  readonly places: Place[];
  readonly storey: Partial<Storey>;
  /** The lowest and the highest floor that it loads. Undefined where its name has no order. */
  low: number | undefined;
  high: number | undefined;
  floors: number;
}

type Ordered = Run & { low: number; high: number };
const isOrdered = (run: Run): run is Ordered => run.low !== undefined;
const placesOf = (runs: readonly Run[]): Place[] => runs.flatMap(({ places }) => places);

/** Counts one member's floors and puts its rows in physical order. Where that is the table's, it gives the same array. */
export function stacked(places: Stack, order: BasisWords['order']): Stack {
  let stack = places;
  if (!places.every((place, at) => followsPlainly(place, places[at - 1])) || order === 'bottomup') {
    const listed = runsOf(places);
    countFloors(listed);
    doubtRepeats(listed);
    const runs = fromTheTop(listed, order);
    doubtGaps(runs);
    if (runs !== listed && runs.length > 1) stack = placesOf(runs);
    const [top, bottom] = [stack[0]?.number ?? 0, stack[stack.length - 1]?.number ?? 0];
    if (stack !== places)
      addNote(places.slice(0, 1), { kind: 'remark', id: 'aboutRows', text: BUILDING.reordered(top, bottom) });
  }
  stack.forEach((place, at) => (place.above = stack[at - 1]));
  return stack;
}

/** The usual row, about which there is nothing to work out: one floor, on the storey of the last or the next one down. */
function followsPlainly({ level, floors }: Place, previous: Place | undefined): boolean {
  if (floors !== 1 || level?.floors || level?.uncounted) return false;
  return !previous || previous.level === level || level?.low === (previous.level?.low ?? NaN) - 1;
}

function runsOf(places: Stack): Run[] {
  const runs: Run[] = [];
  for (const place of places) {
    const last = runs[runs.length - 1];
    const storey: Partial<Storey> = place.level ?? {};
    if (last && place.storey !== undefined && last.storey.key === place.storey) last.places.push(place);
    else runs.push({ places: [place], storey, low: storey.low, high: storey.high, floors: 1 });
  }
  return runs;
}

/** Two members may have been given one name, or none. */
function doubtRepeats(runs: readonly Run[]): void {
  const seen = new Set<string>();
  const again = runs.find(({ storey: { key } }) => key !== undefined && seen.size === seen.add(key).size);
  if (again) addDoubt(placesOf(runs), BUILDING.storeyRepeats(again.storey.name ?? ''));
}

function countFloors(runs: readonly Run[]): void {
  const ranges = runs.filter(isOrdered).filter(({ low, high }) => low < high);
  const [lows, highs] = [new Set(ranges.map(({ low }) => low)), new Set(ranges.map(({ high }) => high))];
  for (const run of runs) {
    const { name = '', low = 0, high = 0, floors: named, uncounted } = run.storey;
    // 2-3 is two floors, but between 1-2 and 3-4 it is the length of column that carries floor 3.
    const mayBeLift = low < high && (named === undefined || (named === 2 && high - low === 1));
    const isLift = mayBeLift && (lows.has(high) || highs.has(low));
    let given: number | undefined;
    for (const place of run.places) {
      given = place.givenFloors ?? given;
      const said = isLift || (mayBeLift && given === 1) ? undefined : named;
      place.floors = given !== undefined && (given < 1 || given % 1) ? given : Math.max(given ?? 1, said ?? 1);
      if (said && given && said !== given) addDoubt([place], BUILDING.countsDiffer(name, said, given));
      if (uncounted && !isLift && given === undefined) addDoubt([place], BUILDING.uncounted(name));
      run.floors = Math.max(run.floors, place.floors);
    }
    if (mayBeLift && named && !isLift && given === undefined && runs.length === 1)
      addDoubt(run.places, BUILDING.rangeOrLift(name));
    if (mayBeLift && run.floors === 1) run.low = run.high = Math.min(high, low + 1);
  }
}

function fromTheTop(runs: readonly Run[], order: BasisWords['order']): readonly Run[] {
  const ordered = runs.filter(isOrdered);
  const steps = ordered.slice(1).map((run, at) => ({ from: ordered[at] as Ordered, to: run }));
  const rise = steps.find(({ from, to }) => to.low > from.low);
  const falls = steps.some(({ from, to }) => to.low < from.low);
  const reversed = (): Run[] => [...runs].reverse();
  if (!rise) {
    const hint = falls ? 'topdown' : directionHinted(runs);
    if (hint === 'bottomup' && !order) addDoubt(placesOf(runs), BUILDING.seemsBottomUp);
    return order === 'bottomup' && hint !== 'topdown' ? reversed() : runs;
  }

  // Some offices number their storeys from the top, so bare numbers alone settle nothing.
  const bare = ordered.filter(({ storey }) => storey.scale === 'bare');
  if (bare.length > 1 && order === 'topdown') return runs;
  if (bare.length === ordered.length && !order) {
    addNote(placesOf(runs), { kind: 'warning', id: 'storeysRise', first: rise.from.low, next: rise.to.low });
    return runs;
  }
  if (!falls) return reversed();

  const countsDownwards = bare.length > 1 && bare.every((run, at) => run.low >= (bare[at - 1]?.low ?? 0));
  if (countsDownwards && !order) addDoubt(placesOf(runs), BUILDING.mayCountFromTop);
  const adrift = runs.find((run) => !isOrdered(run));
  if (adrift) addDoubt(placesOf(runs), BUILDING.noOrder(adrift.storey.name ?? ''));
  const sorted = ordered.reverse().sort((a, b) => a.low - b.low);
  return runs.map((run) => (isOrdered(run) ? (sorted.pop() ?? run) : run));
}

/** With one ordered name or none, others can only hint: little stands above a roof, or under the ground but parking. */
function directionHinted(runs: readonly Run[]): BasisWords['order'] {
  if (runs.length < 2) return undefined;
  const at = runs.findIndex(isOrdered);
  const low = runs[at]?.low ?? NaN;
  if (low >= ROOF_LEVEL) return at === runs.length - 1 ? 'bottomup' : 'topdown';
  if (runs[0]?.storey.oftenLow) return 'bottomup';
  if (low <= 1 && at > 0) return 'topdown';
  const seemsHigher = ({ storey: { series, oftenLow, uncounted }, floors }: Run, before: number): boolean => {
    const last = runs[before]?.storey.series;
    if (oftenLow) return false;
    if (low <= 0 || (low <= 1 && (floors > 1 || uncounted))) return true;
    return series !== undefined && series.stem === last?.stem && series.number > last.number;
  };
  return runs.slice(1).some(seemsHigher) ? 'bottomup' : undefined;
}

/** In usual storeys. A lobby of double height is no gap. */
const TALLEST_STOREY = 2.5;
/** In metres. A smaller step is a split level. */
const LOWEST_STOREY = 2;
const MILLIMETRES = 1000;

/** Elevations count no floors, but one step far larger than the others may hide some. */
function doubtTallStoreys(runs: readonly Run[]): void {
  const isOneElevation = (run: Run | undefined): run is Ordered =>
    run?.storey.scale === 'elevation' && run.floors === 1 && run.low === run.high;
  const steps = runs.flatMap((lower, at) => {
    const upper = runs[at - 1];
    return isOneElevation(upper) && isOneElevation(lower)
      ? { upper, lower, height: Math.abs(upper.low - lower.low) }
      : [];
  });
  const unit = steps.some(({ height }) => height >= MILLIMETRES) ? MILLIMETRES : 1;
  const storeys = steps.map(({ height }) => height).filter((height) => height >= LOWEST_STOREY * unit);
  const usual = storeys.sort((a, b) => a - b)[(storeys.length - 1) >> 1] ?? Infinity;
  for (const { upper, lower, height } of steps)
    if (height > TALLEST_STOREY * usual)
      addDoubt(lower.places, BUILDING.gap(upper.storey.name ?? '', lower.storey.name ?? ''));
}

/** Storeys that no row stands for, and those that two do. */
function doubtGaps(runs: readonly Run[]): void {
  if (runs.some(({ storey }) => storey.scale === 'elevation')) return doubtTallStoreys(runs);
  let previous: Ordered | undefined;
  let between = 0;
  for (const run of runs) {
    if (!isOrdered(run) || !Number.isInteger(run.low) || Math.abs(run.high) >= ROOF_LEVEL) {
      between += isOrdered(run) && run.low === run.high && run.low % 1 ? 0 : run.floors;
      continue;
    }
    if (previous && previous.storey.key !== run.storey.key) {
      const [upper, lower] = previous.low >= run.low ? [previous, run] : [run, previous];
      // Many buildings have no storey 0, and others call it 1.
      const excused = upper.low > 0 && lower.high <= 0 ? 1 : 0;
      const counted = [upper, lower].reduce(
        (sum, { floors, low, high }) => sum + Math.max(0, floors - 1 - high + low),
        0,
      );
      const missing = upper.low - lower.high - 1;
      const names = [previous.storey.name ?? '', run.storey.name ?? ''] as const;
      if (missing > between + counted + excused) addDoubt(run.places, BUILDING.gap(...names));
      if (missing < 0 && (upper.high > upper.low || lower.high > lower.low))
        addDoubt([...previous.places, ...run.places], BUILDING.overlap(...names));
    }
    [previous, between] = [run, 0];
  }
}
