// What a label may say beyond the headings of a schedule. Each is tried on folded text.

const word = (pattern: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(${pattern})(?![\\p{L}\\d])`, 'u');
/** The whole label, but for a unit or a remark in brackets. */
const whole = (pattern: string): RegExp => new RegExp(`^\\s*(${pattern})\\s*([([,،].*)?[=:\\s]*$`, 'u');

export const WORDS = {
  area: word('area|trib\\p{L}*|a_?[ti]|سطح|مساحت|بارگیر'),
  influence: word('influence|a_?i|k_?ll\\W*x?\\W*a_?t?|تاثیر'),
  live: whole(
    '[qwl]_?[0ol]?|(.*\\W)?lr?_?[0o]|load|live|(unreduced |basic |design |floor |roof )+(live )?load|roof ll|بار|سربار|بار (زنده )?بام',
  ),
  reduced: whole('lr?|l[ _]?red(uced)?|reduced (roof )?(ll|(live )?load)|بار( زنده)?( بام)? کاهش ?یافته'),
  negation: word('no|non|not|excl\\p{L}*|except|without|other|غیر|بدون|بجز|جز'),
  element: word('k|k_?ll|ضریب'),
  floors: whole('n|n_?f|((no\\W*|number |# ?)(of )?)?(floors|store?ys|stories|levels) (supported|carried).*'),
  perFloor: /\/ ?(floor|stor|level)|\b(per|each|one|typ\w*)\b|(^| )(هر|طبقه|تیپ)( |$)/,
  allFloors: word('total|cum\\p{L}*|accumulated|all floors|تجمعی|مجموع|کل'),
  slopeFactor: whole('r_?2'),
  lateral: word('[we]_?[xyh]?|eq[xy]?|wind|seismic|earthquake|quake|باد|زلزله'),
  otherLoad: word(
    '[tsrh]|s?dl?|dead|self|snow|rain|soil|temp\\p{L}*|thermal|مرده|برف|باران|خاک|حرارت\\p{L}*|دما|خودکرنشی',
  ),
  length: word('span|length|width|spacing|bay|دهانه|طول|عرض'),
} as const;

/** Units of load that the engine does not take, in kN/m². The code itself counts 100 kgf to 1 kN. */
export const OTHER_LOAD_UNITS = [
  [word('(t(on(ne)?s?)?f?|تن) ?(/|بر|per) ?(m|sq|متر).*'), 10],
  [word('n ?/ ?m\\^?2|pa'), 0.001],
  [word('ksf'), 47.88],
] as const;

/** How a title names its code. */
export const EDITION_WORDS = [
  ['ASCE7-16', /asce\D{0,6}7\W*(20)?16/],
  ['ASCE7-22', /asce|\bibc\b/],
  ['1392', /(part ?6|مبحث).*1392/],
  ['1398', /part ?6|مبحث (ششم|6)/],
] as const;
