import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { CLASS_NAMES, MEMBERS, type Member, ONE_WAY_SLAB, UNIT_SYMBOLS } from '../../../engine';
import { partsOf } from '../../../handover/model/parts';
import { MODEL_WORDS, PLAN } from '../../../handover/model/text';
import { REPORT } from '../../../handover/report/text';
import { HEADINGS } from '../../../i18n/tables';
import { type Text, figure } from '../../../i18n/text';
import { byLabel } from '../../../model/group';
import { traceOf } from '../../../model/reduce-member';
import type { Choices, Link, MemberResult, ModelResult } from '../../../model/result';
import { MODEL_HEADINGS } from '../../../model/text';
import { Button } from '../controls/button';
import { Select, Switch } from '../controls/choice';
import { MessageBar } from '../controls/message-bar';
import { Icon } from '../controls/icon';
import { LongList } from '../jobs/lists';
import { usePane } from '../shell/context';
import { Steps } from '../trace/steps';
import { Figures } from './figures';
import { MODEL_VIEW } from './text';

interface Props {
  readonly result: ModelResult;
  readonly storey: string;
  readonly chosen: number | undefined;
  readonly choices: Choices;
  readonly onChoose: (member: number | undefined) => void;
  readonly onChange: (choices: Choices) => void;
}
type MemberProps = Props & { readonly member: MemberResult };

const TYPES = MEMBERS.filter((type) => type !== ONE_WAY_SLAB);

function TypeChoice({ member, choices, onChange }: MemberProps): VNode {
  const { t } = usePane();
  const { label, storey, type, isTypeChosen } = member;
  const { kll = [] } = choices;
  const isEverywhere = kll.some((each) => each.label === label && each.storey === undefined);

  /** Without a type, the geometry decides again. */
  function choose(picked: Member | undefined, everywhere = isEverywhere): void {
    const kept = kll.filter((each) => each.label !== label || !(everywhere || isEverywhere || each.storey === storey));
    const added = picked ? [{ label, storey: everywhere ? undefined : storey, member: picked }] : [];
    onChange({ ...choices, kll: [...kept, ...added] });
  }

  return (
    <div class="stack">
      <Select
        label={t(MODEL_HEADINGS.type)}
        value={type.row}
        options={TYPES.map(({ row, name, KLL }) => ({ value: row, label: `KLL ${KLL} · ${t(name)}` }))}
        onChange={(row) => choose(TYPES.find((each) => each.row === row))}
      />
      <div class="row spread">
        <Switch label={t(MODEL_VIEW.everyStorey)} checked={isEverywhere} onChange={(on) => choose(type, on)} />
        {isTypeChosen && (
          <Button appearance="link" onClick={() => choose(undefined)}>
            {t(MODEL_VIEW.fromGeometry)}
          </Button>
        )}
      </div>
    </div>
  );
}

function Loads({ member }: MemberProps): VNode {
  const { t, basis } = usePane();
  const { area, force } = UNIT_SYMBOLS[basis.units];
  const parts = partsOf(member, basis);
  if (parts.length === 0) return <p>{t(MODEL_VIEW.unloaded)}</p>;
  const totals: [Text, string | false][] = [
    [HEADINGS.factor, member.unreducedFloor !== 0 && figure(member.factor)],
    [MODEL_HEADINGS.modelFactor, parts.some(({ reducible }) => reducible > 0) && figure(member.modelFactor)],
    [HEADINGS.floorForce, member.floor !== 0 && `${figure(member.floor)} ${force}`],
    [HEADINGS.roofForce, member.roof !== 0 && `${figure(member.roof)} ${force}`],
  ];
  return (
    <>
      <dl class="model-totals">
        {totals.map(
          ([name, value]) =>
            value && (
              <div key={name.en}>
                <dt class="caption">{t(name)}</dt>
                <dd>
                  <bdi>{value}</bdi>
                </dd>
              </div>
            ),
        )}
      </dl>
      <Figures
        label={t(HEADINGS.class)}
        headings={[
          t(HEADINGS.class),
          { label: t(MODEL_WORDS.area), unit: area },
          t(MODEL_WORDS.floors),
          { label: 'P₀', unit: force },
          t(HEADINGS.factor),
        ]}
        rows={parts.map((part) => [t(CLASS_NAMES[part.loadClass]), part.area, part.floors, part.force, part.factor])}
      />
    </>
  );
}

function Path({ member, result, onChoose }: MemberProps): VNode {
  const { t, basis } = usePane();
  const line = (what: ComponentChildren, amount: number, unit: 'area' | 'force' = 'area'): VNode => (
    <p>
      <span class="sentence-case">{what}</span>
      <bdi>{`${figure(amount)} ${UNIT_SYMBOLS[basis.units][unit]}`}</bdi>
    </p>
  );
  function step(way: Text, { member: index, area }: Link): VNode {
    if (index === 'base') return line(t(MODEL_VIEW.toBase), area);
    if (index === 'lost') return line(<strong class="error-value">{t(PLAN.lost)}</strong>, area);
    const { label, storey } = result.members[index] as MemberResult;
    const link = (
      <Button appearance="link" onClick={() => onChoose(index)}>
        <bdi>{storey === member.storey ? label : `${label} @ ${storey}`}</bdi>
      </Button>
    );
    return line([t(way), ' ', link], area);
  }
  return (
    <div class="model-path">
      {member.ownArea > 0 && line(t(MODEL_VIEW.ownFloor), member.ownArea)}
      {member.concentrated !== 0 && line(t(MODEL_WORDS.concentrated), member.concentrated, 'force')}
      <LongList class="model-links" items={member.receives}>
        {(link) => step(MODEL_VIEW.from, link)}
      </LongList>
      <LongList class="model-links" items={member.passes}>
        {(link) => step(MODEL_VIEW.to, link)}
      </LongList>
    </div>
  );
}

/** The list of a storey's members, and all about the one that is chosen. */
export function MemberDetails(props: Props): VNode {
  const { t, basis } = usePane();
  const { result, storey, chosen, onChoose } = props;
  const member = result.members[chosen ?? -1];
  const box = useRef<HTMLElement>(null);
  const options = result.members
    .flatMap(({ label, type, storey: own }, index) =>
      own === storey ? { value: String(index), label: `${label} · ${t(type.name)}` } : [],
    )
    .sort(byLabel);

  // A link in the path goes when it is followed, and would take the focus with it.
  function follow(index: number | undefined): void {
    box.current?.querySelector('select')?.focus();
    onChoose(index);
  }

  return (
    <section ref={box} class="stack model-member">
      <h2>{t(HEADINGS.member)}</h2>
      <Select
        label={t(HEADINGS.member)}
        value={String(chosen ?? '')}
        options={[{ value: '', label: t(MODEL_VIEW.choose) }, ...options]}
        onChange={(value) => onChoose(value === '' ? undefined : Number(value))}
      />
      {member && (
        <>
          {member.message && <MessageBar intent="warning">{t(member.message)}</MessageBar>}
          <Loads {...props} member={member} />
          <h3>{t(MODEL_HEADINGS.type)}</h3>
          <TypeChoice {...props} member={member} />
          <h3>{t(MODEL_VIEW.path)}</h3>
          <Path {...props} member={member} onChoose={follow} />
          <p class="caption">{t(MODEL_VIEW.orange)}</p>
          <details class="group">
            <summary>
              <strong>{t(REPORT.steps)}</strong>
              <Icon name="chevron" />
            </summary>
            <Steps entries={traceOf(member, basis)} basis={basis} />
          </details>
        </>
      )}
    </section>
  );
}
