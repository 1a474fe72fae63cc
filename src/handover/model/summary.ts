import { CLASS_NAMES, UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { figure, listOf } from '../../i18n/text';
import { groupBy, sumOf } from '../../model/group';
import type { ModelResult, PatternResult } from '../../model/result';
import { MODEL_FINDING_TITLES, MODEL_HEADINGS } from '../../model/text';
import type { SheetFinding } from '../report/calculation-sheet';
import { MODEL_WORDS } from './text';

// What every output says of the model as a whole.

export interface Summary {
  readonly headings: readonly { readonly label: string; readonly unit?: string }[];
  readonly rows: readonly (readonly (number | string)[])[];
}

/** Storeys from the top, with three or more in a row as `L9 … L2`. */
export function storeyList(places: readonly { readonly storey: string }[], { storeys }: ModelResult): string {
  const names = [...new Set(places.map(({ storey }) => storey))];
  const runs = groupBy(names, (name) => storeys.findIndex((storey) => storey.name === name) - names.indexOf(name));
  return [...runs.values()].flatMap((run) => (run.length > 2 ? `${run[0]} … ${run[run.length - 1]}` : run)).join(', ');
}

export function loadRange(storeys: PatternResult['storeys']): string {
  const spread = storeys.filter(({ most }) => most > 0);
  if (spread.length === 0) return '';
  const ends = [Math.min(...spread.map(({ least }) => least)), Math.max(...spread.map(({ most }) => most))];
  return [...new Set(ends.map(figure))].join('–');
}

/** A row for each class that each pattern was given. */
export function classesUsed(result: ModelResult): Summary {
  const { language, units } = result.basis;
  const rows = result.patterns.flatMap(({ name, type, storeys, class: own }) => {
    if (storeys.length === 0) return [[name, type, CLASS_NAMES[own][language], '', '']];
    const lying = storeys.map((each) => ({ ...each, storey: each.name }));
    const byClass = groupBy(lying, (each) => {
      const chosen = CLASS_NAMES[each.class][language];
      return each.isHeavyInPart ? listOf([chosen, MODEL_WORDS.heavyInPart[language]], language) : chosen;
    });
    const load = (same: typeof lying): string => loadRange(same) || MODEL_WORDS.concentrated[language];
    return [...byClass].map(([used, same]) => [name, type, used, storeyList(same, result), load(same)]);
  });
  const words = [MODEL_WORDS.pattern, MODEL_WORDS.patternType, HEADINGS.class, MODEL_HEADINGS.storey];
  const headings = words.map((word) => ({ label: word[language] }));
  return { headings: [...headings, { label: 'L0', unit: UNIT_SYMBOLS[units].load }], rows };
}

/** What went on each pattern's floors must reach the base, or be lost. */
export function loadBalance({ patterns, storeys, base, lost, basis }: ModelResult): Summary {
  const { language, units } = basis;
  const forces = [MODEL_HEADINGS.applied, MODEL_HEADINGS.base, MODEL_HEADINGS.lost];
  return {
    headings: [
      { label: MODEL_WORDS.pattern[language] },
      ...forces.map((word) => ({ label: word[language], unit: UNIT_SYMBOLS[units].force })),
    ],
    rows: patterns.map(({ name }) => [
      name,
      sumOf(storeys, ({ live }) => forceOf(live, name)),
      forceOf(base, name),
      forceOf(lost, name),
    ]),
  };
}

/** A pattern may be called `constructor`. */
export const forceOf = (forces: ModelResult['base'], pattern: string): number => Number(forces[pattern]) || 0;

export function findingsOf({ findings, basis: { language } }: ModelResult): SheetFinding[] {
  return findings.map(({ kind, subject, message }) => ({
    place: subject,
    kind: MODEL_FINDING_TITLES[kind][language],
    message: message[language],
    isFault: kind !== 'note',
  }));
}
