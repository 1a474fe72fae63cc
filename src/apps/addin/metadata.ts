import type { WorksheetFunction } from '../../functions/worksheet-function';
import type { Language } from '../../i18n/text';
import type { ParameterInfo } from '../../input/parameter';

/** The manifest names each of these, the Persian one as a locale override. */
export const METADATA_FILES: Readonly<Record<Language, string>> = { en: 'functions.json', fa: 'functions.fa.json' };

export const HELP_FILES: Readonly<Record<Language, string>> = { en: 'help.html', fa: 'help.fa.html' };

/** Excel must not coerce: blanks, text and error cells all reach our own reader. */
const ANY_RANGE = { type: 'any', dimensionality: 'matrix' } as const;

/** What Excel reads for its autocomplete. Names stay English in every language, so workbooks can travel. */
export function functionsMetadata(
  functions: readonly WorksheetFunction[],
  language: Language,
  baseUrl: string,
): object {
  const describe = ({ name, help, optional, repeating }: ParameterInfo): object => ({
    name,
    description: help[language],
    ...ANY_RANGE,
    ...(optional && { optional }),
    ...(repeating && { repeating }),
  });
  return {
    // With allowCustomDataForDataTypeAny beside it, this crashes Excel 2021 (office-js 4385).
    allowErrorForDataTypeAny: true,
    functions: functions.map(({ name, help, parameters }) => ({
      id: name,
      name,
      description: help[language],
      helpUrl: `${baseUrl}${HELP_FILES[language]}#${name}`,
      parameters: parameters.map(describe),
      result: ANY_RANGE,
      // The Trace tab tells a cell's own calls from others by their address.
      options: { requiresAddress: true },
    })),
  };
}

/** The same metadata for an add-in that is served at another address. */
export function metadataAt(json: string, baseUrl: string): string {
  return json.replace(/("helpUrl": *")[^"]*\//g, (_, key: string) => key + baseUrl);
}
