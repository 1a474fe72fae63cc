import type { Language } from '../../i18n/text';
import type { StoreyPlan } from '../../model/result';
import { type Fragment, type Markup, markup } from '../report/markup';
import { PLAN } from './text';

export const INK = '#1d2733';
export const RED = '#c50f1f';
export const SHADES = { alongX: '#cfdff0', alongY: '#e6eef8', support: '#ebe8df', edge: '#7487a0' } as const;

/** Each is darker than the last, so the order survives a grey print and any colour blindness. Red is kept for lost load. */
const BANDS = [
  { above: 0.99, label: '1.00', colour: '#ffffff' },
  { above: 0.8, label: '0.81–0.99', colour: '#f7dc4f' },
  { above: 0.65, label: '0.66–0.80', colour: '#5cba7d' },
  { above: 0.5, label: '0.51–0.65', colour: '#2c6fa3' },
  { above: -Infinity, label: '≤ 0.50', colour: '#2b1055' },
] as const;

export const colourOf = (factor = 1): string | undefined => BANDS.find(({ above }) => factor > above + 1e-9)?.colour;

/** Lost floor is hatched as well as red. */
export const HATCH = markup`<pattern id="lost-load" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M0 0h6v6H0z" fill="#fde0e0"/><path d="M3 0v6" stroke="${RED}" stroke-width="1.6"/></pattern>`;
export const LOST_FLOOR = markup`fill="url(#lost-load)" stroke="${RED}"`;
export const OPENING = markup`fill="#fff" stroke="${INK}" stroke-width="0.6"`;

/** It names openings and lost load only for a plan that has them. */
export function planLegend({ openings, regions, losses }: StoreyPlan, language: Language): Markup {
  const item = (label: string, look: Markup, more: Fragment = ''): Markup =>
    markup`<li><svg width="18" height="12" aria-hidden="true"><path d="M.5 .5h17v11H.5z" ${look}/>${more}</svg><bdi>${label}</bdi></li>`;
  const isLosing = losses.length > 0 || regions.some(({ member }) => member === 'lost');
  return markup`<ul class="plan-legend"><li>${PLAN.factor[language]}</li>${[
    BANDS.map(({ label, colour }) => item(label, markup`fill="${colour}" stroke="${SHADES.edge}"`)),
    item(PLAN.toBeam[language], markup`fill="${SHADES.alongX}" stroke="${SHADES.edge}"`),
    item(PLAN.toSupport[language], markup`fill="${SHADES.support}" stroke="${SHADES.edge}"`),
    openings.length > 0 && item(PLAN.opening[language], OPENING, markup`<path d="M0 0l18 12M0 12l18-12" ${OPENING}/>`),
    isLosing && item(PLAN.lost[language], LOST_FLOOR),
  ]}</ul>`;
}
