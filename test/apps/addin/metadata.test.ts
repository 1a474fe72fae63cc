import fs from 'node:fs';
import { FUNCTIONS } from '../../../src/functions';
import { dist, ensureBuilt } from '../../support/build';
import { readMetadata } from '../../support/excel/runtime';

interface Described {
  name: string;
  description: string;
}
interface Declared extends Described {
  id: string;
  helpUrl: string;
  result: object;
  parameters: (Described & { optional?: boolean; repeating?: boolean })[];
}

const ANY_RANGE = { type: 'any', dimensionality: 'matrix' };
const functionsIn = (file?: string): Declared[] => readMetadata(file).functions;

function signature({ name, parameters }: Declared) {
  const shown = parameters.map((p) => (p.optional ? `[${p.name}]` : p.name) + (p.repeating ? '…' : ''));
  return `${name}(${shown.join(', ')})`;
}

beforeAll(() => ensureBuilt('functions'));

// Workbooks hold these for decades. Only ever add: a function, or an optional parameter at the end.
test('the public signatures are as promised', () => {
  expect(functionsIn().map(signature).sort()).toMatchSnapshot();
});

test('the columns of each result are as promised', () => {
  const headingRow = ['COMBOS', 'SCHEDULE', 'EXPLAIN', 'COLUMNLOADS', 'TRIBUTARY'];
  const columns = FUNCTIONS.flatMap(({ name, columns, examples, evaluate }) => {
    if (columns) return [[name, columns.map(({ en }) => en)]];
    // The last example of COLUMNLOADS has dead load, and so every column.
    const args = examples.at(name === 'COLUMNLOADS' ? -1 : 0).args.map((arg) => (Array.isArray(arg) || arg === null ? arg : [[arg]]));
    return headingRow.includes(name) ? [[name, evaluate(args)[0]]] : [];
  });
  expect(Object.fromEntries(columns)).toMatchSnapshot();
});

describe.each([
  ['functions.json', /^[^\u0600-\u06ff]*[a-z]{3}/],
  ['functions.fa.json', /[\u0600-\u06ff]/],
])('%s', (file, language) => {
  test('lets error cells through, and fits the 1 MB that Windows reads', () => {
    expect(readMetadata(file).allowErrorForDataTypeAny).toBe(true);
    expect(fs.statSync(dist(file)).size).toBeLessThan(1_000_000);
    expect(functionsIn(file).map(signature)).toEqual(functionsIn().map(signature));
  });

  test('has help for every function and argument, within the lengths that Office allows', () => {
    for (const declared of functionsIn(file)) {
      expect(declared).toMatchObject({ id: expect.stringMatching(/^[A-Z]{3,}$/), result: ANY_RANGE });
      expect(declared.description).toMatch(language);
      expect(declared.description.length).toBeLessThanOrEqual(1024);
      for (const parameter of declared.parameters) {
        expect(parameter).toMatchObject({ ...ANY_RANGE, description: expect.stringMatching(/\S/) });
        expect(parameter.description.length).toBeLessThanOrEqual(512);
      }
    }
  });

  test('avoids what breaks Excel 2021: custom data beside errors, and a repeating parameter that is required', () => {
    expect(readMetadata(file)).not.toHaveProperty('allowCustomDataForDataTypeAny');
    const repeating = functionsIn(file).flatMap(({ parameters }) => parameters.filter(({ repeating }) => repeating));
    expect(repeating.map(({ optional }) => optional)).toEqual([true]);
  });

  test("leads each function's help to its own section of a page in the same language", () => {
    for (const { name, description, helpUrl } of functionsIn(file)) {
      const { origin, pathname, hash } = new URL(helpUrl);
      expect([origin, hash]).toEqual(['https://localhost:3000', `#${name}`]);
      const page = fs.readFileSync(dist(pathname), 'utf8');
      expect(page.split(new RegExp(`<h2 id="?${name}\\b`))[1].split('<h2')[0]).toContain(description.slice(0, 12));
    }
  });

  test('has no required parameter after an optional one, and repeats only the last', () => {
    for (const declared of functionsIn(file)) expect(signature(declared)).not.toMatch(/\], \w|…,/);
  });
});
