import { CLASS_NAMES, type Note, type NoteFacts } from '../engine';
import { type Text, formatNumber, listOf, ltr } from './text';

export const RESEARCH_PROPOSAL: Text = {
  en: 'The service-life factor is a research proposal (Marefat and Tahani), not a code provision.',
  fa: 'ضریب دوره بهره‌برداری پیشنهادی پژوهشی (معرفت و طحانی) است، نه ضابطه آیین‌نامه.',
};

const NOTES: { readonly [Id in keyof NoteFacts]: (facts: NoteFacts[Id]) => Text } = {
  areaTooSmall: ({ threshold }) => ({
    en: `The influence area is too small for a reduction, which begins at about ${threshold}.`,
    fa: `سطح تأثیر برای کاهش کافی نیست؛ کاهش از حدود ${threshold} آغاز می‌شود.`,
  }),
  equationGoverns: () => ({ en: 'The equation sets the factor.', fa: 'ضریب از رابطه به دست می‌آید.' }),
  limitGoverns: ({ loadClass, limit, floors }) => ({
    en: `The ${CLASS_NAMES[loadClass].en} class may not go below ${limit} on ${floors > 1 ? 'two or more floors' : 'one floor'}.`,
    fa: `ضریب گروه ${CLASS_NAMES[loadClass].fa} برای ${floors > 1 ? 'دو طبقه یا بیشتر' : 'یک طبقه'} نباید از ${limit} کمتر شود.`,
  }),
  notReducible: ({ loadClass }) => ({
    en: `Loads of the ${CLASS_NAMES[loadClass].en} class are not reduced.`,
    fa: `بارهای گروه «${CLASS_NAMES[loadClass].fa}» کاهش نمی‌یابند.`,
  }),
  slabCapGoverns: () => ({
    en: "The cap on a one-way slab's area raised the factor.",
    fa: 'محدودیت سطح بارگیر دال یک‌طرفه ضریب را افزایش داده است.',
  }),
  heavyByLoad: ({ L0, heavyAbove }) => ({
    en: `L0 = ${formatNumber(L0)} is above ${heavyAbove}, so the load is heavy.`,
    fa: `بار ${ltr(`L0 = ${formatNumber(L0)}`)} از ${heavyAbove} بیشتر است و سنگین به شمار می‌آید.`,
  }),
  upToTwentyPercent: ({ limit }) => ({
    en: `The exception is read as "up to 20%": no more than the equation gives, and not a flat ${limit}.`,
    fa: `استثنا «تا ۲۰ درصد» برداشت شده است: نه بیش از آنچه رابطه می‌دهد، و نه ضریب ثابت ${limit}.`,
  }),
  partitionsNotReduced: () => ({
    en: "Only the occupancy table's loads may be reduced, so partitions and the like are not.",
    fa: 'تنها بارهای جدول کاربری‌ها کاهش‌پذیرند؛ بار جداکننده‌ها و مانند آن کاهش نمی‌یابد.',
  }),
  classIsAReading: ({ occupancy }) => ({
    en: `The code does not state the class of "${occupancy.name.en}". It is taken as ${CLASS_NAMES[occupancy.class].en}, the safe side.`,
    fa: `آیین‌نامه گروه «${occupancy.name.fa}» را تصریح نکرده است؛ در جهت اطمینان «${CLASS_NAMES[occupancy.class].fa}» گرفته شده است.`,
  }),
  belowMinimum: ({ L0, minimum, occupancy }) => ({
    en: `L0 = ${formatNumber(L0)} is below the table's ${formatNumber(minimum)} for "${occupancy.name.en}".`,
    fa: `بار ${ltr(`L0 = ${formatNumber(L0)}`)} از مقدار جدول برای «${occupancy.name.fa}» (${formatNumber(minimum)}) کمتر است.`,
  }),
  storedGoodsGovern: () => ({
    en: 'This figure is a minimum. The weight of the stored goods governs where it is greater.',
    fa: 'این مقدار حداقل است؛ اگر وزن کالای انبارشده بیشتر باشد، همان حاکم است.',
  }),
  singleSource: ({ occupancy }) => ({
    en: `The load for "${occupancy.name.en}" was found in one source only. Check it against the book.`,
    fa: `بار «${occupancy.name.fa}» تنها در یک منبع دیده شده است. آن را با کتاب تطبیق دهید.`,
  }),
  slabWithoutSpan: () => ({
    en: 'No span is given. If this member is a one-way slab, give it: the span caps the area.',
    fa: 'دهانه داده نشده است. اگر این عضو دال یک‌طرفه است، دهانه را بدهید؛ سطح بارگیر به آن محدود می‌شود.',
  }),
  roofEquationGoverns: () => ({ en: 'The roof equation sets the load.', fa: 'بار از رابطه بام به دست می‌آید.' }),
  roofMinimumGoverns: ({ minimum }) => ({
    en: `A roof load may not be reduced below ${minimum}.`,
    fa: `بار بام نباید به کمتر از ${minimum} کاهش یابد.`,
  }),
  lightRoofStays: ({ minimum }) => ({
    en: `L0 is already below the equation's lower bound of ${minimum}, so it stays as it is.`,
    fa: `بار زنده کاهش‌نیافته از حد پایین رابطه (${minimum}) کمتر است و بدون تغییر می‌ماند.`,
  }),
  roofNotReduced: () => ({
    en: 'The table bars this roof from reduction.',
    fa: 'جدول کاهش بار این بام را مجاز نمی‌داند.',
  }),
  halfAllowed: () => ({ en: 'Every condition for the 0.5 factor holds.', fa: 'همه شرط‌های ضریب 0.5 برقرار است.' }),
  noHalfInAsd: () => ({ en: 'ASD has no 0.5 option.', fa: 'در روش تنش مجاز ضریب 0.5 وجود ندارد.' }),
  noHalfForClass: ({ loadClass }) => ({
    en: `The 0.5 factor is not for the ${CLASS_NAMES[loadClass].en} class.`,
    fa: `ضریب 0.5 برای گروه «${CLASS_NAMES[loadClass].fa}» مجاز نیست.`,
  }),
  noHalfForLoad: ({ L0 }) => ({
    en: `The 0.5 factor needs L0 strictly below ${formatNumber(L0)}.`,
    fa: `ضریب 0.5 تنها برای بار کمتر از ${formatNumber(L0)} مجاز است.`,
  }),
  noHalfAfterReduction: () => ({
    en: 'A load is either reduced or given the 0.5 factor, never both.',
    fa: 'بار زنده یا کاهش می‌یابد یا ضریب 0.5 می‌گیرد، نه هر دو.',
  }),
  eitherOrReading: () => ({
    en: 'The 1392 book does not ban the 0.5 factor on a reduced load. The ban of 1398 is applied, as the safe side.',
    fa: 'ویرایش ۱۳۹۲ ضریب 0.5 را برای بار کاهش‌یافته منع نکرده است؛ در جهت اطمینان، منع ویرایش ۱۳۹۸ اعمال شده است.',
  }),
  halfIsTheUsersChoice: () => ({
    en: 'fL is taken as given. COMPANION tells whether 0.5 is allowed for this load.',
    fa: `ضریب ${ltr('fL')} همان‌گونه که داده شده به کار رفته است. تابع ${ltr('COMPANION')} مجاز بودن 0.5 را بررسی می‌کند.`,
  }),
  concreteListNotCovered: () => ({
    en: '"1392 part9" pairs the 1392 list for steel with a later rule for concrete. The 1392 list for concrete is not covered, and can give more.',
    fa: `مبنای ${ltr('1392 part9')} ترکیب‌های فولاد ویرایش ۱۳۹۲ را با ضابطه‌ای جدیدتر برای بتن همراه می‌کند. ترکیب‌های بتن ویرایش ۱۳۹۲ پوشش داده نشده‌اند و ممکن است اثر بیشتری بدهند.`,
  }),
  verticalIsInE: () => ({
    en: 'No v is given, so E must already hold the vertical part of the earthquake, where the code asks for it.',
    fa: `ضریب ${ltr('v')} داده نشده است؛ پس هر جا آیین‌نامه بخواهد، مؤلفه قائم زلزله باید در خود ${ltr('E')} آمده باشد.`,
  }),
  verticalNotSubtracted: () => ({
    en: 'With "foundation" the vertical earthquake is not subtracted. This is for the soil under a foundation only.',
    fa: `با واژه ${ltr('foundation')} مؤلفه قائم زلزله کم نمی‌شود. این تنها برای خاک زیر پی است.`,
  }),
  verticalTwice: ({ pattern }) => ({
    en: `Both v and the pattern ${pattern} act. That is right only if the pattern does not hold v's share of the dead load too.`,
    fa: `هم ${ltr('v')} و هم الگوی «${pattern}» اثر می‌کنند. این تنها وقتی درست است که سهم ${ltr('v')} از بار مرده در آن الگو نیامده باشد.`,
  }),
  halfLivePattern: ({ patterns, atHeavyLimit, withReduction, limit }) => ({
    en: `The 0.5 on ${listOf(patterns, 'en')} is allowed only for L0 ${atHeavyLimit ? 'up to' : 'below'} ${limit}, outside garages and places of assembly${withReduction ? '' : ', and only if that load is not reduced'}.`,
    fa: `ضریب 0.5 برای «${listOf(patterns, 'fa')}» تنها با بار ${atHeavyLimit ? 'حداکثر' : 'کمتر از'} ${ltr(limit)} و بیرون از پارکینگ و محل اجتماع و ازدحام مجاز است${withReduction ? '' : '، به شرطی که آن بار کاهش نیافته باشد'}.`,
  }),
  patternInNoRow: ({ pattern, needsOrthogonal }) => ({
    en: `The pattern ${pattern} is in no combination: ${needsOrthogonal ? 'a minor pattern needs the basis word "orthogonal"' : 'the load that it goes with is absent'}.`,
    fa: `الگوی «${pattern}» در هیچ ترکیبی نیامده است؛ ${needsOrthogonal ? `الگوی متعامد به واژه ${ltr('orthogonal')} در مبنا نیاز دارد` : 'باری که باید همراه آن بیاید در فهرست نیست'}.`,
  }),
  noPartitionLoad: ({ L0 }) => ({
    en: `A floor with L0 = ${formatNumber(L0)} needs no partition live load.`,
    fa: `کفی با ${ltr(`L0 = ${formatNumber(L0)}`)} به بار زنده جداکننده‌ها نیاز ندارد.`,
  }),
  combinationGoverns: ({ extreme, combination }) => ({
    en: `Combination ${combination} gives the ${extreme === 'max' ? 'maximum' : 'minimum'}.`,
    fa: `ترکیب ${ltr(combination)} ${extreme === 'max' ? 'بیشینه' : 'کمینه'} را می‌دهد.`,
  }),
  routeGoverns: ({ route }) => ({ en: `The best route is "${route.en}".`, fa: `بهترین روش «${route.fa}» است.` }),
  classesSummedApart: () => ({
    en: 'The code does not say how to add mixed occupancies. Each class is summed and reduced apart, by its own area and floors.',
    fa: 'آیین‌نامه روش جمع کاربری‌های مختلف را نگفته است. هر گروه جداگانه و با سطح و تعداد طبقات خودش جمع و کاهش داده می‌شود.',
  }),
  unnamedStorey: () => ({
    en: "This row's storey is blank or 0, which Excel sends alike. All such rows of a member count as one floor.",
    fa: 'طبقه این ردیف خالی یا صفر است و اکسل این دو را یکسان می‌فرستد. همه این ردیف‌های یک عضو، یک طبقه به شمار می‌آیند.',
  }),
  storeysAllZero: () => ({
    en: 'Every storey is blank or 0, so each row counts as a floor of its own. If the rows share one floor, give it a name such as G.',
    fa: 'طبقه همه ردیف‌ها خالی یا صفر است و هر ردیف یک طبقه جدا به شمار آمده است. اگر ردیف‌ها در یک طبقه‌اند، نامی مانند «همکف» بنویسید.',
  }),
  storeysRise: ({ first, next }) => ({
    en: `Storey ${next} comes after storey ${first}. Loads are added in the rows' order. Add bottomup to the basis if the storeys count from the ground, or topdown if from the top.`,
    fa: `طبقه ${ltr(next)} پس از طبقه ${ltr(first)} آمده است. بارها به ترتیب ردیف‌ها جمع شد. اگر شماره طبقات از پایین آغاز می‌شود ${ltr('bottomup')}، و اگر از بالا ${ltr('topdown')} را در مبنای طراحی بنویسید.`,
  }),
  aboutRows: ({ text }) => text,
  noFloorHere: () => ({
    en: 'The area is 0, so there is no floor here and the load from above passes through.',
    fa: 'سطح بارگیر صفر است؛ اینجا کفی نیست و بار طبقات بالاتر به پایین می‌رسد.',
  }),
  roofLeftUnreduced: () => ({
    en: 'Reduction is optional, and this roof is left unreduced.',
    fa: 'کاهش اختیاری است و بار این بام کاهش داده نشده است.',
  }),
  markedNotReducible: () => ({
    en: 'This load is marked as not reducible.',
    fa: 'این بار غیرقابل کاهش اعلام شده است.',
  }),
  looksLikePsf: ({ L0 }) => ({
    en: `No unit is stated, so L0 = ${formatNumber(L0)} is read as kN/m², though it looks like psf. Add psf or kN to the basis.`,
    fa: `واحدی ذکر نشده و ${ltr(`L0 = ${formatNumber(L0)} kN/m²`)} خوانده شد، اما به ${ltr('psf')} می‌ماند. ${ltr('psf')} یا ${ltr('kN')} را در مبنای طراحی بنویسید.`,
  }),
  lightForAFloor: ({ L0, unit }) => ({
    en: `L0 = ${formatNumber(L0)} ${unit} is very light for a floor. Check its unit, or give the use if it is a roof or a partition.`,
    fa: `بار ${ltr(`L0 = ${formatNumber(L0)} ${unit}`)} برای کف بسیار کم است. واحدش را بررسی کنید، یا اگر بام یا جداکننده است در کاربری بنویسید.`,
  }),
  longForASpan: ({ span, unit }) => ({
    en: `A span of ${formatNumber(span)} ${unit} is very long. Check its unit.`,
    fa: `دهانه ${ltr(`${formatNumber(span)} ${unit}`)} بسیار بلند است. واحدش را بررسی کنید.`,
  }),
  largeForAFloor: ({ area, unit }) => ({
    en: `A tributary area of ${formatNumber(area)} ${unit} on one floor is very large. Check its unit and the count of floors.`,
    fa: `سطح بارگیر ${ltr(`${formatNumber(area)} ${unit}`)} در یک طبقه بسیار زیاد است. واحد آن و تعداد طبقات را بررسی کنید.`,
  }),
  researchProposal: () => RESEARCH_PROPOSAL,
  lifeLowersLoad: ({ load, factor }) => ({
    en: `The service-life factor of ${formatNumber(factor)} takes the ${load.en} load below the code's value.`,
    fa: `ضریب دوره بهره‌برداری ${formatNumber(factor)} بار ${load.fa} را از مقدار آیین‌نامه کمتر می‌کند.`,
  }),
  lifeOutsideStudy: ({ years, min, max }) => ({
    en: `A life of ${formatNumber(years)} years is outside the ${min} to ${max} years that the paper studies.`,
    fa: `عمر ${formatNumber(years)} سال بیرون از بازه ${min} تا ${max} سال است که مقاله بررسی کرده است.`,
  }),
  bandEdge: ({ years }) => ({
    en: `${years} years is not "under ${years}", so the next band applies.`,
    fa: `عمر ${years} سال «کمتر از ${years} سال» نیست؛ بازه بعدی به کار می‌رود.`,
  }),
};

export function noteText(note: Note): Text {
  return (NOTES[note.id] as (facts: Note) => Text)(note);
}
