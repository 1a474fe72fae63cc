import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly class?: string;
  readonly dir?: 'ltr';
  readonly children: ComponentChildren;
}

/** For content that may be wider than the pane. It is a stop for the keyboard only while there is something to scroll. */
export function Scroller({ label, class: extra = '', dir, children }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const measure = (): void =>
      setOverflows(element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight);
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [children]);

  const stop = overflows && ({ tabIndex: 0, role: 'group', 'aria-label': label } as const);
  return (
    <div ref={box} class={`scroller ${extra}`} dir={dir} {...stop}>
      {children}
    </div>
  );
}
