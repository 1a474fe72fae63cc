const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text that is already safe to put in a page. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Fragment = Markup | string | number | undefined | false | readonly Fragment[];

function sourceOf(fragment: Fragment): string {
  if (fragment instanceof Markup) return fragment.source;
  if (typeof fragment === 'object') return fragment.map(sourceOf).join('');
  if (fragment === undefined || fragment === false) return '';
  return String(fragment).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** A template in which everything is escaped unless it is itself markup, so that users' text stays text. */
export function markup(parts: TemplateStringsArray, ...fragments: readonly Fragment[]): Markup {
  return new Markup(parts.reduce((source, part, index) => source + sourceOf(fragments[index - 1]) + part));
}

/** A list whose items each keep their own direction. */
export function isolated(items: readonly Fragment[], separator: string): Markup {
  return markup`${items.map((item, index) => markup`${index > 0 && separator}<bdi>${item}</bdi>`)}`;
}
