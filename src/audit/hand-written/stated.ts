import { type Member, isRoof, tableLoad } from '../../engine';
import { remembered } from '../../engine/remembered';
import { UNREDUCED_ROOF } from '../../engine/tables/occupancies';
import type { Basis } from '../../input/basis';
import { classesNamedIn } from '../../input/class-words';
import { columnReader } from '../../input/parameter';
import { SLOPE } from '../../input/parameters';
import { parseNumber } from '../../input/numbers';
import { folded } from '../../input/spelling';
import { MEMBER_NAMES, USE_NAMES, YES_OR_NO } from '../../input/vocabularies';
import type { Role } from '../../schedule/headings';
import { DEGREES } from '../../schedule/units';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { Unresolved, attempt } from '../../spreadsheet/formula/unresolved';
import type { CellAddress } from '../../spreadsheet/port';
import type { Factor, Reading } from './factors';
import type { Stated, Use } from './running-sums';
import { OTHER_LOAD_UNITS, WORDS } from './words';

const PER_KN = { kN: 1, kgf: 100, psf: 20.885 } as const;

const memberNamed = remembered((text: string) => MEMBER_NAMES.find(text) ?? null);

function positive(cell: Cell): number | undefined {
  const number = typeof cell === 'string' ? parseNumber(cell) : cell;
  return typeof number === 'number' && number > 0 ? number : undefined;
}

/** What the headings and labels round some cells say of their member, read as a schedule is. */
export class Statements {
  private readonly readSlope = columnReader(SLOPE);
  private readonly uses = new Map<string, Use | undefined>();

  constructor(private readonly reading: Reading) {}

  isBlank(role: Role, near: readonly CellAddress[]): boolean {
    return Boolean(this.first(role, near, (value) => isBlank(value) || undefined));
  }

  number(role: 'L0' | 'AT' | 'span', near: readonly CellAddress[]): Stated<number> | undefined {
    return this.first(role, near, (value, cell) =>
      this.reading.labels.of(cell).hasOtherUnit(role) ? undefined : positive(value),
    );
  }

  /** An L0 in t/m² or the like, in the basis's units. No cell holds that figure. */
  convertedLoad(near: readonly CellAddress[], { units }: Basis): Stated<number> | undefined {
    const load = this.first('L0', near, (value, cell) => {
      const size = OTHER_LOAD_UNITS.find(([unit]) => this.reading.labels.of(cell).says(unit))?.[1];
      return size && positive(Number(value) * size * PER_KN[units]);
    });
    return load && { value: load.value };
  }

  /** The table's load for an occupancy that stands in place of L0, unless the sheet takes more. */
  loadByName(near: readonly CellAddress[], basis: Basis, taken = 0): Stated<number> | undefined {
    return this.first('L0', near, (value) => {
      const use = typeof value === 'string' && this.useIn(value);
      const load = typeof use === 'object' && tableLoad(use, basis);
      return typeof load === 'number' && load >= taken ? load : undefined;
    });
  }

  floors(near: readonly CellAddress[]): Stated<number> | undefined {
    return this.first('floors', near, (value) => (Number.isInteger(positive(value)) ? positive(value) : undefined));
  }

  /** A name says more than a number beside it does. */
  member(near: readonly CellAddress[]): Stated<number | Member> | undefined {
    const named = (value: Cell): Member | undefined => (typeof value === 'string' && memberNamed(value)) || undefined;
    const numbered = (value: Cell, cell: CellAddress): number | undefined =>
      this.reading.labels.of(cell).isLoose ? undefined : positive(value);
    return this.first('KLL', near, named) ?? this.first('KLL', near, numbered) ?? this.first('id', near, named);
  }

  /** In percent. `isSure` is false for a bare number, which may be an angle or a pitch. */
  slope(near: readonly CellAddress[]): (Stated<number> & { isSure: boolean }) | undefined {
    const unitOf = (cell: CellAddress): unknown => this.reading.labels.of(cell).unit('slope');
    const slope = this.first('slope', near, (value, cell) => {
      const read = this.readSlope(typeof value === 'number' && unitOf(cell) === DEGREES ? `${value}°` : value);
      return typeof read === 'number' ? read : undefined;
    });
    // A cell formatted as 50% holds 0.5.
    return slope?.cell && { ...slope, isSure: Boolean(unitOf(slope.cell)) && slope.value > 2 };
  }

  /** From the use, else from a load that is given by name, else from a name anywhere in the row. */
  use(near: readonly CellAddress[]): Stated<Use> | undefined {
    const read = (value: Cell): Use | undefined => (typeof value === 'string' ? this.useIn(value) : undefined);
    const stated = this.first('use', near, read) ?? this.first('L0', near, read);
    const isBarred = this.first('reducible', near, (value) =>
      typeof value === 'string' ? YES_OR_NO.find(value) : undefined,
    );
    if (isBarred?.value === false)
      return { value: isRoof({ L0: 0, use: stated?.value }) ? UNREDUCED_ROOF : 'nonreducible' };
    if (stated || near.some((cell) => this.reading.labels.stating('use', cell).length > 0)) return stated;
    for (const cell of near.slice(0, 1).flatMap((each) => this.reading.labels.remarksBeside(each))) {
      const text = String(this.reading.calculator.cell(cell));
      // A remark such as "above the parking ramp" names no use, and a row marked Roof may carry floors.
      const value = this.useIn(text) && USE_NAMES.find(text);
      if (value && !isRoof({ L0: 0, use: value })) return { value, cell };
    }
    return undefined;
  }

  /** The uses that the labels of these name, as "Parking area" does. */
  usesHeading(factors: readonly (Factor | undefined)[]): Use[] {
    const uses: Use[] = [];
    for (const factor of factors)
      for (const text of factor?.label.texts ?? []) {
        const use = this.useIn(text);
        if (use) uses.push(use);
      }
    return uses;
  }

  /** A name, or a phrase such as "Parking level P1" that holds one and hints at no other class. */
  private useIn(text: string): Use | undefined {
    if (!this.uses.has(text)) {
      const [named, ...others] = new Set(classesNamedIn(text));
      const holdsName = (): boolean =>
        !WORDS.negation.test(folded(text)) && text.split(/[\s(),،/-]+/).some((word) => USE_NAMES.find(word));
      this.uses.set(text, named && (USE_NAMES.find(text) ?? (others.length === 0 && holdsName() ? named : undefined)));
    }
    return this.uses.get(text);
  }

  private first<T>(
    role: Role,
    near: readonly CellAddress[],
    read: (value: Cell, cell: CellAddress) => T | undefined,
  ): Stated<T> | undefined {
    for (const anchor of near)
      for (const cell of this.reading.labels.stating(role, anchor)) {
        const held = attempt(() => this.reading.calculator.cell(cell));
        const value = held instanceof Unresolved ? undefined : read(held, cell);
        if (value !== undefined) return { value, cell };
      }
    return undefined;
  }
}
