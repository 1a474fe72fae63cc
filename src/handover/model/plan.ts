import { UNIT_SYMBOLS } from '../../engine';
import { brief } from '../../i18n/text';
import { distance } from '../../model/geometry/space';
import { FOOT } from '../../model/grid';
import { leastBy } from '../../model/group';
import type { Spot } from '../../model/model';
import type { MemberResult, ModelResult, Segment, Shape, StoreyPlan } from '../../model/result';
import { type Fragment, type Markup, markup } from '../report/markup';
import { FONT_SIZE, Labels, widthOf } from './labels';
import { HATCH, INK, LOST_FLOOR, OPENING, RED, SHADES, colourOf } from './legend';
import { shownFactor, twoDecimals } from './parts';
import { PLAN } from './text';

// A storey's plan as SVG. It is drawn in pixels and not scaled afterwards, so text keeps its size and a larger plan has
// room for more labels. A member and its floor carry `data-member`, its index in the result.

export interface PlanView {
  /** The room for it, in pixels. It fills one of the two. */
  readonly width: number;
  readonly height: number;
  /** A member to pick out, with those that load it. */
  readonly chosen?: number;
}

const MARGIN = 26;
const SCALE_BAR = 16;
const CHOSEN = { line: '#e8590c', own: '#ffc999', passed: '#ffe9d4' } as const;
/** The greatest thickness of each kind of member, in pixels. Later kinds are drawn over earlier ones. */
const THICKNESS = { beam: 3.5, wall: 7, column: 10 } as const;
const KINDS = ['beam', 'wall', 'column'] as const;

/** Where the model's metres fall on the drawing. */
interface Paper {
  readonly width: number;
  readonly height: number;
  readonly perMetre: number;
  readonly at: (spot: Spot) => Spot;
}

function paperFor(spots: readonly Spot[], view: PlanView): Paper {
  const least = (of: (spot: Spot) => number): number => of(leastBy(spots, of) ?? { x: 0, y: 0 });
  const [left, top] = [least(({ x }) => x), -least(({ y }) => -y)];
  const [across, down] = [Math.max(-least(({ x }) => -x) - left, 1), Math.max(top - least(({ y }) => y), 1)];
  const perMetre = Math.min((view.width - 2 * MARGIN) / across, (view.height - 2 * MARGIN - SCALE_BAR) / down);
  const inset = (view.width - across * perMetre) / 2;
  return {
    width: view.width,
    height: Math.ceil(down * perMetre) + 2 * MARGIN + SCALE_BAR,
    perMetre,
    at: ({ x, y }) => ({ x: inset + (x - left) * perMetre, y: MARGIN + (top - y) * perMetre }),
  };
}

const pixels = ({ x, y }: Spot): string => `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;
const pathOf = (shape: Shape, { at }: Paper, end = 'z'): string =>
  shape.map((ring) => `M${ring.map((spot) => pixels(at(spot))).join(' ')}${end}`).join('');

const longestOf = ({ segments }: MemberResult): Segment => leastBy(segments, ([a, b]) => -distance(a, b)) as Segment;

/** Beams that meet at a corner get different shades, which brings out the 45° lines. */
function shadeOf(member: MemberResult | undefined): string {
  if (member?.kind !== 'beam') return SHADES.support;
  const [a, b] = longestOf(member);
  return Math.abs(b.x - a.x) >= Math.abs(b.y - a.y) ? SHADES.alongX : SHADES.alongY;
}

function drawFloors(plan: StoreyPlan, { members }: ModelResult, paper: Paper, chosen: number | undefined): Markup {
  const feeding = new Set<unknown>(chosen === undefined ? [] : [chosen]);
  for (const index of feeding)
    for (const { member } of members[index as number]?.receives ?? [])
      if (members[member as number]?.storey === members[index as number]?.storey) feeding.add(member);

  const regions = plan.regions.map(({ member, shape }) => {
    if (member === 'lost') return markup`<path d="${pathOf(shape, paper)}" ${LOST_FLOOR}/>`;
    const fill = member === chosen ? CHOSEN.own : feeding.has(member) && CHOSEN.passed;
    const isMember = member !== 'base';
    return markup`<path d="${pathOf(shape, paper)}" fill="${fill || shadeOf(isMember ? members[member] : undefined)}"${isMember && markup` data-member="${member}"`}/>`;
  });
  const diagonals = plan.openings
    .filter((ring) => ring.length === 4)
    .flatMap((ring) => [0, 1].map((odd) => ring.filter((_, corner) => corner % 2 === odd)));
  return markup`<g fill-rule="evenodd" stroke="${SHADES.edge}" stroke-width="0.6" stroke-linejoin="round">${regions}
