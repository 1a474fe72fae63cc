import type { CaughtCall } from '../../spreadsheet/port';

/** `address` is the calling cell as Excel gives it, such as `Loads!D2`. */
export type CallListener = (call: CaughtCall, address: string) => void;

/** functions.js and the pane are separate scripts in one page. This is all that they share. */
export interface SharedRuntime {
  readonly callListeners: Set<CallListener>;
  readonly traceRequests: TraceRequests;
}

/** Clicks on "Trace" in a cell's menu. The first may come before the pane has loaded, and waits for it. */
export class TraceRequests {
  private readonly listeners = new Set<() => void>();
  private waiting = false;

  request(): void {
    this.waiting = this.listeners.size === 0;
    this.listeners.forEach((listener) => listener());
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    if (this.waiting) this.request();
    return () => void this.listeners.delete(listener);
  };
}

export function sharedRuntime(): SharedRuntime {
  const scope = globalThis as { llrSharedRuntime?: SharedRuntime };
  return (scope.llrSharedRuntime ??= { callListeners: new Set(), traceRequests: new TraceRequests() });
}
