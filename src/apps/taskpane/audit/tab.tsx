import './audit.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type AuditResult } from '../../../audit';
import { listOf } from '../../../i18n/text';
import { Formula } from '../controls/formula';
import { EmptyState } from '../controls/states';
import { Command } from '../jobs/command';
import { useJob } from '../jobs/use-job';
import { SelfCheckSection } from '../self-check/section';
import { usePane } from '../shell/context';
import { Findings } from './findings';
import { useHandBasis } from './hand-basis';
import { runAudit } from './run-audit';
import { ShareSection } from './share-section';
import { AUDIT_TAB } from './text';

function AuditSection(): VNode {
  const { language } = usePane();
  const job = useJob();
  const [basis, basisSwitch] = useHandBasis();
  const [found, setFound] = useState<{ audit: AuditResult; source: string } | undefined>(undefined);

  const start = (): void =>
    job.start(async (workbook, reporter) => {
      // An earlier verdict must not stand over a run that fails.
      setFound(undefined);
      // A host does not tell the workbook's name, so its sheets stand for it.
      const sheets = (await workbook.sheets()).map(({ name }) => name);
      const audit = await runAudit(workbook, { language, basis }, reporter);
      setFound({ audit, source: listOf(sheets, language) });
    });

  const words = { ...AUDIT_TAB, start: found ? AUDIT_TAB.again : AUDIT_TAB.start };
  return (
    <Command id="audit" words={words} job={job} appearance={found ? 'outline' : 'primary'} onStart={start}>
      {basisSwitch}
      {found && <Findings {...found} />}
    </Command>
  );
}

export function AuditTab(): VNode {
  const { t, workbook } = usePane();
  if (!workbook) {
    return (
      <EmptyState icon="shield" title={t(AUDIT_TAB.noWorkbook)}>
        <p>{t(AUDIT_TAB.useCommand)}</p>
        <Formula text="llr audit FILE.xlsx" />
      </EmptyState>
    );
  }
  return (
    <div class="page">
      <AuditSection />
      <ShareSection />
      <SelfCheckSection />
    </div>
  );
}
