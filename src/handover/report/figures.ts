import { CLASS_NAMES, type LoadClass, UNIT_SYMBOLS } from '../../engine';
import { occupanciesOf } from '../../engine/load-class';
import type { Language, Text } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { groupBy } from '../../model/group';
import type { RowInputs } from '../../schedule/row-inputs';
import type { FigureTable, TableCell, TableHeading } from './figure-table';
import { Markup, isolated, markup } from './markup';

/** A column of a checker's table. It is headed by its symbol, where it has one, and the legend then gives its meaning. */
export interface Figure<Line> {
  /** Here and in the meaning, `_` starts a subscript. */
  readonly symbol?: string;
  readonly meaning: Text;
  readonly unit?: keyof (typeof UNIT_SYMBOLS)['kN'];
  /** Undefined leaves the cell empty. A column that would be empty throughout is left out. */
  of(line: Line): TableCell | undefined;
}

export interface FigureSet<Line> {
  /** Text stands across the table. */
  table(lines: readonly (Line | Markup)[]): FigureTable;
  readonly legend: Markup;
}

const typeset = (text: string): Markup =>
  markup`${text.split(/_(\w+)/).map((part, index) => (index % 2 === 1 ? markup`<sub>${part}</sub>` : part))}`;

/** The columns that any of `lines` has a figure for, so that tables of some of them all look alike. */
export function figureSet<Line>(
  figures: readonly Figure<Line>[],
  lines: readonly Line[],
  { language, units }: Basis,
): FigureSet<Line> {
  const used = figures.filter((figure) => lines.some((line) => (figure.of(line) ?? '') !== ''));
  const headings = used.map(({ symbol, meaning, unit }): TableHeading => ({
    label: symbol ? typeset(symbol) : meaning[language],
    unit: unit && UNIT_SYMBOLS[units][unit],
  }));
  const terms = used.map(
    ({ symbol, meaning }) =>
      symbol && markup`<dt><bdi>${typeset(symbol)}</bdi></dt><dd>${typeset(meaning[language])}</dd>`,
  );
  const cellsOf = (line: Line): TableCell[] =>
    used.map((figure) => figure.of(line)).map((cell) => (cell === undefined ? '' : cell));
  return {
    table: (shown) => ({ headings, rows: shown.map((line) => (line instanceof Markup ? [line] : cellsOf(line))) }),
    legend: markup`${terms.some(Boolean) && markup`<dl class="legend">${terms}</dl>`}`,
  };
}

/** Items that give the same key, in the order in which each key is first met. */
export function alike<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()];
}

export const namesOf = (names: readonly string[], language: Language): Markup =>
  isolated([...new Set(names)], language === 'fa' ? '، ' : ', ');

/** The occupancy that a row names, followed by its class unless that is general. */
export function useName(inputs: RowInputs, loadClass: LoadClass, language: Language): string {
  const names = occupanciesOf(inputs).map(({ name }) => name[language]);
  const className = CLASS_NAMES[loadClass][language];
  const isPlain = names.length > 0 && (loadClass === 'general' || names.some((name) => name.includes(className)));
  return [...new Set(isPlain ? names : [...names, className])].join(': ');
}
