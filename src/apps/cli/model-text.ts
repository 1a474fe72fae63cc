import { type Text, brief, count, counted, ltr } from '../../i18n/text';

export const MODEL_HELP = {
  model: {
    en: "find every member's area, KLL and factor from an ETABS model",
    fa: `یافتن سطح بارگیر، ${ltr('KLL')} و ضریب کاهش هر عضو از مدل ${ltr('ETABS')}`,
  },
  modelInFull: {
    en: "Follows an ETABS model's live loads down to the base, and reduces them for each column, beam and wall.",
    fa: `بارهای زنده مدل ${ltr('ETABS')} را تا پی دنبال می‌کند و برای هر ستون، تیر و دیوار کاهش می‌دهد.`,
  },
  file: {
    en: 'an .e2k file, or the .$et file beside the .EDB',
    fa: `فایل ${ltr('.e2k')} یا فایل ${ltr('.$et')} کنار ${ltr('.EDB')}`,
  },
  basis: {
    en: "edition (1398, the default; 1392, ASCE7-16, ASCE7-22), units (kN, kgf, psf; else the model's), part9 and language (en, fa), in quotes",
    fa: `ویرایش آیین‌نامه، واحد و زبان، در نقل‌قول؛ مانند ${ltr('"1398 kgf part9 fa"')}`,
  },
  class: {
    en: "a pattern's class: general, heavy, garage, assembly, nonreducible or roof; may be repeated",
    fa: `گروه یک الگوی بار، مانند ${ltr('LPARK=garage')}؛ تکرارشدنی`,
  },
  kll: {
    en: "a member's row of the KLL table, or its KLL; may be repeated",
    fa: `نوع یک عضو در جدول ${ltr('KLL')} یا عدد آن؛ تکرارشدنی`,
  },
  against: {
    en: 'compare with the ETABS table "Tributary Area and LLRF" in an .xlsx',
    fa: `مقایسه با جدول ${ltr('Tributary Area and LLRF')} در یک فایل ${ltr('.xlsx')}`,
  },
} as const satisfies Record<string, Text>;

export const MODEL_CLI = {
  badChoice: (flag: string, typed: string, example: string): Text => ({
    en: `${flag} is "${brief(typed)}". Write it as in ${example}.`,
    fa: `مقدار ${ltr(flag)} «${ltr(brief(typed))}» است. آن را مانند ${ltr(example)} بنویسید.`,
  }),
  summary: (members: number, faults: number, notes: number, edition: Text): Text => ({
    en: `${counted(members, 'member')}, ${counted(faults, 'fault')}, ${counted(notes, 'note')}. ${edition.en}.`,
    fa: `${ltr(count(members))} عضو، ${ltr(count(faults))} ایراد، ${ltr(count(notes))} یادداشت. ${edition.fa}.`,
  }),
} as const;
