import type { Language } from '../../../i18n/text';
import { areaOf } from '../../../spreadsheet/address';
import type { Cell, Grid } from '../../../spreadsheet/cells';
import { sameCell } from '../../../spreadsheet/formula/coercion';
import { Unresolved, attempt } from '../../../spreadsheet/formula/unresolved';
import { calculated } from '../../../spreadsheet/formula/view';
import type { Area, Content, Workbook } from '../../../spreadsheet/port';
import { SHEET_STYLES } from '../../../spreadsheet/sheet-styles';
import type { Reporter } from '../jobs/use-job';
import { BLANK_PROBE, INPUTS, PROBES, type Probe } from './probes';
import { SELF_CHECK } from './text';

const POLL_MS = 250;
/** Excel shows no sign of some stalls, so a wrong answer is given time to come right. */
const SETTLED_MS = 3000;
const GIVE_UP_MS = 30_000;
const FIRST_ROW = INPUTS.row + INPUTS.cells.length + 1;
const COLUMN_WIDTHS = [40, 34, 20, 30, 30, 14];
/** Where `BLANK_PROBE` passes a blank cell. */
const BLANK_ARGUMENT = 3;

export interface ProbeResult extends Probe {
  readonly area: Area;
  readonly returned: Grid;
  readonly passed: boolean;
}

export interface SelfCheck {
  readonly sheet: string;
  readonly outcomes: readonly ProbeResult[];
  /** Undefined where the host would not show the call. */
  readonly blankArrivesAs: Cell | undefined;
}

function placesOn(sheet: string): Area[] {
  let row = FIRST_ROW;
  return PROBES.map(({ expected }) => {
    const area = areaOf({ sheet, row, column: 1 }, expected.length, expected[0]?.length);
    row += area.rows + 1;
    return area;
  });
}

function outcomeOf(probe: Probe, area: Area, values: Grid): ProbeResult {
  const returned = values
    .slice(area.row, area.row + area.rows)
    .map((cells) => cells.slice(area.column, area.column + area.columns));
  const matches = probe.expected.every((cells, row) =>
    cells.every((cell, column) => sameCell(returned[row]?.[column] ?? null, cell)),
  );
  const spillsTooFar = (values[area.row + area.rows]?.[area.column] ?? null) !== null;
  return { ...probe, area, returned, passed: matches && !spillsTooFar };
}

const isWaiting = ({ returned, area }: ProbeResult): boolean =>
  attempt(() => calculated(returned[0]?.[0] ?? null, true, area)) instanceof Unresolved;

/** Puts the probes on a new sheet and waits until the host has answered them, or plainly will not. */
export async function runSelfCheck(
  workbook: Workbook,
  language: Language,
  reporter: Pick<Reporter, 'rest' | 'writing'>,
): Promise<SelfCheck> {
  const sheet = await workbook.addSheet(SELF_CHECK.title[language], { columnWidths: COLUMN_WIDTHS });
  reporter.writing(sheet);
  const corner = { sheet, row: 0, column: 0 };
  const places = placesOn(sheet);
  const rows: Content[][] = [[SELF_CHECK.title[language]], [SELF_CHECK.mayDelete[language]]];
  INPUTS.cells.forEach(
    (cells, row) => (rows[INPUTS.row + row] = [...new Array<null>(INPUTS.column).fill(null), ...cells]),
  );
  PROBES.forEach(({ title, formula }, index) => (rows[(places[index] as Area).row] = [title[language], { formula }]));
  await workbook.write(
    corner,
    Array.from(rows, (cells) => cells ?? []),
  );
  await workbook.style(areaOf(corner), SHEET_STYLES.title);

  const all = areaOf(corner, Math.max(...places.map(({ row, rows }) => row + rows)) + 1, COLUMN_WIDTHS.length);
  const started = Date.now();
  let outcomes: ProbeResult[];
  for (let lastWaited = started; ; await new Promise((resume) => setTimeout(resume, POLL_MS))) {
    const { values } = await workbook.read(all);
    outcomes = PROBES.map((probe, index) => outcomeOf(probe, places[index] as Area, values));
    const waiting = outcomes.filter(isWaiting).length;
    await reporter.rest({ label: SELF_CHECK.waiting, fraction: 1 - waiting / outcomes.length });
    if (waiting > 0) lastWaited = Date.now();
    const isOver = Date.now() - lastWaited > SETTLED_MS || Date.now() - started > GIVE_UP_MS;
    if (isOver || outcomes.every(({ passed }) => passed)) break;
  }
  const calls = await workbook.catchCalls(places[PROBES.indexOf(BLANK_PROBE)] as Area);
  return { sheet, outcomes, blankArrivesAs: calls?.[0]?.args[BLANK_ARGUMENT]?.[0]?.[0] };
}
