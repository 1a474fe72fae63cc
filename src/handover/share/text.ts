import { type Text, count, counted, ltr } from '../../i18n/text';

/** Why a result was left as a value. */
export const FROZEN = {
  noPlainForm: (name: string): Text => ({
    en: `${name} has no plain formula.`,
    fa: `تابع ${ltr(name)} معادل ساده ندارد.`,
  }),
  ownV: {
    en: 'RPF has no plain formula where V is given.',
    fa: `تابع ${ltr('RPF')} با ضریب تغییرات دلخواه معادل ساده ندارد.`,
  },
  wholeRange: {
    en: 'It uses a range of results as a whole. Put the call in cells of its own, and refer to those.',
    fa: 'مجموعه‌ای از نتایج را یک‌جا به کار می‌برد. تابع را در خانه‌های جداگانه بنویسید و به آن‌ها ارجاع دهید.',
  },
  hidden: {
    en: 'The call stands in a LET, a LAMBDA or a name that cannot be rewritten.',
    fa: `تابع درون ${ltr('LET')}، ${ltr('LAMBDA')} یا نامی است که بازنویسی نمی‌شود.`,
  },
  tooLong: (limit: number): Text => ({
    en: `As a plain formula it would pass Excel's limit of ${count(limit)} characters. Give each call or long argument a cell of its own.`,
    fa: `فرمول ساده آن از سقف ${count(limit)} نویسه اکسل می‌گذرد. هر تابع یا آرگومان بلند را در خانه‌ای جدا بنویسید.`,
  }),
  tooDeep: (limit: number): Text => ({
    en: `As a plain formula it would pass Excel's limit of ${limit} nested functions.`,
    fa: `فرمول ساده آن از سقف ${limit} تابع تودرتوی اکسل می‌گذرد.`,
  }),
  differs: {
    en: 'A plain formula would not give the same result. It cannot read a number typed as text, such as ۲/۵ or 30°.',
    fa: `فرمول ساده همین نتیجه را نمی‌دهد. عددی را که به صورت متن نوشته شده، مانند ۲/۵ یا ${ltr('30°')}، نمی‌خواند.`,
  },
  readsResults: (cell: string): Text => ({
    en: `It depends on ${cell}, which needs the add-in.`,
    fa: `به ${ltr(cell)} وابسته است که به افزونه نیاز دارد.`,
  }),
  readsOriginal: (cell: string): Text => ({
    en: `It depends on ${cell}, which reads the original sheet and would not follow the copy.`,
    fa: `به ${ltr(cell)} وابسته است که از کاربرگ اصلی می‌خواند و از رونوشت پیروی نمی‌کند.`,
  }),
} as const;

