import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SHARE } from '../../../handover/share/text';
import type { SharedCopy } from '../../../handover/share/write-copy';
import type { Language } from '../../../i18n/text';
import { areaOf } from '../../../spreadsheet/address';
import type { Workbook } from '../../../spreadsheet/port';
import { MessageBar } from '../controls/message-bar';
import { Command } from '../jobs/command';
import { JOBS } from '../jobs/text';
import { type Reporter, useJob } from '../jobs/use-job';
import { usePane } from '../shell/context';
import { ShareReport } from './share-report';

async function share(
  workbook: Workbook,
  language: Language,
  { signal, report, writing }: Reporter,
): Promise<SharedCopy> {
  const cell = await workbook.activeCell();
  const [{ planShare }, { writeCopy }] = await Promise.all([
    import('../../../handover/share/plan'),
    import('../../../handover/share/write-copy'),
  ]);
  const plan = await planShare(workbook, cell.sheet, {
    language,
    signal,
    onProgress: ({ stage, fraction }) =>
      report({ label: stage === 'reading' ? JOBS.reading : SHARE.converting, fraction }),
  });
  const reportWriting = (fraction: number): void => report({ label: JOBS.writing, fraction, mustFinish: true });
  reportWriting(0);
  const copy = await writeCopy(workbook, plan, {
    onProgress(sheet, fraction) {
      writing(sheet);
      reportWriting(fraction);
    },
  });
  await workbook.select(areaOf({ ...cell, sheet: copy.sheet }));
  return copy;
}

export function ShareSection(): VNode {
  const { t, language, workbook } = usePane();
  const job = useJob();
  const [copy, setCopy] = useState<SharedCopy | undefined>(undefined);
  const isOff = !workbook?.hasCustomFunctions;

  const start = (): void =>
    job.start(async (book, reporter) => {
      setCopy(undefined);
      setCopy(await share(book, language, reporter));
    });

  return (
    <Command id="share" words={SHARE} job={job} disabled={isOff} onStart={start}>
      {isOff && <MessageBar intent="info">{t(SHARE.needsFunctions)}</MessageBar>}
      {copy && <ShareReport copy={copy} />}
    </Command>
  );
}
