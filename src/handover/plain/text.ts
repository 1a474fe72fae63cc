import { type Text, ltr, untranslated } from '../../i18n/text';

/** The headings of a plain workbook's steps. */
export const STEP_LABELS = {
  use: { en: 'Use, checked', fa: 'کاربری کنترل‌شده' },
  namedLoad: { en: 'Use named in the load column', fa: 'کاربری آمده در ستون بار' },
  L0: { en: 'L0, checked', fa: 'بار زنده کنترل‌شده' },
  namedClass: { en: 'Class by name', fa: 'گروه از روی نام' },
  class: { en: 'Class, allowing for a heavy load', fa: 'گروه با توجه به بار سنگین' },
  AT: { en: 'AT, checked', fa: 'سطح بارگیر کنترل‌شده' },
  KLL: { en: 'KLL, checked', fa: 'ضریب موقعیت کنترل‌شده' },
  floors: { en: 'Floors, checked', fa: 'تعداد طبقات کنترل‌شده' },
  span: { en: 'Span, checked', fa: 'دهانه کنترل‌شده' },
  isSlab: { en: 'One-way slab?', fa: 'دال یک‌طرفه؟' },
  countedArea: { en: 'Area that counts', fa: 'سطح بارگیر مجاز' },
  influenceArea: untranslated(ltr('KLL·AT')),
  areaFactor: { en: 'Factor from area', fa: 'ضریب از روی سطح' },
  limit: { en: 'Limit for the class', fa: 'حد پایین گروه' },
  uncappedFactor: { en: 'Factor without the slab cap', fa: 'ضریب بدون محدودیت دال' },
  roofLeast: { en: 'Roof: lower bound', fa: 'بام: حد پایین بار' },
  roofAreaFactor: { en: 'Roof: R1', fa: `بام: ${ltr('R1')}` },
  slopeInPercent: { en: 'Roof: slope in percent', fa: 'بام: شیب به درصد' },
  slope: { en: 'Roof: steepness', fa: 'بام: معیار شیب' },
  rise: { en: 'Roof: steepness of the arch', fa: 'بام: معیار شیب قوس' },
  steepness: { en: 'Roof: steepness used', fa: 'بام: معیار شیب به‌کاررفته' },
  roofSlopeFactor: { en: 'Roof: R2', fa: `بام: ${ltr('R2')}` },
  roofLoad: { en: 'Roof: Lr', fa: 'بام: بار کاهش‌یافته' },
  unused: { en: 'An unused cell is bad?', fa: 'خانه بی‌اثر ناخوانا؟' },
  chosenFactor: { en: 'Factor, floor or roof', fa: 'ضریب کف یا بام' },
  reducible: { en: 'Reducible (1 = yes)', fa: 'قابل کاهش (۱ = بله)' },
  note: { en: 'Doubts and remarks when written', fa: 'تردیدها و نکته‌ها هنگام ساخت' },
  place: { en: 'Place when written', fa: 'جای سطر هنگام ساخت' },
  writtenMember: { en: 'Member when written', fa: 'عضو هنگام ساخت' },
  writtenStorey: { en: 'Storey when written', fa: 'طبقه هنگام ساخت' },
  writtenSupport: { en: 'Support when written', fa: 'تکیه‌گاه هنگام ساخت' },
  storey: { en: 'Number given to this floor', fa: 'شماره داده‌شده به این طبقه' },
  namedFloors: { en: "Floors in the storey's name", fa: 'تعداد طبقات در نام طبقه' },
  partitionSum: { en: 'Partitions, added up', fa: 'مجموع بار جداکننده' },
  deadSum: { en: 'Dead loads, added up', fa: 'مجموع بارهای مرده' },
  partitionLoad: { en: 'Partitions, checked', fa: 'بار جداکننده کنترل‌شده' },
  deadLoad: { en: 'Dead load, checked', fa: 'بار مرده کنترل‌شده' },
  selfWeight: { en: 'Self weight, checked', fa: 'وزن عضو کنترل‌شده' },
  ownForce: { en: "This row's force", fa: 'نیروی همین سطر' },
  fixedForce: { en: 'Never reduced: force so far', fa: 'بدون کاهش: مجموع نیرو' },
  roofForce: { en: 'Roofs: force so far', fa: 'بام: مجموع نیرو' },
  floorForce: { en: 'All classes: reduced force', fa: 'همه گروه‌ها: نیروی کاهش‌یافته' },
  deadForce: { en: 'Dead: force so far', fa: 'بار مرده: مجموع نیرو' },
  check: { en: 'Row number, or 0 if cells were moved', fa: 'شماره سطر، یا صفر پس از جابه‌جایی' },
} as const satisfies Record<string, Text>;

