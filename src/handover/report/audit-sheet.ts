import { type AuditResult, type CheckedCalculation, isFault } from '../../audit';
import { SCOPE, judgedBy } from '../../audit/hand-written/text';
import { AUDIT, FINDING_TITLES } from '../../audit/text';
import type { TracedInput } from '../../audit/tracing/cell-trace';
import { figure, ltr } from '../../i18n/text';
import { fullAddress } from '../../spreadsheet/address';
import { cellText } from '../../spreadsheet/cell-text';
import { isErrorCell } from '../../spreadsheet/cells';
import type { SheetContent, SheetFinding } from './calculation-sheet';
import { figureTable } from './figure-table';
import { REPORT } from './text';
import { type SheetMember, workedSteps } from './worked-steps';

function inputsOf(inputs: readonly TracedInput[]): SheetMember['inputs'] {
  return inputs
    .map(({ name, value, from, text, origin }) => ({
      label: name,
      value:
        value === undefined
          ? from.map(fullAddress).join(', ') || text
          : cellText(origin && typeof value === 'number' ? Number(figure(value)) : value),
    }))
    .filter(({ value }) => value !== '');
}

/** A table's first cell is only a heading, so the step that names it says nothing. */
const stepsOf = ({ fn, trace }: CheckedCalculation): SheetMember['entries'] =>
  fn.fills === 'table' ? trace.entries.slice(0, -1) : trace.entries;

/** The tally of an audit, and what hand-written formulas were judged by. */
export function auditTally(audit: AuditResult): string {
  const { checked, unchecked, findings, language } = audit;
  const faults = findings.filter(isFault).length;
  const texts = [SCOPE.tally(checked, unchecked, faults, findings.length - faults), judgedBy(audit)];
  return texts.flatMap((text) => text?.[language] ?? []).join(' ');
}

/** What must be said before all else, where nothing was checked. */
export function auditNotice({ checked, unchecked, language }: AuditResult): string | undefined {
  return checked > 0 ? undefined : SCOPE.nothingChecked(unchecked)[language];
}

/** What the calculation sheet of an audit shows. `source` names the workbook. */
export function auditSheet(audit: AuditResult, source: string): SheetContent {
  const { language, bases } = audit;
  const found = audit.findings.map((finding): SheetFinding => ({
    place: fullAddress(finding.cell),
    kind: FINDING_TITLES[finding.kind][language],
    message: finding.message,
    isFault: isFault(finding),
  }));
  const unchecked = audit.uncheckedCells.map(({ cell, reason }): SheetFinding => ({
    place: fullAddress(cell),
    kind: FINDING_TITLES.unchecked[language],
    message: reason,
    isFault: true,
  }));
  const scope = {
    place: AUDIT.workbook[language],
    kind: AUDIT.scope[language],
    message: auditTally(audit),
    isFault: false,
  };
  const findings = [
    scope,
    ...found.filter((each) => each.isFault),
    ...unchecked,
    ...found.filter((each) => !each.isFault),
  ];

  const nameOf = ({ fn, isByHand }: CheckedCalculation): string =>
    isByHand ? SCOPE.byHandWith(fn.name)[language] : fn.name;
  const rows: (number | string | null)[][] = [];
  for (const calculation of audit.calculations()) {
    const { cell, fn, inputs, trace } = calculation;
    // The basis is in the title block.
    const given = inputsOf(inputs).flatMap(({ label, value }) => (label === 'basis' ? [] : ltr(`${label} = ${value}`)));
    const value = isErrorCell(trace.value) ? trace.value.code : fn.fills === 'table' ? null : trace.value;
    if (trace.fault || stepsOf(calculation).length > 0)
      rows.push([fullAddress(cell), nameOf(calculation), given.join(', '), value]);
  }

  function* members(): Generator<SheetMember> {
    for (const calculation of audit.calculations()) {
      const { cell, inputs, trace } = calculation;
      const entries = stepsOf(calculation);
      const about = { label: AUDIT.function[language], value: nameOf(calculation) };
      if (entries.length > 0 && !trace.fault)
        yield { name: fullAddress(cell), inputs: [about, ...inputsOf(inputs)], basis: trace.basis, entries };
    }
  }

  const headings = [AUDIT.cell, AUDIT.function, AUDIT.inputs, AUDIT.recalculated].map((heading) => heading[language]);
  const sections = [
    { heading: REPORT.summary[language], body: rows.length > 0 && figureTable({ headings, rows }) },
    { heading: REPORT.steps[language], body: workedSteps(members(), language) },
  ];
  const notice = auditNotice(audit);
  return { kind: 'audit', language, notice, source, bases, findings, sections, unsigned: notice !== undefined };
}
