import { type Alternative, type Line, deadFactor } from '../../engine/combinations/lines';
import { coefficient } from '../../engine/trace';
import { OR } from '../../i18n/tables';
import type { Language } from '../../i18n/text';

/** `1.6L`, `0.5(Lr or S or R)` or `(L or 0.8W)` */
function termText(term: readonly Alternative[], language: Language): string {
  const factored = term.map(({ load, factor }) => `${coefficient(factor)}${load}`);
  const [first, ...others] = term;
  if (!first || others.length === 0) return factored.join('');
  const shareAFactor = others.every(({ factor }) => factor === first.factor) && !first.isCompanion;
  if (!shareAFactor) return `(${factored.join(OR[language])})`;
  return `${coefficient(first.factor)}(${term.map(({ load }) => load).join(OR[language])})`;
}

/** A combination as the code prints it. Soil and fluid are written only where they are given. */
export function combinationText(line: Line, given: Record<'v' | 'H' | 'F', number>, language: Language): string {
  const shown = line.terms.filter((term) => term.every(({ load }) => (load !== 'H' && load !== 'F') || given[load]));
  return [`${coefficient(deadFactor(line, given.v))}D`, ...shown.map((term) => termText(term, language))].join(' + ');
}
