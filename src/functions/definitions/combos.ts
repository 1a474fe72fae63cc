import { Refusal, combine } from '../../engine';
import { AT, type Effects, designEffects, effectAt } from '../../engine/combinations/effects';
import { linesOf } from '../../engine/combinations/lines';
import { HEADINGS, OR } from '../../i18n/tables';
import { BASIS_WITH_EDITION } from '../../input/parameters';
import { type Row, wholeTable } from '../declare';
import { combinationText } from './combination-text';
import { EFFECTS, FL, LIFE, SOIL_AND_FLUID, VERTICAL } from './load-effects';

export const COMBOS = wholeTable({
  name: 'COMBOS',
  help: {
    en: 'Every load combination for one member, under a heading row: id, expression, maximum and minimum.',
    fa: 'همه ترکیب‌های بار برای یک عضو، با سطر عنوان: شماره، رابطه، بیشینه و کمینه.',
  },
  parameters: [BASIS_WITH_EDITION, ...EFFECTS, FL, LIFE, VERTICAL, ...SOIL_AND_FLUID],
  examples: [
    {
      args: ['1398', 100, 50, 10, 15, 0, 30, 40],
      about: { en: 'Strength design to the 1398 edition', fa: 'طراحی به روش ضرایب بار و مقاومت، ویرایش ۱۳۹۸' },
    },
  ],
  calculate([basis, D, L, Lr, S, R, W, E, T, fL = 1, life, v, H, F], trace) {
    const results = combine({ D, L, Lr, S, R, W, E, T, fL, life, v, H, F }, basis, trace);
    if (results instanceof Refusal) return results;
    const { edition, method, language } = basis;
    const scaledV = effectAt(designEffects({ v, life }, basis) as Effects, AT.v);
    const lines = linesOf(basis, fL, v > 0);
    const rows = edition.combinations[method].map((combination): Row => {
      const result = results.find(({ max }) => max.combination === combination);
      const own = lines.filter((line) => line.combination === combination);
      const texts = own.map((line) => combinationText(line, { v: scaledV, H, F }, language));
      return [combination.id, texts.join(OR[language]), result?.max.value ?? '', result?.min.value ?? ''];
    });
    return [
      [HEADINGS.id, HEADINGS.expression, HEADINGS.max, HEADINGS.min].map((heading) => heading[language]),
      ...rows,
    ];
  },
});
