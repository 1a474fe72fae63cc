import { type Text, count, counted, ltr } from '../../i18n/text';

export const READER = {
  atLine: (line: number, cause: Text): Text => ({
    en: `Line ${line} of the model: ${cause.en}`,
    fa: `سطر ${ltr(line)} مدل: ${cause.fa}`,
  }),
  notAModel: {
    en: 'This is not an ETABS text model. Open an .e2k file, or the .$et file beside the .EDB.',
    fa: `این فایل مدل متنی ${ltr('ETABS')} نیست. فایل ${ltr('.e2k')} یا فایل ${ltr('.$et')} کنار ${ltr('.EDB')} را باز کنید.`,
  },
  binary: {
    en: 'This file is binary, as an .EDB is. Open the .$et file that ETABS keeps beside the .EDB, or export an .e2k.',
    fa: `این فایل مانند ${ltr('.EDB')} دودویی است. فایل ${ltr('.$et')} کنار آن را باز کنید، یا خروجی ${ltr('.e2k')} بگیرید.`,
  },
  cutOff: {
    en: 'the file stops here, with no END. It was cut off: save or export it again.',
    fa: `فایل همین‌جا و بدون ${ltr('END')} تمام می‌شود و ناقص است. آن را دوباره ذخیره کنید.`,
  },
  longLine: { en: 'the line is too long to be part of a model.', fa: 'این سطر برای یک مدل بیش از حد بلند است.' },
  shortLine: { en: 'the line stops short.', fa: 'این سطر ناقص است.' },
  openQuote: { en: 'a quotation mark is not closed.', fa: 'یک علامت نقل‌قول بسته نشده است.' },
  noValue: (key: string): Text => ({ en: `${key} is missing.`, fa: `مقدار ${ltr(key)} نیامده است.` }),
  notANumber: (word: string): Text => ({
    en: `"${word}" is not a usable number.`,
    fa: `«${ltr(word)}» عدد معتبری نیست.`,
  }),
  outOfRange: (what: string): Text => ({ en: `${what} is out of range.`, fa: `${ltr(what)} خارج از محدوده است.` }),
  undefinedName: (name: string): Text => ({
    en: `"${name}" is not defined in the model.`,
    fa: `«${ltr(name)}» در مدل تعریف نشده است.`,
  }),
  unknownWord: (word: string, known: readonly string[]): Text => ({
    en: `"${word}" is none of ${known.join(', ')}.`,
    fa: `«${ltr(word)}» هیچ‌یک از ${ltr(known.join(', '))} نیست.`,
  }),
  definedTwice: (name: string): Text => ({
    en: `"${name}" is defined twice.`,
    fa: `«${ltr(name)}» دو بار تعریف شده است.`,
  }),
  belowBase: { en: 'the object reaches below the lowest storey.', fa: 'این عضو از پایین‌ترین طبقه پایین‌تر می‌رود.' },
  tooFar: (kilometres: number): Text => ({
    en: `this lies more than ${kilometres} km from the rest of the model.`,
    fa: `این نقطه بیش از ${ltr(kilometres)} کیلومتر از بقیه مدل فاصله دارد.`,
  }),
  circular: (name: string): Text => ({
    en: `the combination "${name}" includes itself, or is nested too deeply.`,
    fa: `ترکیب «${ltr(name)}» خودش را در بر دارد یا بیش از حد تودرتو است.`,
  }),
  towers: {
    en: 'models with several towers are not read. Save each tower as a model of its own.',
    fa: 'مدل چندبرجی خوانده نمی‌شود. هر برج را در مدلی جدا ذخیره کنید.',
  },
  curved: {
    en: 'curved members are not read. Draw them as straight pieces.',
    fa: 'عضو منحنی خوانده نمی‌شود. آن را با قطعه‌های مستقیم رسم کنید.',
  },
  missing: (head: string): Text => ({
    en: `The model has no ${head} line.`,
    fa: `مدل سطر ${ltr(head)} ندارد.`,
  }),
  tooManyObjects: (most: number): Text => ({
    en: `The model has more than ${count(most)} members and floors, which is the limit.`,
    fa: `مدل بیش از ${ltr(count(most))} عضو و کف دارد که حد مجاز است.`,
  }),
  tooManyStoreys: (most: number): Text => ({
    en: `The model has more than ${most} storeys, which is the limit.`,
    fa: `مدل بیش از ${ltr(most)} طبقه دارد که حد مجاز است.`,
  }),
  noFactorTable: {
    en: 'The workbook has no ETABS table "Tributary Area and LLRF" with the columns Story, Label and LLRF.',
    fa: `این فایل جدول ${ltr('Tributary Area and LLRF')} را با ستون‌های ${ltr('Story, Label, LLRF')} ندارد.`,
  },
} as const;

/** Why something was left out. */
export const SKIPPED = {
  sideways: { en: 'a live load that is not given as vertical', fa: 'بار زنده‌ای که قائم تعریف نشده است' },
  unknownLoad: { en: 'a live load of a kind that is not followed', fa: 'بار زنده از نوعی که دنبال نمی‌شود' },
  noObject: {
    en: 'a live load on an opening, or on an object that its storey does not have',
    fa: 'بار زنده روی بازشو یا روی عضوی که در آن طبقه نیست',
  },
  noSize: { en: 'an object with no length or no area', fa: 'عضو بدون طول یا مساحت' },
  unknownRecord: { en: 'an assignment that is not understood', fa: 'تخصیصی که شناخته نشد' },
} as const;

export const leftOut = (what: Text, times: number, line: number): Text => ({
  en: `Left out: ${what.en} (${times > 1 ? `${counted(times, 'time')}, first ` : ''}on line ${line}).`,
  fa: `کنار گذاشته شد: ${what.fa} (${times > 1 ? `${ltr(count(times))} بار، نخست ` : ''}در سطر ${ltr(line)}).`,
});
