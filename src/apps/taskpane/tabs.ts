import { JOBS } from './jobs/text';
import { REFERENCE_TABS } from './reference-tabs';
import { lazy } from './shell/lazy';
import type { Tab } from './shell/tab';
import { PANE } from './shell/text';

/** A line for each tab, in order. The first is open at the start. */
// prettier-ignore
export const TABS: readonly Tab[] = [
  ...REFERENCE_TABS,
  { id: 'trace', label: PANE.trace, icon: 'steps', Panel: lazy(async () => (await import('./trace/tab')).TraceTab) },
  { id: 'schedule', label: JOBS.schedule, icon: 'table', Panel: lazy(async () => (await import('./schedule/tab')).ScheduleTab) },
  { id: 'audit', label: JOBS.audit, icon: 'shield', Panel: lazy(async () => (await import('./audit/tab')).AuditTab) },
];
