import { CLASS_NAMES, type ColumnForces } from '../../engine';
import type { ClassWorking } from '../../engine/takedown';
import { STEP_TITLES } from '../../i18n/steps';
import { HEADINGS } from '../../i18n/tables';
import { Problem } from '../../input/problem';
import type { Place, Stack } from '../../schedule/building/place';
import { resultCells, resultColumns } from '../../schedule/result-columns';
import type { RowResult } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { ROLE_NAMES } from '../../schedule/text';
import type { SheetSection } from './calculation-sheet';
import { type TableCell, figureTable } from './figure-table';
import { type Figure, alike, figureSet, namesOf, useName } from './figures';
import { Markup, markup } from './markup';
import type { RowFindings } from './row-findings';
import { LEGEND, REPORT, letter } from './text';

/** A row of the takedown, with the sums of its own class. Any other class whose figures change there has a line of its own. */
interface Line extends Partial<Pick<RowResult, 'inputs' | 'working' | 'place'>> {
  readonly use: string;
  readonly sum?: ClassWorking;
  /** Null on a bad row. */
  readonly forces?: ColumnForces | null;
}

const SHOWN_SUMS = ['loadClass', 'floors', 'area', 'force', 'factor'] as const;

/** Partitions would give every storey a second line, so what is never reduced has a column instead. */
const isFixed = ({ loadClass }: ClassWorking): boolean => loadClass === 'nonreducible';

const unbroken = (cell?: TableCell): TableCell | undefined =>
  typeof cell === 'string' ? cell.replace(/ /g, '\u00a0') : cell;

function figuresOf(
  combinations: readonly string[],
  findings: RowFindings,
  { basis, firstRowNumber }: Schedule,
): Figure<Line>[] {
  const storey = ({ storeyName, row }: Place): string => storeyName || REPORT.row(firstRowNumber + row)[basis.language];
  const roofFactor = ({ working }: Line): number | undefined => working?.Lr && working.Lr / Number(working.L0);
  return [
    { meaning: ROLE_NAMES.storey, of: ({ place }) => place && storey(place) },
    { meaning: ROLE_NAMES.use, of: ({ use }) => use },
    {
      symbol: 'n',
      meaning: LEGEND.likeFloors,
      of: ({ place }) => (place && place.floors > 1 ? place.floors : undefined),
    },
    { symbol: 'A_T', meaning: LEGEND.floorArea, unit: 'area', of: ({ inputs }) => inputs?.AT },
    { symbol: 'L_0', meaning: LEGEND.L0, unit: 'load', of: ({ working }) => working?.L0 },
    { symbol: 'L_p', meaning: LEGEND.partition, unit: 'load', of: ({ inputs }) => inputs?.partition || undefined },
    { symbol: 'D_L', meaning: ROLE_NAMES.dead, unit: 'load', of: ({ inputs }) => inputs?.dead },
    { symbol: 'S_W', meaning: LEGEND.selfWeight, unit: 'force', of: ({ inputs }) => inputs?.selfWeight || undefined },
    { symbol: 'K_LL', meaning: STEP_TITLES.elementFactor, of: ({ working }) => working?.KLL },
    { symbol: 'N', meaning: LEGEND.classFloors, of: ({ sum }) => sum?.floors },
    { symbol: 'A', meaning: LEGEND.classArea, unit: 'area', of: ({ sum }) => sum?.area },
    { symbol: 'P_0', meaning: LEGEND.classForce, unit: 'force', of: ({ sum }) => sum?.force },
    { symbol: 'k', meaning: LEGEND.classFactor, of: (line) => line.sum?.factor ?? roofFactor(line) },
    { symbol: 'P', meaning: LEGEND.classReduced, unit: 'force', of: ({ sum }) => sum?.reduced },
    {
      symbol: 'P_n',
      meaning: LEGEND.fixedForce,
      unit: 'force',
      of: ({ working }) => working?.classes.find(isFixed)?.force,
    },
    { symbol: 'L', meaning: LEGEND.floorForce, unit: 'force', of: ({ forces }) => forces && forces.floor },
    { symbol: 'L_r', meaning: LEGEND.roofForce, unit: 'force', of: ({ forces }) => forces?.roof || undefined },
    { symbol: 'D', meaning: LEGEND.deadForce, unit: 'force', of: ({ forces }) => forces?.dead },
    { symbol: 'U', meaning: LEGEND.factored, unit: 'force', of: ({ forces }) => forces?.factored },
    {
      symbol: 'C',
      meaning: LEGEND.combinations(combinations),
      of: ({ forces }) => forces?.combination && letter(combinations.indexOf(forces.combination)),
    },
    { symbol: '!', meaning: LEGEND.findings, of: ({ place }) => place && findings.marksOn(place.row) },
  ];
}

