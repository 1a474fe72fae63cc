import type { Place } from '../references';
import type { Value } from '../value';

/** One of Excel's own functions. It gives undefined for a form of call that is not covered. */
export interface Builtin {
  readonly least: number;
  readonly most: number;
  /** An argument is evaluated only when it is asked for, as IF requires. One past the last is `OMITTED`. */
  apply(argument: (index: number) => Value, count: number, place: Place): Value | undefined;
}

export type Builtins = Readonly<Record<string, Builtin>>;

/** A function that evaluates all its arguments. */
export function builtin(
  least: number,
  most: number,
  apply: (args: Value[], place: Place) => Value | undefined,
): Builtin {
  return {
    least,
    most,
    apply(argument, count, place) {
      const args: Value[] = [];
      while (args.length < count) args.push(argument(args.length));
      return apply(args, place);
    },
  };
}
