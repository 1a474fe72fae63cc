import { brief } from '../../i18n/text';
import { FileError } from '../../spreadsheet/files/file-error';
import type { Model, Placed, Point, Storey } from '../model';
import { KGF, POUND } from '../units';
import type { Entries, Entry } from './records';
import { READER, SKIPPED, leftOut } from './text';

/** In kilonewtons. */
const FORCES: Readonly<Record<string, readonly [number, Model['units']]>> = {
  N: [0.001, 'newtons'],
  KN: [1, 'newtons'],
  KGF: [KGF, 'kgf'],
  TON: [1000 * KGF, 'kgf'],
  TONF: [1000 * KGF, 'kgf'],
  LB: [POUND, 'pounds'],
  KIP: [1000 * POUND, 'pounds'],
};
/** In metres. */
const LENGTHS: Readonly<Record<string, number>> = { MM: 0.001, CM: 0.01, M: 1, IN: 0.0254, FT: 0.3048 };
const MOST_STOREYS = 500;
const WIDEST_KM = 10;

export function oneOf<T>(entry: Entry, position: number, known: Readonly<Record<string, T>>): T {
  const word = entry.text(position).toUpperCase();
  const found = known[word];
  if (found === undefined) throw entry.fault(READER.unknownWord(brief(word), Object.keys(known)));
  return found;
}

/** The entries that define something, by its name. */
export function definitions(entries: Iterable<Entry>): Map<string, Entry> {
  const byName = new Map<string, Entry>();
  for (const entry of entries) {
    if (byName.has(entry.text(1))) throw entry.fault(READER.definedTwice(brief(entry.text(1))));
    byName.set(entry.text(1), entry);
  }
  return byName;
}

/** An assignment or a load names its object first, and then its storey. */
export const placeOf = (entry: Entry): Placed => ({ label: entry.text(1), storey: entry.text(2) });
export const keyOf = (entry: Entry): string => `${entry.text(1)}\n${entry.text(2)}`;

/** The units, storeys and plan points that every object is drawn with, and a tally of what is left out. */
export class Drawing {
  readonly kilonewtons: number;
  readonly metres: number;
  readonly units: Model['units'];
  readonly storeys: Storey[] = [];
  private readonly storeyNumbers = new Map<string, number>();
  /** Here z is the distance below a storey's level. */
  private readonly points = new Map<string, Point>();
  private readonly skips = new Map<keyof typeof SKIPPED, { first: Entry; times: number }>();

  constructor(readonly entries: Entries) {
    const [units] = entries.of('UNITS');
    if (!units) throw new FileError(READER.missing('UNITS'));
    [this.kilonewtons, this.units] = oneOf(units, 1, FORCES);
    this.metres = oneOf(units, 2, LENGTHS);
    this.readStoreys();

    let first: Point | undefined;
    for (const [name, entry] of definitions(entries.of('POINT'))) {
      const length = (position: number): number => entry.number(position) * this.metres;
      const point = { x: length(2), y: length(3), z: entry.length > 4 ? length(4) : 0 };
      first ??= point;
      this.mustBeNear(entry, Math.hypot(point.x - first.x, point.y - first.y, point.z));
      this.points.set(name, point);
    }
  }

  private readStoreys(): void {
    if (this.entries.count('STORY') > MOST_STOREYS) throw new FileError(READER.tooManyStoreys(MOST_STOREYS));
    const [base, ...above] = [...definitions(this.entries.of('STORY')).values()].reverse();
    if (!base) throw new FileError(READER.missing('STORY'));
    let level = base.number('ELEV') * this.metres;
    for (const entry of [base, ...above]) {
      const height = entry === base ? 0 : entry.number('HEIGHT') * this.metres;
      if (height < 0) throw entry.fault(READER.outOfRange('HEIGHT'));
      this.mustBeNear(entry, (level += height));
      this.storeys.unshift({ name: entry.text(1), level });
    }
    this.storeys.forEach(({ name }, number) => this.storeyNumbers.set(name, number));
  }

  private mustBeNear(entry: Entry, distance: number): void {
    if (Math.abs(distance) > 1000 * WIDEST_KM) throw entry.fault(READER.tooFar(WIDEST_KM));
  }

  /** The point that `shape` names at a position, so many storeys below the one that `assignment` names. */
  pointAt(shape: Entry, position: number, assignment: Entry, storeysDown = 0): Point {
    const { x, y, z } = shape.lookUp(position, this.points);
    const storey = this.storeys[assignment.lookUp(2, this.storeyNumbers) + storeysDown];
    if (!storey) throw assignment.fault(READER.belowBase);
    return { x, y, z: storey.level - z };
  }

  mustNameStorey(entry: Entry): void {
    entry.lookUp(2, this.storeyNumbers);
  }

  skip(why: keyof typeof SKIPPED, entry: Entry): void {
    const { first, times } = this.skips.get(why) ?? { first: entry, times: 0 };
    this.skips.set(why, { first, times: times + 1 });
  }

  get skipped(): Model['skipped'] {
    return Array.from(this.skips, ([why, { first, times }]) => ({
      subject: first.text(first.length > 1 ? 1 : 0),
      message: leftOut(SKIPPED[why], times, first.line),
    }));
  }
}
