import type { Note } from '../../engine';
import type { Text } from '../../i18n/text';
import type { Problem } from '../../input/problem';
import type { Storey } from '../../input/storeys';

/** Where one row of a takedown stands in the building. It follows from the row's labels, and never from its loads. */
export interface Place {
  /** Its index in the table, and among the building's places. */
  readonly row: number;
  readonly index: number;
  /** The row's number in messages. */
  readonly number: number;
  /** What the spellings of its member share. Empty where the table names none. */
  readonly member: string;
  readonly memberName: string;
  /** What the rows of one floor share. Undefined where the table names none, and each row is a floor of its own. */
  readonly storey: string | undefined;
  readonly storeyName: string;
  readonly level: Storey | undefined;
  /** The count of floors in the row's own cell, if any. */
  readonly givenFloors: number | undefined;
  /** How many like floors the row stands for. */
  floors: number;
  /** The same member's row that is physically next above. */
  above: Place | undefined;
  /** The last rows of the members that sit on this one here. Their sums join before this row's load is added. */
  joins: readonly Place[];
  /** Why no force can be given here, whatever the loads. */
  fault: Problem | undefined;
  /** A warning is a doubt. */
  notes: readonly Note[];
}

/** One member's rows, from the physical top. */
export type Stack = readonly Place[];

export interface Building {
  /** In the table's order. */
  readonly places: readonly Place[];
  /** A member comes before the one that it sits on. */
  readonly stacks: readonly Stack[];
}

export function addNote(places: Stack, note: Note): void {
  for (const place of places) place.notes = [...place.notes, note];
}

export function addDoubt(places: Stack, text: Text): void {
  addNote(places, { kind: 'warning', id: 'aboutRows', text });
}
