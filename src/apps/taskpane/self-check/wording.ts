import manifest from '../../../../package.json';
import { type Language, type Text, isPersian, ltr } from '../../../i18n/text';
import { localAddress } from '../../../spreadsheet/address';
import { cellText } from '../../../spreadsheet/cell-text';
import type { Cell, Grid } from '../../../spreadsheet/cells';
import { sameCell } from '../../../spreadsheet/formula/coercion';
import type { Host } from '../../addin/host';
import type { ProbeResult, SelfCheck } from './run';
import { SELF_CHECK } from './text';

/** Text stands in quotes, so that "" and a number held as text can be told from a blank and a number. */
const spelt = (cell: Cell): string =>
  cell === null ? 'null' : typeof cell === 'string' ? `"${isPersian(cell) ? ltr(cell) : cell}"` : cellText(cell);

/** What was expected and what came. Of a table of text only one cell is told: the first that differs, or the last. */
export function comparison({ expected, returned, area }: ProbeResult): { expected: string; returned: string } {
  const whole = (grid: Grid): string => grid.map((cells) => cells.map(spelt).join(', ')).join('; ');
  if (!expected.flat().some((cell) => cell && typeof cell === 'string'))
    return { expected: whole(expected), returned: whole(returned) };
  const [wanted, got] = [expected.flat(), returned.flat()];
  const differing = wanted.findIndex((cell, index) => !sameCell(got[index] ?? null, cell));
  const index = differing < 0 ? wanted.length - 1 : differing;
  const cell = {
    sheet: area.sheet,
    row: area.row + Math.floor(index / area.columns),
    column: area.column + (index % area.columns),
  };
  const one = (cells: readonly Cell[]): string => `${localAddress(cell)} = ${spelt(cells[index] ?? null)}`;
  return { expected: one(wanted), returned: one(got) };
}

export function verdictOf({ outcomes }: SelfCheck): Text {
  const failed = outcomes.filter(({ passed }) => !passed).length;
  return failed > 0 ? SELF_CHECK.failed(failed, outcomes.length) : SELF_CHECK.passed(outcomes.length);
}

export function blankText({ blankArrivesAs }: SelfCheck, language: Language): string {
  return blankArrivesAs === undefined ? SELF_CHECK.notSeen[language] : spelt(blankArrivesAs);
}

function hostName({ kind }: Host): string {
  const { platform, version } = (kind === 'excel' && Office.context.diagnostics) || {};
  return [kind, platform, version].filter(Boolean).join(' ');
}

/** For pasting into a bug report. It holds nothing from the user's own sheets. */
export function reportText(check: SelfCheck, host: Host, language: Language): string {
  const lines = check.outcomes.flatMap((outcome) => {
    const { expected, returned } = comparison(outcome);
    return [
      `[${(outcome.passed ? SELF_CHECK.passedGroup : SELF_CHECK.failedGroup)[language]}] ${outcome.title[language]}`,
      `  ${outcome.formula}`,
      `  ${SELF_CHECK.expected[language]}: ${expected}`,
      `  ${SELF_CHECK.returned[language]}: ${returned}`,
    ];
  });
  return [
    `LLR ${manifest.version}, ${hostName(host)}`,
    navigator.userAgent,
    verdictOf(check)[language],
    `${SELF_CHECK.blankArrives[language]}: ${blankText(check, language)}`,
    '',
    ...lines,
  ].join('\n');
}
