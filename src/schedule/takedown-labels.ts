import type { ColumnForces } from '../engine';
import { HEADINGS } from '../i18n/tables';
import type { Text } from '../i18n/text';
import type { Parameter } from '../input/parameter';
import { Problem } from '../input/problem';
import { labelKey } from '../input/spelling';
import { ALLOWED, INPUT } from '../input/text';

/** A label as a key that other spellings of it share. */
function label(name: string, help: Text): Parameter<string | undefined> {
  return {
    name,
    help,
    allowed: ALLOWED.label,
    optional: true,
    blank: undefined,
    fromNumber: (value) => (value === 0 ? undefined : labelKey(String(value))),
    fromText: labelKey,
  };
}

export const MEMBER = label('member', {
  en: "Each row's member, so that one call does a whole building. The members' rows may be interleaved.",
  fa: 'نام عضو هر ردیف، تا همه ساختمان با یک فرمول محاسبه شود. ردیف‌های اعضا می‌توانند درهم باشند.',
});

export const STOREY = label('storey', {
  en: "Each row's storey. Rows of one member that name the same storey count as one floor.",
  fa: 'طبقه هر ردیف. ردیف‌های یک عضو با طبقه یکسان، یک طبقه به شمار می‌آیند.',
});

export const UNNAMED_MEMBER = new Problem(INPUT.missing(MEMBER.name, ALLOWED.memberLabel));

/** Desktop Excel sends a blank as 0, so an unnamed storey cannot be told from the ground floor. */
export const UNNAMED_STOREY = '0';

export const FORCE_COLUMNS = [HEADINGS.floorForce, HEADINGS.roofForce, HEADINGS.unreducedForce, HEADINGS.factor];

export function forcesRow({ floor, roof, unreducedFloor, factor }: ColumnForces): number[] {
  return [floor, roof, unreducedFloor, factor];
}
