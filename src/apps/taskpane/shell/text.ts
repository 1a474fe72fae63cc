import type { Method } from '../../../engine';
import { type Text, ltr } from '../../../i18n/text';

/** An address inside a Persian sentence. Marks alone cannot hold it together where the sheet's name is Persian too. */
export const isolated = (address: string): string => `\u2066${address}\u2069`;

/** The pane's frame, and the controls that its tabs share. */
export const PANE = {
  title: { en: 'LLR: live load reduction', fa: 'کاهش بار زنده' },
  sections: { en: 'Sections', fa: 'بخش‌ها' },
  members: { en: 'Members', fa: 'اعضا' },
  exceptions: { en: 'Exceptions', fa: 'استثناها' },
  calculate: { en: 'Calculate', fa: 'محاسبه' },
  trace: { en: 'Trace', fa: 'ردیابی' },
  toDark: { en: 'Switch to the dark theme', fa: 'تغییر به پوسته تیره' },
  toLight: { en: 'Switch to the light theme', fa: 'تغییر به پوسته روشن' },
  basis: { en: 'Design basis', fa: 'مبنای طراحی' },
  edition: { en: 'Edition', fa: 'ویرایش' },
  units: { en: 'Units', fa: 'واحد' },
  method: { en: 'Method', fa: 'روش' },
  part9: {
    en: "Concrete: Part 9's rule for the 0.5 on L (part9)",
    fa: `سازه بتنی: ضریب ۰٫۵ بار زنده طبق مبحث نهم ${ltr('(part9)')}`,
  },
  basisScope: {
    en: 'This shapes the lookups here and the formulas that you insert. It never changes a cell.',
    fa: 'این انتخاب تنها بر جدول‌های این پنجره و فرمول‌هایی که درج می‌کنید اثر دارد و مقدار هیچ خانه‌ای را تغییر نمی‌دهد.',
  },
  loading: { en: 'Loading…', fa: 'در حال بارگذاری…' },
  cannotShow: { en: 'This part could not be shown', fa: 'این بخش نمایش داده نشد' },
  tryAgain: { en: 'Try again', fa: 'تلاش دوباره' },
  reload: { en: 'Reload', fa: 'بارگذاری دوباره' },
  offline: { en: 'needs no network and no add-in.', fa: 'به شبکه و افزونه نیاز ندارد.' },
  dismiss: { en: 'Dismiss', fa: 'بستن' },
  cancel: { en: 'Cancel', fa: 'انصراف' },
  clearSearch: { en: 'Clear the search', fa: 'پاک کردن جست‌وجو' },
  noMatch: { en: 'Nothing matches', fa: 'چیزی یافت نشد' },
  noMatchHint: {
    en: 'Try a shorter word, in English or Persian.',
    fa: 'واژه کوتاه‌تری را به فارسی یا انگلیسی امتحان کنید.',
  },
  copied: { en: 'Copied to the clipboard.', fa: 'کپی شد.' },
  cannotCopy: {
    en: 'The clipboard is blocked here. Select the text and copy it by hand.',
    fa: 'دسترسی به کلیپ‌بورد بسته است. متن را انتخاب و دستی کپی کنید.',
  },
} as const satisfies Record<string, Text>;

export const LANGUAGE_NAMES: Text = { en: 'English', fa: 'فارسی' };

export const METHOD_NAMES: Readonly<Record<Method, Text>> = {
  LRFD: { en: 'Strength (LRFD)', fa: 'ضرایب بار و مقاومت (LRFD)' },
  ASD: { en: 'Allowable (ASD)', fa: 'تنش مجاز (ASD)' },
};

/** Why part of the pane is off. */
export const HOST_LIMITS = {
  notInExcel: {
    en: 'No workbook is open here, so inserting and tracing are off. Lookups and the calculator work.',
    fa: 'اینجا کارپوشه‌ای باز نیست؛ درج و ردیابی خاموش است. جدول‌ها و محاسبه کار می‌کنند.',
  },
  officeJs: {
    en: 'Office.js did not load, so LLR formulas, inserting and tracing are off. Check the connection and reload. Lookups and the calculator work.',
    fa: `کتابخانه ${ltr('Office.js')} بارگذاری نشد؛ فرمول‌ها، درج و ردیابی خاموش است. اتصال اینترنت را بررسی و دوباره بارگذاری کنید. جدول‌ها و محاسبه کار می‌کنند.`,
  },
  notReady: {
    en: 'Excel has not answered yet, so inserting and tracing are off for now. Lookups and the calculator work.',
    fa: 'اکسل هنوز پاسخ نداده است؛ درج و ردیابی فعلاً خاموش است. جدول‌ها و محاسبه کار می‌کنند.',
  },
  oldExcel: {
    en: 'This Excel is too old for inserting and tracing. Lookups and the calculator work.',
    fa: 'این نسخه اکسل برای درج و ردیابی قدیمی است. جدول‌ها و محاسبه کار می‌کنند.',
  },
  noFunctions: {
    en: 'This Excel has no custom functions, so LLR formulas cannot calculate. You can still insert values.',
    fa: 'این نسخه اکسل توابع سفارشی ندارد و فرمول‌های LLR محاسبه نمی‌شوند. درج مقدار همچنان ممکن است.',
  },
} as const satisfies Record<string, Text>;

/** What to do about each fault of a workbook. */
export const FAULTS = {
  editMode: () => ({
    en: 'A cell is being edited. Press Enter or Esc in the sheet, then try again.',
    fa: 'خانه‌ای در حال ویرایش است. در کاربرگ Enter یا Esc را بزنید و دوباره تلاش کنید.',
  }),
  protected: () => ({
    en: 'The sheet or the workbook is protected. Unprotect it, or choose another place.',
    fa: 'کاربرگ یا کارپوشه محافظت‌شده است. محافظت را بردارید یا جای دیگری را انتخاب کنید.',
  }),
  unsupported: (detail) => ({
    en: `This version of Excel cannot do that. ${detail}`,
    fa: `این نسخه اکسل این کار را پشتیبانی نمی‌کند. ${ltr(detail)}`,
  }),
  notFound: () => ({
    en: 'That sheet or cell is no longer there. It may have been renamed or deleted.',
    fa: 'آن کاربرگ یا خانه دیگر وجود ندارد؛ شاید حذف شده یا نامش تغییر کرده است.',
  }),
  other: (detail) => ({ en: `That did not work. ${detail}`, fa: `این کار انجام نشد. ${ltr(detail)}` }),
} as const satisfies Record<string, (detail: string) => Text>;
