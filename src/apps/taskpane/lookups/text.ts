import { type Text, ltr } from '../../../i18n/text';

export const MEMBERS_TAB = {
  search: { en: 'Search members', fa: 'جست‌وجوی عضو' },
  list: { en: 'Element factor KLL', fa: 'ضریب موقعیت عضو (KLL)' },
  plan: { en: 'Floor plan', fa: 'پلان طبقه' },
  planHint: { en: 'Click a column, beam or slab', fa: 'روی ستون، تیر یا دال کلیک کنید' },
  notDrawn: { en: 'This row has no one place on a plan', fa: 'این ردیف جای مشخصی در پلان ندارد' },
  cantilevers: { en: 'Cantilevers', fa: 'دال طره‌ای' },
  tributary: { en: 'Tributary area', fa: 'سطح بارگیر' },
  influence: { en: 'Influence area', fa: 'سطح تأثیر' },
} as const satisfies Record<string, Text>;

export const EXCEPTIONS_TAB = {
  search: { en: 'Search occupancies and classes', fa: 'جست‌وجوی کاربری یا گروه بار' },
  classes: { en: 'Greatest reduction, by class', fa: 'حداکثر کاهش در هر گروه' },
  oneFloor: { en: 'One floor', fa: 'یک طبقه' },
  twoOrMore: { en: 'Two or more', fa: 'از دو طبقه' },
  none: { en: 'No', fa: 'خیر' },
  allowed: { en: 'Yes', fa: 'بله' },
  occupancies: { en: 'Occupancies', fa: 'کاربری‌ها' },
  notReducible: { en: 'Not reducible', fa: 'بدون کاهش' },
  roofRule: { en: 'Roof rule', fa: 'کاهش با رابطه بام' },
  byRule: { en: 'by rule', fa: 'طبق ضابطه' },
  reduction: { en: 'Reduction', fa: 'کاهش' },
  roofReduction: { en: 'By area and slope: use ROOF', fa: 'بر پایه سطح و شیب، با تابع ROOF' },
} as const satisfies Record<string, Text>;

export const percent = (fraction: number): Text => {
  const figure = Math.round(fraction * 100);
  return { en: `${figure}%`, fa: `${figure}٪` };
};

export function reduceUpTo(oneFloor: number, twoOrMore: number): Text {
  const [one, more] = [percent(oneFloor), percent(twoOrMore)];
  if (oneFloor === 0) return { en: `Reduce up to ${more.en} on 2+ floors`, fa: `از دو طبقه، کاهش تا ${more.fa}` };
  return { en: `Reduce up to ${one.en}, ${more.en} on 2+ floors`, fa: `کاهش تا ${one.fa}، از دو طبقه ${more.fa}` };
}

export const reductionLimits = (oneFloor: number, twoOrMore: number): Text => ({
  en: `${oneFloor ? `Up to ${percent(oneFloor).en}` : 'None'} on one floor, up to ${percent(twoOrMore).en} on two or more`,
  fa: `برای یک طبقه ${oneFloor ? `تا ${percent(oneFloor).fa}` : 'بدون کاهش'}، برای دو طبقه یا بیشتر تا ${percent(twoOrMore).fa}`,
});

export const unlessHeavy = (above: string): Text => ({
  en: `A load above ${above} is heavy instead.`,
  fa: `بار بیش از ${ltr(above)} در گروه سنگین است.`,
});

export const halfFactor = (factor: number): Text => ({ en: `${factor} factor`, fa: `ضریب ${factor}` });

export const HALF_VERDICTS = {
  instead: (factor) => ({ en: `or ${factor} instead`, fa: `یا ضریب ${factor}` }),
  asWell: (factor) => ({ en: `and ${factor} too`, fa: `و ضریب ${factor}` }),
  byLoad: (factor) => ({ en: `${factor} depends on L0`, fa: `ضریب ${factor} بسته به بار` }),
  no: (factor) => ({ en: `no ${factor}`, fa: `بدون ضریب ${factor}` }),
} as const satisfies Record<string, (factor: number) => Text>;

export function halfRule(factor: number, limit: string, atLimit: boolean, withReduction: boolean): Text {
  return {
    en: `A general load ${atLimit ? 'of up to' : 'below'} ${limit} may take ${factor} where it accompanies wind, earthquake or a roof load, ${withReduction ? 'whether or not it was reduced' : 'but only if it was not reduced. Never use both'}.`,
    fa: `بار عادی ${atLimit ? 'تا' : 'کمتر از'} ${ltr(limit)} در ترکیب با باد، زلزله یا بار بام می‌تواند ضریب ${factor} بگیرد، ${withReduction ? 'چه کاهش یافته باشد چه نه' : 'تنها اگر کاهش نیافته باشد. این دو با هم مجاز نیست'}.`,
  };
}

export const thresholdRule = (threshold: string): Text => ({
  en: `Reduction begins where KLL·AT reaches ${threshold}.`,
  fa: `کاهش از جایی آغاز می‌شود که ${ltr('KLL·AT')} به ${ltr(threshold)} برسد.`,
});

export const slabRule = (spans: number): Text => ({
  en: `A one-way slab counts at most ${spans} × span² as its area.`,
  fa: `سطح بارگیر دال یک‌طرفه حداکثر ${spans} برابر مجذور دهانه است.`,
});

export const roofRule = (least: string): Text => ({
  en: `An ordinary roof is reduced by its area and slope, to no less than ${least}.`,
  fa: `بار بام معمولی بر پایه سطح و شیب کاهش می‌یابد، اما نه به کمتر از ${ltr(least)}.`,
});

export const noOccupancyTable = (edition: Text): Text => ({
  en: `LLR holds no occupancy table for ${edition.en}. Take L0 from the standard, and give its class as "use".`,
  fa: `جدول کاربری‌های ${ltr(edition.fa)} در این برنامه نیست. بار را از خود استاندارد بردارید و گروه آن را در ${ltr('use')} بدهید.`,
});
