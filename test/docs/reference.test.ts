import { FUNCTIONS } from '../../src/functions';
import { spill } from '../support/llr';
import { GENERATED, formula, pageOnDisk, shown, table } from './generated';

function example(fn, { args, about }) {
  const result = spill(fn.name, ...args).map((row) => row.map(shown));
  const lead = `${about.en}: ${formula(fn.name, args)}`;
  if (result.flat().length === 1) return `- ${lead} gives **${result[0][0]}**.`;
  const [headings, ...rows] = fn.columns ? [fn.columns.map(({ en }) => en), ...result] : result;
  return `\n${lead}\n\n${table(headings, rows)}\n`;
}

function section(fn) {
  const signature = fn.parameters.map(({ name, optional, repeating }) =>
    repeating ? `${name}…` : optional ? `[${name}]` : name,
  );
  const parameters = table(
    ['Argument', 'Meaning'],
    fn.parameters.map(({ name, help }) => [`\`${name}\``, help.en]),
  );
  const examples = fn.examples.map((one) => example(fn, one)).join('\n');
  return `## ${fn.name}\n\n\`LLR.${fn.name}(${signature.join(', ')})\`\n\n${fn.help.en}\n\n${parameters}\n\n${examples}\n`;
}

test('docs/functions.md is current', () => {
  const page = `# Function reference

${GENERATED}

${FUNCTIONS.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · ')}

Arguments in square brackets may be left out. [Write and trace formulas](formulas.md) covers \`basis\`, ranges, names and blanks, and [the rules](rules.md) cover the engineering.

${FUNCTIONS.map(section).join('\n')}`
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\n+$/, '\n');
  expect(pageOnDisk('docs/functions.md', page)).toBe(page);
});

test.each(FUNCTIONS)(
  '$name has help in both languages, and examples that work',
  ({ name, help, parameters, examples }) => {
    for (const text of [help, ...parameters.map((parameter) => parameter.help)]) {
      expect(text.en).toMatch(/[a-z"]\w*.*\.$/i);
      expect(text.fa).toMatch(/[\u0600-\u06ff]/);
    }
    expect(examples.length).toBeGreaterThan(0);
    const cells = examples.flatMap(({ args }) => spill(name, ...args).flat());
    expect(cells.filter((cell) => typeof cell === 'object')).toEqual([]);
  },
);
