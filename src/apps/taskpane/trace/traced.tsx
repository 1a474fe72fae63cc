import './trace.css';
import type { ComponentChildren, VNode } from 'preact';
import type { CellTrace } from '../../../audit/tracing/trace-cell';
import { areaOf } from '../../../spreadsheet/address';
import type { Area } from '../../../spreadsheet/port';
import { CellLink } from '../controls/cell-link';
import { CellValue } from '../controls/cell-value';
import { Formula } from '../controls/formula';
import { MessageBar } from '../controls/message-bar';
import { EmptyState } from '../controls/states';
import { usePane } from '../shell/context';
import { CallTrace } from './call';
import { ResultUnit } from './steps';
import { TRACE } from './text';
import { verdictLines } from './wording';

interface Props {
  readonly traced: CellTrace;
  readonly onArrive?: (area: Area) => void;
  /** What stands under the verdict. */
  readonly children?: ComponentChildren;
}

/** A cell's value, its formula, and the steps of each calculation in it. */
export function Traced({ traced, onArrive, children }: Props): VNode {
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
            {verdict.kind === 'byHand' && verdict.result && (
              <span class="row caption">
                {t(TRACE.stepTowards)} <CellLink place={verdict.result} {...links} />
              </span>
            )}
            {isSpilled && (
              <span class="row caption">
                {t(TRACE.spilledFrom)} <CellLink place={areaOf(spill)} {...links} />
              </span>
            )}
          </div>
          {formula && <Formula text={formula} />}
          {verdictLines(traced).map(([intent, text]) =>
            intent ? (
              <MessageBar key={text.en} intent={intent}>
                {t(text)}
              </MessageBar>
            ) : (
              <p key={text.en} class="caption">
                {t(text)}
              </p>
            ),
          )}
          {children}
        </div>
      )}
      {calls.map((call, index) => (
        <CallTrace
          key={index}
          call={call}
          isWholeFormula={`=${call.text}` === formula}
          isByHand={verdict.kind === 'byHand'}
          {...links}
        />
      ))}
      {verdict.kind === 'noCall' && !traced.offers && (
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
