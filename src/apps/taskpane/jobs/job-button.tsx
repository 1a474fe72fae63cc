import './jobs.css';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../controls/button';
import { usePane } from '../shell/context';
import { PANE } from '../shell/text';
import type { Job } from './use-job';

interface Props {
  readonly job: Job;
  readonly onStart: () => void;
  readonly appearance?: 'primary' | 'outline';
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

/** The button that starts a job. While it runs, its progress and Cancel stand under it, so the focus stays put. */
export function JobButton({ job: { progress, cancel }, onStart, children, ...looks }: Props): VNode {
  const { t } = usePane();
  const box = useRef<HTMLDivElement>(null);
  const running = progress !== undefined;
  useLayoutEffect(() => {
    if (running) box.current?.scrollIntoView({ block: 'nearest' });
  }, [running]);

  function stop(): void {
    box.current?.querySelector('button')?.focus();
    cancel();
  }

  return (
    <div ref={box} class="job">
      <Button {...looks} busy={running} onClick={onStart}>
        {children}
      </Button>
      {progress && (
        <div class="job-progress">
          <span class="caption" role="status">
            {t(progress.label)}
          </span>
          <progress aria-label={t(progress.label)} value={progress.fraction} />
          <Button disabled={progress.mustFinish} onClick={stop}>
            {t(PANE.cancel)}
          </Button>
        </div>
      )}
    </div>
  );
}
