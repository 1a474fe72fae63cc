import type { Text } from '../i18n/text';
import { looksNumeric, parseNumber } from './numbers';
import { type Parameter, wrongKind } from './parameter';
import { Problem } from './problem';
import { withoutInvisibles } from './spelling';
import { ALLOWED, INPUT, oneOf } from './text';
import type { Vocabulary } from './vocabulary';

// The kinds of parameter that functions are declared with.

type Described = Pick<Parameter<unknown>, 'name' | 'allowed'>;

export function readNumber(parameter: Described, text: string, shown = text): number | Problem {
  const value = parseNumber(text);
  if (typeof value === 'number') return value;
  return value === 'notANumber' ? wrongKind(parameter, shown) : new Problem(INPUT[value](parameter.name, shown));
}

/** The text without its percent sign, or undefined where it has none. In Persian the sign may come first. */
export function withoutPercent(text: string): string | undefined {
  const bare = withoutInvisibles(text).trim();
  const sign = /^[%٪]|([%٪]|درصد)$/;
  return sign.test(bare) ? bare.replace(sign, '') : undefined;
}

/** A number for which 0, like a blank, means "not given". */
function numeric<T>(name: string, help: Text, allowed: Text, blank: T | Problem): Parameter<number | T> {
  return {
    name,
    help,
    allowed,
    blank,
    optional: !(blank instanceof Problem),
    takesNumbers: true,
    fromNumber: (value) => (value === 0 ? blank : value),
    fromText(text) {
      const value = readNumber({ name, allowed }, text);
      return value === 0 ? blank : value;
    },
  };
}

export function requiredNumber(name: string, help: Text, allowed: Text = ALLOWED.positive): Parameter<number> {
  return { ...numeric<never>(name, help, allowed, new Problem(INPUT.missing(name, allowed))), marksRows: true };
}

export function optionalNumber(name: string, help: Text): Parameter<number | undefined> {
  return numeric(name, help, ALLOWED.number, undefined);
}

/** A number for which 0 makes sense. A blank is 0 too: desktop Excel sends the two alike. */
export function numberOrZero(name: string, help: Text, optional = true): Parameter<number> {
  return { ...numeric(name, help, ALLOWED.number, 0), optional };
}

/** Lets a parameter also take text such as `10%`. */
export function orPercentage<T>(parameter: Parameter<number | T>): Parameter<number | T> {
  return {
    ...parameter,
    fromText(text) {
      const digits = withoutPercent(text);
      if (digits === undefined) return parameter.fromText(text);
      const value = readNumber(parameter, digits, text);
      return typeof value === 'number' ? value / 100 : value;
    },
  };
}

export function requiredName<T>(
  name: string,
  help: Text,
  names: Vocabulary<T>,
  allowed = oneOf(names.names),
): Parameter<T> {
  return {
    name,
    help,
    allowed,
    optional: false,
    choices: names.names,
    blank: new Problem(INPUT.missing(name, allowed)),
    fromText: (text) => names.read(name, text),
  };
}

export function optionalName<T>(
  name: string,
  help: Text,
  names: Vocabulary<T>,
  allowed?: Text,
): Parameter<T | undefined> {
  return { ...requiredName(name, help, names, allowed), optional: true, blank: undefined };
}

export function numberOrName<T>(name: string, help: Text, names: Vocabulary<T>, allowed: Text): Parameter<number | T> {
  const asNumber = requiredNumber(name, help, allowed);
  return {
    ...asNumber,
    choices: names.names,
    fromText: (text) => (looksNumeric(text) ? asNumber.fromText(text) : names.read(name, text)),
  };
}
