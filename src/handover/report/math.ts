import type { Step } from '../../engine';
import { figure, formatNumber } from '../../i18n/text';
import { type Maths, parseMaths } from './linear-maths';
import { type Markup, markup } from './markup';

/** Undefined while symbols are shown, and their values once the numbers are put in. */
type Values = Step['values'];

/** Symbols that are words. Any other is a letter with a subscript, as KLL is. */
const WORDS = ['factor', 'risk', 'size', 'span', 'slope', 'riseToSpan', 'RPF'];

const FUNCTION_NAMES: Readonly<Record<string, string>> = { gamma: 'Γ', choose: 'C' };

const operator = (sign: string): Markup => markup`<mo>${sign}</mo>`;
// Without a maths font, stretched brackets are drawn badly, and fonts differ from one user's machine to the next.
const bracket = (sign: string): Markup => markup`<mo stretchy="false">${sign}</mo>`;
const fenced = (inner: Markup | Markup[], open = '(', close = ')'): Markup =>
  markup`<mrow>${bracket(open)}${inner}${bracket(close)}</mrow>`;

function number(value: number): Markup {
  const [digits, exponent] = formatNumber(Math.abs(value)).split('e');
  const power =
    exponent && markup`<mo>×</mo><msup><mn>10</mn><mn>${exponent.replace('+', '').replace('-', '−')}</mn></msup>`;
  return markup`<mrow><mn>${value < 0 && '−'}${digits}</mn>${power}</mrow>`;
}

function symbol(name: string): Markup {
  if (name.length === 1 || WORDS.includes(name)) return markup`<mi>${name}</mi>`;
  return markup`<msub><mi>${name[0]}</mi><mtext>${name.slice(1)}</mtext></msub>`;
}

/** For places where the layout does the grouping: over and under a fraction bar, and in an exponent. */
function bare(maths: Maths, values: Values): Markup {
  return markup`<mrow>${typeset(maths.kind === 'brackets' ? maths.inner : maths, values)}</mrow>`;
}

function typeset(maths: Maths, values: Values): Markup {
  switch (maths.kind) {
    case 'number':
      return number(Number(maths.text));
    case 'symbol': {
      const value = values?.[maths.text];
      if (value === undefined) return symbol(maths.text);
      return value < 0 ? fenced(number(value)) : number(value);
    }
    case 'negative':
      return markup`<mrow><mo form="prefix">−</mo>${typeset(maths.inner, values)}</mrow>`;
    case 'brackets':
      return fenced(typeset(maths.inner, values));
    case 'call':
      return call(
        maths.name,
        maths.args.map((arg) => typeset(arg, values)),
      );
    case 'binary':
      return binary(maths.operator, maths.left, maths.right, values);
  }
}

function call(name: string, args: Markup[]): Markup {
  if (name === 'sqrt') return markup`<msqrt>${args}</msqrt>`;
  if (name === 'abs') return fenced(args, '|', '|');
  const listed = args.flatMap((arg, index) => (index > 0 ? [operator(','), arg] : [arg]));
  return markup`<mrow><mi mathvariant="normal">${FUNCTION_NAMES[name] ?? name}</mi>${fenced(listed)}</mrow>`;
}

function binary(sign: string, left: Maths, right: Maths, values: Values): Markup {
  if (sign === '/') return markup`<mfrac>${bare(left, values)}${bare(right, values)}</mfrac>`;
  if (sign === '^') {
    const base = typeset(left, values);
    // (ln T)^k, not ln of T^k.
    return markup`<msup>${left.kind === 'call' && left.name === 'ln' ? fenced(base) : base}${bare(right, values)}</msup>`;
  }
  const shown = sign === '*' ? (values ? '×' : '·') : sign.replace('-', '−');
  return markup`${typeset(left, values)}${operator(shown)}${typeset(right, values)}`;
}

/**
 * A step as MathML: its symbol and formula, the formula with its numbers, and its value. Each of the three is a `math`
 * element of its own, so that a narrow page can break the line between them.
 */
export function stepMaths({ symbol: name, formula, values = {}, value }: Step): Markup {
  const tree = formula === undefined ? undefined : parseMaths(formula);
  const shown = Object.fromEntries(Object.entries(values).map(([key, each]) => [key, Number(figure(each))]));
  const result = typeof value === 'number' ? number(Number(figure(value))) : markup`<mtext>${value}</mtext>`;
  const sides = [
    tree && typeset(tree, undefined),
    tree && tree.kind !== 'symbol' && typeset(tree, shown),
    result,
  ].filter((side): side is Markup => Boolean(side));

  const parts = sides.map((side, index) => {
    const lead = index > 0 ? operator('=') : name && markup`${symbol(name)}${operator('=')}`;
    return markup`<math dir="ltr" displaystyle="true"><mrow>${lead}${side}</mrow></math> `;
  });
  return markup`${parts}`;
}

export function stepMathML(step: Step): string {
  return stepMaths(step).source;
}
