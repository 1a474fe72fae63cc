import { parseNumber } from '../../src/input/numbers';
import { column, llr, near, refusal, spill } from '../support/llr';

describe('numbers as text', () => {
  test.each([
    ['2.5', 2.5],
    [' 100 ', 100],
    ['۲٫۵', 2.5],
    ['۲/۵', 2.5],
    ['٢/٥', 2.5],
    ['۱۲/۲۵۰', 12.25],
    ['۲.۵', 2.5],
    ['2,5', 2.5],
    ['۲،۵', 2.5],
    ['0,250', 0.25],
    ['1234,567', 1234.567],
    ['1 250', 1250],
    ['1\u00a0250,5', 1250.5],
    ['۱٬۲۵۰', 1250],
    ['1,250.5', 1250.5],
    ['1.250,5', 1250.5],
    ['1,250,000', 1250000],
    ['1.250', 1.25],
    ['−3', -3],
    ['\u200f-۳\u200e', -3],
    ['1E3', 1000],
    ['.5', 0.5],
    ['+2', 2],
  ])('%s is %s', (text, value) => {
    expect(parseNumber(text)).toBe(value);
  });

  test.each([
    ['2/5', 'ambiguousSlash'],
    ['2/۵', 'ambiguousSlash'],
    ['1,250', 'ambiguousComma'],
    ['۱,۲۵۰', 'ambiguousComma'],
    ...['2 5', '1,2,3', '1.2.3', '0x10', 'Infinity', '1e999', '2.5 kN', '4-1', '۱/۲/۳', '', '-', '1,25.5'].map(
      (text) => [text, 'notANumber'],
    ),
  ])('%s is %s', (text, fault) => {
    expect(parseNumber(text)).toBe(fault);
  });

  test('a message names the argument, what it got and the cause', () => {
    expect(llr('REDUCE', '2/5', 4, 100)).toEqual(refusal('L0 is "2/5", which is ambiguous'));
    expect(llr('REDUCE', 2, 4, '1,250')).toEqual(refusal('AT is "1,250", which is ambiguous'));
    expect(llr('REDUCE', true, 4, 100)).toEqual(refusal('L0 is "TRUE": it must be a load above 0'));
    expect(llr('REDUCE', 2, 4, 'x'.repeat(30000)).message.length).toBeLessThan(120);
  });

  test.each([[50], ['50%'], ['٪۵۰'], ['۵۰ درصد'], [`${(Math.atan(0.5) * 180) / Math.PI}°`]])(
    'a slope of %s is 50%%',
    (slope) => {
      expect(llr('ROOF', 1.5, 10, slope)).toEqual(near(1.35));
    },
  );

  test('angles, ratios and percentages', () => {
    expect(llr('ROOF', 1.5, 10, '۴۵ درجه')).toEqual(near(0.9));
    expect(llr('ROOF', 1.5, 10, '90°')).toEqual(refusal('slope'));
    expect(llr('ROOF', 1.5, 10, null, null, '۱/۴')).toEqual(refusal('riseToSpan is "۱/۴", which is ambiguous'));
    expect(llr('RETURNPERIOD', 1, '20%')).toEqual(near(5));
  });
});

describe('names', () => {
  test.each([
    ['Edge  Column with Cantilever', 3],
    ['two way slab', 1],
    ['ستون داخلي', 4],
    ['تير طره اي', 1],
    ['\u200fستون كناري با دال طرهای', 3],
    ['exterior column (without cantilever slabs)', 4],
    ['corner column without cantilever', 4],
    ['ستون خارجی بدون دال‌های طره‌ای', 4],
    ['تیر کناری با دال طره‌ای،', 1],
    ['دال دو طرفه', 1],
    ['بقیه اعضاء ذکر نشده', 1],
  ])('%s has KLL %s', (name, KLL) => {
    expect(llr('KLL', name)).toBe(KLL);
  });

  test.each([
    [
      'column',
      'ambiguous. Say which: interior column, exterior column, edge column with cantilever, corner column with cantilever.',
    ],
    ['corner column', 'exterior column, corner column with cantilever.'],
    ['دال', 'دال یک‌طرفه، دال دوطرفه'],
    ['interior colum', 'Nearest: interior column.'],
    ['exterior column with cantilever', 'Say which: edge column with cantilever, corner column with cantilever.'],
    ['lintel', 'The names include interior column,'],
    ['7-1', 'row numbers are not accepted'],
    ['constructor', 'not a known name'],
  ])('%s is not guessed at', (name, message) => {
    expect(llr('KLL', name)).toEqual(refusal(message, '#N/A'));
  });

  test.each([
    ['gym', 'Nearest: gymnasium.'],
    ['lobby', 'Nearest: office lobby.'],
    ['garadge', 'Nearest: garage.'],
    ['نمازخانه', 'The names include عادی'],
  ])('the use %s suggests only what is near', (use, message) => {
    expect(llr('REDUCE', 2, 4, 100, 1, use)).toEqual(refusal(message, '#N/A'));
  });

  test('a number is no name', () => {
    expect(llr('KLL', 4)).toEqual(refusal('member is "4"'));
    expect(llr('REDUCE', 2, 4, 100, 1, 3)).toEqual(refusal('use is "3"'));
  });

  test.each([
    ['parking', 0.8],
    ['پارکینگ', 0.8],
    ['اجتماع', 1],
    ['ازدحام', 1],
    ['Partition', 1],
    ['non-reducible', 1],
    ['انبار', 0.8],
    ['اداری', 0.4],
  ])('the use %s stops at %s', (use, factor) => expect(llr('FACTOR', 3, 4, 1000, 2, use)).toBe(factor));

  test.each([
    [true, 1],
    ['Yes', 1],
    ['بله', 1],
    [false, 0.5],
    ['no', 0.5],
    ['خیر', 0.5],
  ])('reduced may be %s', (reduced, fL) => {
    expect(llr('COMPANION', 2, null, reduced)).toBe(fL);
  });

  test.each([[0], [''], [null], [1], ['maybe']])('reduced may not be %j', (reduced) => {
    expect(llr('COMPANION', 2, null, column(reduced))).toEqual(refusal('reduced'));
  });
});

