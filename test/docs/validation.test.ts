import { spill } from '../support/llr';
import sources from './fixtures/published-values.json';
import { GENERATED, formula, pageOnDisk, shown, table } from './generated';

const ours = ({ call: [name, ...args], at: [row, column] = [0, 0] }) => spill(name, ...args).at(row)![column];

describe.each(sources)('$source', ({ values }) => {
  test.each(values)('$call gives $printed', (value) => {
    expect(Math.abs(ours(value) - value.printed)).toBeLessThanOrEqual(value.tolerance);
  });
});

const RESULTS = {
  COMBOS: ['', '', 'max', 'min'],
  ENVELOPE: ['max', '', 'min'],
  TAKEDOWN: ['floor force at the base', 'roof force at the base'],
};

function section({ source, about, values }) {
  const rows = values.map((value) => {
    const [name, ...args] = value.call;
    const remarks = [value.at && RESULTS[name][value.at[1]], value.where].filter(Boolean).join('; ');
    return [formula(name, args), remarks, value.printed, shown(ours(value)), value.tolerance];
  });
  return `## ${source}\n\n${about}\n\n${table(['Formula', 'Which, and where', 'Printed', 'LLR', 'Tolerance'], rows)}\n`;
}

test('docs/validation.md is current', () => {
  const page = `# Validation

${GENERATED}

LLR reproduces the ${sources.flatMap(({ values }) => values as unknown[]).length} published values below. \`npm test\` calculates each one and fails if it leaves its tolerance.

## What has no outside check

- **No Iranian worked example was found.** Part 6 is checked against its own text and its one printed return period, and through examples for ASCE 7 where the two print the same rule.
- **No worked example was found for one-way slabs, or for the 20% exception** on heavy loads and garages.
- Nor is there one for Part 6's roof equation, curved roofs in any code, the 1392 combinations, Part 6's ASD combinations, the combinations with T, the \`part9\` rule, or a takedown of mixed classes. These are tested against hand calculations from the [rules](rules.md).
- ASCE 7 itself was not seen. Its rules come from the IBC, AISC's examples and secondary sources.
- Nothing has been run in Excel itself.

${sources.map(section).join('\n')}`;
  expect(pageOnDisk('docs/validation.md', page)).toBe(page);
});
