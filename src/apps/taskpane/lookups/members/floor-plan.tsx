import type { VNode } from 'preact';
import { ONE_WAY_SLAB } from '../../../../engine';
import { usePane } from '../../shell/context';
import { MEMBERS_TAB } from '../text';
import { BAYS, type Box, OVERHANG, type Part, type Showing, partsOf } from './plan';

const BAY = 64;
const MARGIN = 4;
/** How far past its centre line each kind of part is drawn, and how far it takes a click. */
const DRAWN = { column: 5, beam: 1.5, slab: 0 };
const CLICKABLE = { column: 12, beam: 9, slab: 0 };

function rectangle({ x, y }: Box, grow = 0): Record<'x' | 'y' | 'width' | 'height', number> {
  return {
    x: x[0] * BAY - grow,
    y: y[0] * BAY - grow,
    width: (x[1] - x[0]) * BAY + 2 * grow,
    height: (y[1] - y[0]) * BAY + 2 * grow,
  };
}

const floorWith = (overhang: number): Box => ({ x: [-overhang, BAYS.x + overhang], y: [-overhang, BAYS.y + overhang] });

/** The draughtsman's half arrows, along each way that a slab spans. */
function SpanMark({ part }: { part: Part }): VNode {
  const arrow = 'M-6-3l-4 3h20l-4 3';
  return (
    <g class="plan-span" transform={`translate(${(part.x[0] + 0.5) * BAY} ${(part.y[0] + 0.5) * BAY})`}>
      <path d={arrow} />
      {part.member !== ONE_WAY_SLAB && <path d={arrow} transform="rotate(90)" />}
    </g>
  );
}

/** A shortcut for the pointer. The list beside it makes the same choices by keyboard. */
export function FloorPlan({ showing, onPick }: { showing: Showing; onPick: (part: Part) => void }): VNode {
  const { t } = usePane();
  const { part: chosen, member, cantilevers } = showing;
  const view = rectangle(floorWith(OVERHANG), MARGIN);
  return (
    <svg
      class="plan"
      viewBox={`${view.x} ${view.y} ${view.width} ${view.height}`}
      role="img"
      aria-label={`${t(MEMBERS_TAB.plan)}: ${t(member.name)}`}
    >
      <rect class="plan-floor" {...rectangle(floorWith(cantilevers ? OVERHANG : 0))} />
      {chosen && <rect class="plan-influence" {...rectangle(chosen.influence)} />}
      {chosen && <rect class="plan-tributary" {...rectangle(chosen.tributary)} />}
      {partsOf(cantilevers).map((part) => (
        <g
          key={part.id}
          class={`plan-${part.kind}${part.id === chosen?.id ? ' chosen' : ''}`}
          onClick={() => onPick(part)}
        >
          <title>{t(part.member.name)}</title>
          <rect class="plan-target" {...rectangle(part, CLICKABLE[part.kind])} />
          {part.kind === 'slab' ? (
            <SpanMark part={part} />
          ) : (
            <rect class="plan-shape" rx={1} {...rectangle(part, DRAWN[part.kind])} />
          )}
        </g>
      ))}
    </svg>
  );
}
