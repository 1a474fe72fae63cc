import './members.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MEMBERS, type Member } from '../../../../engine';
import { MEMBER_NAMES } from '../../../../input/vocabularies';
import { Switch } from '../../controls/choice';
import { ClauseTag } from '../../controls/clause';
import { matches, spellingsOf } from '../../controls/search';
import { SearchBox } from '../../controls/search-box';
import { NoMatch } from '../../controls/states';
import { InsertButtons } from '../../insert/insert-buttons';
import { usePane } from '../../shell/context';
import { MEMBERS_TAB } from '../text';
import { FloorPlan } from './floor-plan';
import { type Showing, showMember, withCantilevers } from './plan';

function PlanCard({ showing, onChange }: { showing: Showing; onChange: (showing: Showing) => void }): VNode {
  const { t } = usePane();
  return (
    <figure class="card plan-card stack">
      <p class="caption">{t(showing.part ? MEMBERS_TAB.planHint : MEMBERS_TAB.notDrawn)}</p>
      <FloorPlan showing={showing} onPick={(part) => onChange({ ...showing, member: part.member, part })} />
      <figcaption class="row spread">
        <div class="plan-legend caption">
          <span class="plan-key tributary">
            {t(MEMBERS_TAB.tributary)} <Subscripted base="A" sub="T" />
          </span>
          <span class="plan-key influence">
            {t(MEMBERS_TAB.influence)} <Subscripted base="A" sub="I" />
          </span>
        </div>
        <Switch
          label={t(MEMBERS_TAB.cantilevers)}
          checked={showing.cantilevers}
          onChange={(cantilevers) => onChange(withCantilevers(showing, cantilevers))}
        />
      </figcaption>
    </figure>
  );
}

function Subscripted({ base, sub }: { base: string; sub: string }): VNode {
  return (
    <bdi class="subscripted">
      {base}
      <sub>{sub}</sub>
    </bdi>
  );
}

function MemberList({ chosen, onChoose }: { chosen: Member; onChoose: (member: Member) => void }): VNode {
  const { t, basis } = usePane();
  const [query, setQuery] = useState('');
  const found = MEMBERS.filter((member) => matches(query, spellingsOf(member, MEMBER_NAMES)));
  return (
    <section class="stack">
      <div class="row spread">
        <h2 id="member-list">{t(MEMBERS_TAB.list)}</h2>
        <ClauseTag clause={basis.edition.floor.memberTable} />
      </div>
      <SearchBox label={t(MEMBERS_TAB.search)} value={query} onChange={setQuery} />
      {found.length === 0 ? (
        <NoMatch />
      ) : (
        <div class="option-list" role="radiogroup" aria-labelledby="member-list">
          {found.map((member) => (
            <label key={member.row} class={member === chosen ? 'chosen' : undefined}>
              <input type="radio" name="member" checked={member === chosen} onChange={() => onChoose(member)} />
              <span class="sentence-case">{t(member.name)}</span>
              <strong>{member.KLL}</strong>
            </label>
          ))}
        </div>
      )}
    </section>
  );
}

export function MembersTab(): VNode {
  const { t } = usePane();
  const [showing, setShowing] = useState(() => showMember(MEMBERS[0] as Member, true));
  const { member, cantilevers } = showing;
  return (
    <>
      <div class="page split">
        <PlanCard showing={showing} onChange={setShowing} />
        <MemberList chosen={member} onChoose={(chosen) => setShowing(showMember(chosen, cantilevers))} />
      </div>
      <div class="action-bar member-bar">
        <p class="member-chosen" aria-live="polite" aria-atomic>
          <strong class="sentence-case">{t(member.name)}</strong>
          <bdi class="member-factor">
            <Subscripted base="K" sub="LL" /> = {member.KLL}
          </bdi>
        </p>
        <InsertButtons name={t(member.name)} value={member.KLL} />
      </div>
    </>
  );
}
