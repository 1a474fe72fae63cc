import { columnName } from '../../../src/spreadsheet/address';
import type { Entry, WorkbookData } from '../../support/memory-workbook';

// Makes the sheets that offices write by hand, in many spellings and layouts, right or with one mistake.

export const MISTAKES = [
  'no limit',
  'one floor',
  'garage',
  'assembly',
  'heavy',
  'constant',
  'no root',
  'base',
] as const;
export type Mistake = (typeof MISTAKES)[number];

// From the codes' texts, and not from the engine.
const SYSTEMS = [
  { load: 'kN/m2', area: 'm2', c: 4.57, from: 37, heavy: 5, loads: [2, 2.5, 3.5, 5, 6, 7.5], areaScale: 1 },
  { load: 'kgf/m2', area: 'm2', c: 4.57, from: 37, heavy: 500, loads: [200, 250, 350, 500, 600], areaScale: 1 },
  { load: 'psf', area: 'sf', c: 15, from: 400, heavy: 100, loads: [40, 50, 80, 100, 125, 250], areaScale: 11 },
];
const LANGUAGES = [
  {
    uses: { general: 'office', garage: 'parking', assembly: 'assembly' },
    labels: {
      id: ['ID', 'Mark', 'Member'],
      use: ['Use', 'Occupancy'],
      L0: ['L0', 'Live load', 'LL', 'Unreduced live load'],
      KLL: ['KLL', 'Element factor'],
      AT: ['AT', 'Tributary area', 'Area'],
      floors: ['Floors', 'Number of floors', 'Floors supported'],
      AI: ['Influence area', 'KLL*AT'],
      L: ['L', 'Reduced live load'],
    },
  },
  {
    uses: { general: 'اداری', garage: 'پارکینگ', assembly: 'سالن اجتماعات' },
    labels: {
      id: ['نام عضو'],
      use: ['کاربری', 'نوع کاربری'],
      L0: ['بار زنده', 'بار زنده مبنا'],
      KLL: ['ضریب موقعیت عضو', 'KLL'],
      AT: ['سطح بارگیر', 'مساحت بارگیر'],
      floors: ['تعداد طبقات'],
      AI: ['سطح تأثیر'],
      L: ['بار زنده کاهش‌یافته'],
    },
  },
];
const EQUATIONS = [
  '{b}+{c}/SQRT({AI})',
  '{b}+{c}/({AI})^0.5',
  '{c}/POWER({AI},1/2)+{b}',
  '{b}+{c}*({AI})^-0.5',
  '{b}+{c}*SQRT(1/({AI}))',
  '(100*{b}+100*{c}/SQRT({AI}))/100',
  '({b}*SQRT({AI})+{c})/SQRT({AI})',
];
/** Each is the last steps from the bare factor `f` and its `least` to the load. */
const LIMITS: Record<string, string>[] = [
  { used: 'MAX({least},MIN(1,{f}))', L: '{L0}*{used}' },
  { used: 'IF({AI}<{from},1,IF({f}<{least},{least},MIN({f},1)))', L: '{used}*{L0}' },
  { used: 'MEDIAN({least},{f},1)', L: '{L0}*{used}' },
  { raw: '{L0}*{f}', L: 'MIN({L0},MAX({raw},{least}*{L0}))' },
  { R: '100*(1-{f})', used: 'MAX(0,MIN({R},100-100*{least}))', L: '{L0}*(1-{used}/100)' },
  { R: 'MAX(0,MIN(1-{f},1-{least}))', L: '{L0}-{L0}*{R}' },
  { L: 'IF({least}=1,{L0},{L0}*MIN(1,MAX({f},{least})))' },
];

export interface OfficeSheet extends WorkbookData {
  /** Each member's result, and the least that the code allows there. */
  members: { cell: string; right: number }[];
}

