import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { MessageBar } from '../controls/message-bar';
import type { Intent } from '../shell/context';

/** How a job came out. It takes the focus as it appears, which scrolls to it and has it read aloud. */
export function Outcome({ intent, children }: { intent: Intent; children: ComponentChildren }): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Not from a user who has gone back to typing in the sheet.
    if (document.hasFocus()) box.current?.focus();
  }, []);
  return (
    <div ref={box} class="outcome" tabIndex={-1}>
      <MessageBar intent={intent}>{children}</MessageBar>
    </div>
  );
}
