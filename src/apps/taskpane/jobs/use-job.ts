import { useRef, useState } from 'preact/hooks';
import { type Text, joined } from '../../../i18n/text';
import type { Workbook } from '../../../spreadsheet/port';
import { usePane } from '../shell/context';
import { failureText } from '../shell/failure';
import { useAttempt } from '../shell/use-action';
import { JOBS } from './text';

export interface Progress {
  readonly label: Text;
  /** From 0 to 1, where that can be told. */
  readonly fraction?: number;
  /** True where stopping would do more harm than finishing. */
  readonly mustFinish?: boolean;
}

/** What long work is given, to tell of its progress and to hear a cancel. */
export interface Reporter {
  readonly signal: AbortSignal;
  report(progress: Progress): void;
  /** Reports, lets the page draw, and throws if the user has cancelled. */
  rest(progress: Progress): Promise<void>;
  /** Names the new sheet that would be left half written if the work stopped now. */
  writing(sheet: string): void;
}

export interface Job {
  /** Undefined while nothing runs. */
  readonly progress: Progress | undefined;
  /** Work on the workbook. */
  readonly start: (work: (workbook: Workbook, reporter: Reporter) => Promise<void>) => void;
  /** Work that needs none. */
  readonly run: (work: (reporter: Reporter) => Promise<void>) => void;
  readonly cancel: () => void;
}

export function reporterOf(signal: AbortSignal, report: Reporter['report']): Omit<Reporter, 'writing'> {
  async function rest(now: Progress): Promise<void> {
    report(now);
    await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) throw new Error(JOBS.cancelled.en);
  }
  return { signal, report, rest };
}

/** An action that takes long enough to need a progress bar and Cancel. */
export function useJob(): Job {
  const { workbook, notify } = usePane();
  const attempt = useAttempt();
  const [progress, report] = useState<Progress | undefined>(undefined);
  const controller = useRef<AbortController | undefined>(undefined);

  const run: Job['run'] = (work) =>
    attempt.run(async () => {
      const { signal } = (controller.current = new AbortController());
      let unfinished: string | undefined;
      report({ label: JOBS.reading, fraction: 0 });
      try {
        await work({ ...reporterOf(signal, report), writing: (sheet) => (unfinished = sheet) });
      } catch (error) {
        const left = unfinished === undefined ? undefined : JOBS.unfinished(unfinished);
        if (signal.aborted) return notify({ intent: left ? 'warning' : 'info', text: left ?? JOBS.cancelled });
        if (!left) throw error;
        notify({ intent: 'error', text: joined([failureText(error), left]), retry: () => run(work) });
      } finally {
        report(undefined);
      }
    });

  const start: Job['start'] = (work) => workbook && run((reporter) => work(workbook, reporter));
  return { progress, start, run, cancel: () => controller.current?.abort() };
}
