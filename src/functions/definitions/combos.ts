import { type Combination, Refusal, type Term, combine } from '../../engine';
import { alternativesOf } from '../../engine/combinations/combine';
import { coefficient } from '../../engine/trace';
import { HEADINGS, OR } from '../../i18n/tables';
import type { Language } from '../../i18n/text';
import { BASIS_WITH_EDITION } from '../../input/parameters';
import { type Row, wholeTable } from '../declare';
import { EFFECTS, FL, LIFE } from './load-effects';

/** `1.6L`, `0.5(Lr or S or R)` or `(L or 0.8W)` */
function termText(term: Term, fL: number, language: Language): string {
  const alternatives = alternativesOf(term, fL);
  const factored = alternatives.map(({ load, factor }) => `${coefficient(factor)}${load}`);
  const [first, ...others] = alternatives;
  if (!first || others.length === 0) return factored.join('');
  const shareAFactor = new Set(Object.values(term)).size === 1;
  if (!shareAFactor) return `(${factored.join(OR[language])})`;
  return `${coefficient(first.factor)}(${alternatives.map(({ load }) => load).join(OR[language])})`;
}

/** A combination as the code prints it. */
export function combinationText({ terms }: Combination, fL: number, language: Language): string {
  return terms.map((term) => termText(term, fL, language)).join(' + ');
}

export const COMBOS = wholeTable({
  name: 'COMBOS',
  help: {
    en: 'Every load combination for one member, under a heading row: id, expression, maximum and minimum.',
    fa: 'همه ترکیب‌های بار برای یک عضو، با سطر عنوان: شماره، رابطه، بیشینه و کمینه.',
  },
  parameters: [BASIS_WITH_EDITION, ...EFFECTS, FL, LIFE],
  examples: [
    {
      args: ['1398', 100, 50, 10, 15, 0, 30, 40],
      about: { en: 'Strength design to the 1398 edition', fa: 'طراحی به روش ضرایب بار و مقاومت، ویرایش ۱۳۹۸' },
    },
  ],
  calculate([basis, D, L, Lr, S, R, W, E, T, fL = 1, life], trace) {
    const results = combine({ D, L, Lr, S, R, W, E, T, fL, life }, basis, trace);
    if (results instanceof Refusal) return results;
    const { edition, method, language } = basis;
    const rows = edition.combinations[method].map((combination): Row => {
      const result = results.find(({ max }) => max.combination === combination);
      return [
        combination.id,
        combinationText(combination, fL, language),
        result?.max.value ?? '',
        result?.min.value ?? '',
      ];
    });
    return [
      [HEADINGS.id, HEADINGS.expression, HEADINGS.max, HEADINGS.min].map((heading) => heading[language]),
      ...rows,
    ];
  },
});
