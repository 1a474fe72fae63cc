import {
  CLASS_NAMES,
  type Clause,
  FLOOR_CLASSES,
  KLL_MAX,
  KLL_MIN,
  type LoadClass,
  MAX_RISE_TO_SPAN,
  ONE_WAY_SLAB,
  UNIT_SYMBOLS,
} from '../../../engine';
import { clauseText } from '../../../i18n/clauses';
import { HEADINGS } from '../../../i18n/tables';
import type { Text } from '../../../i18n/text';
import type { Basis } from '../../../input/basis';
import { memberRows, useRows } from './name-tables';
import { type NamedSheet, type References, SheetBuilder, type SheetRow } from './named-sheet';
import { CODE_SHEET, FIGURE_LABELS } from './text';

/** The cell that holds each class's name, so that formulas compare with it in either language. */
export const CLASS_CELLS = {
  general: 'ClassGeneral',
  heavy: 'ClassHeavy',
  garage: 'ClassGarage',
  assembly: 'ClassAssembly',
  nonreducible: 'ClassNonreducible',
  roof: 'ClassRoof',
} as const satisfies Record<LoadClass, string>;

type Figure = keyof typeof FIGURE_LABELS;
type Table = 'Classes' | 'Members' | 'MemberList' | 'Uses' | 'UseList';
export type CodeName = Figure | Table | (typeof CLASS_CELLS)[LoadClass];
export type Code = References<CodeName>;

/** Stands for "no upper bound", which a cell cannot hold. */
const UNBOUNDED = 1e300;

type FigureRow = readonly [name: Figure, value: number | string, unit: string, clause?: Clause];

function figuresOf({ edition: { floor, roof }, figures, units, language }: Basis): FigureRow[] {
  const { load, area } = UNIT_SYMBOLS[units];
  return [
    ['BaseFactor', floor.base, '', floor.equation],
    ['AreaConstant', figures.areaConstant, '', floor.equation],
    ['Threshold', figures.threshold, area, floor.classes.general.clause],
    ['HeavyAbove', figures.heavyAbove, load, floor.classes.heavy.clause],
    ['LeastKLL', KLL_MIN, '', floor.memberTable],
    ['GreatestKLL', KLL_MAX, '', floor.memberTable],
    ['SlabKLL', ONE_WAY_SLAB.KLL, '', floor.memberTable],
    ['SlabWidth', floor.slabWidthInSpans, '', floor.slabClause],
    ['SlabClause', clauseText(floor.slabClause, language), ''],
    ['RoofMin', figures.roofMin, load, roof.clause],
    ['RoofMax', figures.roofMax, load, roof.clause],
    ['RoofLineStart', roof.lineStart, '', roof.clause],
    ['RoofLeastFactor', roof.leastFactor, '', roof.clause],
    ['AreaFullUpTo', figures.roofArea.fullUpTo, area, roof.clause],
    ['AreaLeastFrom', figures.roofArea.leastFrom, area, roof.clause],
    ['AreaFall', figures.roofArea.fallPerUnit, '', roof.clause],
    ['SlopePerPercent', roof.slope.perPercent, '', roof.clause],
    ['SlopePerRise', roof.slope.perRiseToSpan, '', roof.clause],
    ['SlopeFullUpTo', roof.slope.fullUpTo, '', roof.clause],
    ['SlopeLeastFrom', roof.slope.leastFrom, '', roof.clause],
    ['SlopeFall', roof.slope.fallPerUnit, '', roof.clause],
    ['RoofClause', clauseText(roof.clause, language), ''],
    ['GreatestRise', MAX_RISE_TO_SPAN, ''],
    ['LoadFrom', figures.plausibleLoad?.from ?? 0, load],
    ['LoadBelow', Math.min(figures.plausibleLoad?.below ?? Infinity, UNBOUNDED), load],
  ];
}

/**
 * The constants that the formulas read, from the engine's data for this basis. Formulas match names only up to case and
 * spaces, so pass as `spellings` any other text that they will meet in users' cells. Unknown names are left out.
 */
export function codeSheet(basis: Basis, spellings: readonly string[] = []): NamedSheet<CodeName> {
  const { edition, language, units } = basis;
  const words = (...texts: Text[]): string[] => texts.map((text) => text[language]);
  const sheet = new SheetBuilder<CodeName>();
  sheet.add('title', CODE_SHEET.title(edition.name, UNIT_SYMBOLS[units].load)[language]);
  sheet.add('note', CODE_SHEET.note[language]);

  sheet.add(
    'heading',
    ...words(CODE_SHEET.constant, HEADINGS.value, CODE_SHEET.name, CODE_SHEET.unit, HEADINGS.clause),
  );
  for (const [name, value, unit, clause] of figuresOf(basis))
    sheet.figure(name, FIGURE_LABELS[name][language], value, unit, clause ? clauseText(clause, language) : '');

  const classRows = FLOOR_CLASSES.map((loadClass): SheetRow => {
    const { oneFloor, twoOrMore, clause } = edition.floor.classes[loadClass];
    return {
      kind: 'data',
      cells: [CLASS_NAMES[loadClass][language], oneFloor, twoOrMore, clauseText(clause, language)],
    };
  });
  const { row } = sheet.table(
    'Classes',
    words(HEADINGS.class, HEADINGS.oneFloor, HEADINGS.twoOrMore, HEADINGS.clause),
    classRows,
  );
  FLOOR_CLASSES.forEach((loadClass, index) => sheet.name(CLASS_CELLS[loadClass], { row: row + index }));
  // The roof stands just outside the table, so that looking up its floor limit is an error.
  sheet.name(CLASS_CELLS.roof, {});
  sheet.add('data', CLASS_NAMES.roof[language], '', '', clauseText(edition.roof.clause, language));

  const listed = (table: Table, list: Table, headings: readonly Text[], rows: readonly SheetRow[]): void => {
    const { row } = sheet.table(table, words(...headings), rows);
    sheet.name(list, { row, rows: rows.filter(({ kind }) => kind === 'data').length });
  };
  listed('Members', 'MemberList', CODE_SHEET.memberHeadings, memberRows(basis, spellings));
  listed('Uses', 'UseList', CODE_SHEET.useHeadings(UNIT_SYMBOLS[units].load), useRows(basis, spellings));
  return sheet.finish();
}