/** Share without the add-in: its part of the pane, and the sheets that it adds. */
export const SHARE = {
  title: { en: 'Share without the add-in', fa: 'اشتراک بدون افزونه' },
  about: {
    en: 'Copies the current sheet with REDUCE, FACTOR, KLL, ROOF and RPF as plain Excel formulas. Other LLR results become marked values.',
    fa: 'از کاربرگ جاری رونوشتی می‌سازد که در آن توابع کاهش بار، ضریب عضو، بام و ضریب دوره بهره‌برداری فرمول ساده اکسل‌اند. دیگر نتایج به مقدار ثابتِ نشان‌دار تبدیل می‌شوند.',
  },
  start: { en: 'Make a plain copy', fa: 'ساخت رونوشت ساده' },
  needsFunctions: {
    en: 'This is off here: it needs an Excel in which LLR formulas calculate.',
    fa: 'اینجا خاموش است؛ به نسخه‌ای از اکسل نیاز دارد که فرمول‌های افزونه در آن محاسبه شوند.',
  },
  converting: { en: 'Rewriting formulas…', fa: 'در حال بازنویسی فرمول‌ها…' },
  nothing: (sheet: string): Text => ({
    en: `Nothing on "${sheet}" needs the add-in, so no copy was made.`,
    fa: `چیزی در «${sheet}» به افزونه نیاز ندارد؛ رونوشتی ساخته نشد.`,
  }),
  tooMany: (cells: number, limit: number): Text => ({
    en: `This sheet has ${count(cells)} cells to rewrite, and the limit is ${count(limit)}. For a large table, "llr schedule --out" writes a plain workbook.`,
    fa: `این کاربرگ ${count(cells)} خانه برای بازنویسی دارد و سقف ${count(limit)} است. برای جدول بزرگ، فرمان ${ltr('llr schedule --out')} کارپوشه زنده می‌سازد.`,
  }),
  notCurrent: (cell: string): Text => ({
    en: `${cell} does not show what its inputs give, or is still calculating. Recalculate the workbook, then try again.`,
    fa: `خانه ${ltr(cell)} با ورودی‌هایش نمی‌خواند یا هنوز در حال محاسبه است. کارپوشه را دوباره محاسبه و سپس تلاش کنید.`,
  }),
  isProtected: (sheet: string): Text => ({
    en: `"${sheet}" is protected, so no copy was made. Unprotect it, then try again.`,
    fa: `کاربرگ «${sheet}» محافظت‌شده است و رونوشتی ساخته نشد. محافظت را بردارید و دوباره تلاش کنید.`,
  }),
  miswritten: (cell: string): Text => ({
    en: `${cell} does not hold what it should, so the copy cannot be trusted. If the original has a filter, clear it and try again.`,
    fa: `محتوای خانه ${ltr(cell)} آن نیست که باید باشد؛ به این رونوشت اعتماد نکنید. اگر کاربرگ اصلی فیلتر دارد، آن را بردارید و دوباره تلاش کنید.`,
  }),
  sheetsChanged: {
    en: "The workbook's sheets changed meanwhile, so no copy was made. Try again.",
    fa: 'کاربرگ‌ها در این میان تغییر کردند و رونوشتی ساخته نشد. دوباره تلاش کنید.',
  },
  tally: (converted: number, frozen: number): Text => ({
    en: `${counted(converted, 'cell')} converted to plain formulas, ${count(frozen)} frozen as values.`,
    fa: `${count(converted)} خانه به فرمول ساده و ${count(frozen)} خانه به مقدار ثابت تبدیل شد.`,
  }),
  converted: { en: 'Converted', fa: 'فرمول ساده' },
  frozen: { en: 'Frozen', fa: 'مقدار ثابت' },
  frozenMeans: {
    en: 'Frozen cells are shaded orange. They do not follow their inputs, so after an edit neither they nor what reads them can be trusted.',
    fa: 'خانه‌های ثابت نارنجی‌اند. این خانه‌ها از ورودی‌ها پیروی نمی‌کنند؛ پس از هر ویرایش، به آن‌ها و هر چه از آن‌ها می‌خواند اعتماد نکنید.',
  },
  convertedMeans: (constants: string): Text => ({
    en: `Converted cells follow their inputs, and need the sheet "${constants}". A bad input or a changed basis gives an error.`,
    fa: `فرمول‌های ساده از ورودی‌ها پیروی می‌کنند و به کاربرگ «${constants}» نیاز دارند. ورودی نادرست یا تغییر مبنای طراحی خطا می‌دهد.`,
  }),
  copyName: { en: 'plain', fa: 'ساده' },
  notesName: { en: 'Copy notes', fa: 'یادداشت رونوشت' },
  notesTitle: (copy: string, source: string): Text => ({
    en: `"${copy}" is a copy of "${source}" that needs no add-in`,
    fa: `«${copy}» رونوشت «${source}» است و به افزونه نیاز ندارد`,
  }),
  notesHeadings: [
    { en: 'Cells', fa: 'خانه‌ها' },
    { en: 'Now', fa: 'وضعیت' },
    { en: 'Original formula', fa: 'فرمول اصلی' },
    { en: 'Why', fa: 'علت' },
  ],
} as const;
