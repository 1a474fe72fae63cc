import type { WorksheetFunction } from '../../functions/worksheet-function';
import type { Language } from '../../i18n/text';
import type { ParameterInfo } from '../../input/parameter';

/** The manifest names each of these, the Persian one as a locale override. */
export const METADATA_FILES: Readonly<Record<Language, string>> = { en: 'functions.json', fa: 'functions.fa.json' };

/** Excel must not coerce: blanks, text and error cells all reach our own reader. */
const ANY_RANGE = { type: 'any', dimensionality: 'matrix' } as const;

/** What Excel reads for its autocomplete. Names stay English in every language, so workbooks can travel. */
export function functionsMetadata(functions: readonly WorksheetFunction[], language: Language): object {
  const describe = ({ name, help, optional, repeating }: ParameterInfo): object => ({
    name,
    description: help[language],
    ...ANY_RANGE,
    ...(optional && { optional }),
    ...(repeating && { repeating }),
  });
  return {
    allowErrorForDataTypeAny: true,
    functions: functions.map(({ name, help, parameters }) => ({
      id: name,
      name,
      description: help[language],
      parameters: parameters.map(describe),
      result: ANY_RANGE,
      // The Trace tab tells a cell's own calls from others by their address.
      options: { requiresAddress: true },
    })),
  };
}
