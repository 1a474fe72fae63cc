import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { areaOf, contains, fullAddress } from '../../../spreadsheet/address';
import type { Area, CellAddress } from '../../../spreadsheet/port';
import { Button, IconButton } from '../controls/button';
import { Address } from '../controls/cell-link';
import { EmptyState, Spinner } from '../controls/states';
import { usePane } from '../shell/context';
import type { PanelProps } from '../shell/tab';
import { PANE } from '../shell/text';
import { useAction } from '../shell/use-action';
import { useCopy } from '../shell/use-copy';
import { OFFERS, TRACE, backTo } from './text';
import { Traced } from './traced';
import { useTrace } from './use-trace';
import { traceAsText } from './wording';

/** A link that was followed, so that Back can undo it. */
interface Jump {
  readonly from: CellAddress;
  readonly to: Area;
}

export function TraceTab({ active }: PanelProps): VNode {
  const { t, language, workbook } = usePane();
  const { traced, failure, pending, refresh, ask } = useTrace(active);
  const { run } = useAction();
  const copy = useCopy();
  const [jumps, setJumps] = useState<readonly Jump[]>([]);
  const address = useRef<HTMLHeadingElement>(null);
  const [last] = jumps;
  const offers = traced?.offers;
  const back = last && traced && contains(last.to, traced.cell) ? last.from : undefined;

  /** The button that was pressed is about to go, and a selection event may never come. */
  function moved(trail: readonly Jump[]): void {
    setJumps(trail);
    address.current?.focus();
    refresh();
  }

  if (!workbook) {
    return (
      <EmptyState icon="steps" title={t(TRACE.noWorkbook)}>
        <p>{t(TRACE.useCalculate)}</p>
      </EmptyState>
    );
  }
  return (
    <>
      <div class="trace-bar">
        {back && (
          <IconButton
            icon="back"
            label={t(backTo(fullAddress(back)))}
            onClick={() => run(() => workbook.select(areaOf(back)).then(() => moved(jumps.slice(1))))}
          />
        )}
        <h2 ref={address} tabIndex={-1} aria-live="polite" aria-atomic>
          {traced ? <Address place={traced.cell} /> : t(PANE.trace)}
        </h2>
        <IconButton icon="refresh" label={t(TRACE.refresh)} busy={pending} onClick={refresh} />
        <IconButton
          icon="copy"
          label={t(TRACE.copy)}
          disabled={!traced || traced.verdict.kind === 'noCall'}
          onClick={() => traced && copy(traceAsText(traced, language))}
        />
      </div>
      <div class="page trace" aria-busy={pending}>
        {traced && (
          <Traced traced={traced} onArrive={(to) => moved([{ from: traced.cell, to }, ...(back ? jumps : [])])}>
            {offers && (
              <div class="stack offer">
                <p class="caption">{t(OFFERS[offers].cost)}</p>
                <Button
                  busy={pending}
                  onClick={() => void ask({ [offers]: true }).then(() => address.current?.focus())}
                >
                  {t(OFFERS[offers].label)}
                </Button>
              </div>
            )}
          </Traced>
        )}
        {failure && (
          <EmptyState icon="warning" title={t(TRACE.cannotRead)}>
            <p role="alert">{t(failure)}</p>
            <Button onClick={refresh}>{t(PANE.tryAgain)}</Button>
          </EmptyState>
        )}
        {!traced && !failure && <Spinner label={t(TRACE.reading)} />}
      </div>
    </>
  );
}
