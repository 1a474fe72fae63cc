import type { DesignBasis, Entry } from '../../engine';
import type { Language } from '../../i18n/text';
import { traceLine } from '../../i18n/trace-lines';
import { type Markup, isolated, markup } from './markup';
import { stepMaths } from './math';
import { REPORT } from './text';

/** One calculation to set out: a member of a schedule, or a call in a workbook. */
export interface SheetMember {
  /** A mark, or a cell's address. */
  readonly name: string;
  readonly inputs: readonly { readonly label: string; readonly value: string }[];
  readonly basis: DesignBasis;
  readonly entries: readonly Entry[];
}

/** About two to a page. Past this a browser can no longer lay the sheet out for printing. */
const MOST_CALCULATIONS_SHOWN = 2000;

function entryRow(entry: Entry, basis: DesignBasis, language: Language): Markup {
  const { title, text, clause, unit } = traceLine(entry, basis, language);
  const body =
    entry.kind === 'step'
      ? markup`<td class="maths">${stepMaths(entry)}<bdi class="quiet">${unit}</bdi></td>`
      : markup`<td>${text}</td>`;
  return markup`<tr class="${entry.kind}"><td class="title">${title}</td>${body}<td class="clause"><bdi>${clause}</bdi></td></tr>\n`;
}

function memberSection(names: readonly string[], { inputs, basis, entries }: SheetMember, language: Language): Markup {
  const given = inputs.map(({ label, value }) => markup`${label}: <bdi>${value}</bdi>`);
  const comma = language === 'fa' ? '، ' : ', ';
  return markup`<section class="member">
<header class="band"><h3>${isolated(names, comma)}</h3><p class="quiet">${isolated(given, ' | ')}</p></header>
<table>${entries.map((entry) => entryRow(entry, basis, language))}</table>
</section>\n`;
}

/** Each member's steps in full. Members with the same inputs and the same steps are shown once, under all their names. */
export function workedSteps(members: Iterable<SheetMember>, language: Language): Markup {
  const groups = new Map<string, { readonly member: SheetMember; readonly names: string[] }>();
  let leftOut = 0;
  for (const member of members) {
    const key = JSON.stringify([member.inputs, member.basis.units, member.entries]);
    const group = groups.get(key);
    if (group) group.names.push(member.name);
    else if (groups.size < MOST_CALCULATIONS_SHOWN) groups.set(key, { member, names: [member.name] });
    else leftOut++;
  }
  const cutShort = leftOut > 0 && markup`<p class="fault">${REPORT.notShown(groups.size, leftOut)[language]}</p>`;
  return markup`${cutShort}${Array.from(groups.values(), ({ names, member }) => memberSection(names, member, language))}`;
}
