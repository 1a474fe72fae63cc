import { evaluateFormula } from '../../audit/tracing/evaluate';
import type { LlrCall } from '../../audit/tracing/llr-call';
import { NAMESPACE } from '../../functions/worksheet-function';
import { DEFAULT_BASIS } from '../../input/basis';
import { type Parameter, readCell } from '../../input/parameter';
import { BASIS, SLOPE } from '../../input/parameters';
import { Problem } from '../../input/problem';
import { type Cell, type Position, isErrorCell } from '../../spreadsheet/cells';
import { sameCell } from '../../spreadsheet/formula/coercion';
import type { Place } from '../../spreadsheet/formula/references';
import { Unresolved } from '../../spreadsheet/formula/unresolved';
import { isSingle, stretchedAt } from '../../spreadsheet/formula/value';
import type { Code } from '../plain/formulas/code-sheet';
import { isBlank, quoted } from '../plain/formulas/expressions';
import { type FloorArguments, factorFormula, memberFormula, reduceFormula } from '../plain/formulas/floor';
import { type RoofArguments, roofFormula } from '../plain/formulas/roof';
import { type LifeArguments, rpfFormula } from '../plain/formulas/service-life';
import type { Constants } from './constants';
import { FROZEN } from './text';

const LONGEST_FORMULA = 8192;

/** By parameter name. Each is an address, a literal or an expression in brackets. */
type Spelt = FloorArguments & RoofArguments & LifeArguments & { member: string; V?: string; basis?: string };

type Builder = (args: Spelt, code: () => Code, constants: Constants) => string;

const BUILDERS: Readonly<Record<string, Builder>> = {
  REDUCE: (args, code) => reduceFormula(args, code()),
  FACTOR: (args, code) => factorFormula(args, code()),
  ROOF: (args, code) => roofFormula(args, code()),
  KLL: ({ member }, _, constants) => memberFormula(member, constants.anyCode(DEFAULT_BASIS)),
  RPF(args, _, constants) {
    const formula = rpfFormula(args, constants.paper());
    return args.V ? `IF(${isBlank(args.V)},${formula},NA())` : formula;
  },
};

export function mustHavePlainForm({ fn, unresolved }: LlrCall): void {
  if (!(fn.name in BUILDERS)) throw new Unresolved(FROZEN.noPlainForm(`${NAMESPACE}.${fn.name}`));
  if (unresolved) throw unresolved;
}

export function mustBeShortEnough(formula: string): void {
  if (`=${formula}`.length > LONGEST_FORMULA) throw new Unresolved(FROZEN.tooLong(LONGEST_FORMULA));
}

export function literal(cell: Cell): string {
  if (isErrorCell(cell)) return cell.code;
  if (typeof cell === 'number') return cell < 0 ? `(${cell})` : String(cell).toUpperCase();
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : quoted(cell ?? '');
}

/** A typed "30°" is read now, since no plain formula could read it. */
function slopeOf(spelt: string | undefined, cell: Cell): string | undefined {
  const percent = typeof cell === 'string' && spelt === literal(cell) ? SLOPE.fromText(cell) : undefined;
  return typeof percent === 'number' ? literal(percent) : spelt;
}

/** As in the functions, a position at which every range is blank is a spare row. */
function sparing(formula: string, { fn, args }: LlrCall, spelt: readonly (string | undefined)[]): string {
  const ranges = args.flatMap(({ value }, index) => (isSingle(value) ? [] : [index]));
  if (!ranges.some((index) => (fn.parameters[index] as Parameter<unknown>).marksRows)) return formula;
  return `IF(AND(${ranges.map((index) => isBlank(spelt[index] ?? '0')).join(',')}),"",${formula})`;
}

/**
 * One result of a call as a plain formula, from its arguments as plain formulas would spell them. It is tried on the
 * workbook's cells, and refused unless it gives what the function gives.
 */
export function plainCall(
  call: LlrCall,
  { row, column }: Position,
  spelt: readonly (string | undefined)[],
  constants: Constants,
  place: Place,
): string {
  const { parameters, name } = call.fn;
  const given = (wanted: string): Cell => {
    const argument = call.args[parameters.findIndex(({ name }) => name === wanted)];
    return argument ? stretchedAt(argument.value, row, column) : null;
  };
  const named = parameters.map(({ name, optional }, index) => [name, spelt[index] ?? (optional ? undefined : '""')]);
  const args = Object.fromEntries(named) as Spelt;
  if (given('V')) throw new Unresolved(FROZEN.ownV);
  const words = given('basis');
  const basis = readCell(BASIS, words);
  if (basis instanceof Problem) throw new Unresolved(basis.text);

  const build = BUILDERS[name] as Builder;
  let formula = build({ ...args, slope: slopeOf(args.slope, given('slope')) }, () => constants.code(basis), constants);
  // The constants are those of one basis, so any other words in its cell must stop the calculation.
  if (args.basis && args.basis !== literal(words))
    formula = `IF(${args.basis}&""=${quoted(String(words ?? ''))},${formula},NA())`;
  formula = sparing(formula, call, spelt);
  mustBeShortEnough(formula);

  const [plain, wanted] = [evaluateFormula(`=${formula}`, place).value.at(0, 0), stretchedAt(call, row, column)];
  if (isErrorCell(wanted) ? !isErrorCell(plain) : !sameCell(plain, wanted)) throw new Unresolved(FROZEN.differs);
  return formula;
}
