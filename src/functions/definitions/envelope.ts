import { type Extreme, Refusal, envelope } from '../../engine';
import { sumOf } from '../../engine/combinations/combine';
import { HEADINGS } from '../../i18n/tables';
import { BASIS_WITH_EDITION } from '../../input/parameters';
import { perMember } from '../declare';
import { EFFECTS, FL, LIFE } from './load-effects';

const expression = ({ combination, acting }: Extreme): string => `${combination.id}: ${sumOf(acting)}`;

export const ENVELOPE = perMember({
  name: 'ENVELOPE',
  help: {
    en: 'A row for each member: the greatest factored effect, its combination, the least, and its combination.',
    fa: 'برای هر عضو یک سطر: بیشینه اثر ضریب‌دار و ترکیب آن، کمینه و ترکیب آن.',
  },
  parameters: [BASIS_WITH_EDITION, ...EFFECTS, FL, LIFE],
  columns: [HEADINGS.max, HEADINGS.maxExpression, HEADINGS.min, HEADINGS.minExpression],
  examples: [
    {
      args: ['1398', 100, 50, 10, 15, 0, 30, 140],
      about: { en: 'Earthquake governs both ways', fa: 'زلزله در هر دو جهت حاکم است' },
    },
    { args: ['1398 ASD', 100, 50, 0, 10], about: { en: 'Allowable stress design', fa: 'روش تنش مجاز' } },
  ],
  calculate([basis, D, L, Lr, S, R, W, E, T, fL, life], trace) {
    const extremes = envelope({ D, L, Lr, S, R, W, E, T, fL, life }, basis, trace);
    if (extremes instanceof Refusal) return extremes;
    const { max, min } = extremes;
    return [max.value, expression(max), min.value, expression(min)];
  },
});
