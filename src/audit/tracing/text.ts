import { type Text, brief, ltr } from '../../i18n/text';

/** Why an LLR call cannot be worked out. */
export const CALLS = {
  noSuchFunction: (name: string): Text => ({
    en: `This version of LLR has no function ${brief(name)}.`,
    fa: `این نسخه افزونه تابع ${ltr(brief(name))} را ندارد.`,
  }),
  tooManyArguments: (name: string): Text => ({
    en: `${name} is given more arguments than it takes.`,
    fa: `تعداد آرگومان‌های ${ltr(name)} بیش از حد است.`,
  }),
} as const;
