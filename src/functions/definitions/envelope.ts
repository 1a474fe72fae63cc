import { type Extreme, Refusal, envelope } from '../../engine';
import { sumOf } from '../../engine/combinations/combine';
import { HEADINGS } from '../../i18n/tables';
import { BASIS_WITH_EDITION } from '../../input/parameters';
import { perMember } from '../declare';
import { EFFECTS, FL, LIFE, SOIL_AND_FLUID, VERTICAL } from './load-effects';

/** Members on which the same loads act share one list of them, so each text is written once. */
const written = new WeakMap<Extreme['acting'], string>();

function expression({ combination, acting }: Extreme): string {
  let text = written.get(acting);
  if (text === undefined) written.set(acting, (text = `${combination.id}: ${sumOf(acting)}`));
  return text;
}

export const ENVELOPE = perMember({
  name: 'ENVELOPE',
  help: {
    en: 'A row for each member: the greatest factored effect, its combination, the least, and its combination.',
    fa: 'برای هر عضو یک سطر: بیشینه اثر ضریب‌دار و ترکیب آن، کمینه و ترکیب آن.',
  },
  parameters: [BASIS_WITH_EDITION, ...EFFECTS, FL, LIFE, VERTICAL, ...SOIL_AND_FLUID],
  columns: [HEADINGS.max, HEADINGS.maxExpression, HEADINGS.min, HEADINGS.minExpression],
  examples: [
    {
      args: ['1398', 100, 50, 10, 15, 0, 30, 140],
      about: { en: 'Earthquake governs both ways', fa: 'زلزله در هر دو جهت حاکم است' },
    },
    { args: ['1398 ASD', 100, 50, 0, 10], about: { en: 'Allowable stress design', fa: 'روش تنش مجاز' } },
    {
      args: ['1398', 100, 50, 0, 0, 0, 0, 140, 0, null, null, 0.21],
      about: { en: 'With the vertical earthquake', fa: 'با مؤلفه قائم زلزله' },
    },
  ],
  calculate([basis, D, L, Lr, S, R, W, E, T, fL, life, v, H, F], trace) {
    const extremes = envelope({ D, L, Lr, S, R, W, E, T, fL, life, v, H, F }, basis, trace);
    if (extremes instanceof Refusal) return extremes;
    const { max, min } = extremes;
    return [max.value, expression(max), min.value, expression(min)];
  },
});
