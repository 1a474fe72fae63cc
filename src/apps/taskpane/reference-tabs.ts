import { ExceptionsTab } from './lookups/exceptions/tab';
import { MembersTab } from './lookups/members/tab';
import { lazy } from './shell/lazy';
import type { Tab } from './shell/tab';
import { PANE } from './shell/text';

/** The tabs that need no workbook, which llr.html has too. */
// prettier-ignore
export const REFERENCE_TABS: readonly Tab[] = [
  { id: 'members', label: PANE.members, icon: 'plan', Panel: MembersTab },
  { id: 'exceptions', label: PANE.exceptions, icon: 'book', Panel: ExceptionsTab },
  { id: 'calculate', label: PANE.calculate, icon: 'calculator', Panel: lazy(async () => (await import('./calculate/tab')).CalculateTab) },
];
