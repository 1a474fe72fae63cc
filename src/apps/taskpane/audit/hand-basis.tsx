import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Basis } from '../../../input/basis';
import { Switch } from '../controls/choice';
import { usePane } from '../shell/context';
import { AUDIT_TAB } from './text';

/** One choice for the whole pane, so that a trace agrees with the audit. */
let isChosen = false;

/** The chooser's basis, where the user has asked that hand-written formulas be judged by it. */
export const handBasis = (basis: Basis): Basis | undefined => (isChosen ? basis : undefined);

export function useHandBasis(): [basis: Basis | undefined, control: VNode] {
  const { t, basis } = usePane();
  const [, redraw] = useState(0);
  const choose = (checked: boolean): void => {
    isChosen = checked;
    redraw((times) => times + 1);
  };
  return [
    handBasis(basis),
    <Switch key="basis" label={t(AUDIT_TAB.byChosenBasis)} checked={isChosen} onChange={choose} />,
  ];
}
