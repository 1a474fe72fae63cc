import { CLASS_NAMES } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import { type Language, figure, listOf } from '../../i18n/text';
import { basisText } from '../../input/basis';
import { groupBy, sumOf } from '../../model/group';
import type { ByPattern, ModelFinding, ModelResult, PatternResult } from '../../model/result';
import { MEMBER_COLUMNS, headingOf, memberCells, memberHeadings } from '../../model/table';
import { MODEL_FINDING_TITLES, MODEL_HEADINGS } from '../../model/text';
import { csvLines } from '../../spreadsheet/files/csv/write-csv';
import { MODEL_CLI } from './model-text';
import { printable } from './terminal';
import { textTable } from './text-table';

/** Such as "general; heavy: S1, S2". */
export function classesText(pattern: PatternResult, language: Language): string {
  const places = pattern.storeys.flatMap(({ name, class: chosen, isHeavyInPart }) => [
    ...(chosen === pattern.class ? [] : [{ name, chosen }]),
    ...(isHeavyInPart ? [{ name, chosen: 'heavy' as const }] : []),
  ]);
  const exceptions = Array.from(
    groupBy(places, ({ chosen }) => chosen),
    ([chosen, storeys]) =>
      `${CLASS_NAMES[chosen][language]}: ${listOf(
        storeys.map(({ name }) => name),
        language,
      )}`,
  );
  return [CLASS_NAMES[pattern.class][language], ...exceptions].join('; ');
}

export const findingLine = ({ kind, message }: ModelFinding, language: Language): string =>
  printable(`${language === 'en' ? kind : MODEL_FINDING_TITLES[kind][language]}: ${message[language]}`);

const rounded = (cell: string | number): string | number =>
  typeof cell === 'number' ? Number(figure(Number(cell.toFixed(4)))) : cell;

/** The members, and under them what a reader must not miss: the classes that were used, and the findings. */
function asTable({ basis, members, patterns, storeys, base, lost, findings }: ModelResult): string {
  const { language } = basis;
  const headings = memberHeadings(basis).slice(0, members.some(({ message }) => message) ? undefined : -1);
  const totals = patterns.map((pattern) => {
    const force = (forces: ByPattern): number => Number(forces[pattern.name]) || 0;
    const applied = sumOf(storeys, ({ live }) => force(live));
    return [
      pattern.name,
      pattern.type,
      ...[applied, force(base), force(lost)].map(rounded),
      classesText(pattern, language),
    ];
  });
  const forces = [MODEL_HEADINGS.applied, MODEL_HEADINGS.base, MODEL_HEADINGS.lost].map((title) =>
    headingOf(title, 'force', basis),
  );
  return [
    ...textTable(
      headings,
      members.map((member) => memberCells(member, language).map(rounded)),
    ),
    '\n',
    ...textTable(
      [HEADINGS.pattern[language], MODEL_CLI.patternType[language], ...forces, HEADINGS.class[language]],
      totals,
    ),
    ...findings.map((finding) => `\n${findingLine(finding, language)}\n`),
  ].join('');
}

const asCsv = ({ basis, members }: ModelResult): string =>
  csvLines([memberHeadings(basis), ...members.map((member) => memberCells(member, basis.language))]);

/** Kinds, types and classes are in English for a program to read. Messages are in the basis's language. */
function asJson({ basis, patterns, storeys, members, base, lost, findings }: ModelResult): string {
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  const memberRecords = members.map((member) => {
    const record: Record<string, string | number> = {};
    for (const { key, cell } of MEMBER_COLUMNS) record[key] = cell(member, key === 'message' ? basis.language : 'en');
    return record;
  });
  const parts = {
    basis: JSON.stringify(basisText(basis)),
    patterns: list(
      patterns.map((pattern) => ({
        name: pattern.name,
        type: pattern.type,
        class: pattern.class,
        storeys: pattern.storeys,
      })),
    ),
    storeys: list(storeys),
    members: list(memberRecords),
    base: JSON.stringify(base),
    lost: JSON.stringify(lost),
    findings: list(findings.map((finding) => ({ ...finding, message: finding.message[basis.language] }))),
  };
  return `{\n${Object.entries(parts)
    .map(([key, value]) => `  "${key}": ${value}`)
    .join(',\n')}\n}\n`;
}

export const MODEL_FORMATS = { table: asTable, csv: asCsv, json: asJson };
