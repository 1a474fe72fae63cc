import { CLASS_NAMES, FLOOR_CLASSES, UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { type Text, figure } from '../../i18n/text';
import { groupBy, sumOf } from '../../model/group';
import type { MemberResult, ModelResult } from '../../model/result';
import { MODEL_HEADINGS } from '../../model/text';
import { type TableCell, type TableHeading, figureTable } from '../report/figure-table';
import { type Fragment, markup } from '../report/markup';
import { type Part, partsOf } from './parts';
import { storeyList } from './summary';
import { MODEL_SHEET, MODEL_WORDS } from './text';

/** About eighty pages for each kind of member. */
const MOST_ROWS = 5000;

type Figure = number | '';

/** The columns for one class, or for all those that are never reduced. */
interface Group {
  readonly name: Text;
  readonly holds: (part: Part) => boolean;
  readonly columns: readonly (keyof typeof COLUMNS)[];
}

const force = (parts: readonly Part[]): number => sumOf(parts, (part) => part.force);
const reduced = (parts: readonly Part[]): number => sumOf(parts, (part) => part.force * part.factor);

const COLUMNS = {
  A: { unit: 'area', of: (parts) => sumOf(parts, ({ area }) => area) },
  n: { of: (parts) => sumOf(parts, ({ floors }) => floors) },
  'P₀': { unit: 'force', of: force },
  f: { of: (parts) => reduced(parts) / force(parts) },
  Pr: { unit: 'force', of: reduced },
} satisfies Record<string, { unit?: 'area' | 'force'; of: (parts: readonly Part[]) => number }>;

function groupsOf({ basis }: ModelResult): Group[] {
  const reducible = FLOOR_CLASSES.filter((name) => basis.edition.floor.classes[name].twoOrMore < 1);
  return [
    ...reducible.map((name): Group => ({
      name: CLASS_NAMES[name],
      holds: ({ loadClass }) => loadClass === name,
      columns: ['A', 'n', 'P₀', 'f'],
    })),
    {
      name: MODEL_SHEET.neverReduced,
      holds: ({ loadClass }) => loadClass !== 'roof' && !reducible.includes(loadClass),
      columns: ['P₀'],
    },
    { name: CLASS_NAMES.roof, holds: ({ loadClass }) => loadClass === 'roof', columns: ['A', 'P₀', 'Pr'] },
  ];
}

const printed = (figures: readonly Figure[]): string => figures.map((value) => value && figure(value)).join();

/**
 * The members of one kind, with every figure that a hand check needs. Storeys on which a member's figures are the same
 * share a row, and members whose rows are all the same share those.
 */
export function memberTable(result: ModelResult, kind: MemberResult['kind']): Fragment {
  const { language, units } = result.basis;
  const all = result.members.filter((member) => member.kind === kind);
  const loaded = all
    .map((member) => ({ member, parts: partsOf(member, result.basis) }))
    .filter(({ parts }) => parts.length > 0);
  if (loaded.length === 0) return undefined;
  const groups = groupsOf(result).filter(({ holds }) => loaded.some(({ parts }) => parts.some(holds)));

  function figuresOf({ member, parts }: (typeof loaded)[number]): Figure[] {
    const ofGroups = groups.flatMap(({ holds, columns }) => {
      const held = parts.filter(holds);
      return columns.map((column): Figure => (force(held) === 0 ? '' : COLUMNS[column].of(held)));
    });
    const totals = [member.floor, member.factor].map((value): Figure => (member.unreducedFloor === 0 ? '' : value));
    return [member.type.KLL, ...ofGroups, ...totals, parts.some(({ share }) => share > 0) ? member.modelFactor : ''];
  }

  const stacks = Array.from(
    groupBy(loaded, ({ member }) => member.label),
    ([label, stack]) => {
      const lines = stack.map((each) => ({ storey: each.member.storey, figures: figuresOf(each) }));
      const rows = Array.from(groupBy(lines, ({ figures }) => printed(figures)).values(), (same) => ({
        storeys: storeyList(
          same.map(({ storey }) => storey),
          result,
        ),
        figures: same[0].figures,
      }));
      return { label, rows };
    },
  ).sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
  const alike = groupBy(stacks, ({ rows }) =>
    rows.map(({ storeys, figures }) => `${storeys},${printed(figures)}`).join(),
  );
  const rows = [...alike.values()].flatMap((same) =>
    same[0].rows.map(({ storeys, figures }, row): TableCell[] => [
      row > 0 ? '' : markup`<b>${same.map(({ label }) => label).join(', ')}</b>`,
      storeys,
      ...figures,
    ]),
  );

  const told = groupBy(
    all.filter(({ message }) => message),
    ({ message }) => message?.[language],
  );
  const messages = Array.from(told, ([message, same]) => {
    const labels = [...new Set(same.map(({ label }) => label))].join(', ');
    return markup`<p class="warning"><bdi>${labels}</bdi>: ${message}</p>`;
  });

  const symbols = UNIT_SYMBOLS[units];
  const headings: TableHeading[] = [
    HEADINGS.member[language],
    MODEL_HEADINGS.storey[language],
    'KLL',
    ...groups.flatMap(({ name, columns }) =>
      columns.map((symbol, column) => {
        const { unit } = COLUMNS[symbol] as { unit?: 'area' | 'force' };
        return {
          label: markup`${column === 0 && markup`<span class="class">${name[language]}</span>`}${symbol}`,
          unit: unit && symbols[unit],
        };
      }),
    ),
    { label: 'P', unit: symbols.force },
    HEADINGS.factor[language],
    MODEL_HEADINGS.modelFactor[language],
  ];
  return markup`<div class="members">${figureTable({ caption: markup`<b>${MODEL_WORDS.kinds[kind][language]}</b>`, headings, rows: rows.slice(0, MOST_ROWS) })}</div>
${messages}${rows.length > MOST_ROWS && markup`<p class="fault">${MODEL_SHEET.cutShort(MOST_ROWS)[language]}</p>`}
${all.length > loaded.length && markup`<p class="quiet">${MODEL_SHEET.unloaded(all.length - loaded.length)[language]}</p>`}`;
}
