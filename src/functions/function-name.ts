import { type Text, untranslated } from '../i18n/text';
import { requiredName } from '../input/kinds';
import type { Parameter } from '../input/parameter';
import { Vocabulary } from '../input/vocabulary';
import { NAMESPACE, type WorksheetFunction } from './worksheet-function';

/** A parameter that names one of the given functions, with or without the namespace. */
export function functionName(help: Text, functions: readonly WorksheetFunction[]): Parameter<WorksheetFunction> {
  const words = functions.map((value) => ({
    value,
    name: untranslated(value.name),
    also: [`${NAMESPACE}.${value.name}`],
  }));
  return requiredName('name', help, new Vocabulary(words));
}
