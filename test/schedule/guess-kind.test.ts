import { guessKind } from '../../src/schedule/guess-kind';
import { sheetOf } from '../../src/spreadsheet/sheet';
import { gridOf } from './tables';

test.each([
  ['schedule', 'ID,L0,KLL,AT,Floors / B1,2,2,30,1 / C1,2,4,90,3'],
  ['schedule', 'ID,Level,L0,KLL,AT / B1,2,2,2,30 / B2,1,2,2,30'],
  ['takedown', 'Column,Level,L0,KLL,AT / C1,2,2,4,30 / ,1,2,4,30'],
  ['takedown', 'Level,L0,KLL,AT / 2,2,4,30 / 1,2,4,30'],
  ['takedown', 'ID,Grid,Level,L0,KLL,AT / 1,B-2,2,2,4,30 / 2,B-2,1,2,4,30'],
  ['takedown', 'Column,Level,L0,KLL,AT / Tower / C1,2,2,4,30 / C1,1,2,4,30'],
  [
    'schedule',
    'Story,Label,Member type,Area,Use / Story2,B1,interior beam,30,office / Story1,B1,interior beam,30,office',
  ],
  ['schedule', 'طبقه,نام عضو,نوع عضو,سطح بارگیر,بار زنده / 2,S1,دال دوطرفه,30,2 / 1,S1,دال دوطرفه,30,2'],
  ['schedule', 'Mark,Grid,L0,KLL,AT / B1,A/1-2,2,2,30 / B1,A/2-3,2,2,30'],
  ['takedown', 'Mark,Level,L0,KLL,AT / B1,2,2,4,30 / B1,1,2,4,30'],
  ['takedown', 'Mark,Level,L0,KLL,AT / C1,2,2,2,30 / C1,1,2,2,30 / B1,1,2,2,30'],
  ['schedule', 'Story,Beam,Area,KLL,L0 / Story1,B1,30,2,2 / Story1,B2,30,2,2'],
  ['schedule', 'Story,Label,Type,Area,KLL,L0 / 2,M1,Beam,30,2,2 / 1,M1,Beam,30,2,2'],
  ...['FB1', '2B1', 'SB-1', 'BX1', 'J1', 'Slab 1', 'Main beam 1', 'دال ۱', 'شاهتیر ۱'].map((mark) => [
    'schedule',
    `Story,Label,Area,KLL,L0 / 2,${mark},30,2,2 / 1,${mark},30,2,2`,
  ]),
  ['takedown', 'Column,Storey,L0,KLL,AT / B1,2,2,2,20 / B1,1,2,2,20'],
  ['schedule', 'Mark,Storey,Position,L0,KLL,AT / C1,1,Interior,2,4,30 / C2,1,Interior,2,4,40'],
  ['schedule', 'Mark,Storey,Grid,L0,KLL,AT,Floors / C1,1,2,2,4,90,3 / C2,1,2,2,4,120,3'],
  [undefined, 'Item,Cost / Steel,200'],
])('%s: %s', (kind, table) => {
  expect(guessKind(sheetOf(gridOf(table)))).toBe(kind);
});

test('a takedown listed storey by storey, with very many columns', () => {
  const rows = [2, 1].flatMap((level) => Array.from({ length: 1200 }, (_, at) => [`C${at}`, level, 2, 4, 30]));
  expect(guessKind(sheetOf([['Column', 'Level', 'L0', 'KLL', 'AT'], ...rows]))).toBe('takedown');
});
