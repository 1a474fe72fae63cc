import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Command } from '../jobs/command';
import { useJob } from '../jobs/use-job';
import { usePane } from '../shell/context';
import { SELF_CHECK } from './text';

export function SelfCheckSection(): VNode {
  const { language } = usePane();
  const job = useJob();
  const [report, setReport] = useState<VNode | undefined>(undefined);

  const start = (): void =>
    job.start(async (workbook, reporter) => {
      setReport(undefined);
      const [{ runSelfCheck }, { SelfCheckReport }] = await Promise.all([import('./run'), import('./report')]);
      setReport(<SelfCheckReport check={await runSelfCheck(workbook, language, reporter)} />);
    });

  return (
    <Command id="self-check" words={SELF_CHECK} job={job} onStart={start}>
      {report}
    </Command>
  );
}
