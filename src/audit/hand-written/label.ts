import { folded } from '../../input/spelling';
import { type Role, readHeading } from '../../schedule/headings';
import { COLUMN_UNITS, type ColumnUnit, type Measure, findUnit, isUnitLike, unitsIn } from '../../schedule/units';
import { WORDS } from './words';

/** A unit and nothing else: "L (kN/m²)" is a heading. */
export const isUnit = (text: string): boolean =>
  isUnitLike(text) &&
  (!/\S[\s([]+\S/.test(text) || (Object.keys(COLUMN_UNITS) as Measure[]).some((measure) => findUnit(measure, text)));

/** What a heading, or the text beside a cell of a form, says of it. Every row asks the same, so answers are kept. */
export class Label {
  readonly role?: Role;
  readonly isLoose: boolean;
  private readonly said = new Map<RegExp, boolean>();
  private readonly units = new Map<Measure, ColumnUnit | 'other' | 'none'>();

  constructor(readonly texts: readonly string[]) {
    // A form's label may hold both a description and a symbol: "Load on the floor, L0 =".
    const spellings = new Set([...texts, texts.join(' '), ...texts.flatMap((text) => text.split(/[,،=]/).slice(-2))]);
    const heading = Array.from(spellings, (text) => readHeading(text.replace(/[=:\s]+$/, ''))).find(Boolean);
    this.role = heading?.role ?? (this.says(WORDS.floors) ? 'floors' : undefined);
    this.isLoose = heading?.loose ?? true;
  }

  says(words: RegExp): boolean {
    const said = this.said.get(words) ?? this.texts.some((text) => words.test(folded(text)));
    this.said.set(words, said);
    return said;
  }

  unit(measure: Measure): ColumnUnit | undefined {
    const unit = this.unitOf(measure);
    return typeof unit === 'object' ? unit : undefined;
  }

  /** True for a force where a load is sought, or for a unit that is not converted. */
  hasOtherUnit(measure: Measure): boolean {
    return this.unitOf(measure) === 'other';
  }

  private unitOf(measure: Measure): ColumnUnit | 'other' | 'none' {
    const known = this.units.get(measure);
    if (known) return known;
    const stated = this.texts.flatMap(unitsIn);
    const unit = stated.map((text) => findUnit(measure, text)).find(Boolean) ?? (stated.length > 0 ? 'other' : 'none');
    this.units.set(measure, unit);
    return unit;
  }
}

export const NO_LABEL = new Label([]);