export function officeSheet(random: () => number, mistake?: Mistake): OfficeSheet {
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const system = pick(SYSTEMS);
  const { uses, labels } = system.load === 'psf' ? LANGUAGES[0] : pick(LANGUAGES);
  const layout = pick(['table', 'table', 'across', 'forms']);

  const constants = {
    b: mistake === 'base' ? 0.15 : 0.25,
    c: mistake === 'constant' ? (system.c === 15 ? 4.57 : 3.57) : system.c,
    from: system.from,
  };
  const kept = pick(['typed', 'cells', 'names']);
  const keys = Object.keys(constants);
  const spelt = (key: string) =>
    kept === 'typed' ? String(constants[key]) : kept === 'names' ? `Code_${key}` : `Data!$B$${keys.indexOf(key) + 1}`;

  const isBarred = [mistake !== 'garage' && `{use}="${uses.garage}"`, mistake !== 'heavy' && `{L0}>${system.heavy}`];
  const general = mistake === 'no limit' ? '0' : mistake === 'one floor' ? '0.4' : 'IF({floors}>1,0.4,0.5)';
  const byClass = `IF(OR(${isBarred.filter(Boolean)}),IF({floors}>=2,0.8,1),${general})`;
  const rounding = pick(['{}', '{}', 'ROUND({},2)', 'ROUNDDOWN({},3)']);
  const limits = pick(LIMITS);
  const steps: Record<string, string> = {
    AI: pick(['{KLL}*{AT}', '{AT}*{KLL}', 'PRODUCT({KLL},{AT})']),
    f: mistake === 'no root' ? '{b}+{c}/({AI})' : pick(EQUATIONS),
    least: mistake === 'assembly' ? byClass : `IF({use}="${uses.assembly}",1,${byClass})`,
    ...limits,
    L: rounding.replace('{}', limits.L),
    ...(random() < 0.4 && { P: '{L}*{AT}', U: '1.2*500+1.6*{P}' }),
  };
  const inCells = Object.keys(steps).filter((step) => step === 'L' || random() < 0.5);
  const lines = ['id', ...['use', 'L0', 'KLL', 'AT', 'floors'].sort(() => random() - 0.5), ...inCells];
  const units = { L0: system.load, L: system.load, AT: system.area };
  const headings = lines.map(
    (line) => `${labels[line] ? pick(labels[line]) : line}${units[line] ? ` (${units[line]})` : ''}`,
  );

  const rows: Entry[][] = [[pick(['Tower B', 'محاسبات'])], []].slice(pick([0, 2]));
  const top = rows.length;
  const members = Array.from({ length: layout === 'table' ? 12 : 5 }, (_, index) => {
    const use = pick(['general', 'general', 'general', 'garage', 'assembly']);
    const [L0, KLL, floors] = [pick(system.loads), pick([1, 2, 3, 4]), pick([1, 1, 2, 5, 12])];
    const AT = Math.round(5 * 200 ** random()) * system.areaScale;
    const inputs = { id: `C${index + 1}`, use: uses[use], L0, KLL, AT, floors };
    const placeOf = (line: number): [number, number] =>
      layout === 'table'
        ? [top + 1 + index, line]
        : layout === 'across'
          ? [top + line, 1 + index]
          : [top + index * (lines.length + 1) + line, 1];
    const address = (name: string) => {
      const [row, column] = placeOf(lines.indexOf(name));
      return `${columnName(column)}${row + 1}`;
    };
    const written = (step: string): string =>
      steps[step].replace(/\{(\w+)\}/g, (_, name) =>
        name in constants ? spelt(name) : lines.includes(name) ? address(name) : `(${written(name)})`,
      );
    lines.forEach((name, line) => {
      const [row, column] = placeOf(line);
      (rows[row] ??= [])[column] = inputs[name] ?? `=${written(name)}`;
      if (layout === 'table') (rows[top] ??= [])[line] = headings[line];
      else rows[row][0] = headings[line];
    });

    const isLimited = use === 'garage' || L0 > system.heavy;
    const least = use === 'assembly' ? 1 : isLimited ? (floors > 1 ? 0.8 : 1) : floors > 1 ? 0.4 : 0.5;
    const factor = KLL * AT < system.from ? 1 : Math.min(1, 0.25 + system.c / Math.sqrt(KLL * AT));
    return { cell: `S!${address('L')}`, right: L0 * Math.max(least, factor) };
  });
  return {
    sheets: { S: Array.from(rows, (cells) => cells ?? []), Data: Object.entries(constants) },
    names: keys.map((key, index) => ({ name: `Code_${key}`, formula: `=Data!$B$${index + 1}` })),
    members,
  };
}
