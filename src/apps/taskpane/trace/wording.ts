import type { CellTrace, TracedCall, TracedInput } from '../../../audit/tracing/trace-cell';
import type { Language, Text } from '../../../i18n/text';
import { lineAsText, traceLine } from '../../../i18n/trace-lines';
import type { Basis } from '../../../input/basis';
import { fullAddress } from '../../../spreadsheet/address';
import { cellText } from '../../../spreadsheet/cell-text';
import { isErrorCell } from '../../../spreadsheet/cells';
import { PANE } from '../shell/text';
import { TRACE, differs, firstOfSeveral, notChecked } from './text';

// What the Trace tab says in words, on the screen and in the copied text alike.

export function verdictText({ verdict, shown }: CellTrace): Text | undefined {
  if (verdict.kind === 'matches') return isErrorCell(shown) ? TRACE.sameError : TRACE.matches;
  if (verdict.kind === 'unknown') return notChecked(verdict.why);
  if (verdict.kind === 'noCall') return undefined;
  // Two values that round alike would make nonsense of the message.
  const { fresh } = verdict;
  return differs(
    cellText(fresh) === cellText(shown) && typeof fresh === 'number' ? String(fresh) : cellText(fresh) || '""',
  );
}

/** What stands in place of an input's value, where it has none to show. */
export function inPlaceOfValue({ value, unresolved }: TracedInput): Text | undefined {
  if (unresolved) return TRACE.unknown;
  if (value === undefined) return TRACE.severalCells;
  return value === null || value === '' ? TRACE.blank : undefined;
}

export function remarksOn({ caught, cellsUsed, trace }: TracedCall): Text[] {
  return [
    caught && TRACE.caught,
    cellsUsed !== undefined && firstOfSeveral(cellsUsed),
    !trace && TRACE.noSteps,
    trace && !trace.fault && trace.entries.length === 0 && TRACE.nothingCalculated,
  ].filter((remark) => typeof remark === 'object');
}

/** The book that a call's clause numbers belong to. Undefined where the call takes no basis. */
export function basisOf({ fn, trace }: TracedCall): Basis | undefined {
  return trace && !trace.fault && fn.parameters.some(({ name }) => name === 'basis') ? trace.basis : undefined;
}

function inputLine(input: TracedInput, language: Language): string {
  const value = inPlaceOfValue(input)?.[language] ?? cellText(input.value);
  const source = input.from.length > 0 ? ` (${input.from.map(fullAddress).join(', ')})` : '';
  return `${input.name} = ${value}${source}${input.unresolved ? `: ${input.unresolved[language]}` : ''}`;
}

function callLines(call: TracedCall, language: Language): string[] {
  const { text, inputs, trace, depth } = call;
  const basis = basisOf(call);
  const body = [
    ...(basis ? [`${PANE.basis[language]}: ${basis.edition.name[language]}, ${basis.units}`] : []),
    ...inputs.map((input) => inputLine(input, language)),
    ...remarksOn(call).map((remark) => remark[language]),
    ...(trace?.entries.map((entry) => lineAsText(traceLine(entry, trace.basis, language))) ?? []),
    ...(trace?.fault ? [`${cellText(trace.value)} ${trace.fault[language]}`] : []),
  ];
  return ['', ...[text, ...body.map((line) => `  ${line}`)].map((line) => '    '.repeat(depth) + line)];
}

export function traceAsText(traced: CellTrace, language: Language): string {
  const { cell, shown, formula, calls } = traced;
  const opening = [`${fullAddress(cell)}: ${cellText(shown)}`, formula, verdictText(traced)?.[language]];
  return [...opening.filter(Boolean), ...calls.flatMap((call) => callLines(call, language))].join('\n');
}
