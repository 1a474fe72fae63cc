import { type Text, brief, ltr } from '../../i18n/text';

/** Faults in how a call sits in its table. */
export const LAYOUT = {
  overtyped: (typed: string, neighbour: string): Text => ({
    en: `${typed} is typed within a run of LLR formulas such as ${neighbour}. It will not follow its inputs.`,
    fa: `عدد ${ltr(typed)} میان فرمول‌هایی مانند ${ltr(neighbour)} دستی وارد شده است و با ورودی‌ها تغییر نمی‌کند.`,
  }),
  oddFormula: (shown: string, model: string, usual: string): Text => ({
    en: `This formula differs from those round it, and gives ${shown}. That of ${model} would give ${usual} here.`,
    fa: `این فرمول با فرمول‌های پیرامونش فرق دارد و ${ltr(shown)} می‌دهد. فرمول ${ltr(model)} در اینجا ${ltr(usual)} می‌دهد.`,
  }),
  neighbour: (read: string, own: string): Text => ({
    en: `The formula reads ${read}, which is another member's. Its own is ${own}.`,
    fa: `فرمول خانه ${ltr(read)} را می‌خواند که از آنِ عضو دیگری است. خانه خودش ${ltr(own)} است.`,
  }),
  shortRange: (range: string, next: string): Text => ({
    en: `${range} stops short of its table: ${next} is left out.`,
    fa: `محدوده ${ltr(range)} همه جدول را نمی‌پوشاند: ${ltr(next)} جا مانده است.`,
  }),
  storeysNotPassed: (cell: string): Text => ({
    en: `Loads are added in the order of the rows, a floor for each, but the storeys from ${cell} on say otherwise. Pass them as storey.`,
    fa: `بارها به ترتیب سطرها و هر سطر یک طبقه جمع می‌شوند، اما طبقات از ${ltr(cell)} به بعد چیز دیگری می‌گویند. آن‌ها را در ${ltr('storey')} بدهید.`,
  }),
  summedUpwards: (other: string, own: string): Text => ({
    en: `The area of storey ${brief(own)} takes in that of storey ${brief(other)}, which seems to lie below it. Sum from the top down, or add topdown to the basis if storeys count from the top.`,
    fa: `سطح بارگیر طبقه «${brief(own)}» سطح طبقه «${brief(other)}» را نیز در بر دارد که ظاهراً زیر آن است. از بالا به پایین جمع بزنید، یا اگر شماره طبقات از بالاست ${ltr('topdown')} را به مبنا بیفزایید.`,
  }),
} as const;
