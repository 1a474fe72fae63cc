import { ROOF_LEVEL, readStorey } from '../../src/input/storeys';

const each = (names: string) => names.split('|');

test.each([
  [
    3,
    '3|L3|L03|Level 3|LEVEL-3|Lvl. 3|Story3|ST3|3F|3rd|3rd floor|Third Floor|Floor No. 3|Level 3 - Offices|L3 (+9.60)',
  ],
  [3, 'طبقه ۳|طبقه سوم|طبقۀ سوم|سوم|ط3|سقف سوم|طبقه سه|طبقه ۳ (مسکونی)|طبقه 3 ام|３'],
  [0, 'G|GF|G.F.|G/F|Ground|Ground floor|Ground floor parking|±0.00|همکف|طبقه هم‌کف|هم کف|پیلوت|پارکینگ همکف'],
  [-1, 'B|B1|Basement|Cellar|Level -1|-1|−1|زیرزمین|زیر زمین اول|منفی یک|۱-|Level B1'],
  [
    -2,
    'B2|B-2|B02|B2F|Basement 2|2nd basement|Basement level 2|Parking B2|زیرزمین ۲|زیرزمین دوم|طبقه منفی ۲|پارکینگ -2',
  ],
  [-0.5, 'LG|Lower ground|Lower Ground Floor'],
  [1.5, 'L1 mezz|1M|Level 1 Mezzanine'],
  [3.2, '+3.20|+3.20 m|EL. +3.2|+3,20|3.2m|تراز ۳/۲۰+|+۳٫۲۰|FFL 3.200'],
  [-3.2, '-3.20|EL -3.20|EL-3.20'],
  [12.5, `12'-6"`],
  [ROOF_LEVEL, 'Roof|RF|R|Roof level|Main roof|Rooftop|بام|پشت‌بام|پشت بام|طبقه بام'],
  [2 * ROOF_LEVEL, 'خرپشته|Upper roof|Bulkhead'],
])('level %d', (level, names) => {
  const read = each(names).map(readStorey);
  expect(
    read.filter(({ low, high, floors, uncounted }) => low !== level || high !== level || floors || uncounted),
  ).toEqual([]);
});

test.each([
  [
    8,
    '2-9|2 - 9|9-2|2–9|L2-L9|L2–9|Levels 2 to 9|2nd-9th|2nd to 9th floor|Story2-Story9|2F~9F|2..9|Typical (2-9)|Typ. 2-9',
  ],
  [
    8,
    'Offices 2-9|2-9 (typ)|2-9 (8 floors)|Floors 2 through 9|۲ تا ۹|طبقات ۲ الی ۹|دوم تا نهم|از طبقه ۲ تا ۹|تیپ ۲ تا ۹',
  ],
  [
    5,
    'Typical x5|Typical ×5|Typ (x5)|5x Typical|5 × typical|Typical 5x|5 floors|Typical (5 floors)|5 typical floors|۵ طبقه تیپ|تیپ × ۵|تیپ (۵ طبقه)',
  ],
  [3, 'B3-B1|B1 to B3|P1-P3|G-2|-3 to -1|زیرزمین ۱ تا ۳|2,3,4|2, 3 & 4|۲ و ۳ و ۴|همکف تا دوم'],
])('%d floors', (floors, names) => {
  expect(
    each(names)
      .map(readStorey)
      .filter((storey) => storey.floors !== floors),
  ).toEqual([]);
});

test('names that stand for several floors without saying how many', () => {
  const names = 'Typical|Typ.|Typical floor|L3 (typ)|Typical (5)|طبقات تیپ|5-Roof|13-Feb|T1-5|+3.2 to +16|Upper floors';
  expect(
    each(names)
      .map(readStorey)
      .filter(({ uncounted }) => !uncounted),
  ).toEqual([]);
});

test('names with no order', () => {
  const names =
    'P1|Podium 2|Parking 1|Mezzanine|M1|Penthouse|Low roof|Roof terrace|3A|Upper ground|Plant|نیم‌طبقه|پارکینگ ۲|A';
  const read = each(names).map(readStorey);
  expect(read.filter(({ low, floors, uncounted }) => low !== undefined || floors || uncounted)).toEqual([]);
});

test('two names of one storey share a key', () => {
  expect(new Set(each('2|L2|Level 2|طبقه دوم').map((name) => readStorey(name).key)).size).toBe(1);
  expect(new Set(each('2|B2|P2|2-3|L2 mezz').map((name) => readStorey(name).key)).size).toBe(5);
});
