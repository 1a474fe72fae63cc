import { type Example, NAMESPACE, type WorksheetFunction } from '../../functions/worksheet-function';
import { type Markup, markup } from '../../handover/report/markup';
import type { Language } from '../../i18n/text';

const TITLE = { en: 'LLR functions', fa: 'تابع‌های LLR' };

const STYLE = markup`body{font:16px/1.7 system-ui,Tahoma,sans-serif;max-width:46rem;margin:2rem auto;padding:0 1rem;color:#242424}
h1,h2,a{color:#0c5f32}h2{margin:2.5rem 0 0;border-top:1px solid #ddd;padding-top:1rem}nav{display:flex;flex-wrap:wrap;gap:0 1rem}
dl{display:grid;grid-template-columns:7rem 1fr;gap:.25rem 1rem}dt{font-weight:600}dd{margin:0}
code{display:block;direction:ltr;background:#f3f5f4;padding:.4rem .75rem;overflow-wrap:anywhere}`;

function spelt(argument: Example['args'][number]): string {
  if (argument === null) return '';
  if (typeof argument === 'object') return `{${argument.map((row) => row.map(spelt).join(',')).join(';')}}`;
  return typeof argument === 'string' ? `"${argument}"` : String(argument).toUpperCase();
}

function section({ name, help, parameters, examples }: WorksheetFunction, language: Language): Markup {
  const call = (args: readonly string[]): Markup => markup`<code>=${NAMESPACE}.${name}(${args.join(', ')})</code>`;
  return markup`<h2 id="${name}">${name}</h2><p>${help[language]}</p>
${call(parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)))}
<dl>${parameters.map(({ name, help }) => markup`<dt>${name}</dt><dd>${help[language]}</dd>`)}</dl>
${examples.map(({ about, args }) => markup`<p>${about[language]}${call(args.map(spelt))}</p>`)}`;
}

/** Where Excel's "Help on this function" leads. */
export function helpPage(functions: readonly WorksheetFunction[], language: Language): string {
  return markup`<!doctype html><html lang="${language}" dir="${language === 'fa' ? 'rtl' : 'ltr'}"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>${TITLE[language]}</title><style>${STYLE}</style>
<main><h1>${TITLE[language]}</h1><nav>${functions.map(({ name }) => markup`<a href="#${name}">${name}</a>`)}</nav>
${functions.map((each) => section(each, language))}</main></html>`.source;
}
