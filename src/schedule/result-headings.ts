import { HEADINGS } from '../i18n/tables';
import type { Text } from '../i18n/text';
import type { ScheduleKind } from './headings';

export interface ResultColumn {
  /** Its name in JSON. */
  readonly key: string;
  readonly heading: Text;
  readonly unit?: 'load' | 'force';
  readonly isText?: boolean;
}

const FACTOR: ResultColumn = { key: 'factor', heading: HEADINGS.factor };
export const MESSAGE: ResultColumn = { key: 'message', heading: HEADINGS.message, isText: true };

export const ALWAYS: Readonly<Record<ScheduleKind, readonly ResultColumn[]>> = {
  schedule: [
    { key: 'L', heading: HEADINGS.L, unit: 'load' },
    FACTOR,
    { key: 'clause', heading: HEADINGS.governingClause, isText: true },
    MESSAGE,
  ],
  takedown: [
    { key: 'floor', heading: HEADINGS.floorForce, unit: 'force' },
    { key: 'roof', heading: HEADINGS.roofForce, unit: 'force' },
    { key: 'unreducedFloor', heading: HEADINGS.unreducedForce, unit: 'force' },
    FACTOR,
    MESSAGE,
  ],
};

export const WITH_DEAD_LOAD: readonly ResultColumn[] = [
  ...ALWAYS.takedown,
  { key: 'dead', heading: HEADINGS.deadForce, unit: 'force' },
  { key: 'factored', heading: HEADINGS.factoredForce, unit: 'force' },
  { key: 'combination', heading: HEADINGS.expression, isText: true },
];

const headingsOf = (columns: readonly ResultColumn[]): Text[] => columns.map(({ heading }) => heading);

/** The headings that every table of a kind gets. */
export const RESULT_COLUMNS = { schedule: headingsOf(ALWAYS.schedule), takedown: headingsOf(ALWAYS.takedown) } as const;
export const RESULT_HEADINGS = headingsOf([...ALWAYS.schedule, ...WITH_DEAD_LOAD]);
