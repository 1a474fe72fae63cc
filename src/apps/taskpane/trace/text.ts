import { type Text, ltr } from '../../../i18n/text';
import { isolated } from '../shell/text';

export const TRACE = {
  refresh: { en: 'Refresh', fa: 'به‌روزرسانی' },
  copy: { en: 'Copy as text', fa: 'کپی به صورت متن' },
  reading: { en: 'Reading the cell…', fa: 'در حال خواندن خانه…' },
  inputs: { en: 'Inputs', fa: 'ورودی‌ها' },
  steps: { en: 'Steps', fa: 'گام‌های محاسبه' },
  nested: { en: 'Nested call', fa: 'تابع تودرتو' },
  blank: { en: 'blank', fa: 'خالی' },
  severalCells: { en: 'several cells', fa: 'چند خانه' },
  typed: { en: 'in the formula', fa: 'در خود فرمول' },
  unknown: { en: 'not known', fa: 'نامعلوم' },
  caught: {
    en: 'Some arguments were taken from Excel as it recalculated this cell.',
    fa: 'برخی آرگومان‌ها هنگام محاسبه دوباره این خانه از خود اکسل گرفته شده است.',
  },
  noSteps: {
    en: 'No steps are shown, because an input is not known.',
    fa: 'چون یکی از ورودی‌ها نامعلوم است، گامی نمایش داده نمی‌شود.',
  },
  nothingCalculated: {
    en: 'Nothing is calculated for this cell: it is a heading, a table entry or a spare row.',
    fa: 'برای این خانه محاسبه‌ای انجام نشده است: عنوان، مقدار جدول یا ردیف خالی است.',
  },
  matches: { en: 'The cell matches a fresh calculation.', fa: 'مقدار خانه با محاسبه تازه یکی است.' },
  sameError: { en: 'A fresh calculation gives the same error.', fa: 'محاسبه تازه نیز همین خطا را می‌دهد.' },
  rightByHand: {
    en: 'This hand-written reduction is not below what the code requires.',
    fa: 'این کاهش دست‌نویس کمتر از مقدار لازم آیین‌نامه نیست.',
  },
  required: { en: 'What the code requires', fa: 'مقدار لازم طبق آیین‌نامه' },
  stepTowards: { en: 'A step towards', fa: 'گامی به سوی' },
  emptyCell: { en: 'This cell is empty', fa: 'این خانه خالی است' },
  typedValue: { en: 'This value was typed in', fa: 'این مقدار دستی وارد شده است' },
  noCall: { en: 'This formula has no LLR function', fa: 'این فرمول تابع LLR ندارد' },
  selectACell: {
    en: 'Select a cell with an LLR formula or a hand-written reduction to see its inputs, steps and clauses.',
    fa: 'خانه‌ای با فرمول LLR یا کاهش دست‌نویس را انتخاب کنید تا ورودی‌ها، گام‌ها و بندهای آن را ببینید.',
  },
  noWorkbook: { en: 'Tracing needs a workbook', fa: 'ردیابی به کارپوشه نیاز دارد' },
  useCalculate: {
    en: 'The Calculate tab shows the same steps for any values that you type.',
    fa: 'بخش «محاسبه» همین گام‌ها را برای هر مقداری که بنویسید نشان می‌دهد.',
  },
  cannotRead: { en: 'The cell could not be read', fa: 'خانه خوانده نشد' },
  spilledFrom: { en: 'Spilled from', fa: 'سرریز از' },
} as const satisfies Record<string, Text>;

/** What the tab does only on request, and why. */
export const OFFERS = {
  recalculate: {
    label: { en: 'Recalculate this cell', fa: 'محاسبه دوباره این خانه' },
    cost: {
      en: 'Excel can supply the missing inputs by recalculating this cell. That may empty the Undo list.',
      fa: `اکسل می‌تواند با محاسبه دوباره این خانه ورودی‌های نامعلوم را بدهد. این کار ممکن است فهرست ${ltr('Undo')} را خالی کند.`,
    },
  },
  readAll: {
    label: { en: 'Read the workbook', fa: 'خواندن کارپوشه' },
    cost: {
      en: 'To judge this as a hand-written reduction, the whole workbook must be read, and it is large.',
      fa: 'برای سنجیدن این فرمول به عنوان کاهش دست‌نویس باید همه کارپوشه خوانده شود، که بزرگ است.',
    },
  },
} as const;

export const differs = (fresh: string): Text => ({
  en: `The cell does not match a fresh calculation, which gives ${fresh}. Recalculate the workbook, then refresh.`,
  fa: `مقدار خانه با محاسبه تازه (${ltr(fresh)}) یکی نیست. کارپوشه را دوباره محاسبه و سپس به‌روزرسانی کنید.`,
});

export const notChecked = (why: Text): Text => ({
  en: `The cell could not be checked. ${why.en}`,
  fa: `مقدار خانه بررسی نشد. ${why.fa}`,
});

export const firstOfSeveral = (count: number): Text => ({
  en: `The formula uses ${count} cells of this result. These are the steps of the first.`,
  fa: `فرمول از ${count} خانه این نتیجه استفاده می‌کند. گام‌های نخستین آن‌ها در زیر آمده است.`,
});

export const backTo = (address: string): Text => ({ en: `Back to ${address}`, fa: `بازگشت به ${isolated(address)}` });
