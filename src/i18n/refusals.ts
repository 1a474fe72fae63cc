import { type Reason, type RefusalFacts, UNIT_SYMBOLS } from '../engine';
import { type Text, brief, listOf, ltr } from './text';

/** "AT is -1: it must be above 0." */
function mustBe(argument: string, got: number | string, en: string, fa: string): Text {
  return {
    en: `${argument} is ${got}: it must be ${en}.`,
    fa: `مقدار ${ltr(argument)} برابر ${ltr(got)} است؛ باید ${fa} باشد.`,
  };
}

const REFUSALS: { readonly [Id in keyof RefusalFacts]: (facts: RefusalFacts[Id]) => Text } = {
  notAbove: ({ argument, got, bound }) => mustBe(argument, got, `above ${bound}`, `بزرگ‌تر از ${bound}`),
  notAtLeast: ({ argument, got, min }) => mustBe(argument, got, `at least ${min}`, `دست‌کم ${min}`),
  outOfRange: ({ argument, got, min, max }) => mustBe(argument, got, `from ${min} to ${max}`, `از ${min} تا ${max}`),
  notWhole: ({ argument, got, min }) =>
    mustBe(argument, got, `a whole number, ${min} or more`, `عدد صحیح و دست‌کم ${min}`),
  notFraction: ({ argument, got }) =>
    mustBe(
      argument,
      got,
      'a fraction between 0 and 1, such as 0.1 for 10%',
      'کسری میان 0 و 1 (مانند 0.1 برای ده درصد)',
    ),
  notFinite: ({ argument, got }) => mustBe(argument, got, 'a finite number', 'عددی متناهی'),
  notAChoice: ({ argument, got, choices }) =>
    mustBe(argument, got, `one of ${listOf(choices, 'en')}`, `یکی از ${ltr(choices.join(', '))}`),
  wrongUnit: ({ argument, got, units, looksLike }) => ({
    en: `${argument} is ${got}, which looks like ${UNIT_SYMBOLS[looksLike].load}, but the basis is in ${UNIT_SYMBOLS[units].load}. Put "${looksLike}" in the basis, or convert the load.`,
    fa: `مقدار ${ltr(argument)} برابر ${ltr(got)} است و به ${ltr(UNIT_SYMBOLS[looksLike].load)} می‌ماند، اما واحد مبنا ${ltr(UNIT_SYMBOLS[units].load)} است. واژه ${ltr(looksLike)} را در ${ltr('basis')} بنویسید یا بار را تبدیل کنید.`,
  }),
  unitsClash: ({ units, edition, allowed }) => ({
    en: `basis: ${units} does not go with ${edition}, which takes ${allowed.join(' or ')}. Choose another edition, or other units.`,
    fa: `در ${ltr('basis')} واحد ${ltr(units)} با ${ltr(edition)} نمی‌خواند؛ واحدهای مجاز: ${ltr(allowed.join(', '))}. آیین‌نامه یا واحد دیگری برگزینید.`,
  }),
  part9Clash: ({ edition }) => ({
    en: `basis: part9 is a rule of Iran's concrete code and does not go with ${edition}.`,
    fa: `در ${ltr('basis')} واژه ${ltr('part9')} مربوط به مبحث نهم است و با ${ltr(edition)} نمی‌خواند.`,
  }),
  noOccupancyTable: ({ edition }) => ({
    en: `LLR has no occupancy table for ${edition}. Give L0 as a number.`,
    fa: `برای ${ltr(edition)} جدول کاربری‌ها در دسترس نیست. مقدار ${ltr('L0')} را با عدد بدهید.`,
  }),
  noFigure: ({ occupancy, edition }) => ({
    en: `The ${edition} table gives no load for the occupancy "${occupancy.name.en}". Give L0 as a number.`,
    fa: `جدول ویرایش ${edition} برای «${occupancy.name.fa}» باری نداده است. مقدار ${ltr('L0')} را با عدد بدهید.`,
  }),
  needsSize: ({ occupancy, size }) => ({
    en: `L0 for "${occupancy.name.en}" depends on ${size === 'height' ? 'the height in m' : 'the load of the room served'}. Give that as size in LIVELOAD, and name the occupancy again in use.`,
    fa: `بار «${occupancy.name.fa}» به ${size === 'height' ? 'ارتفاع (متر)' : 'بار فضای مجاور'} بستگی دارد. آن را در آرگومان ${ltr('size')} تابع ${ltr('LIVELOAD')} بدهید و نام کاربری را در ${ltr('use')} هم بنویسید.`,
  }),
  roofOnFloor: () => ({
    en: 'L0 or use names a roof, which has its own rule. Use ROOF.',
    fa: `در ${ltr('L0')} یا ${ltr('use')} بام آمده است که ضابطه جداگانه دارد. از ${ltr('ROOF')} استفاده کنید.`,
  }),
  floorOnRoof: () => ({
    en: 'L0 or use names something other than an ordinary roof. Floors, roof gardens and other special roofs follow the floor rules: use REDUCE.',
    fa: `در ${ltr('L0')} یا ${ltr('use')} چیزی جز بام معمولی آمده است. کف‌ها، بام باغ و دیگر بام‌های ویژه تابع ضوابط طبقات‌اند؛ از ${ltr('REDUCE')} استفاده کنید.`,
  }),
  roofTooHeavy: ({ got, max, units }) => ({
    en: `L0 is ${got}: the roof equation covers up to ${max} ${UNIT_SYMBOLS[units].load}. Roof gardens and other special roofs follow the floor rules: use REDUCE. To take the load in full, give the use "unreduced roof". If the load is in other units, name them in the basis.`,
    fa: `مقدار ${ltr('L0')} برابر ${ltr(got)} است؛ رابطه بام تا ${ltr(`${max} ${UNIT_SYMBOLS[units].load}`)} اعتبار دارد. بام باغ و دیگر بام‌های ویژه تابع ضوابط طبقات‌اند؛ از ${ltr('REDUCE')} استفاده کنید. برای بار کامل، کاربری را «بام بدون کاهش» بنویسید. اگر واحد بار چیز دیگری است، آن را در ${ltr('basis')} بنویسید.`,
  }),
  slopeWithRise: () => ({
    en: 'Both slope and riseToSpan are given. Give slope for a pitched roof, or riseToSpan for an arch or dome.',
    fa: `هم ${ltr('slope')} و هم ${ltr('riseToSpan')} داده شده است. برای بام شیب‌دار شیب، و برای قوس یا گنبد نسبت خیز به دهانه را بدهید.`,
  }),
  needsSpan: () => ({
    en: 'span is missing: a one-way slab needs it, because its span caps its tributary area.',
    fa: `دهانه (${ltr('span')}) داده نشده است؛ سطح بارگیر دال یک‌طرفه به دهانه آن محدود می‌شود.`,
  }),
  takesNoSlab: () => ({
    en: 'KLL names a one-way slab, whose area is capped by its span, and this function takes no span. Use REDUCE.',
    fa: `در ${ltr('KLL')} دال یک‌طرفه آمده است که به دهانه (${ltr('span')}) نیاز دارد و این تابع دهانه نمی‌گیرد. از ${ltr('REDUCE')} استفاده کنید.`,
  }),
  badCompanionFactor: ({ got, allowed, method }) =>
    mustBe('fL', got, `${allowed.join(' or ')} in ${method}`, `در روش ${ltr(method)} برابر ${allowed.join(' یا ')}`),
  selfStrainingNotCovered: ({ got, edition }) => ({
    en: `T is ${got}: combinations with T are not covered for ${edition}, so it must be 0.`,
    fa: `مقدار ${ltr('T')} برابر ${ltr(got)} است؛ ترکیب‌های خودکرنشی برای ${ltr(edition)} پوشش داده نشده‌اند و باید صفر باشد.`,
  }),
  temperatureNotCovered: ({ pattern, edition }) => ({
    en: `The pattern ${brief(pattern)} is a temperature load, and combinations with T are not covered for ${edition}. Give it the role "none", and add its combinations yourself.`,
    fa: `الگوی «${brief(pattern)}» بار دما است و ترکیب‌های خودکرنشی برای ${ltr(edition)} پوشش داده نشده‌اند. نقش آن را «هیچ» بگذارید و ترکیب‌هایش را خودتان بیفزایید.`,
  }),
  patternTwice: ({ pattern }) => ({
    en: `The pattern ${brief(pattern)} is listed twice. Each pattern has one role.`,
    fa: `الگوی «${brief(pattern)}» دو بار آمده است. هر الگو یک نقش دارد.`,
  }),
  notionalOfNothing: ({ pattern, of }) => ({
    en: `The notional pattern ${brief(pattern)} follows "${brief(of)}", which is not one of the other patterns. Write its role as, for example, "notional x Dead".`,
    fa: `الگوی فرضی «${brief(pattern)}» از «${brief(of)}» پیروی می‌کند که در میان الگوهای دیگر نیست. نقش آن را مانند «فرضی ${ltr('x Dead')}» بنویسید.`,
  }),
  listTooLong: ({ of, max }) => ({
    en: `The list would have more than ${max} ${of}, which is the limit. Merge patterns that always act together, or make the list in parts.`,
    fa: `فهرست بیش از ${max} ${of === 'rows' ? 'ردیف' : 'الگو'} خواهد داشت که سقف آن است. الگوهایی را که همیشه با هم اثر می‌کنند یکی کنید، یا فهرست را در چند بخش بسازید.`,
  }),
  emptyList: () => ({
    en: 'No pattern has a role that enters a combination.',
    fa: 'هیچ الگویی نقشی ندارد که در ترکیبی بیاید.',
  }),
  partitionIsDead: ({ argument, got, max, units, atLeast }) => ({
    en: `${argument} is ${got}: a wall above ${max} ${UNIT_SYMBOLS[units].load} is dead load, ${atLeast ? `of at least ${atLeast} ${UNIT_SYMBOLS[units].load} of floor` : 'at its true place'}.`,
    fa: `مقدار ${ltr(argument)} برابر ${ltr(got)} است؛ دیوار سنگین‌تر از ${ltr(`${max} ${UNIT_SYMBOLS[units].load}`)} بار مرده است و ${atLeast ? `دست‌کم ${ltr(`${atLeast} ${UNIT_SYMBOLS[units].load}`)} بر کف گرفته می‌شود` : 'در محل واقعی خود وارد می‌شود'}.`,
  }),
  lifeTooShort: ({ argument, got }) => ({
    en: `${argument} is ${got}: the formulas for live, wind and snow load need more than 1 year. For a shorter life, use RPF with the method "table".`,
    fa: `مقدار ${ltr(argument)} برابر ${ltr(got)} است؛ رابطه‌های بار زنده، باد و برف به عمر بیش از یک سال نیاز دارند. برای عمر کوتاه‌تر، ${ltr('RPF')} را با روش ${ltr('table')} به کار ببرید.`,
  }),
  lifePastTable: ({ argument, got, max }) =>
    mustBe(argument, got, `at most ${max} years for the table method`, `در روش جدول حداکثر ${max} سال`),
  tableIsFixed: ({ argument, got }) => ({
    en: `${argument} is ${got}, but the table holds only for the paper's own value. Leave ${argument} out, or use the method "formula".`,
    fa: `مقدار ${ltr(argument)} برابر ${ltr(got)} است، اما جدول تنها برای مقدار خود مقاله اعتبار دارد. آن را حذف کنید یا روش ${ltr('formula')} را به کار ببرید.`,
  }),
  scatterTooWide: ({ argument, got }) =>
    mustBe(
      argument,
      got,
      'small enough for the Gumbel law to have a positive mode (about 2.2)',
      'برای توزیع گامبل کمتر از حدود 2.2',
    ),
  resultNotPositive: ({ argument, got }) => ({
    en: `${argument} is ${got}, which is too short: the equation gives no positive load there.`,
    fa: `مقدار ${ltr(argument)} برابر ${ltr(got)} و بیش از حد کوتاه است؛ رابطه در این مقدار بار مثبتی نمی‌دهد.`,
  }),
  overflow: () => ({
    en: 'The inputs are so large that the result is not a finite number.',
    fa: 'ورودی‌ها چنان بزرگ‌اند که نتیجه عددی متناهی نیست.',
  }),
};

/** Names the argument, what it got and what is allowed. */
export function refusalText(reason: Reason): Text {
  return (REFUSALS[reason.id] as (facts: Reason) => Text)(reason);
}
