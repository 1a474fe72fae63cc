import type { VNode } from 'preact';
import { ROUTES, ROUTE_NAMES } from '../../../engine';
import { HEADINGS } from '../../../i18n/tables';
import { formatNumber } from '../../../i18n/text';
import { CHARTS, bestRoute } from '../calculate/text';
import { usePane } from '../shell/context';
import type { ChartProps } from './chart-props';

/** COMPARE's routes as bars from zero. Its row holds a magnitude for each route, then the best one and its saving. */
export function RouteBars({ cells, trace }: ChartProps): VNode {
  const { t } = usePane();
  const magnitudes = ROUTES.map((_, column) => cells[column]);
  const [bestName, saving] = cells.slice(ROUTES.length);
  const greatest = Math.max(...magnitudes.filter((cell) => typeof cell === 'number'));
  return (
    <figure class="chart">
      <h2>{t(CHARTS.routes)}</h2>
      <ul class="routes stack">
        {ROUTES.map((route, column) => {
          const magnitude = magnitudes[column];
          const best = bestName === ROUTE_NAMES[route][trace.basis.language];
          const allowed = typeof magnitude === 'number';
          return (
            <li key={route} class={best ? 'best' : undefined}>
              <span class="row">
                {t(HEADINGS[route])}
                {best && <span class="badge success">{t(bestRoute(Number(saving)))}</span>}
              </span>
              {allowed ? <bdi>{formatNumber(magnitude)}</bdi> : <span class="caption">{t(CHARTS.notAllowed)}</span>}
              <span class="route-track">
                {allowed && <span style={{ width: `${greatest ? (100 * magnitude) / greatest : 0}%` }} />}
              </span>
            </li>
          );
        })}
      </ul>
    </figure>
  );
}
