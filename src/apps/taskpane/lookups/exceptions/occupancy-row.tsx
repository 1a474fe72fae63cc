import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CLASS_NAMES, type Occupancy, type PrintedRow, UNIT_SYMBOLS } from '../../../../engine';
import { EVIDENCE, HEADINGS, occupancyRules } from '../../../../i18n/tables';
import { type Text, formatNumber, listOf } from '../../../../i18n/text';
import { ClauseTag } from '../../controls/clause';
import { Icon } from '../../controls/icon';
import { InsertButtons } from '../../insert/insert-buttons';
import { usePane } from '../../shell/context';
import { EXCEPTIONS_TAB, HALF_VERDICTS, reduceUpTo, reductionLimits, unlessHeavy } from '../text';
import { heavyLimit } from './classes';
import { type Verdict, verdictOn } from './verdict';

interface Props {
  readonly occupancy: Occupancy;
  readonly printed: PrintedRow;
}

function Badges({ verdict: { limits, half, loadClass } }: { verdict: Verdict }): VNode {
  const { t, basis } = usePane();
  const barred = limits?.twoOrMore === 0;
  const reduction = limits ? reduceUpTo(limits.oneFloor, limits.twoOrMore) : EXCEPTIONS_TAB.roofRule;
  const halfIsOpen = half === 'instead' || half === 'asWell';
  return (
    <span class="row badges">
      <span class={barred ? 'badge warning' : 'badge success'}>
        <Icon name={barred ? 'close' : 'check'} />
        {t(barred ? EXCEPTIONS_TAB.notReducible : reduction)}
      </span>
      {loadClass !== 'roof' && (
        <span class={halfIsOpen ? 'badge success' : 'badge'}>{t(HALF_VERDICTS[half](basis.companion.factor))}</span>
      )}
    </span>
  );
}

function Fact({ label, children }: { label: Text; children: ComponentChildren }): VNode {
  const { t } = usePane();
  return (
    <>
      <dt>{t(label)}</dt>
      <dd class="sentence-case">{children}</dd>
    </>
  );
}

function reductionText({ limits }: Verdict): Text {
  if (!limits) return EXCEPTIONS_TAB.roofReduction;
  return limits.twoOrMore === 0 ? EXCEPTIONS_TAB.notReducible : reductionLimits(limits.oneFloor, limits.twoOrMore);
}

function Facts({ occupancy, printed, verdict }: Props & { verdict: Verdict }): VNode {
  const { t, basis, language } = usePane();
  const { edition, figures, units } = basis;
  const { loadClass, L0 } = verdict;
  const scale = figures.tableScale ?? 1;
  const rules = occupancyRules(occupancy, printed.uniform !== undefined, scale);
  return (
    <div class="stack occupancy-facts">
      {language === 'en' && occupancy.description.toLowerCase() !== occupancy.name.en && <p>{occupancy.description}</p>}
      <dl>
        <Fact label={HEADINGS.row}>
          <bdi dir="ltr">{printed.row}</bdi>
        </Fact>
        <Fact label={EXCEPTIONS_TAB.reduction}>
          {t(reductionText(verdict))}.{' '}
          {L0 === undefined && loadClass === 'general' && `${t(unlessHeavy(heavyLimit(basis)))} `}
          <ClauseTag clause={loadClass === 'roof' ? edition.roof.clause : edition.floor.classes[loadClass].clause} />
        </Fact>
        {rules.length > 0 && <Fact label={HEADINGS.rule}>{listOf(rules.map(t), language)}</Fact>}
        {printed.point !== undefined && (
          <Fact label={HEADINGS.pointLoad}>
            <bdi dir="ltr">{`${formatNumber(printed.point * scale)} ${UNIT_SYMBOLS[units].force}`}</bdi>
          </Fact>
        )}
      </dl>
      <InsertButtons name={t(occupancy.name)} value={L0} />
    </div>
  );
}

export function OccupancyRow({ occupancy, printed }: Props): VNode {
  const { t, basis } = usePane();
  const [open, setOpen] = useState(false);
  const verdict = verdictOn(occupancy, basis);
  return (
    <li class={open ? 'occupancy open' : 'occupancy'}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <strong class="sentence-case">{t(occupancy.name)}</strong>
        {verdict.L0 === undefined ? (
          <span class="caption">{t(EXCEPTIONS_TAB.byRule)}</span>
        ) : (
          <bdi dir="ltr">
            <strong>{formatNumber(verdict.L0)}</strong> <span class="caption">{UNIT_SYMBOLS[basis.units].load}</span>
          </bdi>
        )}
        <Icon name="chevron" />
        <span class="caption sentence-case occupancy-class">
          {t(CLASS_NAMES[verdict.loadClass])} · {t(EVIDENCE[printed.evidence ?? 'confirmed'])}
        </span>
        <Badges verdict={verdict} />
      </button>
      {open && <Facts occupancy={occupancy} printed={printed} verdict={verdict} />}
    </li>
  );
}
