import type { CellAddress } from '../../spreadsheet/port';
import { CHOOSING, type Calculator, ROUNDING } from './calculator';
import { type Expression, type Operand, type Site, addressOf, isApplied, isSameCell } from './expression';
import { type Label, NO_LABEL } from './label';
import type { Labels } from './labels';
import type { RunningSums } from './running-sums';

/** What the checks read a workbook through. */
export interface Reading {
  readonly calculator: Calculator;
  readonly labels: Labels;
  readonly sums: RunningSums;
}

const HELPER_CELLS = 6;

/** One of the things that a product multiplies, and the power that it has there. */
export class Factor implements Operand {
  /** Set where it is one cell. */
  readonly cell?: CellAddress;
  private amount?: number;
  private read?: Label;

  constructor(
    readonly reading: Reading,
    readonly site: Site,
    readonly expression: Expression,
    readonly power: number,
    readonly isUnderRoot: boolean,
    /** The cells that it was reached through. */
    readonly helpers: readonly Site[],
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

  /** A part of it, which it holds to a power. */
  part(expression: Expression, power: number): Factor {
    const { reading, site, isUnderRoot, helpers } = this;
    return new Factor(reading, site, expression, this.power * power, isUnderRoot || power % 1 !== 0, helpers);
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
export function factorsOf(reading: Reading, site: Site, expression: Expression, power = 1): Factor[] {
  return gather([], new Factor(reading, site, expression, power, false, []));
}

function gather(factors: Factor[], factor: Factor): Factor[] {
  const { reading, site, expression, power, isUnderRoot, helpers } = factor;
  const { calculator, sums } = reading;
  if (expression.kind === 'apply') {
    const { name, args } = expression;
    if (name === '*' || name === '/' || (name === 'PRODUCT' && !expression.hasRange)) {
      args.forEach((arg, index) => gather(factors, factor.part(arg, index && name === '/' ? -1 : 1)));
      return factors;
    }
    const exponent = name === '^' && args[1] ? calculator.number(site, args[1]) : NaN;
    if (args[0] && exponent) return gather(factors, factor.part(args[0], exponent));
    const inner = CHOOSING.includes(name) ? calculator.taken(site, expression) : ROUNDING.includes(name) && args[0];
    if (inner && inner.kind !== 'constant') return gather(factors, factor.part(inner, 1));
  }
  const helper = factor.cell && helpers.length < HELPER_CELLS ? calculator.sites.at(factor.cell) : undefined;
  const opens = helper && !isApplied(helper.root, '+', '-') && !sums.runsDown(helper) && !factor.label.role;
  const parts = opens
    ? gather([], new Factor(reading, helper, helper.root, power, isUnderRoot, [...helpers, helper]))
    : [];
  // A helper that is no product is known best by its own cell and label.
  const isOpened =
    parts.filter(({ isTyped, value }) => !isTyped || value !== 1).length > 1 ||
    parts.some((part) => part.cell ?? part.power !== power);
  factors.push(...(isOpened ? parts : [factor]));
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
