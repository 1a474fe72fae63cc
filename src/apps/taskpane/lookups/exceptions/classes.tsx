import type { VNode } from 'preact';
import { CLASS_NAMES, type Clause, type DesignBasis, type FloorClass, UNIT_SYMBOLS } from '../../../../engine';
import { noteText } from '../../../../i18n/notes';
import { CLASS_SCOPES, HEADINGS } from '../../../../i18n/tables';
import type { Text } from '../../../../i18n/text';
import { ClauseTag } from '../../controls/clause';
import { usePane } from '../../shell/context';
import { EXCEPTIONS_TAB, halfFactor, halfRule, percent, roofRule, slabRule, thresholdRule } from '../text';
import { halfForClass, limitsOf } from './verdict';

export const heavyLimit = ({ figures, units }: DesignBasis): string =>
  `${figures.heavyAbove}\u00a0${UNIT_SYMBOLS[units].load}`;

function Limit({ reduction, least }: { reduction: number; least: number }): VNode {
  const { t } = usePane();
  if (reduction === 0) return <td class="caption">{t(EXCEPTIONS_TAB.none)}</td>;
  return (
    <td>
      <strong>{t(percent(reduction))}</strong>
      <bdi class="least" dir="ltr">{`≥ ${least} L0`}</bdi>
    </td>
  );
}

function ClassRow({ loadClass }: { loadClass: FloorClass }): VNode {
  const { t, basis } = usePane();
  const rule = basis.edition.floor.classes[loadClass];
  const limits = limitsOf(loadClass, basis);
  const half = halfForClass(loadClass, basis) !== 'no';
  return (
    <tr>
      <th scope="row">
        <div class="class-name">
          <span class="sentence-case">{t(CLASS_NAMES[loadClass])}</span>
          <ClauseTag clause={rule.clause} />
        </div>
        <p class="caption">{t(CLASS_SCOPES[loadClass](heavyLimit(basis)))}</p>
      </th>
      <Limit reduction={limits.oneFloor} least={rule.oneFloor} />
      <Limit reduction={limits.twoOrMore} least={rule.twoOrMore} />
      <td class={half ? undefined : 'caption'}>
        {half ? <strong>{t(EXCEPTIONS_TAB.allowed)}*</strong> : t(EXCEPTIONS_TAB.none)}
      </td>
    </tr>
  );
}

function rulesOf(basis: DesignBasis): { text: Text; clause: Clause | undefined; mark?: string }[] {
  const { edition, figures, companion, method } = basis;
  const { area, load } = UNIT_SYMBOLS[basis.units];
  const { factor, atHeavyLimit, withReduction, clause } = companion;
  const half =
    method === 'ASD'
      ? { text: noteText({ kind: 'governs', id: 'noHalfInAsd' }), clause: edition.combinations.ASD[0]?.clause }
      : { text: halfRule(factor, heavyLimit(basis), atHeavyLimit, withReduction), clause, mark: '* ' };
  const isAReading = companion.banIsAReading && method !== 'ASD';
  return [
    half,
    ...(isAReading ? [{ text: noteText({ kind: 'reading', id: 'eitherOrReading' }), clause: undefined }] : []),
    { text: thresholdRule(`${figures.threshold}\u00a0${area}`), clause: edition.floor.classes.general.clause },
    { text: slabRule(edition.floor.slabWidthInSpans), clause: edition.floor.slabClause },
    { text: roofRule(`${figures.roofMin}\u00a0${load}`), clause: edition.roof.clause },
  ];
}

/** Each class with its clause and limits, then the rules that cut across the classes. */
export function Classes({ classes }: { classes: readonly FloorClass[] }): VNode {
  const { t, basis } = usePane();
  return (
    <section class="stack">
      <h2 id="classes">{t(EXCEPTIONS_TAB.classes)}</h2>
      <table class="table classes" aria-labelledby="classes">
        <thead>
          <tr>
            <th>{t(HEADINGS.class)}</th>
            <th>{t(EXCEPTIONS_TAB.oneFloor)}</th>
            <th>{t(EXCEPTIONS_TAB.twoOrMore)}</th>
            <th>{t(halfFactor(basis.companion.factor))}</th>
          </tr>
        </thead>
        <tbody>
          {classes.map((loadClass) => (
            <ClassRow key={loadClass} loadClass={loadClass} />
          ))}
        </tbody>
      </table>
      {classes.includes('general') && (
        <ul class="stack rules">
          {rulesOf(basis).map(({ text, clause, mark }) => (
            <li key={text.en}>
              {mark}
              {t(text)} {clause && <ClauseTag clause={clause} />}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
