import { type Text, counted } from '../../../i18n/text';

/** The Audit tab. */
export const AUDIT_TAB = {
  noWorkbook: { en: 'Auditing needs a workbook', fa: 'بازبینی به کارپوشه نیاز دارد' },
  useCommand: {
    en: 'The audit, sharing and the self-check are off here. For a saved file, run:',
    fa: 'بازبینی، اشتراک و خودآزمایی اینجا خاموش است. برای فایل ذخیره‌شده این فرمان را اجرا کنید:',
  },
  title: { en: 'Audit the workbook', fa: 'بازبینی کارپوشه' },
  about: {
    en: 'Recalculates every LLR call, and looks for double relief, stale or overtyped values and mixed editions. It changes nothing.',
    fa: 'همه توابع افزونه را دوباره محاسبه می‌کند و کاهش مضاعف، مقدار به‌روزنشده یا دستی و مبنای ناهمسان را می‌یابد. چیزی را تغییر نمی‌دهد.',
  },
  start: { en: 'Run audit', fa: 'اجرای بازبینی' },
  again: { en: 'Run again', fa: 'اجرای دوباره' },
  checking: { en: 'Checking formulas…', fa: 'در حال بررسی فرمول‌ها…' },
  faultsFound: (faults: number): Text => ({ en: `${counted(faults, 'fault')} found.`, fa: `${faults} ایراد یافت شد.` }),
  notAllChecked: (calls: number): Text => ({
    en: `${counted(calls, 'call')} could not be checked and must be checked by hand.`,
    fa: `${calls} فراخوانی بررسی نشد و باید دستی بررسی شود.`,
  }),
  clean: { en: 'Every call was checked, and no fault was found.', fa: 'همه فراخوانی‌ها بررسی شد و ایرادی یافت نشد.' },
  checked: { en: 'Checked', fa: 'بررسی‌شده' },
  faults: { en: 'Faults', fa: 'ایراد' },
  notes: { en: 'Notes', fa: 'یادداشت' },
  back: { en: 'Back to the findings', fa: 'بازگشت به یافته‌ها' },
  chooseFinding: {
    en: "Choose a finding's cell to see its formula, inputs and steps.",
    fa: 'خانه یکی از یافته‌ها را انتخاب کنید تا فرمول، ورودی‌ها و گام‌های آن را ببینید.',
  },
  otherLanguage: {
    en: 'Run the audit again for messages in English.',
    fa: 'برای پیام‌های فارسی، بازبینی را دوباره اجرا کنید.',
  },
} as const;
