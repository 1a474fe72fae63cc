import type { Text } from '../../i18n/text';

/** The words of the calculation sheet. */
export const REPORT = {
  titles: {
    schedule: { en: 'Live load reduction: calculation sheet', fa: 'دفترچه محاسبات کاهش بار زنده' },
    takedown: { en: 'Live load takedown: calculation sheet', fa: 'دفترچه محاسبات بار تجمعی ستون' },
    model: { en: 'Live loads from a model: calculation sheet', fa: 'دفترچه محاسبات بار زنده از روی مدل' },
    audit: { en: 'Workbook audit: calculation sheet', fa: 'دفترچه بازبینی محاسبات کارپوشه' },
  },
  source: { en: 'Source', fa: 'منبع' },
  date: { en: 'Date', fa: 'تاریخ' },
  program: { en: 'Calculated with', fa: 'نرم‌افزار' },
  basis: { en: 'Design basis', fa: 'مبنای طراحی' },
  signed: { en: 'W, E and T with their own signs', fa: 'باد، زلزله و خودکرنشی با علامت خودشان' },
  part9: { en: "Part 9's rule for the 0.5 factor", fa: 'ضریب نیم طبق مبحث نهم' },
  findings: { en: 'Findings', fa: 'یافته‌ها' },
  noFindings: { en: 'None.', fa: 'موردی یافت نشد.' },
  place: { en: 'Where', fa: 'محل' },
  kind: { en: 'Kind', fa: 'نوع' },
  error: { en: 'Error', fa: 'خطا' },
  headingRow: { en: 'Headings', fa: 'سطر عنوان' },
  summary: { en: 'Summary', fa: 'خلاصه' },
  steps: { en: 'Calculations', fa: 'ریز محاسبات' },
  notShown: (shown: number, left: number): Text => ({
    en: `Steps are given for the first ${shown} different calculations. Those of ${left} more are left out: split the table to print them.`,
    fa: `ریز ${shown} محاسبه متفاوت نخست آمده است. ریز ${left} محاسبه دیگر نیامده است؛ برای چاپ آن‌ها جدول را چند بخش کنید.`,
  }),
  signatures: { en: 'Signatures', fa: 'امضاها' },
  designer: { en: 'Designer', fa: 'مهندس طراح' },
  checker: { en: 'Checker', fa: 'مهندس بازبین' },
  name: { en: 'Name', fa: 'نام' },
  signature: { en: 'Signature', fa: 'امضا' },
  row: (number: number): Text => ({ en: `Row ${number}`, fa: `ردیف ${number}` }),
} as const;
