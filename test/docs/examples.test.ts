import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { addExampleBuilding } from '../../src/apps/example';
import { ROOT, dist, ensureBuilt } from '../support/build';
import { savedAsXlsx } from '../support/excel-file';
import { MemoryWorkbook, at } from '../support/memory-workbook';
import { scratchFolder } from '../support/scratch';

// Runs what the README and the manual tell a reader to type.

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const found = (pattern) =>
  PAGES.flatMap((page) => [...readFileSync(page, 'utf8').matchAll(pattern)].map((match) => [page, ...match.slice(1)]));

const scratch = scratchFolder();
beforeAll(() => ensureBuilt('cli', 'engine'), 180_000);

/** A formula, and the number that the text after it promises, if it does. */
const FORMULAS = found(/`(=LLR\.[^`…]+)`(?:(?: gives| is| \|) \**(\d+\.?\d*))?/g);

test.each(FORMULAS)('%s: %s', async (_, formula, promised) => {
  const { values } = await new MemoryWorkbook({ sheets: { Sheet1: [[formula]] } }).read(at('Sheet1!A1'));
  expect(['number', 'string']).toContain(typeof values[0][0]);
  if (promised) expect(values[0][0]).toBeCloseTo(Number(promised), promised.split('.')[1]?.length ?? 0);
});

test.each(found(/^ *(?:llr|node dist\/cli\.js) ((?:calc|schedule|takedown|model|combinations|audit) .*)$/gm))(
  '%s: llr %s',
  async (_, command) => {
    cpSync('examples', scratch.at('examples'), { recursive: true });
    const tower = new MemoryWorkbook();
    await addExampleBuilding(tower, 'en');
    scratch.save('tower.xlsx', await savedAsXlsx(tower));

    const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replace(/"/g, ''));
    const { status, stdout, stderr } = spawnSync(process.execPath, [dist('cli.js'), ...words], {
      cwd: scratch.at(),
      encoding: 'utf8',
    });
    // That example is there for its faults.
    expect({ status, stderr }).toMatchObject({ status: command.includes('office-sheet') ? 1 : 0 });
    expect(
      words.includes('--out') ? readFileSync(scratch.at(words[words.indexOf('--out') + 1])) : stdout,
    ).not.toHaveLength(0);
  },
);

test.each(found(/```js\n([^`]*)```/g))('the program in %s prints what its comments say', (_, program) => {
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(stdout.trim().split(/\r?\n/)).toEqual([...program.matchAll(/; \/\/ (.*)/g)].map(([, printed]) => printed));
});

test('every link between pages, and every npm script named, exists', () => {
  const links = found(/\]\((?!https?:|#)([^)#]+)/g);
  expect(links.filter(([page, target]) => !existsSync(path.join(path.dirname(page), target)))).toEqual([]);
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(found(/npm run ([\w:]+)/g).filter(([, script]) => !(script in scripts))).toEqual([]);
});
