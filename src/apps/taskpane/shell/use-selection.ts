import { useEffect, useRef } from 'preact/hooks';
import { usePane } from './context';

/** Holding an arrow key raises an event for every cell passed. */
const SETTLE_MS = 120;

/** Calls the listener once the selection has come to rest, for as long as `listening` holds. */
export function useSelectionChange(listening: boolean, listener: () => void): void {
  const { workbook } = usePane();
  const latest = useRef(listener);
  latest.current = listener;

  useEffect(() => {
    if (!listening || !workbook) return undefined;
    let timer: number | undefined;
    const stop = workbook.onSelectionChange(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => latest.current(), SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [listening, workbook]);
}
