import manifest from '../../../package.json';
import { UNIT_SYMBOLS } from '../../engine';
import { HEADINGS } from '../../i18n/tables';
import type { Language } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { type Fragment, Markup, isolated, markup } from './markup';
import { PERSIAN_FONT } from './persian-font';
import { SHEET_STYLE } from './sheet-style';
import { REPORT } from './text';

export interface SheetFinding {
  /** A cell's address, or a row and its mark. */
  readonly place: string;
  readonly kind: string;
  readonly message: string;
  /** False for a note or a warning. */
  readonly isFault: boolean;
}

export interface SheetSection {
  readonly heading: string;
  /** A section with nothing in it is left out. */
  readonly body: Fragment;
}

/** What a calculation sheet shows. All text is already in its language, and a string is never taken for markup. */
export interface SheetContent {
  /** Chooses the title, and names the file. */
  readonly kind: keyof typeof REPORT.titles;
  readonly language: Language;
  /** A verdict that must be read before anything else. It stands over the title. */
  readonly notice?: string;
  /** The file or the worksheet that it was made from. */
  readonly source: string;
  /** Repeats are shown once. */
  readonly bases: readonly Basis[];
  /** Further lines of the title block. */
  readonly facts?: readonly { readonly label: string; readonly value: Fragment }[];
  readonly findings: readonly SheetFinding[];
  readonly sections: readonly SheetSection[];
  /** Leaves out the lines to sign on. */
  readonly unsigned?: boolean;
  /** CSS for what the sections hold. */
  readonly style?: string;
}

function basisLine({ edition, units, method, signed, words }: Basis, language: Language): Markup {
  const switches = [signed && REPORT.signed, words.part9 && REPORT.part9].flatMap((text) =>
    text ? text[language] : [],
  );
  return isolated([edition.name[language], UNIT_SYMBOLS[units].load, method, ...switches], ' | ');
}

function titleBlock({ source, bases, facts = [], language }: SheetContent, date: Date): Markup {
  const lines = new Map(bases.map((basis) => basisLine(basis, language)).map((line) => [line.source, line]));
  const day = date.toLocaleDateString(language === 'fa' ? 'fa-IR' : 'en-GB', {
    day: 'numeric',
    month: 'long',
    year: 'numeric',
  });
  return markup`<dl>
<dt>${REPORT.source[language]}</dt><dd><bdi>${source}</bdi></dd>
<dt>${REPORT.basis[language]}</dt><dd>${Array.from(lines.values(), (line) => markup`<div>${line}</div>`)}</dd>
${facts.map(({ label, value }) => markup`<dt>${label}</dt><dd>${value}</dd>`)}
<dt>${REPORT.program[language]}</dt><dd><bdi>LLR ${manifest.version}</bdi></dd>
<dt>${REPORT.date[language]}</dt><dd>${day}</dd>
</dl>`;
}

function findingsTable({ findings, language }: SheetContent): Markup {
  if (findings.length === 0) return markup`<p>${REPORT.noFindings[language]}</p>`;
  const headings = [REPORT.place, REPORT.kind, HEADINGS.message].map(
    (heading) => markup`<th>${heading[language]}</th>`,
  );
  const rows = findings.map(
    ({ place, kind, message, isFault }) =>
      markup`<tr class="${isFault && 'fault'}"><td><bdi>${place}</bdi></td><td>${kind}</td><td>${message}</td></tr>\n`,
  );
  return markup`<table class="findings"><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table>`;
}

function section({ heading, body }: SheetSection): Fragment {
  const { source } = markup`${body}`;
  return source !== '' && markup`<h2>${heading}</h2>\n${new Markup(source)}\n`;
}

function signatures(language: Language): Markup {
  const lines = [REPORT.name, REPORT.signature, REPORT.date].map((line) => markup`<p>${line[language]}</p>`);
  const blocks = [REPORT.designer, REPORT.checker].map(
    (who) => markup`<section><h3>${who[language]}</h3>${lines}</section>`,
  );
  return markup`<footer class="signatures"><h2>${REPORT.signatures[language]}</h2><div>${blocks}</div></footer>`;
}

/** One HTML file that needs nothing else, runs no script, and prints on A4. */
export function calculationSheet(content: SheetContent, date = new Date()): string {
  const { language, notice, sections, unsigned, style = '' } = content;
  const title = REPORT.titles[content.kind][language];
  return markup`<!doctype html>
<html lang="${language}" dir="${language === 'fa' ? 'rtl' : 'ltr'}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">
<title>${title}</title>
<style>${new Markup(PERSIAN_FONT + SHEET_STYLE + style)}</style>
</head>
<body>
${notice && markup`<p class="notice">${notice}</p>`}
<h1>${title}</h1>
${titleBlock(content, date)}
<h2>${REPORT.findings[language]}</h2>
${findingsTable(content)}
${sections.map(section)}
${!unsigned && signatures(language)}
</body>
</html>
`.source;
}
