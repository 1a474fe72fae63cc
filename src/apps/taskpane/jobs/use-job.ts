import { useRef, useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import type { Workbook } from '../../../spreadsheet/port';
import { usePane } from '../shell/context';
import { Refused, failureText } from '../shell/failure';
import { useAction } from '../shell/use-action';
import { JOBS } from './text';

export interface Progress {
  readonly label: Text;
  /** From 0 to 1. */
  readonly fraction: number;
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
  readonly start: (work: (workbook: Workbook, reporter: Reporter) => Promise<void>) => void;
  readonly cancel: () => void;
}

/** The layers below the pane refuse with errors of their own, which carry the words for the user. */
const saysWhy = (error: unknown): error is { text: Text } => error instanceof Error && 'text' in error;

/** An action that takes long enough to need a progress bar and Cancel. */
export function useJob(): Job {
  const { notify } = usePane();
  const { run } = useAction();
  const [progress, report] = useState<Progress | undefined>(undefined);
  const controller = useRef<AbortController | undefined>(undefined);

  const start: Job['start'] = (work) =>
    run(async (workbook) => {
      const { signal } = (controller.current = new AbortController());
      let unfinished: string | undefined;
      const rest = async (now: Progress): Promise<void> => {
        report(now);
        await new Promise((resume) => setTimeout(resume));
        if (signal.aborted) throw new Error(JOBS.cancelled.en);
      };
      report({ label: JOBS.reading, fraction: 0 });
      try {
        await work(workbook, { signal, report, rest, writing: (sheet) => (unfinished = sheet) });
      } catch (thrown) {
        const error = saysWhy(thrown) ? new Refused(thrown.text) : thrown;
        const left = unfinished === undefined ? undefined : JOBS.unfinished(unfinished);
        if (signal.aborted) return notify({ intent: left ? 'warning' : 'info', text: left ?? JOBS.cancelled });
        if (!left) throw error;
        const cause = failureText(error);
        const text = { en: `${cause.en} ${left.en}`, fa: `${cause.fa} ${left.fa}` };
        notify({ intent: 'error', text, retry: () => start(work) });
      } finally {
        report(undefined);
      }
    });

  return { progress, start, cancel: () => controller.current?.abort() };
}
