import type { ComponentChildren, VNode } from 'preact';
import type { Text } from '../../../i18n/text';
import { usePane } from '../shell/context';
import { JobButton } from './job-button';
import type { Job } from './use-job';

interface Props {
  readonly id: string;
  readonly words: { readonly title: Text; readonly about: Text; readonly start: Text };
  readonly job: Job;
  readonly onStart: () => void;
  readonly appearance?: 'primary' | 'outline';
  readonly disabled?: boolean;
  /** What came of it. */
  readonly children: ComponentChildren;
}

/** One of a tab's commands: what it does, its button, and its results. */
export function Command({ id, words, children, ...button }: Props): VNode {
  const { t } = usePane();
  return (
    <section id={id} class="command stack" aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`}>{t(words.title)}</h2>
      <p class="caption">{t(words.about)}</p>
      <JobButton {...button}>{t(words.start)}</JobButton>
      {children}
    </section>
  );
}
