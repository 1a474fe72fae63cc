import type { Text } from '../../i18n/text';

/** What an audit covered. */
export const SCOPE = {
  nothingChecked: (unchecked: number): Text =>
    unchecked > 0
      ? {
          en: 'Nothing was checked: none of the calculations that were found could be judged.',
          fa: 'هیچ چیز بررسی نشد: هیچ‌یک از محاسبه‌های یافت‌شده قابل بررسی نبود.',
        }
      : {
          en: 'Nothing was checked: this workbook has no LLR formula, and no hand-written reduction was recognised in it.',
          fa: 'هیچ چیز بررسی نشد: این کارپوشه فرمولی از این افزونه ندارد و فرمول دست‌نویس کاهش بار زنده نیز در آن شناخته نشد.',
        },
} as const;