<path d="${pathOf(plan.floors, paper)}" fill="none" stroke="${INK}"/>
<path d="${pathOf(plan.openings, paper)}${pathOf(diagonals, paper, '')}" ${OPENING}/></g>`;
}

function drawMember(member: MemberResult, index: number, paper: Paper, weight: number, isChosen: boolean): Markup {
  const { kind, label, segments } = member;
  const thickness = THICKNESS[kind] * weight;
  const top = pixels(paper.at(longestOf(member)[1]));
  const d = kind === 'column' ? `M${top}h.01` : pathOf(segments, paper, '');
  const stroke = (colour: string | undefined, width: number): Markup =>
    markup`<path d="${d}" stroke="${colour}" stroke-width="${width.toFixed(1)}"/>`;
  return markup`<g data-member="${index}"${kind !== 'beam' && markup` stroke-linecap="square"`}><title>${label}</title>${[
    isChosen && stroke(CHOSEN.line, thickness + 7),
    stroke(INK, thickness + 1.3 * weight),
    stroke(colourOf(shownFactor(member)), thickness),
  ]}</g>`;
}

/** A column's label stands at one of its corners, and any other along its member. The factor goes first when room is short. */
function drawLabel(member: MemberResult, paper: Paper, weight: number, labels: Labels): Fragment {
  const [a, b] = longestOf(member).map(paper.at) as [Spot, Spot];
  const gap = (THICKNESS[member.kind] * weight + FONT_SIZE) / 2 + 2;
  const [factor, name] = [shownFactor(member), brief(member.label)];
  // Upright text reads from the right of the sheet, as on a drawing.
  const angle = Math.abs(b.x - a.x) < 0.5 ? -Math.PI / 2 : Math.atan((b.y - a.y) / (b.x - a.x));

  function place(text: string): Markup | undefined {
    if (member.kind === 'column') {
      const reach = widthOf(text) / 2 + gap - 3;
      const corners = [-gap, gap].flatMap((down) => [reach, -reach].map((side) => ({ x: b.x + side, y: b.y + down })));
      return labels.place(text, corners);
    }
    if (widthOf(text) > distance(a, b)) return undefined;
    const sides = [-gap, gap].map((off) => ({
      x: (a.x + b.x) / 2 - off * Math.sin(angle),
      y: (a.y + b.y) / 2 + off * Math.cos(angle),
    }));
    return labels.place(text, sides, angle);
  }
  return (factor !== undefined && place(`${name}\u200e ${twoDecimals(factor)}`)) || place(name);
}

/** A round length of about a fifth of the drawing. */
function drawScale({ width, height, perMetre }: Paper, { basis }: ModelResult): Markup {
  const perUnit = perMetre * (basis.units === 'psf' ? FOOT : 1);
  const most = Math.min(width / 4, 140) / perUnit;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = ([5, 2].find((step) => step * power <= most) ?? 1) * power;
  const bar = (length * perUnit).toFixed(1);
  return markup`<g transform="translate(10 ${height - 8})"><path d="M0-5v5h${bar}v-5" fill="none" stroke="${INK}"/><text x="${bar}" dx="5">${length} ${UNIT_SYMBOLS[basis.units].length}</text></g>`;
}

export function drawPlan(result: ModelResult, storey: string, plan: StoreyPlan, view: PlanView): Markup {
  const here = result.members.flatMap((member, index) => (member.storey === storey ? { member, index } : []));
  const ofKind = (kind: MemberResult['kind']): typeof here => here.filter(({ member }) => member.kind === kind);
  const outlines = [plan.floors, ...here.map(({ member }) => member.segments)].flat(2);
  const paper = paperFor([...outlines, ...plan.losses.map(({ at }) => at)], view);
  // Members thin as the scale shrinks, or a large floor would be all ink.
  const weight = Math.min(Math.max(paper.perMetre / 20, 0.45), 1);

  const labels = new Labels(paper.width, paper.height - SCALE_BAR);
  for (const { member } of ofKind('column')) labels.reserve(paper.at(longestOf(member)[1]), THICKNESS.column * weight);
  const named = (kind: MemberResult['kind']): Fragment =>
    ofKind(kind).map(({ member }) => drawLabel(member, paper, weight, labels));
  const members = KINDS.flatMap(ofKind).map(({ member, index }) =>
    drawMember(member, index, paper, weight, index === view.chosen),
  );
  const losses = plan.losses.map(
    ({ label, at }) =>
      markup`<path d="M${pixels(paper.at(at))}m-6-6l12 12m0-12l-12 12" stroke="${RED}" stroke-width="3"><title>${label}</title></path>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${paper.width}" height="${paper.height}" viewBox="0 0 ${paper.width} ${paper.height}" role="img" aria-label="${PLAN.of(storey)[result.basis.language]}" direction="ltr" font-size="${FONT_SIZE}" fill="${INK}">
<defs>${HATCH}</defs>${drawFloors(plan, result, paper, view.chosen)}
<g fill="none">${members}</g>${losses}
<g text-anchor="middle" pointer-events="none"><g font-weight="600">${named('column')}${named('wall')}</g>${named('beam')}</g>
${drawScale(paper, result)}</svg>`;
}
