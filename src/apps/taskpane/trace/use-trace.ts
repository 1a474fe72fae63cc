import { useEffect, useRef, useState } from 'preact/hooks';
import { type CellTrace, type TraceOptions, traceCell } from '../../../audit/tracing/trace-cell';
import type { Text } from '../../../i18n/text';
import { handBasis } from '../audit/hand-basis';
import { usePane } from '../shell/context';
import { failureText } from '../shell/failure';
import { useSelectionChange } from '../shell/use-selection';

interface Reply {
  readonly traced?: CellTrace;
  readonly failure?: Text;
}

interface Tracing extends Reply {
  /** True while a newer reply is on its way. */
  readonly pending: boolean;
  readonly refresh: () => void;
  /** Traces again, with an option that the user has asked for. */
  readonly ask: (options: TraceOptions) => Promise<void>;
}

/** The trace of the active cell, following the selection while the tab is in front. */
export function useTrace(active: boolean): Tracing {
  const { workbook, host, basis } = usePane();
  const [state, setState] = useState<Reply & { pending: boolean }>({ pending: true });
  const requests = useRef(0);
  const latestBasis = useRef(basis);
  latestBasis.current = basis;

  async function ask(options?: TraceOptions): Promise<void> {
    if (!workbook) return;
    const request = ++requests.current;
    // Replies can overtake each other, and only the one to the newest request is about the selected cell.
    const isNewest = (): boolean => request === requests.current;
    setState((earlier) => ({ ...earlier, pending: true }));
    try {
      const cell = await workbook.activeCell();
      const traced = isNewest()
        ? await traceCell(workbook, cell, { ...options, basis: handBasis(latestBasis.current) })
        : undefined;
      if (isNewest()) setState({ traced, pending: false });
    } catch (error) {
      if (isNewest()) setState({ failure: failureText(error), pending: false });
    }
  }

  const refresh = (): void => void ask();
  useSelectionChange(active, refresh);
  useEffect(() => {
    if (!active) return undefined;
    refresh();
    return host.onTraceRequest(refresh);
  }, [active, host]);

  return { ...state, refresh, ask };
}
