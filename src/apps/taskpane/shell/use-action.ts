import { useRef, useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import type { Workbook } from '../../../spreadsheet/port';
import { type Confirm, usePane } from './context';
import { Refused, failureText } from './failure';

/** Work on the workbook. It gives what to tell the user when it is done, if anything. */
export type Task = (workbook: Workbook, confirm: Confirm) => Promise<Text | void>;

export interface Action {
  /** False where there is no workbook. */
  readonly available: boolean;
  readonly busy: boolean;
  /** Runs one task at a time, and shows how it ended. A failure, such as edit mode, comes with "Try again". */
  readonly run: (task: Task) => void;
}

export function useAction(): Action {
  const { workbook, notify, confirm } = usePane();
  const [busy, setBusy] = useState(false);
  // State lags by a render, which would let a double click through.
  const running = useRef(false);

  async function attempt(task: Task): Promise<void> {
    if (!workbook || running.current) return;
    running.current = true;
    setBusy(true);
    notify(undefined);
    try {
      const text = await task(workbook, confirm);
      if (text) notify({ intent: 'success', text });
    } catch (error) {
      const retry = error instanceof Refused ? undefined : () => void attempt(task);
      notify({ intent: 'error', text: failureText(error), retry });
    } finally {
      running.current = false;
      setBusy(false);
    }
  }

  return { available: workbook !== undefined, busy, run: (task) => void attempt(task) };
}
