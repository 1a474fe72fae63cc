import { CLASS_NAMES, LOAD_CLASSES, type LoadClass, UNIT_SYMBOLS } from '../../engine';
import { groupBy, sumOf } from '../../model/group';
import type { MemberResult, ModelResult } from '../../model/result';
import { MEMBER_COLUMNS } from '../../model/table';
import { CLASS_CELLS, type Code } from '../plain/formulas/code-sheet';
import { areaFactor, classLimit, elementFactor } from '../plain/formulas/floor';
import { lineFactor } from '../plain/formulas/roof';
import { type Part, isRoof, partsOf, unreduced } from './parts';
import { MODEL_BOOK } from './text';

// The columns of a model's workbook. A row refers only to itself and the constants, so the sheet can be sorted.

interface Row {
  readonly member: MemberResult;
  /** What area may reduce, by slot. A slot is the columns of one class, or of one of a member's roofs. */
  readonly slots: ReadonlyMap<string, Part>;
  readonly fixed: readonly Part[];
}

export interface Column {
  readonly id: string;
  /** The name of the columns that start here. */
  readonly group?: string;
  readonly heading: string;
  readonly unit?: string;
  /** `{id}` stands for that column's cell in the same row. */
  readonly formula?: string;
  /** For a formula, what the engine made of it. */
  readonly value: (row: Row) => number | string | undefined;
}

export function rowOf(member: MemberResult, { basis }: ModelResult): Row {
  const parts = partsOf(member, basis);
  const alike = groupBy(
    parts.filter(({ AT }) => AT > 0),
    ({ loadClass }) => loadClass,
  );
  const slots = [...alike].flatMap(([name, same]) => same.map((part, nth) => [`${name}${nth}`, part] as const));
  return { member, slots: new Map(slots), fixed: parts.filter(({ AT }) => AT === 0) };
}

function factorFormula(slot: string, loadClass: LoadClass, code: Code): string {
  // A load at a limit may come back from other units a hair over it.
  const L0 = `ROUND({${slot} L0},3)`;
  if (loadClass === 'roof') {
    const R1 = lineFactor(`N({${slot} AT})`, [code.AreaFullUpTo, code.AreaLeastFrom, code.AreaFall], code);
    return `IF(OR(${L0}<=${code.RoofMin},${L0}>${code.RoofMax}),1,MAX(${code.RoofMin}/{${slot} L0},${R1}))`;
  }
  const named = code[CLASS_CELLS[loadClass]];
  const byLoad = loadClass === 'general' ? `IF(${L0}>${code.HeavyAbove},${code.ClassHeavy},${named})` : named;
  return `MAX(${areaFactor(`{KLL}*{${slot} area}`, code)},${classLimit(byLoad, `N({${slot} floors})>=2`, code)})`;
}

function slotColumns(slot: string, loadClass: LoadClass, { basis }: ModelResult, code: Code): Column[] {
  const { area, load, force } = UNIT_SYMBOLS[basis.units];
  function column(
    id: keyof typeof MODEL_BOOK.slot,
    unit: string,
    of: (part: Part) => number,
    formula?: string,
  ): Column {
    const whenAbsent = formula && Number(id === 'factor');
    const value: Column['value'] = ({ slots }) => (slots.has(slot) ? of(slots.get(slot) as Part) : whenAbsent);
    return { id: `${slot} ${id}`, heading: MODEL_BOOK.slot[id][basis.language], unit, formula, value };
  }
  return [
    { ...column('area', area, (part) => part.area), group: CLASS_NAMES[loadClass][basis.language] },
    column('L0', load, (part) => part.force / part.area),
    loadClass === 'roof' ? column('AT', area, (part) => part.AT) : column('floors', '', (part) => part.floors),
    column('share', '', (part) => part.force && part.reducible / part.force),
    column('force', force, (part) => part.force, `IF({${slot} area}<0,NA(),{${slot} area}*{${slot} L0})`),
    column('factor', '', (part) => part.factor, factorFormula(slot, loadClass, code)),
  ];
}

/** The table of members as it is everywhere, and then the figures that its formulas read. */
export function memberColumns(result: ModelResult, code: Code): Column[] {
  const { language, units } = result.basis;
  const used = new Map<string, LoadClass>();
  for (const member of result.members)
    for (const [slot, part] of rowOf(member, result).slots) used.set(slot, part.loadClass);
  const slots = LOAD_CLASSES.flatMap((name) => [...used].filter(([, loadClass]) => loadClass === name));

  /** A fixed force, and the product of these columns in each slot that counts towards it. */
  function sum(fixed: keyof typeof MODEL_BOOK.fixed, ...ids: string[]): string {
    const counted = slots.filter(([, name]) => fixed === 'reducible' || (name === 'roof') === (fixed === 'roof'));
    return [`{fixed ${fixed}}`, ...counted.map(([slot]) => ids.map((id) => `{${slot} ${id}}`).join('*'))].join('+');
  }
  const reducible = sum('reducible', 'share', 'force');
  const formulas: Readonly<Record<string, string>> = {
    KLL: elementFactor('{type}', code),
    floor: sum('floor', 'force', 'factor'),
    roof: sum('roof', 'force', 'factor'),
    unreducedFloor: sum('floor', 'force'),
    factor: 'IF({unreducedFloor}>0,{floor}/{unreducedFloor},1)',
    modelFactor: `IF(${reducible}>0,(${sum('reducible', 'share', 'force', 'factor')})/(${reducible}),1)`,
  };
  const fixed = (id: keyof typeof MODEL_BOOK.fixed, of: (parts: readonly Part[]) => number): Column => ({
    id: `fixed ${id}`,
    heading: MODEL_BOOK.fixed[id][language],
    unit: UNIT_SYMBOLS[units].force,
    value: (row) => of(row.fixed) || undefined,
  });

  return [
    ...MEMBER_COLUMNS.map(({ key, title, unit, cell }): Column => ({
      id: key,
      heading: title[language],
      unit: unit && UNIT_SYMBOLS[units][unit],
      formula: formulas[key],
      value: ({ member }) => cell(member, language),
    })),
    ...slots.flatMap(([slot, loadClass]) => slotColumns(slot, loadClass, result, code)),
    {
      ...fixed('floor', (parts) => unreduced(parts.filter((part) => !isRoof(part)))),
      group: MODEL_BOOK.neverReduced[language],
    },
    fixed('roof', (parts) => unreduced(parts.filter(isRoof))),
    fixed('reducible', (parts) => sumOf(parts, (part) => part.reducible)),
  ];
}
