import { companionFactor } from '../../engine';
import { requiredName } from '../../input/kinds';
import { type Parameter, wrongKind } from '../../input/parameter';
import { BASIS, L0, USE, positional } from '../../input/parameters';
import { ALLOWED } from '../../input/text';
import { YES_OR_NO } from '../../input/vocabularies';
import { perCell } from '../declare';

/** A blank must not pass for "not reduced": that would allow both reliefs at once. */
const reduced: Parameter<boolean> = {
  ...requiredName(
    'reduced',
    {
      en: 'TRUE or yes if this live load was reduced, FALSE or no if it was not.',
      fa: 'اگر این بار زنده کاهش یافته است «بله»، وگرنه «خیر».',
    },
    YES_OR_NO,
    ALLOWED.yesOrNo,
  ),
  fromBoolean: (value) => value,
  fromText: (text) => YES_OR_NO.find(text) ?? wrongKind(reduced, text),
};

export const COMPANION = perCell({
  name: 'COMPANION',
  help: {
    en: 'The factor fL on live load in the wind, earthquake and roof combinations: 0.5 where the code allows it, else 1.',
    fa: 'ضریب بار زنده در ترکیب‌های باد، زلزله و بام: هر جا آیین‌نامه اجازه دهد نیم، وگرنه یک.',
  },
  parameters: [L0, positional(USE), reduced, BASIS],
  examples: [
    {
      args: [2, 'residential', false],
      about: { en: 'A light load that was not reduced', fa: 'بار سبکی که کاهش نیافته است' },
    },
    { args: [2, 'residential', true], about: { en: 'The same load, reduced', fa: 'همان بار، پس از کاهش' } },
  ],
  calculate: ([L0, use, reduced, basis], trace) => companionFactor({ L0, use }, reduced, basis, trace),
});
