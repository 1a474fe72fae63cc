import { type Meaning, meaningOf } from '../../number-format';
import { readXml } from './xml';

/** The formats that a workbook may use by number alone (ECMA-376, 18.8.30). */
const BUILT_IN: readonly (readonly [from: number, to: number, meaning: Meaning])[] = [
  [9, 10, 'percent'],
  [14, 22, 'date'],
  [27, 36, 'date'],
  [45, 47, 'date'],
  [50, 58, 'date'],
  [67, 68, 'percent'],
  [71, 81, 'date'],
];

/** The meaning of each cell style in `styles.xml`, by its index. */
export function readMeanings(styles: Uint8Array | undefined): Meaning[] {
  const custom = new Map<number, Meaning>();
  const meanings: Meaning[] = [];
  let list = '';
  readXml(styles, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'numFmt' && list === 'numFmts') custom.set(id, meaningOf(formatCode));
      if (name === 'xf' && list === 'cellXfs')
        meanings.push(custom.get(id) ?? BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2] ?? 'number');
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return meanings;
}
