import type { VNode } from 'preact';
import { LIFE_BANDS, LIFE_LAWS, LIFE_LOADS, type LifeLoad, serviceLifeFactor } from '../../../engine';
import { STUDIED_LIVES } from '../../../engine/service-life/paper';
import type { Text } from '../../../i18n/text';
import { parseNumber } from '../../../input/numbers';
import { LIFE_LOAD_NAMES } from '../../../input/vocabularies';
import { type Cell, type Grid, asGrid } from '../../../spreadsheet/cells';
import { CHARTS } from '../calculate/text';
import { usePane } from '../shell/context';
import type { ChartProps } from './chart-props';
import { LineChart, type Series } from './line-chart';
import { type Point, sampled, ticks } from './scale';

const COLOURS: Readonly<Record<LifeLoad, string>> = { live: 'green', wind: 'blue', snow: 'plum', earthquake: 'orange' };

function tableSteps(load: LifeLoad): Point[] {
  return LIFE_LAWS[load].bands.flatMap((factor, band): Point[] => [
    [LIFE_BANDS[band - 1] ?? 0, factor],
    [LIFE_BANDS[band] ?? 0, factor],
  ]);
}

interface FigureProps {
  readonly title: Text;
  readonly loads: readonly LifeLoad[];
  readonly chosen: LifeLoad;
  readonly at: Point;
}

function Figure({ title, loads, chosen, at }: FigureProps): VNode {
  const { t } = usePane();
  const marked = loads.includes(chosen);
  const xTicks = ticks(0, Math.max(STUDIED_LIVES.max, marked ? at[0] : 0));
  const look = (load: LifeLoad): string => `${COLOURS[load]}${marked && load !== chosen ? ' faint' : ''}`;
  const curves = loads.map((load): Series => {
    const points = sampled(STUDIED_LIVES.min, Math.max(...xTicks), (years) => serviceLifeFactor({ load, years }));
    return { label: t(LIFE_LAWS[load].name), look: look(load), points };
  });
  // Three staircases on top of each other cannot be read, so only the chosen load has one.
  const steps = (marked ? [chosen] : loads).map((load): Series => ({
    look: `${look(load)} dashed`,
    points: tableSteps(load),
  }));
  const series = [...curves, ...steps, { label: t(CHARTS.tableSteps), look: 'grey dashed', points: [] }];
  const factors = [...series.flatMap(({ points }) => points.map(([, y]) => y)), ...(marked ? [at[1]] : [])];
  return (
    <LineChart
      title={t(title)}
      xLabel={t(CHARTS.life)}
      xTicks={xTicks}
      yTicks={ticks(Math.min(...factors), Math.max(...factors), 5)}
      series={series}
      mark={marked ? { at, label: t(CHARTS.thisLife) } : undefined}
    />
  );
}

const cellIn = (argument: Grid | null | undefined, row: number): Cell | undefined =>
  (asGrid(argument)[row] ?? asGrid(argument)[0])?.[0];

/** The paper's two figures with the steps of its Table 1. The one with this load comes first. */
export function LifeCharts({ args, row, trace }: ChartProps): VNode | null {
  const chosen = LIFE_LOAD_NAMES.find(String(cellIn(args[0], row)));
  const years = parseNumber(String(cellIn(args[1], row)));
  if (!chosen || typeof years !== 'number' || typeof trace.value !== 'number') return null;
  const at: Point = [years, trace.value];
  const figures = [
    { title: CHARTS.figure1, loads: LIFE_LOADS.filter((load) => !LIFE_LAWS[load].byRisk) },
    { title: CHARTS.figure2, loads: LIFE_LOADS.filter((load) => LIFE_LAWS[load].byRisk) },
  ];
  if (LIFE_LAWS[chosen].byRisk) figures.reverse();
  return (
    <>
      {figures.map((figure) => (
        <Figure key={figure.title.en} {...figure} chosen={chosen} at={at} />
      ))}
    </>
  );
}
