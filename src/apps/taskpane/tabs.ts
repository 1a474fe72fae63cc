import { JOBS } from './jobs/text';
import { ExceptionsTab } from './lookups/exceptions/tab';
import { MembersTab } from './lookups/members/tab';
import { lazy } from './shell/lazy';
import type { Tab } from './shell/tab';
import { PANE } from './shell/text';

/** A line for each tab, in order. The first is open at the start. */
// prettier-ignore
export const TABS: readonly Tab[] = [
  { id: 'members', label: PANE.members, icon: 'plan', Panel: MembersTab },
  { id: 'exceptions', label: PANE.exceptions, icon: 'book', Panel: ExceptionsTab },
  { id: 'calculate', label: PANE.calculate, icon: 'calculator', Panel: lazy(async () => (await import('./calculate/tab')).CalculateTab) },
  { id: 'trace', label: PANE.trace, icon: 'steps', Panel: lazy(async () => (await import('./trace/tab')).TraceTab) },
  { id: 'schedule', label: JOBS.schedule, icon: 'table', Panel: lazy(async () => (await import('./schedule/tab')).ScheduleTab) },
  { id: 'audit', label: JOBS.audit, icon: 'shield', Panel: lazy(async () => (await import('./audit/tab')).AuditTab) },
];
