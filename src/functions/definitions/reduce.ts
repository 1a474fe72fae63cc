import { Refusal, floorFactor, floorLoad } from '../../engine';
import { AT, BASIS, FLOORS, KLL, L0, SPAN, USE } from '../../input/parameters';
import { perCell } from '../declare';

const parameters = [L0, KLL, AT, FLOORS, USE, BASIS, SPAN] as const;

export const REDUCE = perCell({
  name: 'REDUCE',
  help: {
    en: 'The reduced floor live load L, with every exception of the code, in the units of L0.',
    fa: 'بار زنده کاهش‌یافته طبقات با همه استثناهای آیین‌نامه، با همان واحد بار زنده کاهش‌نیافته.',
  },
  parameters,
  examples: [
    { args: [2, 4, 100, 4], about: { en: 'An interior column under four floors', fa: 'ستون داخلی زیر چهار طبقه' } },
    {
      args: ['parking', 'interior column', 100, 3],
      about: {
        en: 'By name; a garage loses at most 20%',
        fa: 'با نام؛ کاهش بار زنده پارکینگ، با دو طبقه یا بیشتر، حداکثر ۲۰ درصد',
      },
    },
    {
      args: [200, 'one-way slab', 200, 1, 'residential', 'kgf', 6],
      about: { en: 'A one-way slab, in kgf/m²', fa: 'دال یک‌طرفه، به کیلوگرم بر مترمربع' },
    },
  ],
  calculate: ([L0, KLL, AT, floors, use, basis, span], trace) =>
    floorLoad({ L0, KLL, AT, floors, use, span }, basis, trace),
});

export const FACTOR = perCell({
  name: 'FACTOR',
  help: {
    en: 'The reduction factor L / L0, by the same rules as REDUCE.',
    fa: 'ضریب کاهش بار زنده: نسبت بار کاهش‌یافته به بار زنده کاهش‌نیافته.',
  },
  parameters,
  examples: [
    { args: [2, 4, 100, 4], about: { en: 'An interior column under four floors', fa: 'ستون داخلی زیر چهار طبقه' } },
  ],
  calculate([L0, KLL, AT, floors, use, basis, span], trace) {
    const reduction = floorFactor({ L0, KLL, AT, floors, use, span }, basis, trace);
    return reduction instanceof Refusal ? reduction : reduction.factor;
  },
});
