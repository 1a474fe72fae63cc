import {
  CLASS_NAMES,
  type LoadClass,
  type Member,
  ONE_WAY_SLAB,
  type Occupancy,
  minimumLoad,
  namesAFloor,
  tableLoad,
} from '../../../engine';
import { UNREDUCED_ROOF } from '../../../engine/tables/occupancies';
import { LANGUAGES, type Language } from '../../../i18n/text';
import type { Basis } from '../../../input/basis';
import { MEMBER_NAMES, OCCUPANCY_NAMES, USE_NAMES } from '../../../input/vocabularies';
import type { Vocabulary } from '../../../input/vocabulary';
import { trimmed } from './expressions';
import type { SheetRow } from './named-sheet';

/** The columns of each lookup table, numbered as VLOOKUP numbers them. */
export const CLASS_COLUMNS = { oneFloor: 2, twoOrMore: 3, clause: 4 } as const;
export const MEMBER_COLUMNS = { KLL: 2, isSlab: 3 } as const;
export const USE_COLUMNS = {
  class: 2,
  L0: 3,
  minimum: 4,
  strictness: 5,
  isFloor: 6,
  neverReduced: 7,
  anyLoad: 8,
} as const;

/** Stands where the table has no load. It is text, so that arithmetic on it is an error and never 0. */
const NO_FIGURE = '–';

/** A row for each spelling that the functions accept. The names in `language` come first, for the drop-down lists. */
export function spellingRows<T>(
  names: Vocabulary<T>,
  language: Language,
  extra: readonly string[],
  cellsOf: (value: T, spelling: string) => SheetRow['cells'],
): SheetRow[] {
  const listed = names.words.map(({ name }) => name[language]);
  const others = names.words.flatMap(({ name, also = [] }) => [...LANGUAGES.map((tongue) => name[tongue]), ...also]);
  const seen = new Set<string>();
  return [...listed, ...others, ...extra.map(trimmed)].flatMap((spelling, index): SheetRow[] => {
    const value = names.find(spelling);
    if (value === undefined || seen.has(spelling.toLowerCase())) return [];
    seen.add(spelling.toLowerCase());
    return [{ kind: index < listed.length ? 'data' : 'aside', cells: [spelling, ...cellsOf(value, spelling)] }];
  });
}

export function memberRows({ language }: Basis, extra: readonly string[]): SheetRow[] {
  return spellingRows(MEMBER_NAMES, language, extra, (member: Member) => [member.KLL, Number(member === ONE_WAY_SLAB)]);
}

export function useRows(basis: Basis, extra: readonly string[]): SheetRow[] {
  const { classes } = basis.edition.floor;
  const limits = [...new Set(Object.values(classes).map(({ twoOrMore }) => twoOrMore))].sort((a, b) => a - b);
  // Of two classes the one with the higher limit governs, and a roof outranks them all.
  const strictness = (loadClass: LoadClass): number =>
    1 + (loadClass === 'roof' ? limits.length : limits.indexOf(classes[loadClass].twoOrMore));
  // The class `roof` is also spelt as the table's ordinary roof, which has a load.
  const extraWithLoads = [...OCCUPANCY_NAMES.words.flatMap(({ also = [] }) => also), ...extra];

  return spellingRows(USE_NAMES, basis.language, extraWithLoads, (use: LoadClass | Occupancy, spelling) => {
    const row = typeof use === 'object' ? use : undefined;
    const loadClass = typeof use === 'object' ? use.class : use;
    const occupancy = OCCUPANCY_NAMES.find(spelling);
    const L0 = occupancy && tableLoad(occupancy, basis);
    return [
      CLASS_NAMES[loadClass][basis.language],
      typeof L0 === 'number' ? L0 : NO_FIGURE,
      (row && minimumLoad(row, basis)) ?? 0,
      strictness(loadClass),
      Number(namesAFloor({ L0: 0, use })),
      Number(Boolean(row?.neverReduced)),
      Number(row === UNREDUCED_ROOF),
    ];
  });
}
