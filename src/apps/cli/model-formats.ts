import { type Summary, classesUsed, loadBalance } from '../../handover/model/summary';
import { type Language, figure, ltr } from '../../i18n/text';
import { basisText } from '../../input/basis';
import type { ModelFinding, ModelResult } from '../../model/result';
import { MEMBER_COLUMNS, memberCells, memberHeadings } from '../../model/table';
import { MODEL_FINDING_TITLES } from '../../model/text';
import { csvLines } from '../../spreadsheet/files/csv/write-csv';
import { printable } from './terminal';
import { textTable } from './text-table';

const findingLine = ({ kind, message }: ModelFinding, language: Language): string =>
  printable(`${language === 'en' ? kind : MODEL_FINDING_TITLES[kind][language]}: ${message[language]}`);

const rounded = (cell: string | number): string | number =>
  typeof cell === 'number' ? Number(figure(Number(cell.toFixed(4)))) : cell;

/** What a reader must not miss, whatever the format: the classes that were used, the balance and the findings. */
export function summaryLines(result: ModelResult): string[] {
  const { language } = result.basis;
  const table = ({ headings, rows }: Summary): string[] => {
    const inBrackets = (unit: string): string => (language === 'fa' ? ltr(`(${unit})`) : `(${unit})`);
    const titles = headings.map(({ label, unit }) => (unit ? `${label} ${inBrackets(unit)}` : label));
    return [
      '\n',
      ...textTable(
        titles,
        rows.map((row) => row.map(rounded)),
      ),
    ];
  };
  const findings = result.findings.flatMap((finding) => ['\n', `${findingLine(finding, language)}\n`]);
  return [...table(classesUsed(result)), ...table(loadBalance(result)), ...findings];
}

function asTable(result: ModelResult): string {
  const { basis, members } = result;
  const headings = memberHeadings(basis).slice(0, members.some(({ message }) => message) ? undefined : -1);
  const rows = members.map((member) => memberCells(member, basis.language).map(rounded));
  return [...textTable(headings, rows), ...summaryLines(result)].join('');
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
