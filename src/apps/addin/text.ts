import { type Text, ltr } from '../../i18n/text';

export const ADDIN = {
  wholeColumn: {
    en: 'An argument is a whole column, such as A:A. Give only the rows in use, such as A2:A500, or a table column.',
    fa: `یکی از آرگومان‌ها یک ستون کامل مانند ${ltr('A:A')} است. تنها سطرهای به‌کاررفته، مانند ${ltr('A2:A500')}، یا ستون یک جدول را بدهید.`,
  },
} as const satisfies Record<string, Text>;
