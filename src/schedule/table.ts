import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import type { Grid } from '../spreadsheet/cells';
import type { Sheet } from '../spreadsheet/sheet';
import type { Building } from './building/place';
import type { ScheduleKind } from './headings';
import type { Layout } from './layout';
import type { TableRows } from './table-rows';

/** A table whose columns, rows and units are understood. */
export interface Table extends TableRows {
  readonly kind: ScheduleKind;
  readonly sheet: Sheet;
  /** The sheet's cells as they are read: with merges spread, units taken out of cells, and choices in the headings. */
  readonly grid: Grid;
  readonly layout: Layout;
  /** The caller's basis, with the units that the table sets. */
  readonly basis: Basis;
  readonly slopeInDegrees: boolean;
  /** The number that messages give the grid's first row. */
  readonly firstRowNumber: number;
  /** Those about the whole table and about its columns. Each also stands in the rows that it bears on. */
  readonly doubts: readonly Text[];
  /** What a reader should know about the file, though nothing was left unread. */
  readonly notices: readonly Text[];
}

/** A table that is ready to run. */
export interface Schedule extends Table {
  /** Empty unless it is a takedown. */
  readonly building: Building;
}
