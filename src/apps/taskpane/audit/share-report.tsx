import type { VNode } from 'preact';
import type { Change } from '../../../handover/share/plan';
import { SHARE } from '../../../handover/share/text';
import type { SharedCopy } from '../../../handover/share/write-copy';
import { CellLink } from '../controls/cell-link';
import { Formula } from '../controls/formula';
import { Group } from '../jobs/lists';
import { Outcome } from '../jobs/outcome';
import { usePane } from '../shell/context';

export function ShareReport({ copy: { sheet, constants, changes, converted, frozen } }: { copy: SharedCopy }): VNode {
  const { t } = usePane();
  const item = (change: Change): VNode => (
    <div class="change">
      <CellLink place={change.area} from={sheet} />
      <Formula text={change.original} />
      {change.frozen && <p>{t(change.frozen)}</p>}
    </div>
  );
  return (
    <>
      <Outcome intent={frozen > 0 ? 'warning' : 'success'}>
        <p>
          <strong>
            <bdi>{sheet}</bdi>
          </strong>
        </p>
        <p>{t(SHARE.tally(converted, frozen))}</p>
      </Outcome>
      {frozen > 0 && <p class="caption">{t(SHARE.frozenMeans)}</p>}
      {constants !== undefined && <p class="caption">{t(SHARE.convertedMeans(constants))}</p>}
      <Group title={t(SHARE.frozen)} intent="warning" total={frozen} items={changes.filter((change) => change.frozen)}>
        {item}
      </Group>
      <Group
        title={t(SHARE.converted)}
        intent="success"
        closed
        total={converted}
        items={changes.filter((change) => !change.frozen)}
      >
        {item}
      </Group>
    </>
  );
}
