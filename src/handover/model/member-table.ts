import { CLASS_NAMES, FLOOR_CLASSES, UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { figure } from '../../i18n/text';
import { byLabel, groupBy, sumOf } from '../../model/group';
import type { MemberResult, ModelResult } from '../../model/result';
import { MODEL_HEADINGS } from '../../model/text';
import { type TableCell, type TableHeading, figureTable } from '../report/figure-table';
import { type Fragment, markup } from '../report/markup';
import { type Part, isRoof, partsOf, unreduced } from './parts';
import { storeyList } from './summary';
import { MODEL_SHEET } from './text';

/** About eighty pages. */
const MOST_ROWS = 5000;

const reduced = (parts: readonly Part[]): number => sumOf(parts, ({ force, factor }) => force * factor);
const FIGURES = {
  A: (parts) => sumOf(parts, ({ area }) => area),
  n: (parts) => sumOf(parts, ({ floors }) => floors),
  'P₀': unreduced,
  f: (parts) => reduced(parts) / unreduced(parts),
  Pr: reduced,
} satisfies Record<string, (parts: readonly Part[]) => number>;

/** Columns that stand together: each class that area may reduce, all other floor load, and roofs. */
const GROUPS = [...FLOOR_CLASSES, 'fixed', 'roof'] as const;
type Group = (typeof GROUPS)[number];
const groupOf = (part: Part): Group => (part.AT > 0 || isRoof(part) ? part.loadClass : 'fixed');
const symbolsOf = (group: Group): (keyof typeof FIGURES)[] =>
  group === 'fixed' ? ['P₀'] : group === 'roof' ? ['A', 'P₀', 'Pr'] : ['A', 'n', 'P₀', 'f'];

function headingsOf(groups: readonly Group[], { basis: { language, units } }: ModelResult): TableHeading[] {
  const { area, force } = UNIT_SYMBOLS[units];
  const ofGroups = groups.flatMap((group) => {
    const name = markup`<span class="class">${group === 'fixed' ? 'f = 1' : CLASS_NAMES[group][language]}</span>`;
    const unitOf = { A: area, n: '', 'P₀': force, f: '', Pr: force };
    return symbolsOf(group).map((symbol, nth) => ({ label: [nth === 0 && name, symbol], unit: unitOf[symbol] }));
  });
  const totals = [{ label: 'P', unit: force }, HEADINGS.factor[language], MODEL_HEADINGS.modelFactor[language]];
  const carried = { label: MODEL_HEADINGS.totalArea[language], unit: area };
  return [HEADINGS.member[language], MODEL_HEADINGS.storey[language], 'KLL', carried, ...ofGroups, ...totals];
}

function figuresOf(member: MemberResult, parts: readonly Part[], groups: readonly Group[]): (number | '')[] {
  const ofGroups = groups.flatMap((group) => {
    const held = parts.filter((part) => groupOf(part) === group);
    return symbolsOf(group).map((symbol) => (unreduced(held) === 0 ? '' : FIGURES[symbol](held)));
  });
  const totals = [member.floor, member.factor].map((value) => (member.unreducedFloor === 0 ? '' : value));
  const modelFactor = parts.some(({ reducible }) => reducible) ? member.modelFactor : '';
  return [member.type.KLL, member.totalArea, ...ofGroups, ...totals, modelFactor];
}

const labelsOf = (members: readonly { label: string }[]): string =>
  [...new Set(members.map(({ label }) => label))].join(', ');
const asPrinted = (cells: readonly (number | string)[]): string =>
  cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join();

/**
 * The loaded members of one kind, with every figure that a hand check needs. Storeys on which a member's figures are the
 * same share a row, and members whose rows are all the same share those.
 */
export function memberTable(result: ModelResult, kind: MemberResult['kind']): Fragment {
  const { language } = result.basis;
  const members = result.members.filter((member) => member.kind === kind);
  const loaded = members
    .map((member) => ({ member, parts: partsOf(member, result.basis) }))
    .filter(({ parts }) => parts.length > 0);
  const groups = GROUPS.filter((group) => loaded.some(({ parts }) => parts.map(groupOf).includes(group)));

  const lines = loaded.map(({ member, parts }) => ({ ...member, figures: figuresOf(member, parts, groups) }));
  lines.sort(byLabel);
  const stacks = [...groupBy(lines, ({ label }) => label)].map(([label, stack]) => {
    const alike = [...groupBy(stack, ({ figures }) => asPrinted(figures)).values()];
    return { label, rows: alike.map((same) => [storeyList(same, result), ...same[0].figures]) };
  });
  const rows = [...groupBy(stacks, (stack) => asPrinted(stack.rows.flat())).values()].flatMap((same) =>
    same[0].rows.map((cells, nth): TableCell[] => [nth === 0 ? markup`<b>${labelsOf(same)}</b>` : '', ...cells]),
  );

  const caption = markup`<b>${MODEL_SHEET.kinds[kind][language]}</b>`;
  const table = figureTable({ caption, headings: headingsOf(groups, result), rows: rows.slice(0, MOST_ROWS) });
  const messages = [...groupBy(members, ({ message }) => message?.[language])].map(
    ([message, same]) => message && markup`<p class="warning"><bdi>${labelsOf(same)}</bdi>: ${message}</p>`,
  );
  return [
    rows.length > 0 && markup`<div class="members">${table}</div>`,
    rows.length > MOST_ROWS && markup`<p class="fault">${MODEL_SHEET.cutShort(MOST_ROWS)[language]}</p>`,
    messages,
  ];
}
