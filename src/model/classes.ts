import type { LoadClass } from '../engine/edition';
import { classOf } from '../engine/load-class';
import type { Basis } from '../input/basis';
import { groupBy, sumOf } from './group';
import type { Pattern } from './model';
import type { Source } from './path/carrier';
import type { Choices } from './result';
import { SCALES } from './units';

/** One pattern of a source. */
export interface ClassedLoad {
  readonly pattern: Pattern;
  readonly class: LoadClass;
  /** Before the weight of the floor made it heavy. */
  readonly chosen: LoadClass;
  /** On a unit of area, or 0 for a line or point load. */
  readonly L0: number;
  /** For each unit of the source's amount. */
  readonly force: number;
}

export type Classed = ReadonlyMap<Source, readonly ClassedLoad[]>;

/** ETABS writes seven digits, so 100 psf comes back from pounds and inches a hair over or under. */
export const asTyped = (load: number): number => Number(load.toPrecision(6));

/** Finds the last choice for a name on a storey, or else for that name on every storey. */
export function chooser<T extends { readonly storey?: string }>(
  choices: readonly T[] = [],
  nameOf: (choice: T) => string,
): (name: string, storey?: string) => T | undefined {
  const byName = groupBy([...choices].reverse(), nameOf);
  const on = (name: string, storey?: string): T | undefined =>
    byName.get(name)?.find((choice) => choice.storey === storey);
  return (name, storey) => on(name, storey) ?? on(name);
}

export type ClassOn = (pattern: Pattern, storey?: string) => LoadClass;

/** A pattern's class comes from its type and never from its name, unless it is chosen. */
export function classChooser({ classes }: Choices): ClassOn {
  const chosen = chooser(classes, ({ pattern }) => pattern);
  return ({ name, kind }, storey) =>
    chosen(name, storey)?.class ?? (kind === 'reducible' ? 'general' : kind === 'roof' ? 'roof' : 'nonreducible');
}

/** The load that decides whether a floor is heavy: its reducible patterns together. */
export function weightOf(loads: readonly Omit<ClassedLoad, 'class'>[]): number {
  const counts = ({ pattern, chosen }: (typeof loads)[number]): boolean =>
    chosen === 'general' || chosen === 'heavy' || (pattern.kind === 'reducible' && chosen !== 'nonreducible');
  return asTyped(sumOf(loads.filter(counts), ({ L0 }) => Math.max(0, L0)));
}

export function classify(
  sources: Iterable<Source>,
  patterns: readonly Pattern[],
  classOn: ClassOn,
  basis: Basis,
): Classed {
  const scale = SCALES[basis.units];
  const byName = new Map(patterns.map((pattern) => [pattern.name, pattern]));
  return new Map(
    Array.from(sources, (source) => {
      const loads = [...source.loads].flatMap(([name, load]) => {
        const pattern = byName.get(name);
        const force = load * scale.force;
        const L0 = source.form === 'force' ? 0 : force / scale.area;
        return pattern && load !== 0 ? { pattern, chosen: classOn(pattern, source.storey), L0, force } : [];
      });
      const L0 = weightOf(loads);
      return [source, loads.map((load) => ({ ...load, class: classOf({ L0, use: load.chosen }, L0, basis) }))];
    }),
  );
}
