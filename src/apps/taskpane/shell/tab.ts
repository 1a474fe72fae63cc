import type { FunctionComponent } from 'preact';
import type { Text } from '../../../i18n/text';
import type { IconName } from '../controls/icon';

export interface PanelProps {
  /** A tab that was opened once stays mounted, so that it keeps its state. It should do no work while hidden. */
  readonly active: boolean;
  /** Brings this tab to the front. */
  readonly show: () => void;
}

export interface Tab {
  readonly id: string;
  /** One short word: six must fit in 320 px. */
  readonly label: Text;
  readonly icon: IconName;
  readonly Panel: FunctionComponent<PanelProps>;
}
