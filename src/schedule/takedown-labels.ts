import type { ColumnForces } from '../engine';
import { HEADINGS } from '../i18n/tables';
import type { Text } from '../i18n/text';
import type { Parameter } from '../input/parameter';
import { Problem } from '../input/problem';
import { ALLOWED, INPUT } from '../input/text';

/** A label as it was typed. What it means depends on the rows around it. */
function label(name: string, help: Text): Parameter<string | number | undefined> {
  return {
    name,
    help,
    allowed: ALLOWED.label,
    optional: true,
    blank: undefined,
    fromNumber: (value) => value,
    fromText: (text) => text,
  };
}

export const MEMBER = label('member', {
  en: "Each row's member, so that one call does a whole building. The members' rows may be interleaved.",
  fa: 'نام عضو هر ردیف، تا همه ساختمان با یک فرمول محاسبه شود. ردیف‌های اعضا می‌توانند درهم باشند.',
});

export const STOREY = label('storey', {
  en: 'Each row\'s storey. A member\'s rows on one storey are one floor; "2-9" is eight. Loads add from the physical top.',
  fa: 'طبقه هر ردیف. ردیف‌های هم‌طبقه یک عضو یک طبقه‌اند و «۲ تا ۹» هشت طبقه. بارها از بالاترین طبقه جمع می‌شوند.',
});

export const UNNAMED_MEMBER = new Problem(INPUT.missing(MEMBER.name, ALLOWED.memberLabel));

export const FORCE_COLUMNS = [HEADINGS.floorForce, HEADINGS.roofForce, HEADINGS.unreducedForce, HEADINGS.factor];

export function forcesRow({ floor, roof, unreducedFloor, factor }: ColumnForces): number[] {
  return [floor, roof, unreducedFloor, factor];
}
