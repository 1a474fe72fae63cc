import type { Name } from '../clause';
import type { AnyLoad } from './lines';

/** What a load pattern may be in a list of combinations. */
export const ROLE_NAMES = {
  dead: { en: 'dead', fa: 'مرده' },
  live: { en: 'live', fa: 'زنده' },
  'half live': { en: 'half live', fa: 'زنده نیم' },
  roof: { en: 'roof', fa: 'بام' },
  snow: { en: 'snow', fa: 'برف' },
  rain: { en: 'rain', fa: 'باران' },
  wind: { en: 'wind', fa: 'باد' },
  temperature: { en: 'temperature', fa: 'دما' },
  'quake x': { en: 'quake x', fa: 'زلزله x' },
  'quake y': { en: 'quake y', fa: 'زلزله y' },
  'spectrum x': { en: 'spectrum x', fa: 'طیفی x' },
  'spectrum y': { en: 'spectrum y', fa: 'طیفی y' },
  'minor x': { en: 'minor x', fa: 'متعامد x' },
  'minor y': { en: 'minor y', fa: 'متعامد y' },
  vertical: { en: 'vertical', fa: 'قائم' },
  soil: { en: 'soil', fa: 'خاک' },
  'resisting soil': { en: 'resisting soil', fa: 'خاک مقاوم' },
  fluid: { en: 'fluid', fa: 'سیال' },
  'notional x': { en: 'notional x', fa: 'فرضی x' },
  'notional y': { en: 'notional y', fa: 'فرضی y' },
  none: { en: 'none', fa: 'هیچ' },
} as const satisfies Record<string, Name>;

export type Role = keyof typeof ROLE_NAMES;

export const ROLES = Object.keys(ROLE_NAMES) as Role[];

/** The roles that make up each of the code's loads. */
export const ROLES_OF: Readonly<Record<AnyLoad, readonly Role[]>> = {
  D: ['dead'],
  L: ['live', 'half live'],
  Lr: ['roof'],
  S: ['snow'],
  R: ['rain'],
  W: ['wind'],
  E: ['quake x', 'spectrum x', 'quake y', 'spectrum y'],
  T: ['temperature'],
  H: ['soil', 'resisting soil'],
  F: ['fluid'],
};

export const isNotional = (role: Role): boolean => role === 'notional x' || role === 'notional y';

export interface CastPattern {
  readonly name: string;
  readonly role: Role;
  /** The pattern whose factor a notional load takes. */
  readonly of?: string;
}
