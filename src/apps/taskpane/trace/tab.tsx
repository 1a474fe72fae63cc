import './trace.css';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { CellTrace } from '../../../audit/tracing/trace-cell';
import { areaOf, contains, fullAddress } from '../../../spreadsheet/address';
import { isErrorCell } from '../../../spreadsheet/cells';
import type { Area, CellAddress } from '../../../spreadsheet/port';
import { Button, IconButton } from '../controls/button';
import { Address, CellLink } from '../controls/cell-link';
import { CellValue } from '../controls/cell-value';
import { Formula } from '../controls/formula';
import { MessageBar } from '../controls/message-bar';
import { EmptyState, Spinner } from '../controls/states';
import { usePane } from '../shell/context';
import type { PanelProps } from '../shell/tab';
import { PANE } from '../shell/text';
import { useAction } from '../shell/use-action';
import { useCopy } from '../shell/use-copy';
import { CallTrace } from './call';
import { ResultUnit } from './steps';
import { TRACE, backTo } from './text';
import { useTrace } from './use-trace';
import { traceAsText, verdictText } from './wording';

function VerdictBar({ traced }: { traced: CellTrace }): VNode | null {
  const { t } = usePane();
  const { verdict, shown } = traced;
  const text = verdictText(traced);
  if (!text) return null;
  if (verdict.kind !== 'matches')
    return <MessageBar intent={verdict.kind === 'differs' ? 'error' : 'warning'}>{t(text)}</MessageBar>;
  // A green tick beside an error would read as approval.
  return isErrorCell(shown) ? <p class="caption">{t(text)}</p> : <MessageBar intent="success">{t(text)}</MessageBar>;
}

/** A link that was followed, so that Back can undo it. */
interface Jump {
  readonly from: CellAddress;
  readonly to: Area;
}

function Traced({ traced, onArrive }: { traced: CellTrace; onArrive: (area: Area) => void }): VNode {
  const { t } = usePane();
  const { cell, shown, formula, spill, calls, verdict } = traced;
  const [first] = calls;
  const links = { from: cell.sheet, onArrive };
  const isSpilled = spill && (spill.row !== cell.row || spill.column !== cell.column);
  return (
    <>
      {(shown !== null || formula) && (
        <div class="stack">
          <div class="row spread">
            <p class="traced-value">
              <span class={typeof shown === 'string' ? undefined : 'result-value'}>
                <CellValue cell={shown} />
              </span>{' '}
              {first?.trace?.value === shown && <ResultUnit trace={first.trace} />}
            </p>
            {isSpilled && (
              <span class="row caption">
                {t(TRACE.spilledFrom)} <CellLink place={areaOf(spill)} {...links} />
              </span>
            )}
          </div>
          {formula && <Formula text={formula} />}
          <VerdictBar traced={traced} />
        </div>
      )}
      {calls.map((call, index) => (
        <CallTrace key={index} call={call} isWholeFormula={`=${call.text}` === formula} {...links} />
      ))}
      {verdict.kind === 'noCall' && (
        <EmptyState
          icon="steps"
          title={t(formula ? TRACE.noCall : shown === null ? TRACE.emptyCell : TRACE.typedValue)}
        >
          <p>{t(TRACE.selectACell)}</p>
        </EmptyState>
      )}
    </>
  );
}

export function TraceTab({ active }: PanelProps): VNode {
  const { t, language, workbook } = usePane();
  const { traced, failure, pending, refresh } = useTrace(active);
  const { run } = useAction();
  const copy = useCopy();
  const [jumps, setJumps] = useState<readonly Jump[]>([]);
  const address = useRef<HTMLHeadingElement>(null);
  const [last] = jumps;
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
          <Traced traced={traced} onArrive={(to) => moved([{ from: traced.cell, to }, ...(back ? jumps : [])])} />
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
