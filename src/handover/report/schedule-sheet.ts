import { CLASS_NAMES, UNIT_SYMBOLS } from '../../engine';
import { NOTE_KINDS } from '../../i18n/steps';
import { formatNumber, ltr } from '../../i18n/text';
import { Problem } from '../../input/problem';
import { type Role, cellText } from '../../schedule/headings';
import type { Schedule } from '../../schedule/open-schedule';
import { RESULT_COLUMNS, type RowResult, resultCells, runRows } from '../../schedule/run-schedule';
import { ROLE_NAMES } from '../../schedule/text';
import type { SheetContent, SheetFinding, SheetMember } from './calculation-sheet';
import { REPORT } from './text';

type Input = Exclude<Role, 'id'>;

const INPUTS: Readonly<Record<Schedule['kind'], readonly Input[]>> = {
  schedule: ['L0', 'KLL', 'AT', 'floors', 'use', 'span', 'slope'],
  takedown: ['storey', 'L0', 'KLL', 'AT', 'use'],
};

/** These bear on few members, so they are shown with those members' steps and not in the summary. */
const RARE: readonly Input[] = ['span', 'slope'];

/** An input as it was understood, which is what a checker needs to see. On a row that could not be read, as typed. */
function understood({ row, inputs }: RowResult, role: Input, { grid, layout, basis }: Schedule): number | string {
  if (!inputs || role === 'storey') return cellText(grid[row]?.[layout.columns[role] ?? -1]);
  const value = inputs[role as 'L0' | 'KLL' | 'use'];
  if (typeof value === 'object') return value.name[basis.language];
  return typeof value === 'string' ? CLASS_NAMES[value][basis.language] : value || '';
}

function labelOf(role: Input, { basis }: Schedule): string {
  const { load, area, length } = UNIT_SYMBOLS[basis.units];
  const units: Partial<Record<Input, string>> = { L0: load, AT: area, span: length, slope: '%' };
  return withUnit(ROLE_NAMES[role][basis.language], units[role]);
}

const withUnit = (label: string, unit: string | undefined): string => (unit ? `${label} ${ltr(`(${unit})`)}` : label);

/** What the calculation sheet of a schedule or a takedown shows. `source` names its file or worksheet. */
export function scheduleSheet(schedule: Schedule, source: string, firstRowNumber = 1): SheetContent {
  const { kind, basis, layout } = schedule;
  const { language } = basis;
  const roles = INPUTS[kind].filter((role) => layout.columns[role] !== undefined);
  const summarised = roles.filter((role) => !RARE.includes(role));
  const rowName = ({ row }: RowResult): string => REPORT.row(firstRowNumber + row)[language];

  const warning = NOTE_KINDS.warning[language];
  const findings = layout.warnings.map((text): SheetFinding => ({
    place: REPORT.headingRow[language],
    kind: warning,
    message: text[language],
    isFault: false,
  }));
  const rows: (number | string | null)[][] = [];
  for (const member of runRows(schedule, { firstRowNumber })) {
    const { id, message, result } = member;
    const isFault = result instanceof Problem;
    const place = id ? `${rowName(member)}: ${id}` : rowName(member);
    if (message) findings.push({ place, kind: isFault ? REPORT.error[language] : warning, message, isFault });
    const inputs = summarised.map((role) => understood(member, role, schedule));
    rows.push([id || rowName(member), ...inputs, ...resultCells(member, schedule).slice(0, -1)]);
  }

  function* members(): Generator<SheetMember> {
    for (const member of runRows(schedule, { traced: true, firstRowNumber })) {
      if (member.result instanceof Problem) continue;
      const inputs = roles.flatMap((role) => {
        const value = understood(member, role, schedule);
        return value === ''
          ? []
          : { label: labelOf(role, schedule), value: typeof value === 'number' ? formatNumber(value) : value };
      });
      yield { name: member.id || rowName(member), inputs, basis, entries: member.entries };
    }
  }

  const { load, force } = UNIT_SYMBOLS[basis.units];
  const units = kind === 'schedule' ? [load] : [force, force, force];
  const results = RESULT_COLUMNS[kind]
    .slice(0, -1)
    .map((heading, column) => withUnit(heading[language], units[column]));
  const headings = [ROLE_NAMES.id[language], ...summarised.map((role) => labelOf(role, schedule)), ...results];
  return { kind, language, source, bases: [basis], findings, summary: { headings, rows }, members: members() };
}
