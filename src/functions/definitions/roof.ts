import { OCCUPANCIES, Refusal, roofLoad } from '../../engine';
import { numberOrZero } from '../../input/kinds';
import type { Parameter } from '../../input/parameter';
import { AT, BASIS, L0, SLOPE } from '../../input/parameters';
import { Problem } from '../../input/problem';
import { INPUT } from '../../input/text';
import { perCell } from '../declare';

const ratio = numberOrZero('riseToSpan', {
  en: 'For an arch or a dome, its rise over its span, in place of slope.',
  fa: 'برای قوس یا گنبد، نسبت خیز به دهانه، به جای شیب.',
});

/** Elsewhere ۱/۴ is the Persian 1.4. In a ratio it may well be a quarter. */
const riseToSpan: Parameter<number> = {
  ...ratio,
  fromText: (text) => (text.includes('/') ? new Problem(INPUT.ambiguousSlash(ratio.name, text)) : ratio.fromText(text)),
};

export const ROOF = perCell({
  name: 'ROOF',
  help: {
    en: 'The reduced live load Lr of an ordinary flat, pitched or curved roof.',
    fa: 'بار زنده کاهش‌یافته بام معمولی تخت، شیب‌دار یا قوسی.',
  },
  parameters: [
    {
      ...L0,
      help: {
        en: 'The unreduced roof live load, or a name such as "roof" or "light roof".',
        fa: 'بار زنده کاهش‌نیافته بام، یا نامی مانند «بام معمولی».',
      },
      choices: OCCUPANCIES.filter((occupancy) => occupancy.class === 'roof').map(({ name }) => name),
    },
    { ...AT, help: { en: "The member's tributary area (m², or ft² with psf).", fa: 'سطح بارگیر عضو (مترمربع).' } },
    SLOPE,
    BASIS,
    riseToSpan,
  ],
  examples: [
    { args: [1.5, 30], about: { en: 'A flat roof', fa: 'بام تخت' } },
    { args: [1.5, 30, '30°'], about: { en: 'A pitched roof', fa: 'بام شیب‌دار' } },
  ],
  calculate([L0, AT, slope, basis, riseToSpan], trace) {
    const load = roofLoad({ L0, AT, slope, riseToSpan }, basis, trace);
    return load instanceof Refusal ? load : load.Lr;
  },
});
