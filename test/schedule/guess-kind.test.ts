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
  [undefined, 'Item,Cost / Steel,200'],
])('%s: %s', (kind, table) => {
  expect(guessKind(sheetOf(gridOf(table)))).toBe(kind);
});