/** A takedown's forces at the foot of each member, and then a table for each. Like members share their line and table. */
export function columnTables(schedule: Schedule, results: readonly RowResult[], findings: RowFindings): SheetSection[] {
  const { basis, building } = schedule;
  const { language } = basis;
  const resultAt = ({ index }: Place): RowResult => results[index] as RowResult;

  function linesAt(place: Place): (Line | Markup)[] {
    const { inputs, working, result } = resultAt(place);
    const joined = place.joins.map(({ memberName }) => memberName);
    const carried = joined.length > 0 ? [markup`${REPORT.carries[language]} ${namesOf(joined, language)}`] : [];
    if (!inputs || !working || result instanceof Problem)
      return [...carried, { place, use: REPORT.error[language], forces: null }];

    const before = (place.above && resultAt(place.above).working?.classes) ?? [];
    const sums = working.classes.filter((sum) => !isFixed(sum));
    const sum = sums.find(({ loadClass }) => loadClass === working.loadClass);
    const changed = sums.filter(
      (other) => other !== sum && !before.some((was) => SHOWN_SUMS.every((part) => was[part] === other[part])),
    );
    const use = working.loadClass ? useName(inputs, working.loadClass, language) : REPORT.noFloor[language];
    return [
      ...carried,
      ...changed.map((other) => ({ use: `(${CLASS_NAMES[other.loadClass][language]})`, sum: other })),
      { place, inputs, working, use, sum, forces: result as ColumnForces },
    ];
  }

  const stacks = [...building.stacks].sort(([a], [b]) => Number(a?.row) - Number(b?.row));
  const members = stacks.map((stack) => ({ stack, lines: stack.flatMap(linesAt) }));
  const lines = members.flatMap((member) => member.lines).filter((line): line is Line => !(line instanceof Markup));
  const combinations = [...new Set(lines.flatMap(({ forces }) => forces?.combination ?? []))];
  const figures = figureSet(figuresOf(combinations, findings, schedule), lines, basis);
  const typesOf = (stack: Stack): string[] =>
    stack
      .map((place) => resultAt(place).inputs?.KLL)
      .flatMap((KLL) => (typeof KLL === 'object' ? KLL.name[language] : []));

  const groups = alike(members, ({ stack, lines }) => [figures.table(lines).rows, typesOf(stack)]).map((group) => ({
    ...group[0],
    names: namesOf(
      group.map(({ stack }) => stack[0]?.memberName || REPORT.unnamed[language]),
      language,
    ),
    foot: resultAt(group[0].stack.at(-1) as Place),
  }));
  const tables = groups.map(({ stack, lines, names }) => {
    const caption = markup`<b>${names}</b> <span class="quiet">${namesOf(typesOf(stack), language)}</span>`;
    return figureTable({ caption, ...figures.table(lines) });
  });

  type Group = (typeof groups)[number];
  const atFoot = resultColumns(schedule).flatMap(({ key, heading, unit }, column): Figure<Group> | [] =>
    key === 'message'
      ? []
      : { meaning: heading, unit, of: ({ foot }) => unbroken(resultCells(foot, schedule)[column]) },
  );
  const feet = figureSet<Group>(
    [
      { meaning: HEADINGS.member, of: ({ names }) => names },
      { meaning: REPORT.lowestStorey, of: ({ foot }) => foot.place?.storeyName },
      ...atFoot,
      { meaning: REPORT.findings, of: ({ foot }) => findings.marksOn(foot.row) },
    ],
    groups,
    basis,
  );
  return [
    { heading: REPORT.feet[language], body: groups.length > 0 && figureTable(feet.table(groups)) },
    { heading: REPORT.columns[language], body: [figures.legend, tables] },
  ];
}
