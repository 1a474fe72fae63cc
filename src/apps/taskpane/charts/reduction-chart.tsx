import type { VNode } from 'preact';
import { KLL_MAX, Refusal, type StepTitle, UNIT_SYMBOLS, floorFactor } from '../../../engine';
import { areaFactor } from '../../../engine/reduction-factor';
import { Call } from '../../../functions/call';
import { AT, BASIS, FLOORS, KLL, L0, SPAN, USE } from '../../../input/parameters';
import { Problem } from '../../../input/problem';
import { CHARTS } from '../calculate/text';
import { usePane } from '../shell/context';
import type { ChartProps } from './chart-props';
import { LineChart } from './line-chart';
import { sampled, ticks } from './scale';

/** Far enough to show the general class reach its lowest limit, in multiples of the area where reduction begins. */
const LEAST_REACH = 26;

/** The factor against KLL·AT for this member's class and floors, with the member marked. */
export function ReductionChart({ args, row, trace }: ChartProps): VNode | null {
  const { t } = usePane();
  const values = new Call([L0, KLL, AT, FLOORS, USE, BASIS, SPAN] as const, args).at(row, 0);
  const stepValue = (title: StepTitle): unknown =>
    trace.entries.flatMap((entry) => (entry.kind === 'step' && entry.title === title ? [entry.value] : []))[0];
  // From the trace, because a one-way slab's area may have been capped.
  const [area, factor] = [stepValue('influenceArea'), stepValue('factor')];
  if (!values || values instanceof Problem || typeof area !== 'number' || typeof factor !== 'number') return null;

  const [load, , , floors, use, basis] = values;
  const xTicks = ticks(0, Math.max(LEAST_REACH * basis.figures.threshold, area), 5);
  const end = Math.max(...xTicks);
  if (!Number.isFinite(end)) return null;
  const limited = (AI: number): unknown => {
    const reduction = floorFactor({ L0: load, KLL: KLL_MAX, AT: AI / KLL_MAX, floors, use }, basis);
    return reduction instanceof Refusal ? reduction : reduction.factor;
  };
  return (
    <LineChart
      title={t(CHARTS.factor)}
      xLabel={`KLL·AT (${UNIT_SYMBOLS[basis.units].area})`}
      xTicks={xTicks}
      yTicks={ticks(basis.edition.floor.base, 1)}
      series={[
        { label: t(CHARTS.equation), look: 'grey dashed', points: sampled(1, end, (AI) => areaFactor(1, AI, basis)) },
        { label: t(CHARTS.withLimit), look: 'green', points: sampled(1, end, limited) },
      ]}
      mark={{ at: [area, factor], label: t(CHARTS.thisMember) }}
    />
  );
}
