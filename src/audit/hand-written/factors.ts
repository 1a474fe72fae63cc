import type { CellAddress } from '../../spreadsheet/port';
import { CHOOSING, type Calculator, ROUNDING } from './calculator';
import { type Expression, type Operand, type Site, addressOf, isApplied, isSameCell } from './expression';
import { Label, type Labels } from './labels';
import type { RunningSums } from './running-sums';

/** What the checks read a workbook through. */
export interface Reading {
  readonly calculator: Calculator;
  readonly labels: Labels;
  readonly sums: RunningSums;
}

const NO_LABEL = new Label([]);
const HELPER_CELLS = 6;

/** One of the things that a product multiplies, and the power that it has there. */
export class Factor implements Operand {
  /** Set where it is one cell. */
  readonly cell?: CellAddress;
  private amount?: number;
  private read?: Label;

  constructor(
    private readonly reading: Reading,
    readonly site: Site,
    readonly expression: Expression,
    readonly power: number,
    readonly isUnderRoot: boolean,
  ) {
    if (expression.kind === 'cell') this.cell = addressOf(expression, site);
  }

  get value(): number {
    return (this.amount ??= this.reading.calculator.number(this.site, this.expression));
  }

  get label(): Label {
    const name = 'name' in this.expression ? this.expression.name : undefined;
    return (this.read ??= this.cell ? this.reading.labels.of(this.cell, name) : NO_LABEL);
  }

  get isTyped(): boolean {
    return this.expression.kind === 'constant';
  }

  isSame(other: Factor): boolean {
    return isSameCell(this.cell, other.cell) || (!this.cell && !other.cell && this.value === other.value);
  }
}

export const productOf = (factors: readonly Factor[]): number =>
  factors.reduce((product, { value, power }) => product * value ** power, 1);

/** False for a sign, and for the 100 of a percentage. */
export const isAmount = ({ isTyped, value }: Factor): boolean => !isTyped || ![1, 100, 0.01].includes(Math.abs(value));

export const isAbout = (value: number, figure: number, within = 0.003): boolean =>
  Math.abs(value - figure) <= within * Math.abs(figure);

/**
 * An expression as a product, however it is bracketed, and through helper cells as far as the inputs. Rounding is
 * passed over, and a choice stands for the branch that it takes.
 */
export function factorsOf(reading: Reading, start: Site, whole: Expression, startPower = 1): Factor[] {
  const { calculator, sums } = reading;
  const factors: Factor[] = [];

  function add(site: Site, expression: Expression, power: number, isUnderRoot: boolean, depth: number): void {
    if (expression.kind === 'apply') {
      const { name, args } = expression;
      if (name === '*' || name === '/' || (name === 'PRODUCT' && !expression.hasRange))
        return args.forEach((arg, index) => add(site, arg, index && name === '/' ? -power : power, isUnderRoot, depth));
      const exponent = name === '^' && args[1] ? calculator.number(site, args[1]) : NaN;
      if (args[0] && exponent) return add(site, args[0], power * exponent, isUnderRoot || exponent % 1 !== 0, depth);
      const inner = CHOOSING.includes(name) ? calculator.taken(site, expression) : ROUNDING.includes(name) && args[0];
      if (inner && inner.kind !== 'constant') return add(site, inner, power, isUnderRoot, depth);
    }
    const factor = new Factor(reading, site, expression, power, isUnderRoot);
    const helper = factor.cell && depth < HELPER_CELLS ? calculator.sites.at(factor.cell) : undefined;
    const count = factors.length;
    if (helper && !isApplied(helper.root, '+', '-') && !sums.runsDown(helper) && !factor.label.role)
      add(helper, helper.root, power, isUnderRoot, depth + 1);
    // A helper that is no product is known best by its own cell and label.
    const [only, ...others] = factors.slice(count);
    if (!only || (others.length === 0 && !only.cell && only.power === power)) factors.splice(count, 1, factor);
  }

  add(start, whole, startPower, false, 0);
  return factors;
}

/** The factors of two products together. One that is both multiplied and divided by is gone. */
export function times(first: readonly Factor[], second: readonly Factor[]): Factor[] {
  const product = [...first];
  for (const factor of second) {
    const inverse = product.findIndex((each) => each.power === -factor.power && each.isSame(factor));
    if (inverse < 0) product.push(factor);
    else product.splice(inverse, 1);
  }
  return product;
}
