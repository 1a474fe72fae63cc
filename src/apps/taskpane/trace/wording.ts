import type { CellTrace, TracedCall, TracedInput } from '../../../audit/tracing/trace-cell';
import type { Language, Text } from '../../../i18n/text';
import { lineAsText, traceLine } from '../../../i18n/trace-lines';
import type { Basis } from '../../../input/basis';
import { fullAddress } from '../../../spreadsheet/address';
import { cellText } from '../../../spreadsheet/cell-text';
import { isErrorCell } from '../../../spreadsheet/cells';
import type { Intent } from '../shell/context';
import { PANE } from '../shell/text';
import { TRACE, differs, firstOfSeveral, notChecked } from './text';

// What the Trace tab says in words, on the screen and in the copied text alike.

/** Each thing that is said of the cell. An error that is rightly shown has no intent: a tick beside it would read as approval. */
export function verdictLines({ verdict, shown }: CellTrace): (readonly [Intent | undefined, Text])[] {
  if (verdict.kind === 'matches')
    return [isErrorCell(shown) ? [undefined, TRACE.sameError] : ['success', TRACE.matches]];
  if (verdict.kind === 'unknown') return [['warning', notChecked(verdict.why)]];
  if (verdict.kind === 'noCall') return [];
  if (verdict.kind === 'byHand') {
    const lines = verdict.said.map(
      ([kind, text]) => [kind === 'note' ? 'info' : kind === 'unchecked' ? 'warning' : 'error', text] as const,
    );
    return lines.every(([intent]) => intent === 'info') ? [['success', TRACE.rightByHand], ...lines] : lines;
  }
  // Two values that round alike would make nonsense of the message.
  const { fresh } = verdict;
  const spelt = cellText(fresh) === cellText(shown) && typeof fresh === 'number' ? String(fresh) : cellText(fresh);
  return [['error', differs(spelt || '""')]];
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
  const from = input.origin?.[language] ?? input.from.map(fullAddress).join(', ');
  const source = from && ` (${from})`;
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
  const opening = [
    `${fullAddress(cell)}: ${cellText(shown)}`,
    formula,
    ...verdictLines(traced).map(([, text]) => text[language]),
  ];
  return [...opening.filter(Boolean), ...calls.flatMap((call) => callLines(call, language))].join('\n');
}
