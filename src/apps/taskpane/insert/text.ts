import { type Text, ltr } from '../../../i18n/text';
import { isolated } from '../shell/text';

export const INSERT = {
  name: { en: 'Insert name', fa: 'درج نام' },
  value: { en: 'Insert value', fa: 'درج مقدار' },
  formula: { en: 'Insert formula', fa: 'درج فرمول' },
  replaceTitle: { en: 'Replace what is there?', fa: 'محتوای فعلی جایگزین شود؟' },
  replace: { en: 'Replace', fa: 'جایگزینی' },
  valuesTitle: { en: 'Insert values instead?', fa: 'به جای فرمول، مقدار درج شود؟' },
  valuesText: {
    en: 'This Excel has no custom functions, so the formula would show #NAME?. Values will not follow later changes to the inputs.',
    fa: `این نسخه اکسل توابع سفارشی ندارد و فرمول خطای ${ltr('#NAME?')} می‌دهد. مقدارها با تغییر ورودی‌ها به‌روز نمی‌شوند.`,
  },
  values: { en: 'Insert values', fa: 'درج مقدارها' },
  offSheet: {
    en: 'The result would run off the edge of the sheet. Select another cell.',
    fa: 'نتیجه از لبه کاربرگ بیرون می‌زند. خانه دیگری را انتخاب کنید.',
  },
} as const satisfies Record<string, Text>;

export const inserted = (address: string): Text => ({
  en: `Inserted at ${address}.`,
  fa: `در ${isolated(address)} درج شد.`,
});

export const cellIsFilled = (address: string): Text => ({
  en: `${address} is not empty. Undo may not bring it back.`,
  fa: `خانه ${isolated(address)} خالی نیست. ممکن است محتوای آن با Undo بازنگردد.`,
});

export const areaIsFilled = (address: string, count: number, first: string): Text => ({
  en: `The result needs ${address}, where ${count === 1 ? `${first} is` : `${count} cells from ${first} are`} not empty. Undo may not bring ${count === 1 ? 'it' : 'them'} back.`,
  fa: `نتیجه محدوده ${isolated(address)} را می‌گیرد که ${count} خانه آن، از ${ltr(first)}، پر است. ممکن است محتوای فعلی با Undo بازنگردد.`,
});

export const coversItsInput = (address: string): Text => ({
  en: `The result would cover its own input, ${address}. Select a free cell, then insert again.`,
  fa: `نتیجه روی ورودی خودش (${isolated(address)}) می‌افتد. خانه‌ای خالی انتخاب و دوباره درج کنید.`,
});

export const coversSpill = (anchor: string): Text => ({
  en: `The formula in ${anchor} spills into this place. Select a free cell, then insert again.`,
  fa: `فرمول خانه ${ltr(anchor)} در این محدوده سرریز می‌کند. خانه‌ای خالی انتخاب و دوباره درج کنید.`,
});

export const spillsInTable = (table: string): Text => ({
  en: `A result of several cells cannot spill inside the table ${table}. Select a cell outside it.`,
  fa: `نتیجه چندخانه‌ای نمی‌تواند درون جدول «${table}» سرریز کند. خانه‌ای بیرون از آن انتخاب کنید.`,
});

export const textTooLong = (most: number): Text => ({
  en: `Excel allows at most ${most} characters of text in a formula. Put the text in a cell and pick that cell.`,
  fa: `اکسل در فرمول حداکثر ${most} نویسه متن می‌پذیرد. متن را در خانه‌ای بنویسید و آن خانه را انتخاب کنید.`,
});

export const formulaTooLong = (most: number): Text => ({
  en: `Excel allows at most ${most} characters in a formula. Put the lists in cells and pick those cells.`,
  fa: `اکسل در فرمول حداکثر ${most} نویسه می‌پذیرد. فهرست‌ها را در خانه‌ها بنویسید و آن‌ها را انتخاب کنید.`,
});