/** The steps that a takedown has for each class. */
export const CLASS_STEP_LABELS = {
  area: { en: 'area so far', fa: 'مجموع سطح' },
  force: { en: 'force so far', fa: 'مجموع نیرو' },
  last: { en: 'last floor', fa: 'آخرین طبقه' },
  first: { en: 'first floor', fa: 'نخستین طبقه' },
  factor: { en: 'factor', fa: 'ضریب' },
} as const satisfies Record<string, Text>;

/** What a plain workbook's message column says. Each stands in a formula, so it has at most 255 letters. */
export const PLAIN_MESSAGES = {
  use: {
    en: 'The use is not a known name: pick one from the list.',
    fa: 'کاربری شناخته‌شده نیست؛ از فهرست انتخاب کنید.',
  },
  L0: {
    en: "L0 must be a load in this sheet's units, or an occupancy that has a table load.",
    fa: 'بار زنده باید عددی با واحد همین کاربرگ باشد، یا کاربری‌ای که در جدول بار دارد.',
  },
  AT: { en: 'The area must be a number above 0.', fa: 'سطح بارگیر باید عددی بزرگ‌تر از صفر باشد.' },
  KLL: {
    en: 'KLL must be a number in the range of the table, or a member type from the list.',
    fa: 'نوع عضو باید از فهرست باشد، یا عددی در بازه جدول.',
  },
  floors: { en: 'Floors must be a whole number, 1 or more.', fa: 'تعداد طبقات باید عددی صحیح و دست‌کم یک باشد.' },
  span: { en: 'The span must be a number above 0.', fa: 'دهانه باید عددی بزرگ‌تر از صفر باشد.' },
  needsSpan: { en: 'A one-way slab needs its span.', fa: 'دال یک‌طرفه به دهانه نیاز دارد.' },
  roof: {
    en: 'This load is too heavy for the roof rule, or the row names both a roof and a floor.',
    fa: 'این بار برای ضابطه بام زیاد است، یا در این سطر هم بام آمده و هم کف.',
  },
  slope: {
    en: "The slope must be a plain number, 0 or more, in this column's unit.",
    fa: 'شیب باید عددی نامنفی با واحد همین ستون باشد.',
  },
  unused: {
    en: 'A cell that this row does not use holds something unreadable: clear it.',
    fa: 'یکی از خانه‌های بی‌اثر این سطر مقدار ناخوانا دارد؛ آن را پاک کنید.',
  },
  belowMinimum: {
    en: "Warning: L0 is below the table's minimum for this use.",
    fa: 'هشدار: بار زنده از حداقل جدول برای این کاربری کمتر است.',
  },
  takedownKLL: {
    en: 'KLL must be a number in the range of the table, or a member type from the list other than a one-way slab.',
    fa: 'نوع عضو باید از فهرست (جز دال یک‌طرفه) باشد، یا عددی در بازه جدول.',
  },
  takedownAT: {
    en: 'The area must be a number: 0 where there is no floor.',
    fa: 'سطح بارگیر باید عدد باشد؛ جایی که کف نیست صفر بنویسید.',
  },
  moreInName: {
    en: "Warning: the count in the storey's name is used, since it is greater than Floors.",
    fa: 'هشدار: تعدادِ آمده در نام طبقه به کار رفت، چون از ستون تعداد طبقات بیشتر است.',
  },
  reducible: {
    en: 'Reducible must be yes, no or blank.',
    fa: 'در ستون «قابل کاهش» بنویسید بله یا خیر، یا آن را خالی بگذارید.',
  },
  otherLoad: {
    en: "A partition load or a dead load must be blank, or a load in this sheet's units.",
    fa: 'بار جداکننده و بار مرده باید خالی باشند، یا عددی با واحد همین کاربرگ.',
  },
  selfWeight: {
    en: 'Self weight must be blank, or a force above 0.',
    fa: 'وزن عضو باید خالی باشد، یا نیرویی بزرگ‌تر از صفر.',
  },
  noPlace: {
    en: `Mend the row's place in the building, and run llr takedown again.`,
    fa: `جای این سطر را در ساختمان اصلاح و ${ltr('llr takedown')} را دوباره اجرا کنید.`,
  },
  scheduleMoved: {
    en: 'Cells of this row were shifted or cut, or its grey steps are missing. Undo that: insert, move and copy only whole rows.',
    fa: 'خانه‌هایی از این سطر جابه‌جا شده‌اند یا گام‌های خاکستری آن نیست. آن را برگردانید و فقط سطر کامل را درج، جابه‌جا یا کپی کنید.',
  },
  takedownMoved: {
    en: 'A member or storey was renamed, or rows or cells were added, removed, moved or sorted. Undo that, or save and run llr takedown on this file.',
    fa: `نام عضو یا طبقه‌ای عوض شده، یا سطرها و خانه‌ها افزوده، حذف، جابه‌جا یا مرتب شده‌اند. آن را برگردانید، یا فایل را ذخیره و ${ltr('llr takedown')} را روی آن اجرا کنید.`,
  },
  badRowAbove: {
    en: 'A row above this one in the building is bad, so the load from above is not known.',
    fa: 'یکی از سطرهایی که بارش به این سطر می‌رسد خطا دارد؛ پس بار طبقات بالاتر معلوم نیست.',
  },
} as const satisfies Record<string, Text>;

