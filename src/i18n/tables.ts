import type { Evidence, Occupancy } from '../engine';
import { type Text, ltr } from './text';

/** The headings of results and reference tables. */
export const HEADINGS = {
  id: { en: 'Id', fa: 'شماره' },
  expression: { en: 'Combination', fa: 'ترکیب بار' },
  max: { en: 'Max', fa: 'بیشینه' },
  maxExpression: { en: 'Max combination', fa: 'ترکیب بیشینه' },
  min: { en: 'Min', fa: 'کمینه' },
  minExpression: { en: 'Min combination', fa: 'ترکیب کمینه' },
  none: { en: 'None', fa: 'بدون کاهش' },
  reduced: { en: 'Reduced', fa: 'با کاهش' },
  half: { en: 'Half', fa: 'ضریب نیم' },
  both: { en: 'Both', fa: 'هر دو' },
  best: { en: 'Best route', fa: 'بهترین روش' },
  saving: { en: 'Saving', fa: 'صرفه‌جویی' },
  floorForce: { en: 'Reduced floor force', fa: 'نیروی کاهش‌یافته طبقات' },
  roofForce: { en: 'Reduced roof force', fa: 'نیروی کاهش‌یافته بام' },
  unreducedForce: { en: 'Unreduced floor force', fa: 'نیروی کاهش‌نیافته طبقات' },
  deadForce: { en: 'Dead force', fa: 'نیروی مرده' },
  factoredForce: { en: 'Factored force', fa: 'نیروی ترکیب حاکم' },
  L: { en: 'L', fa: 'بار کاهش‌یافته' },
  factor: { en: 'Factor', fa: 'ضریب کاهش' },
  governingClause: { en: 'Governing clause', fa: 'بند حاکم' },
  message: { en: 'Message', fa: 'پیام' },
  step: { en: 'Step', fa: 'گام' },
  clause: { en: 'Clause', fa: 'بند' },
  formula: { en: 'Formula', fa: 'رابطه' },
  withNumbers: { en: 'With numbers', fa: 'جای‌گذاری' },
  value: { en: 'Value', fa: 'مقدار' },
  member: { en: 'Member', fa: 'عضو' },
  row: { en: 'Row', fa: 'ردیف' },
  column: { en: 'column', fa: 'ستون' },
  class: { en: 'Class', fa: 'گروه' },
  oneFloor: { en: 'Limit, one floor', fa: 'حد پایین، یک طبقه' },
  twoOrMore: { en: 'Limit, two or more', fa: 'حد پایین، دو طبقه یا بیشتر' },
  appliesTo: { en: 'Applies to', fa: 'دامنه کاربرد' },
  occupancy: { en: 'Occupancy', fa: 'کاربری' },
  pointLoad: { en: 'Point load', fa: 'بار متمرکز' },
  rule: { en: 'Rule', fa: 'ضابطه' },
  evidence: { en: 'Evidence', fa: 'مأخذ' },
  load: { en: 'Load', fa: 'بار' },
  name: { en: 'Name', fa: 'نام' },
  pattern: { en: 'Pattern', fa: 'الگوی بار' },
  role: { en: 'Role', fa: 'نقش' },
} as const satisfies Record<string, Text>;

export const OR: Text = { en: ' or ', fa: ' یا\u200e ' };

export const EVIDENCE: Readonly<Record<Evidence | 'confirmed', Text>> = {
  confirmed: { en: 'confirmed', fa: 'تأییدشده' },
  pointFrom1392: { en: 'point load carried over from 1392', fa: 'بار متمرکز از ویرایش ۱۳۹۲' },
  pointOneSource: { en: 'point load from one source', fa: 'بار متمرکز از یک منبع' },
  uniformOneSource: { en: 'uniform load from one source', fa: 'بار گسترده از یک منبع' },
};

export const CLASS_SCOPES = {
  general: (): Text => ({ en: 'Every floor load in no other class', fa: 'هر بار کف که در گروه دیگری نباشد' }),
  heavy: (above: string): Text => ({
    en: `L0 above ${above}, or labelled heavy`,
    fa: `بار بیش از ${ltr(above)} یا با برچسب سنگین`,
  }),
  garage: (): Text => ({ en: 'Where passenger cars drive or park', fa: 'محل عبور یا پارک خودروهای سواری' }),
  assembly: (): Text => ({ en: 'Places of assembly, at any load', fa: 'محل اجتماع و ازدحام، با هر مقدار بار' }),
  nonreducible: (): Text => ({
    en: 'Partitions, and rows that the table bars',
    fa: 'جداکننده‌ها و ردیف‌هایی که جدول منع کرده است',
  }),
} as const;

export function bandText(from: number | undefined, upTo: number): Text {
  if (from === undefined) return { en: `under ${upTo}`, fa: `کمتر از ${upTo}` };
  return { en: `${from} to ${upTo}`, fa: `${from} تا ${upTo}` };
}

/** What a row of the occupancy table says besides its figure, with loads times `scale`. Empty for most rows. */
export function occupancyRules(occupancy: Occupancy, hasFigure: boolean, scale: number): Text[] {
  const { sized, noFigure } = occupancy;
  const rules: Text[] = [];
  if (sized?.by === 'height') {
    rules.push({ en: `${sized.times * scale} × height in m`, fa: `${sized.times * scale} برابر ارتفاع (متر)` });
  }
  if (sized?.by === 'load')
    rules.push({ en: `${sized.times} × load of the room served`, fa: `${sized.times} برابر بار فضای مجاور` });
  if (sized?.atLeast) rules.push({ en: `at least ${sized.atLeast * scale}`, fa: `دست‌کم ${sized.atLeast * scale}` });
  if (sized?.atMost)
    rules.push({ en: `need not exceed ${sized.atMost * scale}`, fa: `لازم نیست از ${sized.atMost * scale} بیشتر شود` });
  if (noFigure === 'byOccupancy') rules.push({ en: 'by its occupancy', fa: 'بسته به نوع کاربری' });
  if (noFigure === 'bridgeCode' && !hasFigure) {
    rules.push({ en: 'see the bridge code, Publication 139', fa: 'طبق آیین‌نامه بارگذاری پل‌ها، نشریه ۱۳۹' });
  }
  if (occupancy.neverReduced) rules.push({ en: 'never reduced', fa: 'بدون کاهش' });
  if (occupancy.goodsGovern) rules.push({ en: 'a minimum: the stored goods govern', fa: 'حداقل؛ وزن کالا حاکم است' });
  if (occupancy.classIsAReading) rules.push({ en: 'its class is a reading', fa: 'گروه آن برداشت ماست' });
  return rules;
}
