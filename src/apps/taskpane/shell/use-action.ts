import { useRef, useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import type { Workbook } from '../../../spreadsheet/port';
import { type Confirm, usePane } from './context';
import { failureText, saysWhy } from './failure';

/** Work on the workbook. It gives what to tell the user when it is done, if anything. */
export type Task = (workbook: Workbook, confirm: Confirm) => Promise<Text | void>;

export interface Action<Work = Task> {
  readonly busy: boolean;
  /** Runs one task at a time, and shows how it ended. A failure, such as edit mode, comes with "Try again". */
  readonly run: (task: Work) => void;
}

/** An action that needs no workbook. */
export function useAttempt(): Action<() => Promise<Text | void>> {
  const { notify } = usePane();
  const [busy, setBusy] = useState(false);
  // State lags by a render, which would let a double click through.
  const running = useRef(false);

  async function attempt(task: () => Promise<Text | void>): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    notify(undefined);
    try {
      const text = await task();
      if (text) notify({ intent: 'success', text });
    } catch (error) {
      notify({
        intent: 'error',
        text: failureText(error),
        retry: saysWhy(error) ? undefined : () => void attempt(task),
      });
    } finally {
      running.current = false;
      setBusy(false);
    }
  }

  return { busy, run: (task) => void attempt(task) };
}

/** An action on the workbook. It is not `available` where there is none. */
export function useAction(): Action & { readonly available: boolean } {
  const { workbook, confirm } = usePane();
  const { busy, run } = useAttempt();
  return { available: workbook !== undefined, busy, run: (task) => workbook && run(() => task(workbook, confirm)) };
}