export const PLAIN = {
  sheets: {
    schedule: { en: 'Schedule', fa: 'جدول اعضا' },
    takedown: { en: 'Takedown', fa: 'بار تجمعی ستون' },
    code: { en: 'Constants', fa: 'ثابت‌ها' },
  },
  titles: {
    schedule: { en: 'Live load reduction', fa: 'کاهش بار زنده' },
    takedown: { en: 'Live load takedown', fa: 'بار زنده تجمعی ستون‌ها' },
  },
  subtitle: (edition: Text, unit: string, source: string): Text => ({
    en: `${edition.en}, ${unit}. From ${source}. Edit the yellow cells; the grey columns show each step.`,
    fa: `${edition.fa}، ${ltr(unit)}. از ${ltr(source)}. خانه‌های زرد ورودی‌اند و ستون‌های خاکستری گام‌های محاسبه.`,
  }),
  tooManyJoins: (row: number, most: number): Text => ({
    en: `More than ${most} members sit on row ${row}, which no formula can add. Write a .csv or an .html instead.`,
    fa: `بیش از ${most} عضو روی سطر ${row} نشسته‌اند و هیچ فرمولی آن‌ها را جمع نمی‌زند. خروجی ${ltr('.csv')} یا ${ltr('.html')} بگیرید.`,
  }),
  disagrees: (row: number): Text => ({
    en: `The workbook's formulas would not match the calculation in row ${row}, so nothing was written. This is a fault in LLR: please report it.`,
    fa: `فرمول‌های فایل در سطر ${row} با محاسبه نمی‌خوانند، پس چیزی نوشته نشد. این خطای برنامه است؛ لطفاً آن را گزارش کنید.`,
  }),
} as const;
