import { type Text, ltr, untranslated } from '../../../i18n/text';

const R1 = ltr('R1');
const R2 = ltr('R2');

/** By the name that formulas use for each constant. */
export const FIGURE_LABELS = {
  BaseFactor: { en: 'Floors: the term that no area removes', fa: 'طبقات: جمله ثابت رابطه کاهش' },
  AreaConstant: { en: 'Floors: the numerator over √(KLL·AT)', fa: `طبقات: صورت کسر با مخرج ${ltr('√(KLL·AT)')}` },
  Threshold: { en: 'Floors: no reduction below this KLL·AT', fa: `طبقات: کمترین ${ltr('KLL·AT')} برای کاهش` },
  HeavyAbove: { en: 'A load above this is heavy', fa: 'بار بیش از این مقدار سنگین است' },
  LeastKLL: { en: 'The least KLL', fa: 'کمترین ضریب موقعیت عضو' },
  GreatestKLL: { en: 'The greatest KLL', fa: 'بیشترین ضریب موقعیت عضو' },
  SlabKLL: { en: 'One-way slab: its KLL', fa: 'دال یک‌طرفه: ضریب موقعیت' },
  SlabWidth: {
    en: 'One-way slab: the width that counts, in spans',
    fa: 'دال یک‌طرفه: بیشترین نسبت عرض بارگیر به دهانه',
  },
  SlabClause: { en: 'One-way slab: its clause', fa: 'دال یک‌طرفه: بند آیین‌نامه' },
  RoofMin: { en: 'Roofs: the least reduced load', fa: 'بام: کمترین بار کاهش‌یافته' },
  RoofMax: { en: 'Roofs: the greatest L0 that the rule covers', fa: 'بام: بیشترین بار مشمول این ضابطه' },
  RoofLineStart: { en: 'R1 and R2: where their lines start', fa: `${R1} و ${R2}: جمله ثابت` },
  RoofLeastFactor: { en: 'R1 and R2: their least value', fa: `${R1} و ${R2}: کمترین مقدار` },
  AreaFullUpTo: { en: 'R1 is 1 up to this area', fa: `${R1} تا این سطح برابر یک است` },
  AreaLeastFrom: { en: 'R1 is least from this area', fa: `${R1} از این سطح به بعد کمینه است` },
  AreaFall: { en: 'R1 falls by this for each unit of area', fa: `کاهش ${R1} به ازای واحد سطح` },
  SlopePerPercent: { en: 'Steepness for each percent of slope', fa: 'معیار شیب به ازای هر درصد' },
  SlopePerRise: { en: "Steepness for an arch's rise over span", fa: 'معیار شیب به ازای نسبت خیز به دهانه' },
  SlopeFullUpTo: { en: 'R2 is 1 up to this steepness', fa: `${R2} تا این معیار شیب برابر یک است` },
  SlopeLeastFrom: { en: 'R2 is least from this steepness', fa: `${R2} از این معیار شیب به بعد کمینه است` },
  SlopeFall: { en: 'R2 falls by this for each unit of steepness', fa: `کاهش ${R2} به ازای واحد معیار شیب` },
  RoofClause: { en: 'Roofs: their clause', fa: 'بام: بند آیین‌نامه' },
  GreatestRise: { en: 'Input check: the greatest rise over span', fa: 'کنترل ورودی: بیشترین نسبت خیز به دهانه' },
  LoadFrom: { en: 'Input check: a smaller L0 is in other units', fa: 'کنترل ورودی: بار کمتر از این، واحد دیگری دارد' },
  LoadBelow: {
    en: 'Input check: an L0 from here is in other units',
    fa: 'کنترل ورودی: بار از این به بالا، واحد دیگری دارد',
  },
} as const satisfies Record<string, Text>;

export const CODE_SHEET = {
  title: (edition: Text, unit: string): Text => ({
    en: `The constants of ${edition.en}, in ${unit}`,
    fa: `ثابت‌های ${edition.fa}، بر حسب ${ltr(unit)}`,
  }),
  note: {
    en: 'The formulas read these cells, so a change here changes the results. Grey rows are other spellings.',
    fa: 'فرمول‌ها از این خانه‌ها می‌خوانند و هر تغییر در اینجا نتایج را عوض می‌کند. سطرهای خاکستری املاهای دیگر همان نام‌ها هستند.',
  },
  constant: { en: 'Constant', fa: 'ثابت' },
  name: { en: 'Name in formulas', fa: 'نام در فرمول‌ها' },
  unit: { en: 'Unit', fa: 'واحد' },
  memberHeadings: [
    { en: 'Member type', fa: 'نوع عضو' },
    untranslated('KLL'),
    { en: 'Needs a span (1 = yes)', fa: 'نیاز به دهانه (۱ = بله)' },
  ],
  useHeadings: (unit: string): Text[] => [
    { en: 'Use', fa: 'کاربری' },
    { en: 'Class', fa: 'گروه' },
    { en: `Table load (${unit})`, fa: `بار جدول ${ltr(`(${unit})`)}` },
    { en: 'Warn below', fa: 'هشدار برای کمتر از' },
    { en: 'Strictness (the higher governs)', fa: 'سخت‌گیری (بزرگ‌تر حاکم است)' },
    { en: 'Names a floor (1 = yes)', fa: 'کف است (۱ = بله)' },
    { en: 'Roof never reduced (1 = yes)', fa: 'بام بدون کاهش (۱ = بله)' },
    { en: 'Roof of any load (1 = yes)', fa: 'بام با هر مقدار بار (۱ = بله)' },
  ],
  answerHeadings: [
    { en: 'Answer to "Reducible"', fa: 'پاسخ در ستون «قابل کاهش»' },
    { en: 'Reducible (1 = yes)', fa: 'قابل کاهش (۱ = بله)' },
  ],
  combinationHeadings: [
    { en: 'Gravity combinations: clause', fa: 'ترکیب‌های ثقلی: بند' },
    ...['D', 'L', 'Lr'].map((load) => ({ en: `Factor on ${load}`, fa: `ضریب ${ltr(load)}` })),
    { en: 'Name', fa: 'نام' },
    ...['Lr', 'L', 'L, Lr'].map((loads) => ({ en: `Without ${loads}`, fa: `بدون ${ltr(loads)}` })),
  ],
} as const;

export const LIFE_SHEET = {
  title: { en: 'The constants of the service-life factor', fa: 'ثابت‌های ضریب دوره بهره‌برداری' },
  note: {
    en: 'From Marefat and Tahani: a research proposal, not a code provision.',
    fa: 'از مقاله معرفت و طحانی: پیشنهادی پژوهشی است، نه ضابطه آیین‌نامه.',
  },
  codeLife: { en: "The life that the codes' loads are set for, in years", fa: 'عمر مبنای بارهای آیین‌نامه (سال)' },
  designRisk: { en: "The design earthquake's risk", fa: 'احتمال فراگذشت زلزله طرح' },
  bands: { en: "The upper ends of the table's bands, in years", fa: 'کران بالای بازه‌های جدول (سال)' },
  lawHeadings: [
    { en: 'Gumbel (1) or Weibull (0)', fa: 'گامبل (۱) یا ویبول (۰)' },
    { en: 'Coefficient', fa: 'ضریب' },
    { en: 'By risk (1 = yes)', fa: 'بر پایه احتمال فراگذشت (۱ = بله)' },
  ],
  methodHeadings: [
    { en: 'Method', fa: 'روش' },
    { en: 'By the table (1 = yes)', fa: 'از جدول (۱ = بله)' },
  ],
} as const;
