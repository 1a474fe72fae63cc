import './charts.css';
import type { FunctionComponent, VNode } from 'preact';
import { COMPARE } from '../../../functions/definitions/compare';
import { FACTOR, REDUCE } from '../../../functions/definitions/reduce';
import { RPF } from '../../../functions/definitions/service-life';
import type { WorksheetFunction } from '../../../functions/worksheet-function';
import type { ChartProps } from './chart-props';
import { LifeCharts } from './life-charts';
import { ReductionChart } from './reduction-chart';
import { RouteBars } from './route-bars';

const CHARTS = new Map<WorksheetFunction, FunctionComponent<ChartProps>>([
  [REDUCE, ReductionChart],
  [FACTOR, ReductionChart],
  [RPF, LifeCharts],
  [COMPARE, RouteBars],
]);

export const hasChart = (fn: WorksheetFunction): boolean => CHARTS.has(fn);

/** The function's own picture, where it has one. */
export function Chart({ fn, ...props }: ChartProps & { readonly fn: WorksheetFunction }): VNode | null {
  const Picture = CHARTS.get(fn);
  return Picture ? <Picture {...props} /> : null;
}
