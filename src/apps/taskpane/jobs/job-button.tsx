import './jobs.css';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../controls/button';
import { usePane } from '../shell/context';
import { PANE } from '../shell/text';
import type { Job, Progress } from './use-job';

interface Props {
  readonly job: Job;
  readonly onStart: () => void;
  readonly appearance?: 'primary' | 'outline';
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

export function ProgressBar({ progress, onCancel }: { progress: Progress; onCancel: () => void }): VNode {
  const { t } = usePane();
  const { label, fraction, mustFinish } = progress;
  return (
    <div class="job-progress">
      <span class="caption" role="status">
        {t(label)}
      </span>
      <progress key={fraction === undefined} aria-label={t(label)} value={fraction} />
      <Button disabled={mustFinish} onClick={onCancel}>
        {t(PANE.cancel)}
      </Button>
    </div>
  );
}

/** The button that starts a job. While it runs, its progress and Cancel stand under it, so the focus stays put. */
export function JobButton({ job: { progress, cancel }, onStart, children, ...looks }: Props): VNode {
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
      {progress && <ProgressBar progress={progress} onCancel={stop} />}
    </div>
  );
}
