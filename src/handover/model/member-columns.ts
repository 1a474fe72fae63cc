import { CLASS_NAMES, LOAD_CLASSES, type LoadClass, UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { type Text, untranslated } from '../../i18n/text';
import { groupBy } from '../../model/group';
import type { MemberResult, ModelResult } from '../../model/result';
import { MODEL_HEADINGS } from '../../model/text';
import type { CellStyle } from '../../spreadsheet/files/xlsx/styles';
import { CLASS_CELLS, type Code } from '../plain/formulas/code-sheet';
import { areaFactor, classLimit, elementFactor } from '../plain/formulas/floor';
import { lineFactor } from '../plain/formulas/roof';
import { RESULT_STYLES, STEP_STYLES, STYLES } from '../plain/looks';
import { type Part, partsOf } from './parts';
import { MODEL_BOOK, MODEL_WORDS } from './text';

// The columns of a model's workbook. A row refers only to itself and the constants, so the sheet can be sorted.

/** A member with its parts, each under the name of its slot. */
export interface Row {
  readonly member: MemberResult;
  readonly parts: ReadonlyMap<string, Part>;
}

export interface Column {
  readonly id: string;
  /** Stands over the heading. */
  readonly group?: string;
  readonly heading: Text;
  readonly unit?: string;
  readonly style: CellStyle;
  /** In letters. */
  readonly width?: number;
  /** For a formula, what the engine made of it. */
  readonly value: (row: Row) => number | string | undefined;
  /** `{id}` stands for that column's cell in the same row. */
  readonly formula?: string;
}

/** The columns that hold one part of each member. A member with several roofs needs a slot for each. */
interface Slot {
  readonly id: string;
  readonly loadClass: LoadClass;
  readonly isSpread: boolean;
}

const INPUT = { ...STYLES.input, numberFormat: '#,##0.00' };
const SHARE = { ...STYLES.input, numberFormat: '0%' };

export function rowOf(member: MemberResult, { basis }: ModelResult): Row {
  const alike = groupBy(partsOf(member, basis), ({ loadClass, area }) => `${loadClass} ${area > 0 ? 'area' : 'line'}`);
  const slotted = [...alike].flatMap(([kind, parts]) => parts.map((part, nth) => [`${kind} ${nth}`, part] as const));
  return { member, parts: new Map(slotted) };
}

function slotsOf(result: ModelResult): Slot[] {
  const slots = new Map<string, Slot>();
  for (const member of result.members)
    for (const [id, { loadClass, area }] of rowOf(member, result).parts)
      slots.set(id, { id, loadClass, isSpread: area > 0 });
  const rank = ({ loadClass, isSpread }: Slot): number => 2 * LOAD_CLASSES.indexOf(loadClass) + Number(!isSpread);
  return [...slots.values()].sort((a, b) => rank(a) - rank(b));
}

function factorFormula({ id, loadClass }: Slot, code: Code): string {
  const [area, L0, floors, AT] = [`{${id} area}`, `{${id} L0}`, `{${id} floors}`, `{${id} AT}`];
  // A load at a limit may come back from other units a hair over it.
  const typed = `ROUND(${L0},3)`;
  if (loadClass === 'roof') {
    const R1 = lineFactor(`N(${AT})`, [code.AreaFullUpTo, code.AreaLeastFrom, code.AreaFall], code);
    return `IF(OR(${L0}<=${code.RoofMin},${typed}>${code.RoofMax}),1,MAX(${code.RoofMin}/${L0},${R1}))`;
  }
  const named = code[CLASS_CELLS[loadClass]];
  const byLoad = loadClass === 'general' ? `IF(${typed}>${code.HeavyAbove},${code.ClassHeavy},${named})` : named;
  return `MAX(${areaFactor(`{KLL}*${area}`, code)},${classLimit(byLoad, `N(${floors})>=2`, code)})`;
}

function slotColumns(slot: Slot, { basis }: ModelResult, code: Code): Column[] {
  const { id, loadClass, isSpread } = slot;
  const units = UNIT_SYMBOLS[basis.units];
  const name = CLASS_NAMES[loadClass][basis.language];
  const of =
    (read: (part: Part) => number, absent?: number): Column['value'] =>
    ({ parts }) => {
      const part = parts.get(id);
      return part ? read(part) : absent;
    };
  const share = { id: 'share', heading: MODEL_BOOK.share, style: SHARE, value: of(({ share }) => share) };
  const force = {
    id: 'force',
    heading: MODEL_BOOK.force,
    unit: units.force,
    style: INPUT,
    value: of(({ force }) => force),
  };
  const spread: Column[] = [
    { id: 'area', heading: MODEL_WORDS.area, unit: units.area, style: INPUT, value: of(({ area }) => area) },
    {
      id: 'L0',
      heading: MODEL_BOOK.meanLoad,
      unit: units.load,
      style: INPUT,
      value: of(({ force, area }) => force / area),
    },
    loadClass === 'roof'
      ? { id: 'AT', heading: MODEL_BOOK.roofArea, unit: units.area, style: INPUT, value: of(({ AT }) => AT) }
      : { id: 'floors', heading: MODEL_WORDS.floors, style: STYLES.input, value: of(({ floors }) => floors) },
    share,
    {
      ...force,
      style: STEP_STYLES.force,
      value: of(({ force }) => force, 0),
      formula: `IF({${id} area}<0,NA(),{${id} area}*{${id} L0})`,
    },
    {
      id: 'factor',
      heading: HEADINGS.factor,
      style: STEP_STYLES.decimal,
      value: of(({ factor }) => factor, 1),
      formula: factorFormula(slot, code),
    },
  ];
  const group = isSpread ? name : `${name}: ${MODEL_WORDS.concentrated[basis.language]}`;
  return (isSpread ? spread : [force, share]).map((column) => ({ ...column, id: `${id} ${column.id}`, group }));
}

export function memberColumns(result: ModelResult, code: Code): Column[] {
  const { language, units } = result.basis;
  const slots = slotsOf(result);
  const [roofs, floors] = [true, false].map((isRoof) =>
    slots.filter(({ loadClass }) => (loadClass === 'roof') === isRoof),
  ) as [Slot[], Slot[]];
  /** The sum, over some slots, of the force times these of its other columns. Line and point loads have no factor. */
  const sum = (some: readonly Slot[], ...times: ('share' | 'factor')[]): string =>
    some
      .map(({ id, isSpread }) =>
        ['force', ...times.filter((by) => isSpread || by !== 'factor')].map((part) => `{${id} ${part}}`).join('*'),
      )
      .join('+') || '0';
  const total = (id: 'floor' | 'roof' | 'unreducedFloor', heading: Text, formula: string): Column => ({
    id,
    heading,
    unit: UNIT_SYMBOLS[units].force,
    style: RESULT_STYLES.force,
    width: 14,
    value: ({ member }) => member[id],
    formula,
  });
  const ratio = (id: 'factor' | 'modelFactor', heading: Text, over: string, under: string): Column => ({
    id,
    heading,
    style: RESULT_STYLES.decimal,
    value: ({ member }) => member[id],
    formula: `IF(${under}>0,(${over})/(${under}),1)`,
  });
  return [
    {
      id: 'storey',
      heading: MODEL_HEADINGS.storey,
      style: STYLES.plain,
      width: 14,
      value: ({ member }) => member.storey,
    },
    { id: 'label', heading: HEADINGS.member, style: STYLES.plain, value: ({ member }) => member.label },
    {
      id: 'type',
      heading: MODEL_HEADINGS.type,
      style: STYLES.input,
      width: 29,
      value: ({ member }) => member.type.name[language],
    },
    {
      id: 'KLL',
      heading: untranslated('KLL'),
      style: STEP_STYLES.general,
      width: 6,
      value: ({ member }) => member.type.KLL,
      formula: elementFactor('{type}', code),
    },
    total('floor', HEADINGS.floorForce, sum(floors, 'factor')),
    total('roof', HEADINGS.roofForce, sum(roofs, 'factor')),
    total('unreducedFloor', HEADINGS.unreducedForce, sum(floors)),
    ratio('factor', HEADINGS.factor, '{floor}', '{unreducedFloor}'),
    ratio('modelFactor', MODEL_HEADINGS.modelFactor, sum(slots, 'share', 'factor'), sum(slots, 'share')),
    ...slots.flatMap((slot) => slotColumns(slot, result, code)),
    {
      id: 'message',
      heading: HEADINGS.message,
      style: RESULT_STYLES.message,
      width: 70,
      value: ({ member }) => member.message?.[language],
    },
  ];
}
