import type { VNode } from 'preact';
import { formatNumber } from '../../../i18n/text';
import type { Point } from './scale';

export interface Series {
  /** For the legend. A series without one shares another's. */
  readonly label?: string;
  /** Classes from charts.css: a colour, and `dashed` or `faint`. */
  readonly look: string;
  readonly points: readonly Point[];
}

interface Props {
  readonly title: string;
  readonly xLabel: string;
  /** The first and the last are the ends of the axis. */
  readonly xTicks: readonly number[];
  readonly yTicks: readonly number[];
  readonly series: readonly Series[];
  readonly mark?: { readonly at: Point; readonly label: string };
}

const [WIDTH, HEIGHT] = [296, 156];
const PLOT = { left: 30, right: WIDTH - 14, top: 8, bottom: HEIGHT - 32 };

function scale(marks: readonly number[], from: number, to: number): (value: number) => number {
  const [least, most] = [Math.min(...marks), Math.max(...marks)];
  return (value) => Number((from + ((value - least) / (most - least)) * (to - from)).toFixed(1));
}

const short = (value: number): string => formatNumber(Number(value.toPrecision(4)));

/** Axes run left to right in both languages, as in Persian engineering books. */
export function LineChart({ title, xLabel, xTicks, yTicks, series, mark }: Props): VNode {
  const x = scale(xTicks, PLOT.left, PLOT.right);
  const y = scale(yTicks, PLOT.bottom, PLOT.top);
  const [markX, markY] = mark ? [x(mark.at[0]), y(mark.at[1])] : [0, 0];
  const described = mark ? `${title}. ${mark.label}: ${mark.at.map(short).join(', ')}` : title;

  return (
    <figure class="chart">
      <h2>{title}</h2>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={described}>
        {yTicks.map((tick) => (
          <g key={tick}>
            <path class="chart-grid" d={`M${PLOT.left} ${y(tick)}H${PLOT.right}`} />
            <text x={PLOT.left - 5} y={y(tick) + 3.5} text-anchor="end">
              {short(tick)}
            </text>
          </g>
        ))}
        {xTicks.map((tick) => (
          <text key={tick} x={x(tick)} y={PLOT.bottom + 14} text-anchor="middle">
            {short(tick)}
          </text>
        ))}
        <text class="chart-axis-title" x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 4} text-anchor="middle">
          {xLabel}
        </text>
        {series.map(({ look, points }, index) => (
          <polyline key={index} class={`series ${look}`} points={points.map(([a, b]) => `${x(a)},${y(b)}`).join(' ')} />
        ))}
        {mark && (
          <g class="chart-mark">
            <path d={`M${markX} ${markY}V${PLOT.bottom}`} />
            <circle cx={markX} cy={markY} r={4} />
            <text
              x={markX + (markX > PLOT.right - 44 ? -6 : 6)}
              y={markY + (markY < PLOT.top + 14 ? 15 : -7)}
              text-anchor={markX > PLOT.right - 44 ? 'end' : 'start'}
            >
              {short(mark.at[1])}
            </text>
          </g>
        )}
      </svg>
      <figcaption class="row caption">
        {series.map(
          ({ label, look }) =>
            label && (
              <span key={label} class={`chart-key series ${look}`}>
                {label}
              </span>
            ),
        )}
        {mark && <span class="chart-key dot">{mark.label}</span>}
      </figcaption>
    </figure>
  );
}