describe('basis', () => {
  test.each(['kgf 1392', 'KGF, ۱۳۹۲', ' 1392  kgf kgf '])('%s', (basis) => {
    expect(llr('LIVELOAD', 'plant room', basis)).toBe(750);
  });

  test('ASCE may be written with a space', () => {
    expect(llr('FACTOR', 50, 1, 900, 1, null, 'asce 7-22 PSF')).toBe(0.75);
  });

  test.each([
    ['1399', 'unknown word "1399"'],
    ['1398 1392', 'both 1398 and 1392'],
    ['kN kgf', 'both kN and kgf'],
    ['psf', 'psf does not go with 1398'],
    ['ASCE7-16 kgf', 'kgf does not go'],
    ['fa kg', 'شناخته‌شده نیست'],
    [true, 'basis is "TRUE"'],
  ])('%s is refused', (basis, message) => {
    expect(llr('REDUCE', 2, 4, 100, 1, null, basis)).toEqual(refusal(message));
  });

  test('sets the language of messages and text', () => {
    expect(llr('REDUCE', 2, 4, -1, 1, null, 'fa')).toEqual(refusal('بزرگ‌تر از 0'));
    expect(llr('ENVELOPE', 'fa', 1, 1)).toEqual(refusal('ویرایش'));
    expect(spill('HEADERS', 'envelope', 'fa')).toEqual([['بیشینه', 'ترکیب بیشینه', 'کمینه', 'ترکیب کمینه']]);
  });

  test('a function without one answers in the script that it was asked in', () => {
    expect(spill('RPF', column('wind', 'باد'), 1).flat()).toEqual([
      refusal('more than 1 year'),
      refusal('بیش از یک سال'),
    ]);
  });
});

describe('blanks and ranges', () => {
  test.each([[0], [null], [''], [' '], ['0']])('%j is not given', (blank) => {
    expect(llr('REDUCE', 2, 4, 100, column(blank), null, column(blank === '0' ? null : blank), column(blank))).toBe(1);
    expect(llr('REDUCE', 2, 4, column(blank))).toEqual(refusal('AT is blank or 0'));
  });

  test('a spare row stays clean, and a half-filled one does not', () => {
    const rows = spill('REDUCE', column(2, 0, null, 2, 0), 4, column(25, 0, '', 0, 25));
    expect(rows.flat()).toEqual([near(1.414), '', '', refusal('AT'), refusal('L0')]);
    expect(spill('KLL', column('interior beam', 0))).toEqual([[2], ['']]);
    expect(spill('COMPARE', 1398, column(0, 0), 4, 25, 1, null, 0, 0)).toEqual([Array(6).fill(''), Array(6).fill('')]);
  });

  test('a blank in an optional range is no spare row', () => {
    expect(spill('REDUCE', 2, 4, 100, column(0, 2))).toEqual(near([[1], [0.957]]));
    expect(spill('REDUCE', null, 4, 100, column(0, 0)).flat()).toEqual([refusal('L0'), refusal('L0')]);
  });

  test('an error cell stays an error, even in an argument that would not count', () => {
    const rows = spill('REDUCE', 2, 4, 25, 1, null, null, column(6, { code: '#DIV/0!' }, { code: '#N/A' }));
    expect(rows.flat()).toEqual([near(1.414), refusal('span holds the error #DIV/0!'), refusal('#N/A', '#N/A')]);
  });

  test('a row and a column make a block', () => {
    expect(spill('FACTOR', 2, [[1, 4]], column(25, 100))).toEqual(
      near([
        [1, 0.707],
        [0.707, 0.5],
      ]),
    );
  });

  test.each([
    ['REDUCE', [column(2, 2), 4, column(1, 2, 3)], 'L0 (2×1) and AT (3×1)'],
    ['REDUCE', [[[2, 2]], 4, [[1, 2, 3]]], 'L0 (1×2) and AT (1×3)'],
    ['REDUCE', [2, [Array(3000).fill(4)], column(...Array(3000).fill(1))], 'past the limit'],
    ['ENVELOPE', [1398, [[1, 2]], column(1, 2)], 'must be single columns'],
    ['COMBOS', [1398, column(1, 2), 1], 'D (2×1) is a range'],
  ])('%s refuses sizes that do not fit (%#)', (name, args, message) => {
    expect(spill(name, ...args)).toEqual([[refusal(message)]]);
  });

  test('members may run across, and a bad one is an error in each of its columns', () => {
    const rows = spill('ENVELOPE', 1398, [[10, 'x']], 0);
    expect(rows).toEqual([[14, '1: 1.4D', 9, '6: 0.9D'], Array(4).fill(refusal('D is "x"'))]);
  });
});
