import { isRoof } from '../../engine';
import { FACTOR, REDUCE } from '../../functions/definitions/reduce';
import { ROOF } from '../../functions/definitions/roof';
import { NAMESPACE, type WorksheetFunction } from '../../functions/worksheet-function';
import { figure } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { areaOf, fullAddress, localAddress } from '../../spreadsheet/address';
import type { CellAddress } from '../../spreadsheet/port';
import type { TracedCall, TracedInput } from '../tracing/cell-trace';
import { type Reduction, isLoad } from './follow';
import type { Load, Subject } from './member';
import type { Stated } from './running-sums';
import { HAND } from './text';

// The LLR call that does what a hand-written reduction should, to advise and to trace.

/** Floors that are not stated are taken as enough for the lowest limit. */
export const LENIENT_FLOORS = 2;

/** A load that is not stated is taken as light enough to be reduced in full. */
export const standInL0 = ({ figures }: Basis, isOfRoof: boolean): number =>
  isOfRoof ? figures.roofMax : figures.heavyAbove;

type Argument = Stated<number | string> & { readonly isAssumed?: boolean };

interface Call {
  readonly fn: WorksheetFunction;
  readonly args: readonly (Argument | undefined)[];
}

function named(stated: Load['KLL'] | Load['use'], basis: Basis): Argument | undefined {
  return (
    stated && { ...stated, value: typeof stated.value === 'object' ? stated.value.name[basis.language] : stated.value }
  );
}

function callFor(reduction: Reduction, load: Load, basis: Basis): Call {
  const { AT, KLL, floors = { value: LENIENT_FLOORS, isAssumed: true }, use, span, slope } = load;
  const namesRoof = isRoof({ L0: 0, use: use?.value });
  const isOfRoof = reduction.equation.kind === 'roof' || (namesRoof && (load.L0?.value ?? 0) <= basis.figures.roofMax);
  const L0 = load.L0 ?? { value: standInL0(basis, isOfRoof), isAssumed: true };
  const words = { value: `${basis.edition.id} ${basis.units}` };
  if (isOfRoof) return { fn: ROOF, args: [L0, AT, slope, words] };
  const fn = isLoad(reduction) && load.L0 ? REDUCE : FACTOR;
  return {
    fn,
    args: [
      L0,
      named(KLL, basis),
      AT,
      floors,
      namesRoof ? undefined : named(use, basis),
      words,
      ...(span ? [span] : []),
    ],
  };
}

function spelt(argument: Argument | undefined, { sheet }: CellAddress): string {
  if (argument?.cell) return argument.cell.sheet === sheet ? localAddress(argument.cell) : fullAddress(argument.cell);
  return typeof argument?.value === 'number' ? figure(argument.value) : argument ? `"${argument.value}"` : '';
}

const textOf = ({ fn, args }: Call, site: CellAddress): string =>
  `${NAMESPACE}.${fn.name}(${args.map((argument) => spelt(argument, site)).join(',')})`;

/** Undefined for a load of several classes, which only TAKEDOWN can reduce. */
export function formulaFor(reduction: Reduction, { loads: [load, ...others], basis }: Subject): string | undefined {
  return load && others.length === 0 ? `=${textOf(callFor(reduction, load, basis), reduction.site)}` : undefined;
}

/** One call for each class of the load. */
export function tracedCalls(reduction: Reduction, { loads, basis }: Subject): TracedCall[] {
  return loads.map((load) => {
    const call = callFor(reduction, load, basis);
    const { fn, args } = call;
    const inputs = args.flatMap((argument, index): TracedInput[] => {
      const name = fn.parameters[index]?.name ?? '';
      if (!argument || name === 'basis') return [];
      const { value, cell, isAssumed } = argument;
      const text = spelt(argument, reduction.site);
      return [
        {
          name,
          text,
          value,
          from: cell ? [areaOf(cell)] : [],
          origin: cell ? undefined : HAND.origins[isAssumed ? 'assumed' : 'derived'],
        },
      ];
    });
    const position = { row: 0, column: 0 };
    const trace = fn.tracer(args.map((argument) => argument && [[argument.value]]))(position);
    return { fn, text: textOf(call, reduction.site), depth: 0, position, inputs, caught: false, trace };
  });
}
