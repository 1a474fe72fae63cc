import type { VNode } from 'preact';
import { REPORT } from '../../../handover/report/text';
import { HEADINGS } from '../../../i18n/tables';
import { figure } from '../../../i18n/text';
import { LongList } from '../jobs/lists';
import { usePane } from '../shell/context';
import type { Storey } from './reading';
import { SCHEDULE_TAB } from './text';

/** One member's floor load from the top storey down: the reduced bar lies over the unreduced. */
export function TakedownChart({ storeys, unit }: { storeys: readonly Storey[]; unit: string }): VNode {
  const { t } = usePane();
  const foot = storeys.flatMap(({ forces }) => forces ?? []).pop();
  const largest = foot?.unreducedFloor || 1;
  const width = (force: number): { width: string } => ({ width: `${(100 * force) / largest}%` });
  const rounded = (force: number): string => force.toFixed(largest < 1000 ? 1 : 0);

  return (
    <figure class="takedown stack">
      <h3>{t(SCHEDULE_TAB.chart(unit))}</h3>
      <LongList class="storeys" items={storeys}>
        {({ name, forces }) => (
          <>
            <bdi class="storey-name">{name}</bdi>
            {forces ? (
              <>
                <span class="storey-bars">
                  <span class="unreduced" style={width(forces.unreducedFloor)} />
                  <span class="reduced" style={width(forces.floor)} />
                </span>
                <strong>
                  <span class="visually-hidden">{t(HEADINGS.reduced)} </span>
                  {rounded(forces.floor)}
                </strong>
                <span class="caption">
                  <span class="visually-hidden">{t(SCHEDULE_TAB.unreduced)} </span>
                  {rounded(forces.unreducedFloor)}
                </span>
              </>
            ) : (
              <span class="storey-error error-value">{t(REPORT.error)}</span>
            )}
          </>
        )}
      </LongList>
      <figcaption class="row caption">
        <strong class="storey-key reduced">{t(HEADINGS.reduced)}</strong>
        <span class="storey-key unreduced">{t(SCHEDULE_TAB.unreduced)}</span>
        {foot && foot.roof > 0 && <p>{t(SCHEDULE_TAB.roofApart(`${figure(foot.roof)} ${unit}`))}</p>}
      </figcaption>
    </figure>
  );
}
