import type { Text } from '../../i18n/text';

export const WORKBENCH = {
  title: { en: 'LLR workbench', fa: 'میز کار LLR' },
  hint: {
    en: 'The add-in’s functions and pane, without Excel. Nothing here is saved.',
    fa: 'تابع‌ها و پنل افزونه، بدون اکسل. چیزی در اینجا ذخیره نمی‌شود.',
  },
  pane: { en: 'LLR pane', fa: 'پنل LLR' },
  trace: { en: 'Trace', fa: 'ردیابی' },
  /** The link to the other language, in that language. */
  otherLanguage: { en: 'فارسی', fa: 'English' },
} as const satisfies Record<string, Text>;
