import { FileError } from '../../spreadsheet/files/file-error';
import { unpackWorkbook } from '../../spreadsheet/files/open-workbook';
import { listSheets } from '../../spreadsheet/files/xlsx/read-workbook';
import { shownText } from '../../spreadsheet/sheet';
import type { Choices } from '../result';
import { READER } from './text';

/** The title is in the first row, and the headings under it. A table that was pasted may lack the title. */
const HEADING_ROWS = 3;
const HEADINGS = {
  storey: /^store?y$/i,
  label: /^label$/i,
  type: /^(design )?type$/i,
  factor: /^llrf$/i,
  area: /^tributary area/i,
};

/** The factors in ETABS's table "Tributary Area and LLRF". Sheet names are abbreviated, so it is found by its headings. */
export function readFactorTable(bytes: Uint8Array): NonNullable<Choices['against']> {
  for (const sheet of listSheets(unpackWorkbook(bytes))) {
    const { grid } = sheet.read();
    for (const [row, cells] of grid.slice(0, HEADING_ROWS).entries()) {
      const column = (role: keyof typeof HEADINGS): number =>
        cells.findIndex((cell) => HEADINGS[role].test(shownText(cell).trim()));
      const [storey, label, type, factor] = [column('storey'), column('label'), column('type'), column('factor')];
      // The tables of design overwrites have an LLRF too, but no area.
      if (Math.min(storey, label, factor, column('area')) < 0) continue;
      return grid.slice(row + 1).flatMap((line) => {
        const value = Number(shownText(line[factor]));
        const isMember = value > 0 && !/^(point|joint)$/i.test(shownText(line[type]));
        return isMember ? { storey: shownText(line[storey]), label: shownText(line[label]), factor: value } : [];
      });
    }
  }
  throw new FileError(READER.noFactorTable);
}
