import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Language, Text } from '../../../i18n/text';
import type { Basis } from '../../../input/basis';
import type { Workbook } from '../../../spreadsheet/port';
import type { Host } from '../../addin/host';

export type Intent = 'info' | 'success' | 'warning' | 'error';

/** How an action ended. It shows at the foot of the pane. */
export interface Notice {
  readonly intent: Intent;
  readonly text: Text;
  readonly retry?: () => void;
}

export interface Question {
  readonly title: Text;
  readonly text: Text;
  /** The label of the button that goes ahead. The other is always Cancel. */
  readonly proceed: Text;
}

export type Confirm = (question: Question) => Promise<boolean>;

/** What every tab may ask of the shell. */
export interface Pane {
  readonly language: Language;
  readonly t: (text: Text) => string;
  /** From the chooser, in the pane's language. `basisText` spells it for a formula. */
  readonly basis: Basis;
  readonly host: Host;
  readonly workbook: Workbook | undefined;
  readonly notify: (notice: Notice | undefined) => void;
  readonly confirm: Confirm;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error('usePane needs the shell around it.');
  return pane;
}
