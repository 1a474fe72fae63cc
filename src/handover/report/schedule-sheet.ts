import { CLASS_NAMES, UNIT_SYMBOLS } from '../../engine';
import { figure } from '../../i18n/text';
import { Problem } from '../../input/problem';
import { cellText } from '../../schedule/headings';
import { type RowResult, runRows } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { ROLE_NAMES } from '../../schedule/text';
import { FileError } from '../../spreadsheet/files/file-error';
import type { SheetContent } from './calculation-sheet';
import { columnTables } from './column-tables';
import { memberTables } from './member-tables';
import { rowFindings } from './row-findings';
import { REPORT } from './text';
import { eachRuleOnce } from './worked-rules';
import { type SheetMember, workedSteps } from './worked-steps';

/** A browser cannot lay many more out for printing. */
const MOST_ROWS = 5000;
const SHOWN_INPUTS = ['use', 'L0', 'KLL', 'AT', 'floors', 'span', 'slope'] as const;

/** A row's inputs as they were understood. */
function inputsOf({ inputs, place }: RowResult, { basis }: Schedule): SheetMember['inputs'] {
  const { language } = basis;
  const { load, area, length } = UNIT_SYMBOLS[basis.units];
  const units: Partial<Record<string, string>> = { L0: ` ${load}`, AT: ` ${area}`, span: ` ${length}`, slope: '%' };
  return SHOWN_INPUTS.flatMap((role) => {
    const [label, given] = [ROLE_NAMES[role][language], role === 'floors' && place ? place.floors : inputs?.[role]];
    if (!given || (role === 'floors' && given === 1)) return [];
    if (typeof given === 'number') return { label, value: `${figure(given)}${units[role] ?? ''}` };
    return { label, value: (typeof given === 'string' ? CLASS_NAMES[given] : given.name)[language] };
  });
}

/** What the calculation sheet of a schedule or a takedown shows. `source` names its file or worksheet. */
export function scheduleSheet(schedule: Schedule, source: string): SheetContent {
  const { kind, grid, layout, basis, firstRowNumber } = schedule;
  const { language } = basis;
  if (schedule.memberRows.length > MOST_ROWS) throw new FileError(REPORT.tooLong(MOST_ROWS));
  const results = Array.from(runRows(schedule, { traced: true }));
  const said = rowFindings(schedule, results);

  function nameOf({ row, id, place }: RowResult): string {
    const storey = place?.storeyName ?? cellText(grid[row]?.[layout.columns.storey ?? -1]);
    const rowName = REPORT.row(firstRowNumber + row)[language];
    const where = storey || (place && id ? rowName : '');
    return [id || rowName, where].filter(Boolean).join(' / ');
  }
  const worked = results.flatMap((row): SheetMember | [] =>
    row.result instanceof Problem
      ? []
      : { name: nameOf(row), inputs: inputsOf(row, schedule), basis, entries: row.entries },
  );
  const sections = [
    ...(kind === 'takedown' ? columnTables(schedule, results, said) : memberTables(schedule, results, said, nameOf)),
    { heading: REPORT.rules[language], body: workedSteps(eachRuleOnce(worked), language) },
  ];
  return { kind, language, source, bases: [basis], notice: said.notice, findings: said.findings, sections };
}
