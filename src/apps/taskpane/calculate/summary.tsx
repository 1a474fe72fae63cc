import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { NOTE_KINDS } from '../../../i18n/steps';
import { CellValue } from '../controls/cell-value';
import { Icon } from '../controls/icon';
import { usePane } from '../shell/context';
import { ResultUnit } from '../trace/steps';
import type { ResultProps } from './result';
import { refusalIn } from './sheet';
import { resultSize } from './text';

/** The result in a few characters, for the bar that is always in sight. A warning far down in the steps shows here too. */
export function Summary({ fn, args, result }: ResultProps): VNode {
  const { t } = usePane();
  const [rows, columns] = [result.length, result[0]?.length ?? 0];
  const trace = useMemo(
    () => (rows === 1 || fn.fills === 'table' ? fn.tracer(args)({ row: 0, column: 0 }) : undefined),
    [fn, args],
  );
  const refusal = refusalIn(result);
  if (refusal) return <span class="error-value refusal">{trace?.fault ? t(trace.fault) : refusal}</span>;
  return (
    <>
      {rows * columns > 1 ? (
        <span class="caption">{t(resultSize(rows, columns))}</span>
      ) : (
        <span dir="ltr">
          <span class="result-value">
            <CellValue cell={result[0]?.[0]} />
          </span>{' '}
          {trace && <ResultUnit trace={trace} />}
        </span>
      )}
      {trace?.entries.some(({ kind }) => kind === 'warning') && (
        <span class="badge warning">
          <Icon name="warning" />
          {t(NOTE_KINDS.warning)}
        </span>
      )}
    </>
  );
}
