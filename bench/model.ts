// `llr model` on a generated warehouse: skew, with secondary beams, openings and balconies, and no two storeys alike.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { randomBuilding } from '../test/model/random-building';

const CLI = path.join(__dirname, '..', 'dist', 'cli.js');
const SIZE = { across: 13, deep: 6, storeys: 10 };
const TARGETS = { againstCalc: 25, tenTimesTheStoreys: 12 };

/** The time that a user waits for a whole process, at the best of several runs. */
function milliseconds(runs: number, ...args: string[]): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { stdio: ['ignore', 'ignore', 'pipe'] });
    // Status 1 is a finding.
    if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed: ${stderr}`);
    return performance.now() - start;
  });
  return Math.round(Math.min(...times));
}

function judge(what: string, time: number, against: number, limit: number): boolean {
  const holds = time <= limit * against;
  const verdict = `${(time / against).toFixed(1)}×, at most ${limit}×`;
  console.log(`${holds ? 'ok  ' : 'FAIL'}  ${what.padEnd(44)}  ${`${time} ms / ${against} ms`.padEnd(24)}  ${verdict}`);
  return holds;
}

/** Prints the figures, and returns whether both targets hold. */
export function benchModel(): boolean {
  const folder = mkdtempSync(path.join(tmpdir(), 'llr-bench-'));
  const timed = (storeys: number, runs: number) => {
    const [file, text] = [
      path.join(folder, 'model.e2k'),
      randomBuilding(3, { size: { ...SIZE, storeys } }).text({ turn: 17 }),
    ];
    writeFileSync(file, text);
    const objects = text.match(/^(LINE|AREA)ASSIGN/gm)!.length.toLocaleString('en');
    return { objects, time: milliseconds(runs, 'model', file, '--format', 'json') };
  };
  try {
    const calc = milliseconds(10, 'calc', 'REDUCE', '2', '4', '100', '4');
    const [small, tall] = [timed(SIZE.storeys, 5), timed(10 * SIZE.storeys, 2)];
    return [
      judge(`${small.objects} objects against llr calc`, small.time, calc, TARGETS.againstCalc),
      judge(`ten times the storeys, ${tall.objects} objects`, tall.time, small.time, TARGETS.tenTimesTheStoreys),
    ].every(Boolean);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
