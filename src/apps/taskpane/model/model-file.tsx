import './model.css';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { findingsOf, loadBalance } from '../../../handover/model/summary';
import { MODEL_WORDS } from '../../../handover/model/text';
import { groupBy, leastBy } from '../../../model/group';
import { openModel } from '../../../model/open-model';
import type { LoadPath } from '../../../model/path/load-path';
import { reduceModel } from '../../../model/reduce-model';
import type { Choices, ModelResult } from '../../../model/result';
import { MessageBar } from '../controls/message-bar';
import { Awaited } from '../jobs/awaited';
import { Group } from '../jobs/lists';
import type { OpenedFile } from '../jobs/opened-file';
import { usePane } from '../shell/context';
import { ModelActions } from './actions';
import { ClassChoices } from './classes';
import { Figures } from './figures';
import { MemberDetails } from './member';
import { PlanView } from './plan-view';
import { MODEL_VIEW } from './text';

function Findings({ result, faults }: { result: ModelResult; faults: boolean }): VNode {
  const findings = findingsOf(result).filter(({ isFault }) => isFault === faults);
  const groups = Array.from(
    groupBy(findings, ({ kind }) => kind),
    ([kind, items]) => (
      <Group key={kind} title={kind} intent={faults ? 'error' : 'info'} items={items}>
        {({ message }) => <p>{message}</p>}
      </Group>
    ),
  );
  return <>{groups}</>;
}

/** The largest floor that members carry, and the lowest of equals. The top storey is mostly a stair's roof. */
function firstPlan({ storeys, members }: ModelResult): string {
  const carried = new Set(members.filter(({ totalArea }) => totalArea > 0).map(({ storey }) => storey));
  return leastBy([...storeys].reverse(), ({ name, area }) => (carried.has(name) ? -Math.round(area) : 0))?.name ?? '';
}

function ModelView({ file, path }: { file: OpenedFile; path: LoadPath }): VNode {
  const { t, basis } = usePane();
  const [choices, setChoices] = useState<Choices>({});
  const result = useMemo(() => reduceModel(path, basis, choices), [path, basis, choices]);
  const [{ storey, chosen }, show] = useState<{ storey: string; chosen?: number }>(() => ({
    storey: firstPlan(result),
  }));
  const choose = (index: number | undefined): void =>
    show({ storey: result.members[index ?? -1]?.storey ?? storey, chosen: index });

  function turnTo(name: string): void {
    const { label, kind } = result.members[chosen ?? -1] ?? {};
    const same = result.members.findIndex(
      (member) => member.storey === name && member.label === label && member.kind === kind,
    );
    show({ storey: name, chosen: same < 0 ? undefined : same });
  }

  return (
    <>
      <div class="page model">
        <div class="stack model-verdict">
          <Findings result={result} faults />
          {result.findings.every(({ kind }) => kind === 'note') && (
            <MessageBar intent="success">
              {t(MODEL_VIEW.summary(result.members.length, result.storeys.length))}
            </MessageBar>
          )}
        </div>
        <PlanView result={result} storey={storey} chosen={chosen} onStorey={turnTo} onChoose={choose} />
        <div class="model-side">
          <MemberDetails {...{ result, storey, chosen, choices }} onChoose={choose} onChange={setChoices} />
          <ClassChoices result={result} choices={choices} onChange={setChoices} />
          <section class="stack">
            <h2>{t(MODEL_WORDS.balance)}</h2>
            <Figures label={t(MODEL_WORDS.balance)} {...loadBalance(result)} />
            <Findings result={result} faults={false} />
          </section>
        </div>
      </div>
      <ModelActions file={file} result={result} />
    </>
  );
}

/** A structural model: its plans, members and findings. The load path is followed once, and each choice only reduces again. */
export function ModelFile({ file }: { file: OpenedFile }): VNode {
  return (
    <Awaited
      inputs={[file]}
      work={({ signal, report }) =>
        openModel(file.bytes, {
          signal,
          onProgress: ({ fraction }) => report({ label: MODEL_VIEW.following, fraction }),
        })
      }
    >
      {(path) => <ModelView file={file} path={path} />}
    </Awaited>
  );
}
