import { EDITIONS, type EditionId, type Method, type Units } from '../../../engine';
import { LANGUAGES, type Language } from '../../../i18n/text';
import { BASIS_CHOICES, type Basis, DEFAULT_BASIS, basisFrom } from '../../../input/basis';
import { Problem } from '../../../input/problem';
import type { Theme } from '../../addin/host';

/** What the user chose. A choice that is absent follows the host, or the default. */
export interface Preferences {
  readonly language?: Language;
  readonly theme?: Theme;
  readonly edition?: EditionId;
  readonly units?: Units;
  readonly method?: Method;
  readonly part9?: boolean;
}

const STORAGE_KEY = 'llr.pane';
const THEMES: readonly Theme[] = ['light', 'dark'];

function allowed(read: (name: keyof Preferences) => unknown): Preferences {
  const choices = { ...BASIS_CHOICES, language: LANGUAGES, theme: THEMES, part9: [true] };
  const names = ['language', 'theme', 'edition', 'units', 'method', 'part9'] as const;
  const good = names.filter((name) => choices[name].some((choice) => choice === read(name)));
  return Object.fromEntries(good.map((name) => [name, read(name)]));
}

/** Storage may be blocked, so that even naming it throws, or hold anything at all. */
export function loadPreferences(): Preferences {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Record<string, unknown>;
    return allowed((name) => stored[name]);
  } catch {
    return {};
  }
}

export function savePreferences(changes: Preferences): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...loadPreferences(), ...changes }));
  } catch {
    // The choice still holds until the pane closes.
  }
}

/** `?lang=fa` and `?theme=dark`, which hold for one visit. */
export function preferencesInAddress(search: string): Preferences {
  const query = new URLSearchParams(search);
  const given: Record<string, unknown> = { language: query.get('lang'), theme: query.get('theme') };
  return allowed((name) => given[name]);
}

export function unitsOf(edition: EditionId): Units[] {
  return Object.keys(EDITIONS[edition].figures) as Units[];
}

/** Choices that the edition does not have give way to the default, and defaults that need no saying go unsaid. */
export function chosenBasis(preferences: Preferences, language: Language): Basis {
  const { edition = DEFAULT_BASIS.edition.id, units, method, part9 } = preferences;
  const basis = basisFrom({
    edition,
    units: unitsOf(edition).find((printed) => printed === units),
    method: method === DEFAULT_BASIS.method ? undefined : method,
    part9: part9 && EDITIONS[edition].part9Companion ? 'part9' : undefined,
    language: language === DEFAULT_BASIS.language ? undefined : language,
  });
  return basis instanceof Problem ? DEFAULT_BASIS : basis;
}
