import { elementFactor } from '../../engine';
import { DEFAULT_BASIS } from '../../input/basis';
import { requiredName } from '../../input/kinds';
import { ALLOWED } from '../../input/text';
import { MEMBER_NAMES } from '../../input/vocabularies';
import { perCell } from '../declare';

const member = requiredName(
  'member',
  {
    en: 'A member name, such as "interior column" or "edge beam with cantilever".',
    fa: 'نام عضو، مانند «ستون داخلی» یا «تیر کناری با دال طره‌ای».',
  },
  MEMBER_NAMES,
  ALLOWED.member,
);

export const KLL = perCell({
  name: 'KLL',
  help: { en: 'The live load element factor of a member, from Table 6-5-2.', fa: 'ضریب موقعیت عضو از جدول آیین‌نامه.' },
  parameters: [{ ...member, marksRows: true }],
  examples: [{ args: ['edge column with cantilever'], about: { en: 'By name', fa: 'با نام عضو' } }],
  calculate: ([member], trace) => elementFactor(member, DEFAULT_BASIS, trace),
});
