import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { FINDING_KINDS, type FindingKind } from '../../../audit/finding-kinds';
import { SCOPE, judgedBy } from '../../../audit/hand-written/text';
import { type AuditResult, isFault } from '../../../audit/result';
import { FINDING_TITLES } from '../../../audit/text';
import type { SheetContent } from '../../../handover/report/calculation-sheet';
import { type Text, count } from '../../../i18n/text';
import type { CellAddress } from '../../../spreadsheet/port';
import { CellLink } from '../controls/cell-link';
import { Group } from '../jobs/lists';
import { Outcome } from '../jobs/outcome';
import { SaveSheet } from '../jobs/save-sheet';
import { type Intent, usePane } from '../shell/context';
import { AUDIT_TAB } from './text';

/** Broken at a hyphen, a clause number would be misread in Persian. */
const CITATION = /(\u200e?\[[\d\u200e.-]+\]\u200e?)/;

/** Only a workbook whose every call was checked is called clean. */
function verdictOf({ checked, unchecked }: AuditResult, faults: number): [Intent, Text[]] {
  const rest = unchecked > 0 ? [AUDIT_TAB.notAllChecked(unchecked)] : [];
  if (checked === 0) return [faults > 0 ? 'error' : 'warning', [SCOPE.nothingChecked(unchecked)]];
  if (faults > 0) return ['error', [AUDIT_TAB.faultsFound(faults), ...rest]];
  return unchecked > 0 ? ['warning', rest] : ['success', [AUDIT_TAB.clean]];
}

interface Props {
  readonly audit: AuditResult;
  /** Names the workbook on the calculation sheet. */
  readonly source: string;
  /** Of the saved sheet. */
  readonly fileName?: string;
  /** What a finding's address does, where it does not select the cell. */
  readonly link?: (cell: CellAddress) => VNode;
}

export function Findings({ audit, source, fileName, link }: Props): VNode {
  const { t, language } = usePane();
  const { checked, unchecked, findings, uncheckedCells } = audit;
  const faults = useMemo(() => findings.filter(isFault).length, [findings]);
  const byKind = useMemo(
    () => new Map(FINDING_KINDS.map((kind) => [kind, findings.filter((finding) => finding.kind === kind)])),
    [findings],
  );
  const [intent, said] = verdictOf(audit, faults);
  const byHand = judgedBy(audit);
  const tally: [Text, number, Intent?][] = [
    [AUDIT_TAB.checked, checked],
    [FINDING_TITLES.unchecked, unchecked, 'warning'],
    [AUDIT_TAB.faults, faults, 'error'],
    [AUDIT_TAB.notes, findings.length - faults],
  ];

  const item = (cell: CellAddress, message: string): VNode => (
    <>
      {link?.(cell) ?? <CellLink place={cell} />}
      <p lang={audit.language} dir={audit.language === 'fa' ? 'rtl' : 'ltr'}>
        {message.split(CITATION).map((part, index) =>
          index % 2 ? (
            <bdi key={index} class="citation">
              {part}
            </bdi>
          ) : (
            part
          ),
        )}
      </p>
    </>
  );
  const group = (kind: FindingKind): VNode => (
    <Group
      key={kind}
      title={t(FINDING_TITLES[kind])}
      intent={kind === 'note' ? 'info' : 'error'}
      items={byKind.get(kind) ?? []}
    >
      {({ cell, message }) => item(cell, message)}
    </Group>
  );
  const content = async (): Promise<SheetContent> =>
    (await import('../../../handover/report/audit-sheet')).auditSheet(audit, source);

  if (checked + unchecked + findings.length === 0) return <Outcome intent={intent}>{said.map(t).join(' ')}</Outcome>;
  return (
    <>
      <Outcome intent={intent}>{said.map(t).join(' ')}</Outcome>
      <dl class="tally">
        {tally.map(([label, number, look]) => (
          <div key={label.en} class={number > 0 ? look : undefined}>
            <dt>{t(label)}</dt>
            <dd>{count(number)}</dd>
          </div>
        ))}
      </dl>
      {byHand && <p class="caption">{t(byHand)}</p>}
      <SaveSheet name={fileName} content={content} />
      {audit.language !== language && <p class="caption">{t(AUDIT_TAB.otherLanguage)}</p>}
      {FINDING_KINDS.filter((kind) => kind !== 'note').map(group)}
      <Group title={t(FINDING_TITLES.unchecked)} intent="warning" total={unchecked} items={uncheckedCells}>
        {({ cell, reason }) => item(cell, reason)}
      </Group>
      {group('note')}
    </>
  );
}
