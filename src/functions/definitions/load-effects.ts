import { ltr } from '../../i18n/text';
import { numberOrZero, optionalNumber } from '../../input/kinds';

// The parameters of the combination functions.

export const EFFECTS = [
  numberOrZero(
    'D',
    { en: 'The dead load effect. All effects are in any one unit.', fa: 'اثر بار مرده. واحد همه اثرها باید یکی باشد.' },
    false,
  ),
  numberOrZero('L', { en: 'The floor live load effect.', fa: 'اثر بار زنده طبقات.' }, false),
  numberOrZero('Lr', { en: 'The roof live load effect.', fa: 'اثر بار زنده بام.' }),
  numberOrZero('S', { en: 'The snow load effect.', fa: 'اثر بار برف.' }),
  numberOrZero('R', { en: 'The rain load effect.', fa: 'اثر بار باران.' }),
  numberOrZero('W', {
    en: 'The wind load effect. It acts both ways unless the basis says "signed".',
    fa: 'اثر بار باد؛ به طور پیش‌فرض در هر دو جهت.',
  }),
  numberOrZero('E', {
    en: 'The earthquake effect. It acts both ways unless the basis says "signed".',
    fa: 'اثر بار زلزله؛ به طور پیش‌فرض در هر دو جهت.',
  }),
  numberOrZero('T', {
    en: 'The self-straining effect, such as temperature. Part 6 only.',
    fa: 'اثر بار خودکرنشی، مانند دما. تنها در مبحث ششم.',
  }),
] as const;

export const FL = optionalNumber('fL', {
  en: 'The companion factor on L: 1, or 0.5 where COMPANION allows it. 1 if left out.',
  fa: 'ضریب بار مربوط به L: یک، یا در صورت مجاز بودن نیم. پیش‌فرض یک.',
});

export const VERTICAL = numberOrZero('v', {
  en: "The vertical earthquake as a share of D: 0.6·A·I in Standard 2800's 4th edition (very high hazard), or 0.2·SDS in ASCE 7.",
  fa: `مؤلفه قائم زلزله به نسبت بار مرده: ${ltr('0.6·A·I')} در ویرایش چهارم استاندارد ۲۸۰۰ (خطر خیلی زیاد)، یا ${ltr('0.2·SDS')} در ${ltr('ASCE 7')}.`,
});

export const SOIL_AND_FLUID = [
  numberOrZero('H', {
    en: 'The effect of soil and ground water pressure. It is left out where it relieves.',
    fa: 'اثر فشار خاک و آب زیرزمینی. هر جا کاهنده باشد کنار گذاشته می‌شود.',
  }),
  numberOrZero('F', {
    en: "The effect of a fluid, with D's factor. It is left out where it relieves.",
    fa: 'اثر بار سیال، با ضریب بار مرده. هر جا کاهنده باشد کنار گذاشته می‌شود.',
  }),
] as const;

export const LIFE = optionalNumber('life', {
  en: 'A service life in years, to scale L, Lr, S, W, E and v by RPF. A research proposal, not a code provision.',
  fa: 'عمر مفید به سال، برای اعمال ضریب دوره بهره‌برداری بر بارهای دوره‌ای. پیشنهاد پژوهشی است، نه ضابطه آیین‌نامه.',
});
