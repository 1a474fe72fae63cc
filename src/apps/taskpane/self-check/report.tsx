import type { VNode } from 'preact';
import { Button } from '../controls/button';
import { CellLink } from '../controls/cell-link';
import { Formula } from '../controls/formula';
import { Group } from '../jobs/lists';
import { Outcome } from '../jobs/outcome';
import { usePane } from '../shell/context';
import { useCopy } from '../shell/use-copy';
import type { ProbeResult, SelfCheck } from './run';
import { SELF_CHECK } from './text';
import { blankText, comparison, reportText, verdictOf } from './wording';

export function SelfCheckReport({ check }: { check: SelfCheck }): VNode {
  const { t, host, language } = usePane();
  const copy = useCopy();
  const failed = check.outcomes.filter(({ passed }) => !passed);

  function item(outcome: ProbeResult): VNode {
    const compared = comparison(outcome);
    return (
      <div class="probe">
        <div class="row spread">
          {t(outcome.title)}
          <CellLink place={outcome.area} from={check.sheet} />
        </div>
        <Formula text={outcome.formula} />
        {(['expected', 'returned'] as const).map((side) => (
          <p key={side}>
            <span class="caption">{t(SELF_CHECK[side])}: </span>
            <bdi dir="ltr">{compared[side]}</bdi>
          </p>
        ))}
      </div>
    );
  }

  return (
    <>
      <Outcome intent={failed.length > 0 ? 'error' : 'success'}>
        <p>{t(verdictOf(check))}</p>
        <p class="caption">
          {t(SELF_CHECK.blankArrives)}: <bdi>{blankText(check, language)}</bdi>
        </p>
        <Button icon="copy" onClick={() => copy(reportText(check, host, language))}>
          {t(SELF_CHECK.copy)}
        </Button>
      </Outcome>
      <Group title={t(SELF_CHECK.failedGroup)} intent="error" items={failed}>
        {item}
      </Group>
      <Group
        title={t(SELF_CHECK.passedGroup)}
        intent="success"
        closed
        items={check.outcomes.filter(({ passed }) => passed)}
      >
        {item}
      </Group>
    </>
  );
}
