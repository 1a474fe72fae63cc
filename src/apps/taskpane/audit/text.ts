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
    en: 'Recalculates every LLR call and hand-written reduction, and looks for loads that are too low, double relief and stale values. It changes nothing.',
    fa: 'توابع افزونه و کاهش‌های دست‌نویس را دوباره محاسبه می‌کند و بار کمتر از حد مجاز، کاهش مضاعف و مقدار به‌روزنشده را می‌یابد. چیزی را تغییر نمی‌دهد.',
  },
  start: { en: 'Run audit', fa: 'اجرای بازبینی' },
  again: { en: 'Run again', fa: 'اجرای دوباره' },
  checking: { en: 'Checking formulas…', fa: 'در حال بررسی فرمول‌ها…' },
  faultsFound: (faults: number): Text => ({ en: `${counted(faults, 'fault')} found.`, fa: `${faults} ایراد یافت شد.` }),
  notAllChecked: (calls: number): Text => ({
    en: `${counted(calls, 'calculation')} could not be checked and must be checked by hand.`,
    fa: `${calls} محاسبه بررسی نشد و باید دستی بررسی شود.`,
  }),
  clean: {
    en: 'Every calculation that was found was checked, and none has a fault.',
    fa: 'همه محاسبه‌های یافت‌شده بررسی شد و ایرادی یافت نشد.',
  },
  checked: { en: 'Checked', fa: 'بررسی‌شده' },
  faults: { en: 'Faults', fa: 'ایراد' },
  notes: { en: 'Notes', fa: 'یادداشت' },
  byChosenBasis: {
    en: 'Judge hand-written formulas by the chosen basis',
    fa: 'سنجش فرمول‌های دست‌نویس با مبنای انتخاب‌شده',
  },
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
