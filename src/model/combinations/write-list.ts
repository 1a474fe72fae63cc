import type { ListedCombination } from '../../engine/combinations/list';
import { clauseText } from '../../i18n/clauses';
import { Problem } from '../../input/problem';
import type { Model } from '../model';
import { WRITING } from './text';

// A list in the two forms that ETABS takes. Its combinations name load cases, and not patterns.

interface CaseCombination {
  readonly name: string;
  readonly notes: string;
  readonly terms: readonly { readonly loadCase: string; readonly factor: number; readonly isSpectrum: boolean }[];
}

/** The case that holds a pattern alone and unscaled. Without a model, a case is taken to have its pattern's name. */
function caseOf(pattern: string, model?: Model): string | undefined {
  if (!model) return pattern;
  const alone = [...model.cases].filter(([, factors]) => factors.size === 1 && factors.get(pattern) === 1);
  return (alone.find(([name]) => name === pattern) ?? alone[0])?.[0];
}

function inCases(list: readonly ListedCombination[], model?: Model): CaseCombination[] | Problem {
  const patterns = new Set(list.flatMap(({ parts }) => parts.map(({ pattern }) => pattern.name)));
  const cases = new Map(Array.from(patterns, (pattern) => [pattern, caseOf(pattern, model)]));
  const caseless = [...patterns].filter((pattern) => cases.get(pattern) === undefined);
  if (caseless.length > 0) return new Problem(WRITING.noCase(caseless));
  const spectra = new Set(model?.patterns.filter(({ isSpectrum }) => isSpectrum).map(({ name }) => name));
  return list.map(({ name, line: { combination }, parts }) => ({
    name,
    notes: `Combination ${combination.id}, ${clauseText(combination.clause, 'en')}`,
    terms: parts.map(({ pattern, factor }) => ({
      loadCase: String(cases.get(pattern.name)),
      factor,
      isSpectrum: spectra.has(pattern.name),
    })),
  }));
}

/** A name in a record is quoted, and has no escapes. */
const UNQUOTABLE = /["\p{Cc}]/u;

/** The section of a text model that holds the list, in the model's own version of the format. */
export function comboRecords(list: readonly ListedCombination[], model?: Model): string | Problem {
  const combinations = inCases(list, model);
  if (combinations instanceof Problem) return combinations;
  const bad = combinations.flatMap(({ terms }) => terms).find(({ loadCase }) => UNQUOTABLE.test(loadCase));
  if (bad) return new Problem(WRITING.unquotable(bad.loadCase));

  const isOld = model?.isVersion9 ?? false;
  const records = combinations.flatMap(({ name, terms }) => [
    `  COMBO "${name}"  TYPE "${isOld ? 'ADD' : 'Linear Add'}"`,
    ...terms.map(({ loadCase, factor, isSpectrum }) => {
      const key = !isOld ? 'LOADCASE' : isSpectrum ? 'SPEC' : 'LOAD';
      return `  COMBO "${name}"  ${key} "${loadCase}"  SF ${factor}`;
    }),
  ]);
  return ['$ LOAD COMBINATIONS', ...records, ''].join('\r\n');
}

export const DEFINITIONS = 'Load Combination Definitions';
const DEFINITION_HEADINGS = ['Name', 'Type', 'Is Auto', 'Load Name', 'SF', 'Notes'];

/** ETABS's table: a title, headings, an empty row of units, and a row for each term. */
export function definitionsTable(list: readonly ListedCombination[], model?: Model): (string | number)[][] | Problem {
  const combinations = inCases(list, model);
  if (combinations instanceof Problem) return combinations;
  const blanks = DEFINITION_HEADINGS.map(() => '');
  const rows = combinations.flatMap(({ name, notes, terms }) =>
    terms.map(({ loadCase, factor }, index) =>
      index === 0 ? [name, 'Linear Add', 'No', loadCase, factor, notes] : [name, '', '', loadCase, factor, ''],
    ),
  );
  return [[`TABLE:  ${DEFINITIONS}`, ...blanks.slice(1)], DEFINITION_HEADINGS, blanks, ...rows];
}
