import { UNIT_SYMBOLS } from '../../engine';
import { distance } from '../../model/geometry/space';
import { FOOT } from '../../model/grid';
import { leastBy } from '../../model/group';
import type { Spot } from '../../model/model';
import type { MemberResult, ModelResult, Segment, Shape, StoreyPlan } from '../../model/result';
import { type Markup, markup } from '../report/markup';
import { type Drawn, FONT_SIZE, drawLabels } from './labels';
import { HATCH, INK, LOST_FLOOR, OPENING, RED, SHADES, colourOf } from './legend';
import { shownFactor } from './parts';
import { PLAN } from './text';

// A storey's plan as SVG. It is drawn in pixels and not scaled afterwards, so text keeps its size and a larger plan has
// room for more labels. A member and its floor carry `data-member`, its index in the result.

export interface PlanView {
  /** The room for it, in pixels. It fills one of the two, unless the floor is small. */
  readonly width: number;
  readonly height: number;
  /** Enlarges the room and the scale. */
  readonly zoom?: number;
  /** A member to pick out, with those that load it. */
  readonly chosen?: number;
}

const MARGIN = 26;
const SCALE_BAR = 16;
/** Pixels to a metre. The roof of a stair need not fill a page. */
const LARGEST_SCALE = 48;
const CHOSEN = { line: '#e8590c', own: '#ffb770', passed: '#ffdfbd' } as const;
/** The greatest thickness of each kind of member, in pixels. Later kinds are drawn over earlier ones. */
const THICKNESS = { beam: 3.2, wall: 7, column: 10 } as const;
const KINDS = ['beam', 'wall', 'column'] as const;

/** Where the model's metres fall on the drawing. */
interface Paper {
  readonly width: number;
  readonly height: number;
  readonly perMetre: number;
  readonly at: (spot: Spot) => Spot;
}

function paperFor(spots: readonly Spot[], { width, height, zoom = 1 }: PlanView): Paper {
  const least = (of: (spot: Spot) => number): number => of(leastBy(spots, of) ?? { x: 0, y: 0 });
  const [left, top] = [least(({ x }) => x), -least(({ y }) => -y)];
  const [across, down] = [Math.max(-least(({ x }) => -x) - left, 1), Math.max(top - least(({ y }) => y), 1)];
  const perMetre = Math.min(
    (width * zoom - 2 * MARGIN) / across,
    (height * zoom - 2 * MARGIN - SCALE_BAR) / down,
    LARGEST_SCALE * zoom,
  );
  const inset = (width * zoom - across * perMetre) / 2;
  return {
    width: width * zoom,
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

function laidOut(member: MemberResult, { at, perMetre }: Paper): Drawn {
  const onPaper = ([a, b]: Segment): Segment => [at(member.kind === 'column' ? b : a), at(b)];
  // Members thin as the scale shrinks, or a large floor would be all ink.
  const thickness = THICKNESS[member.kind] * Math.min(Math.max(perMetre / 20, 0.5), 1);
  return { member, segments: member.segments.map(onPaper), longest: onPaper(longestOf(member)), thickness };
}

function drawMember({ member, segments, thickness }: Drawn, index: number, isChosen: boolean): Markup {
  // A line of no length shows on screen, but not in a PDF.
  const d = segments.map(([a, b]) => `M${pixels(a)}${member.kind === 'column' ? 'h.1' : ` ${pixels(b)}`}`).join('');
  const stroke = (colour: string | undefined, width: number): Markup =>
    markup`<path d="${d}" stroke="${colour}" stroke-width="${width.toFixed(1)}"/>`;
  return markup`<g data-member="${index}"${member.kind !== 'beam' && markup` stroke-linecap="square"`}><title>${member.label}</title>${[
    isChosen && stroke(CHOSEN.line, thickness + 8),
    stroke(INK, thickness + Math.min(thickness / 2, 2)),
    stroke(colourOf(shownFactor(member)), thickness),
  ]}</g>`;
}

/** A round length of at most a quarter of the drawing. */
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
  const outlines = [plan.floors, ...here.map(({ member }) => member.segments)].flat(2);
  const paper = paperFor([...outlines, ...plan.losses.map(({ at }) => at)], view);
  // A girder is drawn over its joists, and labelled before them.
  here.sort((a, b) => Math.round(a.member.totalArea) - Math.round(b.member.totalArea));
  const drawn = KINDS.flatMap((kind) => here.filter(({ member }) => member.kind === kind)).map(({ member, index }) => ({
    index,
    ...laidOut(member, paper),
  }));
  const members = drawn.map((each) => drawMember(each, each.index, each.index === view.chosen));
  const losses = plan.losses.map(
    ({ label, at }) =>
      markup`<path d="M${pixels(paper.at(at))}m-6-6l12 12m0-12l-12 12" stroke="${RED}" stroke-width="3"><title>${label}</title></path>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${paper.width}" height="${paper.height}" viewBox="0 0 ${paper.width} ${paper.height}" role="img" aria-label="${PLAN.of(storey)[result.basis.language]}" direction="ltr" font-size="${FONT_SIZE}" fill="${INK}">
<defs>${HATCH}</defs>${drawFloors(plan, result, paper, view.chosen)}
<g fill="none">${members}</g>${losses}
${drawLabels([...drawn].reverse(), paper.width, paper.height - SCALE_BAR)}
${drawScale(paper, result)}</svg>`;
}
