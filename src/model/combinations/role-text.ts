import { type Text, brief, ltr } from '../../i18n/text';

// Apart from text.ts, because these go into the worksheet functions' script.

export const ROLE_TEXT = {
  noRole: (pattern: string): Text => ({
    en: `The pattern ${brief(pattern)} has no role. Every pattern needs one: "none" keeps it out of the list.`,
    fa: `الگوی «${brief(pattern)}» نقشی ندارد. هر الگو نقشی لازم دارد؛ با نقش «هیچ» از فهرست بیرون می‌ماند.`,
  }),
  noPattern: (role: string): Text => ({
    en: `The role "${brief(role)}" has no pattern beside it.`,
    fa: `کنار نقش «${brief(role)}» نام الگویی نیامده است.`,
  }),
  notALine: (argument: string): Text => ({
    en: `${argument} is a block of cells. It must be one column, or one row.`,
    fa: `ورودی ${ltr(argument)} یک بلوک است؛ باید یک ستون یا یک سطر باشد.`,
  }),
} as const;
