const ROWS_IN_A_BLOCK = 2000;

/**
 * For a function whose rows rest on one another, so that tracing one means running all. Each run traces a block of
 * rows: that keeps a walk down the rows quick, without holding the traces of them all.
 */
export function tracedInBlocks<T>(
  run: (isWanted: (row: number) => boolean) => ReadonlyMap<number, T>,
): (row: number) => T | undefined {
  const blockOf = (row: number): number => Math.floor(row / ROWS_IN_A_BLOCK);
  let kept: { readonly block: number; readonly traces: ReadonlyMap<number, T> } | undefined;
  return (row) => {
    const block = blockOf(row);
    if (kept?.block !== block) kept = { block, traces: run((other) => blockOf(other) === block) };
    return kept.traces.get(row);
  };
}
