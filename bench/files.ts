// The built `llr` command on large files. Each run is a whole process, as a user would start it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const CLI = path.join(__dirname, '..', 'dist', 'cli.js');
const SIZES = [10_000, 100_000] as const;
const TARGETS = { againstPapa: 3, megabytes: 600, againstNode: 3 };
/** Ten times the rows may take this many times as long, after start-up. Quadratic work would take a hundred. */
const LINEAR = 15;
const STOREYS = 20;

/** Loaded into each process, to report what it used. */
const REPORTER = `process.on('exit', () => require('fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;
const PARSE_AND_REWRITE = `
const fs = require('fs'), Papa = require(${JSON.stringify(require.resolve('papaparse'))});
fs.writeFileSync(process.argv[3], Papa.unparse(Papa.parse(fs.readFileSync(process.argv[2], 'utf8')).data));`;

const MEMBERS = ['interior column', 'edge column with cantilever', 'interior beam', 'cantilever beam'];
const USES = ['2,residential', '2.5,office', '3,parking', '5,restaurant', '6,storage', '1.5,roof', '2,residential'];
/** Few areas repeat, so that remembering what was read earns little. */
const area = (row: number) => (8 + ((row * 7919) % 40_000) / 100).toFixed(2);

const TABLES = {
  schedule: (rows: number) => [
    'ID,Member type,AT,Floors,L0,Use',
    ...Array.from({ length: rows }, (_, row) => {
      const use = USES[row % USES.length];
      return `M${row},${MEMBERS[row % MEMBERS.length]},${area(row)},${use.endsWith('roof') ? 1 : 1 + (row % 9)},${use}`;
    }),
  ],
  // Storey by storey, so that a member's rows lie as far apart as they can.
  takedown: (rows: number) => [
    'Member,Storey,Member type,AT,L0,Use',
    ...Array.from({ length: rows }, (_, row) => {
      const [member, storey] = [row % (rows / STOREYS), STOREYS - Math.floor(row / (rows / STOREYS))];
      return `C${member},${storey},${MEMBERS[member % 2]},${area(row)},${USES[row % USES.length]}`;
    }),
  ],
};

/** Prints the figures, and returns whether every target holds. Times are CPU time, the best of several runs. */
export function benchFiles(): boolean {
  const folder = mkdtempSync(path.join(tmpdir(), 'llr-bench-'));
  const save = (name: string, text: string) => {
    writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  };
  const reporter = save('reporter.js', REPORTER);

  function usageOf(args: string[]) {
    const run = spawnSync(process.execPath, ['-r', reporter, ...args], { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
    if (run.status !== 0) throw new Error(`${args.join(' ')} failed: ${run.stderr}`);
    return JSON.parse(String(run.output[3])) as NodeJS.ResourceUsage;
  }

  /** The commands take turns, so that a slow spell of the machine falls on all of them. */
  function measure(runs: number, ...commands: string[][]) {
    const rounds = Array.from({ length: runs }, () => commands.map(usageOf));
    return commands.map((_, at) => {
      const usages = rounds.map((round) => round[at]);
      return {
        ms: Math.round(Math.min(...usages.map((usage) => usage.userCPUTime + usage.systemCPUTime)) / 1000),
        megabytes: Math.round(Math.max(...usages.map((usage) => usage.maxRSS)) / 1024),
      };
    });
  }

  const verdicts: boolean[] = [];
  function judge(what: string, figures: string, value: number, limit: number, unit: string) {
    verdicts.push(value <= limit);
    const verdict = `${Number(value.toFixed(1))}${unit}, at most ${limit}${unit}`;
    console.log(`${value <= limit ? 'ok  ' : 'FAIL'}  ${what.padEnd(44)}  ${figures.padEnd(24)}  ${verdict}`);
  }

  try {
    const [bare, calc] = measure(10, [save('empty.js', '')], [CLI, 'calc', 'REDUCE', '2', '4', '100', '4']);
    judge('llr calc against bare node', `${calc.ms} ms / ${bare.ms} ms`, calc.ms / bare.ms, TARGETS.againstNode, '×');

    for (const [kind, table] of Object.entries(TABLES)) {
      const inputs = [STOREYS, ...SIZES].map((rows) => save(`${kind}-${rows}.csv`, `${table(rows).join('\r\n')}\r\n`));
      for (const ending of ['csv', 'xlsx']) {
        const out = path.join(folder, `out.${ending}`);
        const ours = inputs.map((input) => [CLI, kind, input, '--out', out, '--force']);
        const rewrite = [save('rewrite.js', PARSE_AND_REWRITE), inputs[2], out];
        const [startUp, small, large, papa] = ending === 'csv' ? measure(9, ...ours, rewrite) : measure(1, ...ours);
        const name = `${kind} to .${ending}`;
        const growth = (large.ms - startUp.ms) / (small.ms - startUp.ms);
        judge(`${name}, 100,000 rows / 10,000`, `${large.ms} ms / ${small.ms} ms`, growth, LINEAR, '×');
        if (ending === 'xlsx') {
          const size = `${(readFileSync(out).length / 2 ** 20).toFixed(0)} MB file`;
          judge(`${name}, 100,000 rows, peak memory`, size, large.megabytes, TARGETS.megabytes, ' MB');
        } else {
          judge(
            `${name} against parse and rewrite`,
            `${large.ms} ms / ${papa.ms} ms`,
            large.ms / papa.ms,
            TARGETS.againstPapa,
            '×',
          );
        }
      }
    }
    return verdicts.every(Boolean);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
