import type { VNode } from 'preact';
import type { Clause } from '../../../engine';
import { clauseText } from '../../../i18n/clauses';
import { usePane } from '../shell/context';

/** A citation. A bare number is set left to right: after Persian words its parts would be reversed. */
export function ClauseTag({ clause }: { clause: Clause }): VNode {
  const { language } = usePane();
  const bare = clause.kind === 'clause' && !clause.book;
  return (
    <span class="clause" dir={bare || language === 'en' ? 'ltr' : 'rtl'}>
      {clauseText(clause, language)}
    </span>
  );
}
