import { BASIS } from '../../input/parameters';
import { wholeTable } from '../declare';
import { functionName } from '../function-name';
import type { WorksheetFunction } from '../worksheet-function';

export function headersFor(functions: readonly WorksheetFunction[]): WorksheetFunction {
  const help = {
    en: '"ENVELOPE", "COMPARE" or "TAKEDOWN".',
    fa: 'نام تابع: \u200eENVELOPE\u200e، \u200eCOMPARE\u200e یا \u200eTAKEDOWN\u200e.',
  };
  return wholeTable({
    name: 'HEADERS',
    help: {
      en: 'The column headings for the result of ENVELOPE, COMPARE or TAKEDOWN.',
      fa: 'عنوان ستون‌ها برای تابع‌هایی که نتیجه چندستونی دارند.',
    },
    parameters: [
      functionName(
        help,
        functions.filter(({ columns }) => columns),
      ),
      BASIS,
    ],
    examples: [{ args: ['ENVELOPE'], about: { en: 'To put above an envelope', fa: 'برای بالای جدول پوش' } }],
    calculate: ([{ columns = [] }, { language }]) => [columns.map((heading) => heading[language])],
  });
}
