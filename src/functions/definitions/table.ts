import {
  CLASS_NAMES,
  FLOOR_CLASSES,
  LIFE_BANDS,
  LIFE_LAWS,
  LIFE_LOADS,
  MEMBERS,
  OCCUPANCIES,
  Refusal,
  UNIT_SYMBOLS,
  printedRow,
} from '../../engine';
import { clauseText } from '../../i18n/clauses';
import { CLASS_SCOPES, EVIDENCE, HEADINGS, bandText, occupancyRules } from '../../i18n/tables';
import { type Text, listOf, untranslated } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { requiredName } from '../../input/kinds';
import { BASIS } from '../../input/parameters';
import { Vocabulary } from '../../input/vocabulary';
import { type Row, wholeTable } from '../declare';

type Table = (basis: Basis) => Row[] | Refusal;

const headed = (headings: readonly Text[], rows: Row[], { language }: Basis): Row[] => [
  headings.map((heading) => heading[language]),
  ...rows,
];

const kll: Table = (basis) => {
  const { edition, language } = basis;
  const clause = clauseText(edition.floor.memberTable, language);
  const rows = MEMBERS.map(({ name, KLL }) => [name[language], KLL, clause]);
  return headed([HEADINGS.member, untranslated('KLL'), HEADINGS.clause], rows, basis);
};

const exceptions: Table = (basis) => {
  const { edition, figures, units, language } = basis;
  const rows = FLOOR_CLASSES.map((loadClass) => {
    const { clause, oneFloor, twoOrMore } = edition.floor.classes[loadClass];
    const scope = CLASS_SCOPES[loadClass](`${figures.heavyAbove} ${UNIT_SYMBOLS[units].load}`);
    return [CLASS_NAMES[loadClass][language], clauseText(clause, language), oneFloor, twoOrMore, scope[language]];
  });
  return headed(
    [HEADINGS.class, HEADINGS.clause, HEADINGS.oneFloor, HEADINGS.twoOrMore, HEADINGS.appliesTo],
    rows,
    basis,
  );
};

const liveloads: Table = (basis) => {
  const { edition, figures, units, language } = basis;
  const scale = figures.tableScale;
  if (!scale) return new Refusal({ id: 'noOccupancyTable', edition: edition.id });
  const scaled = (load: number | undefined): number | string => (load === undefined ? '' : load * scale);
  const rows = OCCUPANCIES.flatMap((occupancy): Row[] => {
    const printed = printedRow(occupancy, basis);
    if (!printed) return [];
    const rules = occupancyRules(occupancy, printed.uniform !== undefined, scale).map((rule) => rule[language]);
    const evidence = EVIDENCE[printed.evidence ?? 'confirmed'][language];
    const { name, class: loadClass } = occupancy;
    return [
      [
        name[language],
        scaled(printed.uniform),
        CLASS_NAMES[loadClass][language],
        scaled(printed.point),
        printed.row,
        listOf(rules, language),
        evidence,
      ],
    ];
  });
  const { load, force } = UNIT_SYMBOLS[units];
  const point = { en: `${HEADINGS.pointLoad.en} (${force})`, fa: `${HEADINGS.pointLoad.fa} (${force})` };
  const headings = [
    HEADINGS.occupancy,
    untranslated(`L0 (${load})`),
    HEADINGS.class,
    point,
    HEADINGS.row,
    HEADINGS.rule,
    HEADINGS.evidence,
  ];
  return headed(headings, rows, basis);
};

const rpf: Table = (basis) => {
  const bands = LIFE_BANDS.map((upTo, index) => bandText(LIFE_BANDS[index - 1], upTo));
  const rows = LIFE_LOADS.map((load) => [LIFE_LAWS[load].name[basis.language], ...LIFE_LAWS[load].bands]);
  return headed([HEADINGS.load, ...bands], rows, basis);
};

const TABLES = new Vocabulary<Table>([
  { value: kll, name: { en: 'kll', fa: 'ضریب موقعیت عضو' } },
  { value: exceptions, name: { en: 'exceptions', fa: 'استثناها' } },
  { value: liveloads, name: { en: 'liveloads', fa: 'بارهای زنده' } },
  { value: rpf, name: { en: 'rpf', fa: 'ضریب دوره بهره‌برداری' } },
]);

export const TABLE = wholeTable({
  name: 'TABLE',
  help: { en: 'A reference table, under a heading row.', fa: 'یک جدول مرجع، همراه سطر عنوان.' },
  parameters: [
    requiredName(
      'name',
      {
        en: '"kll", "exceptions", "liveloads" or "rpf".',
        fa: '«ضریب موقعیت عضو»، «استثناها»، «بارهای زنده» یا «ضریب دوره بهره‌برداری».',
      },
      TABLES,
    ),
    BASIS,
  ],
  examples: [{ args: ['exceptions'], about: { en: 'The limits of each class', fa: 'حدود کاهش هر گروه' } }],
  calculate: ([table, basis]) => table(basis),
});
