import { UNIT_SYMBOLS } from '../engine/design-basis';
import { HEADINGS } from '../i18n/tables';
import { type Language, type Text, ltr, untranslated } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { MemberResult } from './result';
import { MEMBER_KINDS, MODEL_HEADINGS } from './text';

export type Unit = 'area' | 'force';

interface Column {
  /** Its name in JSON. */
  readonly key: string;
  readonly title: Text;
  readonly unit?: Unit;
  readonly cell: (member: MemberResult, language: Language) => string | number;
}

const figures = (key: 'totalArea' | 'floor' | 'roof' | 'unreducedFloor' | 'modelFactor', unit?: Unit): Column => ({
  key,
  title: MODEL_HEADINGS[key],
  unit,
  cell: (member) => member[key],
});

/** The table of members, wherever it is shown. */
export const MEMBER_COLUMNS: readonly Column[] = [
  { key: 'storey', title: MODEL_HEADINGS.storey, cell: ({ storey }) => storey },
  { key: 'label', title: MODEL_HEADINGS.label, cell: ({ label }) => label },
  { key: 'kind', title: MODEL_HEADINGS.kind, cell: ({ kind }, language) => MEMBER_KINDS[kind][language] },
  { key: 'type', title: MODEL_HEADINGS.type, cell: ({ type }, language) => type.name[language] },
  { key: 'KLL', title: untranslated('KLL'), cell: ({ type }) => type.KLL },
  figures('totalArea', 'area'),
  figures('floor', 'force'),
  figures('roof', 'force'),
  figures('unreducedFloor', 'force'),
  { key: 'factor', title: HEADINGS.factor, cell: ({ factor }) => factor },
  figures('modelFactor'),
  { key: 'message', title: HEADINGS.message, cell: ({ message }, language) => message?.[language] ?? '' },
];

export function headingOf(title: Text, unit: Unit | undefined, { language, units }: Basis): string {
  if (!unit) return title[language];
  const symbol = `(${UNIT_SYMBOLS[units][unit]})`;
  return `${title[language]} ${language === 'fa' ? ltr(symbol) : symbol}`;
}

export const memberHeadings = (basis: Basis): string[] =>
  MEMBER_COLUMNS.map(({ title, unit }) => headingOf(title, unit, basis));

export const memberCells = (member: MemberResult, language: Language): (string | number)[] =>
  MEMBER_COLUMNS.map(({ cell }) => cell(member, language));
