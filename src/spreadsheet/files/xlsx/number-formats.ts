import { type Meaning, meaningOf } from '../../number-format';
import { readXml } from './xml';

const DATE = 'yyyy-mm-dd';

/** The formats that a workbook may use by number alone (ECMA-376, 18.8.30). One code stands for every date and time. */
const BUILT_IN: readonly (readonly [from: number, to: number, code: string])[] = [
  [1, 1, '0'],
  [2, 2, '0.00'],
  [3, 3, '#,##0'],
  [4, 4, '#,##0.00'],
  [9, 9, '0%'],
  [10, 10, '0.00%'],
  [11, 11, '0.00E+00'],
  [14, 22, DATE],
  [27, 36, DATE],
  [37, 38, '#,##0'],
  [39, 40, '#,##0.00'],
  [45, 47, DATE],
  [50, 58, DATE],
  [67, 67, '0%'],
  [68, 68, '0.00%'],
  [71, 81, DATE],
];

export const readMeanings = (styles: Uint8Array | undefined): Meaning[] => readFormats(styles).map(meaningOf);

/** The number format of each cell style in `styles.xml`, by its index. */
export function readFormats(styles: Uint8Array | undefined): string[] {
  const custom = new Map<number, string>();
  const formats: string[] = [];
  let list = '';
  readXml(styles, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'numFmt' && list === 'numFmts') custom.set(id, formatCode);
      if (name === 'xf' && list === 'cellXfs')
        formats.push(custom.get(id) ?? BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2] ?? 'General');
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return formats;
}
