import { LIST_LIMITS } from '../../engine/combinations/list';
import { type CastPattern, ROLES, ROLE_NAMES, type Role, isNotional } from '../../engine/combinations/roles';
import { type Language, type Text, brief, ltr } from '../../i18n/text';
import { type Parameter, readCell } from '../../input/parameter';
import { Problem } from '../../input/problem';
import { folded, withoutInvisibles } from '../../input/spelling';
import { ALLOWED } from '../../input/text';
import { type VagueWord, Vocabulary, type Word } from '../../input/vocabulary';
import { type Cell, isBlank } from '../../spreadsheet/cells';

// Not in text.ts, which would then go whole into the worksheet functions' script.
export const ROLE_TEXT = {
  noRole: (pattern: string): Text => ({
    en: `The pattern ${brief(pattern)} has no role. Every pattern needs one: "none" keeps it out of the list.`,
    fa: `الگوی «${brief(pattern)}» نقشی ندارد. هر الگو نقشی لازم دارد؛ با نقش «هیچ» از فهرست بیرون می‌ماند.`,
  }),
  noPattern: (role: string): Text => ({
    en: `The role "${brief(role)}" has no pattern beside it.`,
    fa: `کنار نقش «${brief(role)}» نام الگویی نیامده است.`,
  }),
  notALine: (argument: string): Text => ({
    en: `${argument} is a block of cells. It must be one column, or one row.`,
    fa: `ورودی ${ltr(argument)} یک بلوک است؛ باید یک ستون یا یک سطر باشد.`,
  }),
} as const;

/** Other names for a role. One that has a direction takes x or y after any of them. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  dead: ['dead load', 'super dead', 'بار مرده'],
  live: ['live load', 'reducible live', 'بار زنده'],
  'half live': ['live 0.5', 'نیم زنده', 'زنده 0.5', 'زنده با ضریب نیم', 'بار زنده نیم'],
  roof: ['roof live', 'زنده بام', 'بار زنده بام', 'بار بام'],
  snow: ['بار برف'],
  rain: ['بار باران'],
  wind: ['بار باد'],
  temperature: ['thermal', 'حرارت', 'حرارتی', 'خودکرنشی'],
  quake: ['earthquake', 'seismic', 'زلزله', 'بار زلزله'],
  spectrum: ['response spectrum', 'طیفی', 'طیف', 'زلزله طیفی'],
  minor: ['متعامد', 'فرعی', 'زلزله متعامد', 'زلزله فرعی'],
  vertical: ['vertical quake', 'vertical earthquake', 'زلزله قائم', 'مؤلفه قائم'],
  soil: ['فشار خاک'],
  'resisting soil': ['فشار خاک مقاوم'],
  fluid: ['مایع', 'فشار سیال'],
  notional: ['فرضی', 'خیالی', 'بار فرضی', 'بار جانبی فرضی'],
  none: ['هیچ‌کدام', 'بدون نقش'],
};

const DIRECTED = /^(.+) ([xy])$/;
/** `notional x Dead`: a role with a direction, then a pattern's name. */
const FOLLOWING = /^(.+?[\s_-][xy])[\s:]+(.+)$/i;

const words = ROLES.map((role): Word<Role> => {
  const [, stem = role, axis = ''] = DIRECTED.exec(role) ?? [];
  return { value: role, name: ROLE_NAMES[role], also: SPELLINGS[stem]?.map((spelling) => `${spelling} ${axis}`) };
});

const undirected = Object.entries(SPELLINGS).flatMap(([stem, spellings]): VagueWord<Role> | [] => {
  const candidates = words.filter(({ value }) => DIRECTED.exec(value)?.[1] === stem);
  return candidates.length > 0 ? { spellings: [stem, ...spellings], candidates } : [];
});

const NAMES = new Vocabulary(words, undirected);

/** A role as `readCast` reads it back. */
export const roleText = ({ role, of }: Omit<CastPattern, 'name'>, language: Language): string =>
  [ROLE_NAMES[role][language], of].filter(Boolean).join(' ');

export function readRole(text: string, argument: string): Omit<CastPattern, 'name'> | Problem {
  const [, head = '', of] = FOLLOWING.exec(withoutInvisibles(text).trim()) ?? [];
  const following = NAMES.find(head);
  if (following && isNotional(following)) return { role: following, of };
  const role = NAMES.read(argument, text);
  return role instanceof Problem ? role : { role };
}

const asText = (name: string): Parameter<string> => ({
  name,
  help: ALLOWED.label,
  allowed: ALLOWED.label,
  optional: false,
  blank: '',
  fromNumber: (value) => (value === 0 ? '' : String(value)),
  fromText: (text) => text.trim(),
});

/** Patterns and their roles, cell by cell. A place at which both are blank is passed over. */
export function readCast(names: readonly Cell[], roles: readonly Cell[]): CastPattern[] | Problem {
  const patterns: CastPattern[] = [];
  for (let index = 0; index < Math.max(names.length, roles.length); index++) {
    if (isBlank(names[index]) && isBlank(roles[index])) continue;
    const name = readCell(asText('patterns'), names[index]);
    if (name instanceof Problem) return name;
    const argument = `roles (${brief(name)})`;
    const text = readCell(asText(argument), roles[index]);
    if (text instanceof Problem) return text;
    if (!name) return new Problem(ROLE_TEXT.noPattern(text));
    const role = text ? readRole(text, argument) : new Problem(ROLE_TEXT.noRole(name));
    if (role instanceof Problem) return role;
    // One too many is enough for the list to be refused.
    if (patterns.push({ name, ...role }) > LIST_LIMITS.patterns) break;
  }
  const spelt = patterns.map(({ name }) => name);
  return patterns.map((pattern) => (pattern.of ? { ...pattern, of: nameAmong(spelt, pattern.of) } : pattern));
}

/** A name as the list spells it, where a text differs from it only in case or keyboard. */
export const nameAmong = (names: readonly string[], text: string): string =>
  names.includes(text) ? text : (names.find((name) => folded(name) === folded(text)) ?? text);
