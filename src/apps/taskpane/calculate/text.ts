import { type Text, ltr } from '../../../i18n/text';

export const CALCULATE = {
  function: { en: 'Function', fa: 'تابع' },
  arguments: { en: 'Arguments', fa: 'آرگومان‌ها' },
  examples: { en: 'Examples', fa: 'نمونه‌ها' },
  optional: { en: 'optional', fa: 'اختیاری' },
  showChoices: { en: 'Show the choices', fa: 'نمایش گزینه‌ها' },
  typeHint: {
    en: 'Type a value, or a list such as 20; 30; 45.',
    fa: `یک مقدار یا فهرستی مانند ${ltr('20; 30; 45')} بنویسید.`,
  },
  pickHint: {
    en: 'Or select cells in the sheet and press the button beside a field.',
    fa: 'یا خانه‌ها را در کاربرگ انتخاب کنید و دکمه کنار ورودی را بزنید.',
  },
  exampleTable: { en: 'Example table', fa: 'جدول نمونه' },
  result: { en: 'Result', fa: 'نتیجه' },
  steps: { en: 'Steps', fa: 'گام‌های محاسبه' },
  copyFormula: { en: 'Copy the formula', fa: 'کپی فرمول' },
  copyTable: { en: 'Copy the factors', fa: 'کپی جدول ضریب‌ها' },
  exampleTitle: { en: 'Example building', fa: 'ساختمان نمونه' },
  exampleAbout: {
    en: 'A worked building, with live formulas to trace. It goes on new sheets and leaves yours as they are.',
    fa: 'ساختمانی حل‌شده با فرمول‌های قابل ردیابی. در کاربرگ‌های تازه می‌آید و به کاربرگ‌های شما دست نمی‌زند.',
  },
  addExample: { en: 'Add the example building', fa: 'افزودن ساختمان نمونه' },
  exampleNeedsFunctions: {
    en: 'The example is made of LLR formulas, and this Excel has no custom functions to calculate them.',
    fa: 'ساختمان نمونه از فرمول‌های LLR ساخته شده است و این نسخه اکسل توابع سفارشی ندارد.',
  },
} as const satisfies Record<string, Text>;

export const ROLE_FORM = {
  add: { en: 'Add, or paste cells', fa: 'افزودن یا چسباندن' },
  remove: (row: number): Text => ({ en: `Remove pattern ${row}`, fa: `حذف الگوی ${row}` }),
  pick: {
    en: 'Use the selected cells for patterns and roles',
    fa: 'استفاده از خانه‌های انتخاب‌شده برای الگوها و نقش‌ها',
  },
  needsTwoColumns: {
    en: 'Select two columns without their headings: the patterns, and their roles beside them.',
    fa: 'دو ستون را بدون عنوان انتخاب کنید: الگوها، و نقش هر کدام در کنار آن.',
  },
} as const;

export const CHARTS = {
  factor: { en: 'Factor against KLL·AT', fa: `ضریب کاهش بر حسب ${ltr('KLL·AT')}` },
  withLimit: { en: 'with limit', fa: 'با حد پایین' },
  equation: { en: 'equation alone', fa: 'رابطه به‌تنهایی' },
  thisMember: { en: 'this member', fa: 'این عضو' },
  figure1: { en: 'Figure 1: live, wind and snow', fa: 'شکل ۱: بار زنده، باد و برف' },
  figure2: { en: 'Figure 2: earthquake', fa: 'شکل ۲: زلزله' },
  life: { en: 'Service life (years)', fa: 'عمر مفید (سال)' },
  tableSteps: { en: 'Table 1', fa: 'جدول ۱' },
  thisLife: { en: 'this life', fa: 'این عمر' },
  routes: { en: 'Governing magnitude by route', fa: 'اثر حاکم در هر روش' },
  notAllowed: { en: 'not allowed', fa: 'مجاز نیست' },
} as const satisfies Record<string, Text>;

export const pickFor = (name: string): Text => ({
  en: `Use the selected cells for ${name}`,
  fa: `استفاده از خانه‌های انتخاب‌شده برای ${ltr(name)}`,
});

export const unpick = (name: string): Text => ({ en: `Clear ${name}`, fa: `پاک کردن ${ltr(name)}` });

export const tooManyPicked = (most: number): Text => ({
  en: `The calculator previews at most ${most} cells for an argument. Pick fewer, then widen the range in the formula.`,
  fa: `پیش‌نمایش برای هر آرگومان حداکثر ${most} خانه را می‌پذیرد. خانه‌های کمتری انتخاب کنید و سپس محدوده را در فرمول گسترش دهید.`,
});

export const firstRows = (shown: number, rows: number): Text => ({
  en: `The first ${shown} of ${rows} rows.`,
  fa: `${shown} ردیف نخست از ${rows} ردیف.`,
});

export const showStepsOfRow = (row: number): Text => ({
  en: `Show the steps of row ${row}`,
  fa: `نمایش گام‌های ردیف ${row}`,
});

export const resultSize = (rows: number, columns: number): Text => ({
  en: `Spills ${rows} × ${columns}`,
  fa: `${rows} ردیف، ${columns} ستون`,
});

export const exampleAdded = (sheets: readonly string[]): Text => ({
  en: `Added the sheets ${sheets.join(', ')}.`,
  fa: `این کاربرگ‌ها افزوده شد: ${sheets.join('، ')}.`,
});

export function bestRoute(saving: number): Text {
  const figure = (100 * saving).toFixed(1);
  return { en: `Best: saves ${figure}%`, fa: `بهترین: ${figure}٪ صرفه‌جویی` };
}

export const followBasis = (words: string): Text => ({
  en: `Go back to the chosen basis, ${words}`,
  fa: `بازگشت به مبنای انتخاب‌شده، ${ltr(words)}`,
});
