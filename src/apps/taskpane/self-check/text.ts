import type { Text } from '../../../i18n/text';

export const SELF_CHECK = {
  title: { en: 'Self-check', fa: 'خودآزمایی' },
  about: {
    en: 'Puts known formulas on a new scratch sheet, and reports what this host returns. Run it once after installing.',
    fa: 'چند فرمول با جواب معلوم را در کاربرگی تازه می‌نویسد و پاسخ این برنامه را گزارش می‌کند. پس از نصب، یک بار اجرا کنید.',
  },
  start: { en: 'Run self-check', fa: 'اجرای خودآزمایی' },
  waiting: { en: 'Waiting for the formulas…', fa: 'در انتظار فرمول‌ها…' },
  passed: (all: number): Text => ({ en: `All ${all} checks passed.`, fa: `هر ${all} آزمون درست بود.` }),
  failed: (failed: number, all: number): Text => ({
    en: `${failed} of ${all} checks failed. Do not rely on LLR in this host until you know why.`,
    fa: `${failed} آزمون از ${all} آزمون نادرست بود. تا روشن‌شدن علت، به نتایج افزونه در این برنامه تکیه نکنید.`,
  }),
  failedGroup: { en: 'Failed', fa: 'نادرست' },
  passedGroup: { en: 'Passed', fa: 'درست' },
  expected: { en: 'Expected', fa: 'انتظار' },
  returned: { en: 'Returned', fa: 'پاسخ' },
  blankArrives: { en: 'A blank cell reaches a function as', fa: 'خانه خالی به این صورت به تابع می‌رسد' },
  notSeen: { en: 'not seen', fa: 'دیده نشد' },
  copy: { en: 'Copy report', fa: 'کپی گزارش' },
  mayDelete: {
    en: 'A scratch sheet, which you may delete. Some of its errors are meant.',
    fa: 'کاربرگ موقت است و می‌توانید آن را حذف کنید. برخی خطاهای آن عمدی است.',
  },
} as const;

export const PROBE_TITLES = {
  plain: { en: 'A plain call', fa: 'فراخوانی ساده' },
  omitted: { en: 'Arguments left out', fa: 'آرگومان‌های حذف‌شده' },
  blankOptional: { en: 'Blank optional cells', fa: 'خانه‌های اختیاری خالی' },
  blankRequired: { en: 'A blank area is refused', fa: 'سطح خالی پذیرفته نمی‌شود' },
  blankRow: { en: 'A blank row in a range', fa: 'سطر خالی در محدوده' },
  unknownName: { en: 'An unknown name', fa: 'نام ناشناخته' },
  badRow: { en: 'A bad row spoils only itself', fa: 'سطر نادرست تنها خودش را خراب می‌کند' },
  errorInput: { en: 'An error cell in a range', fa: 'خانه خطا در محدوده' },
  boolean: { en: 'TRUE is not a number', fa: 'مقدار منطقی عدد نیست' },
  spill: { en: 'A spill down and across', fa: 'سرریز در سطر و ستون' },
  nested: { en: 'A call inside another', fa: 'تابع تودرتو' },
  persianIn: { en: 'Persian names and digits', fa: 'نام‌ها و رقم‌های فارسی' },
  persianOut: { en: 'Persian results', fa: 'نتایج فارسی' },
  repeating: { en: "EXPLAIN's repeating argument", fa: 'آرگومان تکرارشونده در ریز محاسبات' },
  repeatingGap: { en: 'A gap among repeating arguments', fa: 'جای خالی میان آرگومان‌های تکرارشونده' },
} as const satisfies Record<string, Text>;
