import './jobs.css';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { count } from '../../../i18n/text';
import { Button } from '../controls/button';
import { Icon } from '../controls/icon';
import { type Intent, usePane } from '../shell/context';
import { JOBS } from './text';

const PAGE = 25;

interface ListProps<T> {
  readonly items: readonly T[];
  readonly children: (item: T) => ComponentChildren;
}

/** Draws a page at a time, so that a list of thousands costs no more than a short one. */
export function LongList<T>({ items, children, class: look }: ListProps<T> & { readonly class: string }): VNode {
  const { t } = usePane();
  const [shown, setShown] = useState(PAGE);
  const list = useRef<HTMLUListElement>(null);
  // The keyboard goes on from the first new item, and not from a button that may have gone.
  useLayoutEffect(() => {
    if (shown > PAGE) (list.current?.children[shown - PAGE] as HTMLElement | undefined)?.focus();
  }, [shown]);

  return (
    <>
      <ul ref={list} class={look}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index} tabIndex={index % PAGE === 0 ? -1 : undefined}>
            {children(item)}
          </li>
        ))}
      </ul>
      {items.length > shown && (
        <Button appearance="link" onClick={() => setShown(shown + PAGE)}>
          {t(JOBS.showMore(items.length - shown))}
        </Button>
      )}
    </>
  );
}

interface GroupProps<T> extends ListProps<T> {
  readonly title: string;
  readonly intent: Intent;
  readonly closed?: boolean;
  /** What its badge counts, where that is not its items. */
  readonly total?: number;
}

/** A list under a heading that counts it and folds it away. An empty one shows nothing. */
export function Group<T>({ title, intent, closed, total, items, children }: GroupProps<T>): VNode | null {
  if (items.length === 0) return null;
  return (
    <details class="group" open={!closed}>
      <summary class={intent}>
        <Icon name={intent} />
        <strong>{title}</strong>
        <span class="badge">{count(total ?? items.length)}</span>
        <Icon name="chevron" />
      </summary>
      <LongList class="group-items" items={items}>
        {children}
      </LongList>
    </details>
  );
}
