import { UNIT_SYMBOLS } from '../../engine';
import { figure } from '../../i18n/text';
import { groupBy } from '../../model/group';
import { traceOf } from '../../model/reduce-member';
import type { MemberResult, ModelResult, StoreyPlan } from '../../model/result';
import { MODEL_HEADINGS } from '../../model/text';
import { Pace } from '../../spreadsheet/pace';
import type { SheetContent } from '../report/calculation-sheet';
import { figureTable } from '../report/figure-table';
import { type Fragment, isolated, markup } from '../report/markup';
import { REPORT } from '../report/text';
import { eachRuleOnce } from '../report/worked-rules';
import { type SheetMember, workedSteps } from '../report/worked-steps';
import { planLegend } from './legend';
import { memberTable } from './member-table';
import { shownFactor } from './parts';
import { drawPlan } from './plan';
import { classesUsed, findingsOf, forceOf, loadBalance, storeyList } from './summary';
import { MODEL_SHEET, MODEL_WORDS, PLAN } from './text';

/** The width of an A4 page's text, and most of its height, in pixels. */
const ON_PAPER = { width: 680, height: 760 };

const STYLE = `
figure { margin: 4mm 0 0; break-inside: avoid; }
figure > svg { display: block; max-width: 100%; height: auto; }
.plan-legend { display: flex; flex-wrap: wrap; gap: 1mm 3.5mm; margin: 0; padding: 0; list-style: none; font-size: 8pt; }
.plan-legend li { display: flex; align-items: center; gap: 1mm; }
.members .figures, .members .figures th { font-size: 7pt; break-inside: auto; }
.members td { vertical-align: top; }
.members tbody td { border-bottom: 0; }
.members tbody tr:has(b) td { border-top: 0.5pt solid #d4d4d4; }
.members td:nth-child(-n + 2) { max-width: 24mm; }
.members th { position: relative; padding-top: 5mm; vertical-align: top; }
.members th:has(.class), .members th:nth-last-child(3) { border-inline-start: 0.5pt solid #d4d4d4; }
[dir=rtl] .members th.number { direction: rtl; }
.class { position: absolute; top: 1mm; inset-inline-start: 1mm; white-space: nowrap; color: #0c5f32; }
[dir=rtl] .class { inset-inline-start: auto; right: 1mm; }
`;

/** All that a plan shows, but for the factors that grow down a column or a wall. */
function likeness(plan: StoreyPlan, members: readonly MemberResult[]): string {
  const drawn = members.map((member) => [
    member.label,
    member.segments,
    member.ownArea,
    member.kind === 'beam' && shownFactor(member),
  ]);
  const lost = plan.regions.filter(({ member }) => member === 'lost');
  return JSON.stringify([plan.floors, plan.openings, plan.losses, lost, drawn], (key, value: unknown) => {
    if (key === 'z') return undefined;
    return typeof value === 'number' ? Math.round(value * 1000) : value;
  });
}

/** One plan for each set of like storeys, drawn at the lowest. */
async function plans(result: ModelResult, pace: Pace): Promise<Fragment> {
  const { language } = result.basis;
  const members = groupBy(result.members, ({ storey }) => storey);
  const storeys = await pace.map(result.storeys, ({ name }) => {
    const [plan, here] = [result.planOf(name), members.get(name) ?? []];
    const isEmpty = !here.some(shownFactor) && plan.floors.length + plan.losses.length === 0;
    return isEmpty ? [] : { storey: name, plan, looks: likeness(plan, here) };
  });
  return pace.map([...groupBy(storeys.flat(), ({ looks }) => looks).values()], (same) => {
    const { storey, plan } = same[same.length - 1] ?? same[0];
    return markup`<figure><figcaption class="band"><b>${PLAN.of(storeyList(same, result))[language]}</b>
${same.length > 1 && markup`<span class="quiet">${MODEL_SHEET.factorsAt(storey)[language]}</span>`}</figcaption>
${drawPlan(result, storey, plan, ON_PAPER)}${planLegend(plan, language)}</figure>\n`;
  });
}

function storeyTable({ storeys, patterns, basis: { language, units } }: ModelResult): Fragment {
  const { area, force } = UNIT_SYMBOLS[units];
  const used = patterns.filter((pattern) => pattern.storeys.length > 0);
  return figureTable({
    caption: MODEL_SHEET.storeys[language],
    headings: [
      MODEL_HEADINGS.storey[language],
      { label: MODEL_WORDS.area[language], unit: area },
      ...used.map(({ name }) => ({ label: name, unit: force })),
    ],
    rows: storeys.map((storey) => [
      storey.name,
      storey.area,
      ...used.map(({ name }) => forceOf(storey.live, name) || ''),
    ]),
  });
}

function* traced({ members, basis }: ModelResult): Generator<SheetMember> {
  const { language, units } = basis;
  for (const member of members) {
    const inputs = [
      { label: MODEL_HEADINGS.type[language], value: member.type.name[language] },
      { label: MODEL_HEADINGS.totalArea[language], value: `${figure(member.totalArea)} ${UNIT_SYMBOLS[units].area}` },
    ];
    yield { name: `${member.label} @ ${member.storey}`, inputs, basis, entries: traceOf(member, basis) };
  }
}

/** What the calculation sheet of a model shows. `source` names its file. */
export async function modelSheet(result: ModelResult, source: string, pace = new Pace({})): Promise<SheetContent> {
  const { basis, members } = result;
  const { language } = basis;
  const choices = groupBy(members, ({ isTypeChosen, label, type }) => isTypeChosen && `${label}: ${type.KLL}`);
  const chosen = [...choices].flatMap(([choice, same]) => (choice ? `${choice} (${storeyList(same, result)})` : []));
  const tables = await pace.map(['column', 'wall', 'beam'] as const, (kind) => memberTable(result, kind));
  return {
    kind: 'model',
    language,
    source,
    bases: [basis],
    facts: chosen.length > 0 ? [{ label: MODEL_SHEET.chosen[language], value: isolated(chosen, ' | ') }] : [],
    findings: findingsOf(result),
    style: STYLE,
    sections: [
      { heading: MODEL_WORDS.classes[language], body: figureTable(classesUsed(result)) },
      { heading: MODEL_WORDS.balance[language], body: [figureTable(loadBalance(result)), storeyTable(result)] },
      {
        heading: MODEL_SHEET.plans[language],
        body: [markup`<p class="quiet">${PLAN.about[language]}</p>`, await plans(result, pace)],
      },
      {
        heading: MODEL_WORDS.members[language],
        body: [markup`<p class="quiet">${MODEL_SHEET.key[language]}</p>`, tables],
      },
      { heading: REPORT.steps[language], body: workedSteps(eachRuleOnce(traced(result)), language) },
    ],
  };
}
