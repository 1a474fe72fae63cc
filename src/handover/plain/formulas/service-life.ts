import { CODE_LIFE, DESIGN_RISK, LIFE_BANDS, LIFE_LAWS } from '../../../engine';
import { HEADINGS, bandText } from '../../../i18n/tables';
import type { Language } from '../../../i18n/text';
import { LIFE_LOAD_NAMES, LIFE_METHOD_NAMES } from '../../../input/vocabularies';
import { checkedNumber, isBlank, knownName, lookUp, optionalNumber } from './expressions';
import { spellingRows } from './name-tables';
import { type NamedSheet, type References, SheetBuilder } from './named-sheet';
import { LIFE_SHEET } from './text';

type LifeName = 'CodeLife' | 'DesignRisk' | 'LifeBands' | 'LifeLaws' | 'LifeMethods';
const LAW_COLUMNS = { isGumbel: 2, coefficient: 3, byRisk: 4, firstBand: 5 } as const;

/** The arguments of RPF. It has no V here: a Weibull law's shape is found by iteration, which no plain formula does. */
export interface LifeArguments {
  readonly load: string;
  readonly L: string;
  readonly method?: string;
  readonly risk?: string;
}

/** The constants that `rpfFormula` reads. They are the paper's, so they stand apart from the code's. */
export function serviceLifeSheet(language: Language, spellings: readonly string[] = []): NamedSheet<LifeName> {
  const sheet = new SheetBuilder<LifeName>();
  sheet.add('title', LIFE_SHEET.title[language]);
  sheet.add('note', LIFE_SHEET.note[language]);
  sheet.figure('CodeLife', LIFE_SHEET.codeLife[language], CODE_LIFE);
  sheet.figure('DesignRisk', LIFE_SHEET.designRisk[language], DESIGN_RISK);
  sheet.name('LifeBands', { column: 1, columns: LIFE_BANDS.length });
  sheet.add('data', LIFE_SHEET.bands[language], ...LIFE_BANDS);

  const bands = LIFE_BANDS.map((upTo, index) => bandText(LIFE_BANDS[index - 1], upTo));
  const laws = spellingRows(LIFE_LOAD_NAMES, language, spellings, (load) => {
    const law = LIFE_LAWS[load];
    return [Number(law.distribution === 'gumbel'), law.coefficient, Number(law.byRisk), ...law.bands];
  });
  const lawHeadings = [HEADINGS.load, ...LIFE_SHEET.lawHeadings, ...bands].map((text) => text[language]);
  sheet.table('LifeLaws', lawHeadings, laws);
  const methods = spellingRows(LIFE_METHOD_NAMES, language, spellings, (method) => [Number(method === 'table')]);
  const methodHeadings = LIFE_SHEET.methodHeadings.map((text) => text[language]);
  sheet.table('LifeMethods', methodHeadings, methods);
  return sheet.finish();
}

/** LLR.RPF */
export function rpfFormula(args: LifeArguments, paper: References<LifeName>): string {
  const law = (column: number | string): string => lookUp(knownName(args.load, paper.LifeLaws), paper.LifeLaws, column);
  const L = checkedNumber(args.L, `${args.L}>0`);
  const risk = args.risk
    ? optionalNumber(args.risk, paper.DesignRisk, `${args.risk}>0,${args.risk}<1`)
    : paper.DesignRisk;
  const byRisk = `${law(LAW_COLUMNS.byRisk)}=1`;

  const relativeLoad = (years: string): string => {
    // AND works out the risk for every load, so that a bad one is always an error.
    const T = `IF(AND(${byRisk},${risk}>0),1/(1-(1-${risk})^(1/${years})),IF(${years}>1,${years},NA()))`;
    const k = law(LAW_COLUMNS.coefficient);
    return `IF(${law(LAW_COLUMNS.isGumbel)}=1,1-${k}*LN(-LN(1-1/${T})),LN(${T})^${k})`;
  };
  // EXP(LN(x)) is x, and an error where x is not positive.
  const byFormula = `EXP(LN(${relativeLoad(L)}/${relativeLoad(paper.CodeLife)}))`;
  if (!args.method) return byFormula;

  // The first band is "under 5"; each other includes its upper end.
  const bandsPassed = LIFE_BANDS.map(
    (_, index) => `(${L}${index ? '>' : '>='}INDEX(${paper.LifeBands},1,${index + 1}))`,
  );
  const entry = law([LAW_COLUMNS.firstBand, ...bandsPassed].join('+'));
  const byTable = `IF(AND(${byRisk},${risk}<>${paper.DesignRisk}),NA(),${entry})`;
  const isTable = `${lookUp(knownName(args.method, paper.LifeMethods), paper.LifeMethods, 2)}=1`;
  return `IF(IF(${isBlank(args.method)},FALSE,${isTable}),${byTable},${byFormula})`;
}
