import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { planLegend } from '../../../handover/model/legend';
import { drawPlan } from '../../../handover/model/plan';
import { PLAN } from '../../../handover/model/text';
import type { ModelResult } from '../../../model/result';
import { MODEL_HEADINGS } from '../../../model/text';
import { IconButton } from '../controls/button';
import { Select } from '../controls/choice';
import { usePane } from '../shell/context';
import { MODEL_VIEW } from './text';

interface Props {
  readonly result: ModelResult;
  readonly storey: string;
  readonly chosen: number | undefined;
  readonly onStorey: (storey: string) => void;
  readonly onChoose: (member: number | undefined) => void;
}

const MOST_ZOOM = 16;
/** Of the window's height. */
const TALLEST = 0.62;

export function PlanView({ result, storey, chosen, onStorey, onChoose }: Props): VNode {
  const { t, language } = usePane();
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const [zoom, setZoom] = useState(1);
  /** The middle of what was in sight before a zoom, as fractions of the drawing. */
  const middle = useRef({ x: 0.5, y: 0.5 });

  useLayoutEffect(() => {
    const frame = box.current as HTMLElement;
    const measure = (): void =>
      setRoom({ width: frame.offsetWidth, height: Math.max(Math.round(innerHeight * TALLEST), 260) });
    const observer = new ResizeObserver(measure);
    observer.observe(frame);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    const frame = box.current as HTMLElement;
    const { x, y } = middle.current;
    frame.scrollTo(x * frame.scrollWidth - frame.clientWidth / 2, y * frame.scrollHeight - frame.clientHeight / 2);
  }, [zoom]);

  // A member that is picked from the list may lie outside a zoomed view.
  useLayoutEffect(() => {
    const frame = box.current as HTMLElement;
    const member = frame.querySelector(`g[data-member="${chosen}"]`)?.getBoundingClientRect();
    const { left, top, right, bottom, width, height } = frame.getBoundingClientRect();
    if (member && (member.right < left || member.left > right || member.bottom < top || member.top > bottom))
      frame.scrollBy(member.left - left - width / 2, member.top - top - height / 2);
  }, [chosen]);

  function zoomBy(times: number): void {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = box.current as HTMLElement;
    middle.current = {
      x: (scrollLeft + clientWidth / 2) / scrollWidth,
      y: (scrollTop + clientHeight / 2) / scrollHeight,
    };
    setZoom(Math.min(Math.max(zoom * times, 1), MOST_ZOOM));
  }

  function pick({ target }: MouseEvent): void {
    const index = (target as Element).closest('[data-member]')?.getAttribute('data-member');
    onChoose(index ? Number(index) : undefined);
  }

  const plan = useMemo(() => result.planOf(storey), [result, storey]);
  const drawing = useMemo(
    () => (room.width > 0 ? drawPlan(result, storey, plan, { ...room, zoom, chosen }).source : ''),
    [plan, room.width, room.height, zoom, chosen],
  );
  return (
    <section class="stack model-plan">
      <div class="model-tools">
        <Select
          label={t(MODEL_HEADINGS.storey)}
          value={storey}
          options={result.storeys.map(({ name }) => ({ value: name, label: t(PLAN.of(name)) }))}
          onChange={onStorey}
        />
        <IconButton icon="subtract" label={t(MODEL_VIEW.zoomOut)} onClick={() => zoomBy(1 / 2)} />
        <IconButton icon="add" label={t(MODEL_VIEW.zoomIn)} onClick={() => zoomBy(2)} />
      </div>
      {/* The drawing and its legend escape every text in them. The keyboard picks members from the list instead. */}
      <div
        ref={box}
        class="model-paper"
        dir="ltr"
        style={{ maxHeight: room.height + 2, overflow: zoom > 1 ? 'auto' : 'hidden' }}
        {...(zoom > 1 && { tabIndex: 0, role: 'group', 'aria-label': t(PLAN.of(storey)) })}
        onClick={pick}
        dangerouslySetInnerHTML={{ __html: drawing }}
      />
      <div dangerouslySetInnerHTML={{ __html: planLegend(plan, language).source }} />
      <p class="caption">{t(PLAN.about)}</p>
    </section>
  );
}
