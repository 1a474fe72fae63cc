import type { Language } from '../../i18n/text';
import { areaOf, quoteSheet } from '../../spreadsheet/address';
import type { Workbook } from '../../spreadsheet/port';
import { UNITS, columnSheet, lifeSheet, membersSheet, routesSheet } from './building';
import { layOut } from './sheet';
import { EXAMPLE } from './text';

const SHEETS = [
  { name: EXAMPLE.membersSheet, describe: membersSheet },
  { name: EXAMPLE.columnSheet, describe: columnSheet },
  { name: EXAMPLE.routesSheet, describe: routesSheet },
  { name: EXAMPLE.lifeSheet, describe: lifeSheet },
];

/** The first reduced load, so that the Trace tab has something to show. */
const FIRST_RESULT = { row: 7, column: 8 };

/** Adds the example as new sheets and goes to the first. It gives their names, numbered where they were taken. */
export async function addExampleBuilding(workbook: Workbook, language: Language): Promise<string[]> {
  const added: string[] = [];
  for (const { name, describe } of SHEETS) {
    const described = describe({ ...UNITS[language], members: quoteSheet(added[0] ?? '') });
    const sheet = await workbook.addSheet(name[language], { columnWidths: described.columnWidths });
    added.push(sheet);
    const { cells, styles } = layOut(described, language);
    await workbook.write({ sheet, row: 0, column: 0 }, cells);
    await Promise.all(styles.map(({ area, style }) => workbook.style({ sheet, ...area }, style)));
  }
  await workbook.select(areaOf({ sheet: added[0] ?? '', ...FIRST_RESULT }));
  return added;
}
