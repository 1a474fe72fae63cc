import { type Step, type StepTitle, isRoof } from '../../engine';
import { classOf } from '../../engine/load-class';
import { clauseText } from '../../i18n/clauses';
import { STEP_TITLES } from '../../i18n/steps';
import { HEADINGS } from '../../i18n/tables';
import { Problem } from '../../input/problem';
import type { RowInputs } from '../../schedule/row-inputs';
import type { MemberLoad, RowResult } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { ROLE_NAMES } from '../../schedule/text';
import type { SheetSection } from './calculation-sheet';
import { figureTable } from './figure-table';
import { type Figure, alike, figureSet, namesOf, useName } from './figures';
import { type Markup, markup } from './markup';
import type { RowFindings } from './row-findings';
import { LEGEND, REPORT } from './text';

/** A good row of a schedule, under the names of all that are like it. */
interface Line extends Pick<RowResult, 'row' | 'entries'> {
  readonly names?: Markup;
  readonly inputs: RowInputs;
  readonly result: MemberLoad;
}

/** The value that a row's trace gives a step, or undefined where it has no such step. */
const stepOf =
  (title: StepTitle) =>
  ({ entries }: Line): number | string | undefined =>
    entries.find((entry): entry is Step => entry.kind === 'step' && entry.title === title)?.value;

/** A schedule's floors by member type, and then its roofs. A bad row is only among the findings. */
export function memberTables(
  schedule: Schedule,
  results: readonly RowResult[],
  findings: RowFindings,
  nameOf: (result: RowResult) => string,
): SheetSection[] {
  const { basis } = schedule;
  const { language } = basis;
  const given: Figure<Line>[] = [
    { meaning: HEADINGS.member, of: ({ names }) => names },
    {
      meaning: ROLE_NAMES.use,
      of: ({ inputs, result }) => useName(inputs, classOf(inputs, result.L0, basis), language),
    },
    { symbol: 'L_0', meaning: LEGEND.L0, unit: 'load', of: ({ result }) => result.L0 },
    { symbol: 'A_T', meaning: ROLE_NAMES.AT, unit: 'area', of: ({ inputs }) => inputs.AT },
  ];
  const outcome = (symbol: string): Figure<Line>[] => [
    { symbol, meaning: STEP_TITLES.reducedLoad, unit: 'load', of: ({ result }) => result.L },
    { meaning: HEADINGS.clause, of: ({ result }) => clauseText(result.clause, language) },
    { symbol: '!', meaning: LEGEND.findings, of: ({ row }) => findings.marksOn(row) },
  ];
  const ofFloors: Figure<Line>[] = [
    ...given,
    { symbol: 'N', meaning: LEGEND.floorsCarried, of: ({ inputs }) => inputs.floors ?? 1 },
    { meaning: ROLE_NAMES.span, unit: 'length', of: (line) => stepOf('slabArea')(line) && line.inputs.span },
    { symbol: 'A_s', meaning: LEGEND.slabArea, unit: 'area', of: stepOf('slabArea') },
    {
      symbol: 'K_LL',
      meaning: STEP_TITLES.elementFactor,
      of: ({ inputs: { KLL } }) => (typeof KLL === 'object' ? KLL.KLL : KLL),
    },
    { symbol: 'A_I', meaning: LEGEND.influenceArea, unit: 'area', of: stepOf('influenceArea') },
    { symbol: 'f', meaning: STEP_TITLES.areaFactor, of: stepOf('areaFactor') },
    { symbol: 'f_min', meaning: LEGEND.limit, of: stepOf('classLimit') },
    { symbol: 'k', meaning: LEGEND.factor, of: ({ result }) => result.factor },
    ...outcome('L'),
  ];
  const ofRoofs: Figure<Line>[] = [
    ...given,
    { meaning: REPORT.slope, of: ({ inputs }) => inputs.slope },
    { symbol: 'R_1', meaning: STEP_TITLES.roofAreaFactor, of: stepOf('roofAreaFactor') },
    { symbol: 'R_2', meaning: STEP_TITLES.roofSlopeFactor, of: stepOf('roofSlopeFactor') },
    ...outcome('L_r'),
  ];

  const typeOf = ({ inputs: { KLL } }: Line): string => (typeof KLL === 'object' ? KLL.name[language] : '');
  function tableOf(
    rows: readonly (RowResult & Line)[],
    figures: readonly Figure<Line>[],
    kindOf: typeof typeOf,
  ): Markup {
    const lines = alike(rows, (row) => [kindOf(row), figures.map((figure) => figure.of(row))]).map((group) => ({
      ...group[0],
      names: namesOf(group.map(nameOf), language),
    }));
    const { table, legend } = figureSet<Line>(figures, lines, basis);
    // Members with a number for their type come first, under no heading.
    const kinds = alike(lines, kindOf).sort(([a], [b]) => Number(kindOf(b) === '') - Number(kindOf(a) === ''));
    const headed = kinds.flatMap((kind) => (kindOf(kind[0]) ? [markup`${kindOf(kind[0])}`, ...kind] : kind));
    return markup`${lines.length > 0 && [legend, figureTable(table(headed))]}`;
  }

  const good = results.filter((row): row is RowResult & Line => !(row.result instanceof Problem));
  const [floors, roofs] = [false, true].map((roof) => good.filter(({ inputs }) => isRoof(inputs) === roof));
  return [
    { heading: REPORT.floors[language], body: tableOf(floors ?? [], ofFloors, typeOf) },
    { heading: REPORT.roofs[language], body: tableOf(roofs ?? [], ofRoofs, () => '') },
  ];
}
