// Whether an audit's time grows in step with the workbook: ten times the formulas may take at most 15 times as long.
import { auditWorkbook, isFault } from '../src/audit';
import { unpackWorkbook } from '../src/spreadsheet/files/open-workbook';
import { storedWorkbook } from '../src/spreadsheet/files/stored-workbook';
import { savedAsXlsx } from '../test/support/excel-file';
import { MemoryWorkbook } from '../test/support/memory-workbook';

const SIZES = [10_000, 100_000];
const MOST_TIMES_LONGER = 15;
/** For the smaller workbook. The larger takes minutes, and is run once. */
const RUNS = 3;
const ONE_FAULT_IN = 100;

/**
 * Half of the LLR formulas reduce a load. The other half are envelopes with fL = 0.5, so each L is followed back: through
 * a whole-column lookup on another sheet to the unreduced force or, in one row of a hundred, to the reduced one.
 */
function lookups(formulas: number): Promise<Buffer> {
  const rows = Array.from({ length: formulas / 2 }, (_, index) => index + 1);
  const Loads = rows.map((row) => [
    `M${row}`,
    2,
    20 + (row % 200),
    `=LLR.REDUCE(B${row},"interior column",C${row},4,"residential","1398")`,
    `=D${row}*C${row}`,
    `=B${row}*C${row}`,
  ]);
  const Design = rows.map((row) => [
    `M${row}`,
    `=VLOOKUP(A${row},Loads!A:F,${row % ONE_FAULT_IN === 0 ? 5 : 6},FALSE)`,
    `=LLR.ENVELOPE("1398",600,B${row},,,,,300,,0.5)`,
  ]);
  return savedAsXlsx(new MemoryWorkbook({ sheets: { Loads, Design } }));
}

/** One tall takedown. Half of the calls sum their area themselves, and half take it from a running total beside them. */
function runningSums(formulas: number): Promise<Buffer> {
  const rows = Array.from({ length: formulas / 2 }, (_, index) => index + 2);
  const Loads = rows.map((row) => [
    formulas - row,
    2,
    20 + (row % 200),
    `=LLR.REDUCE(B${row},4,SUM(C$2:C${row}),4)`,
    `=SUM(C$2:C${row})`,
    `=LLR.FACTOR(B${row},4,E${row},4)*B${row}*SUM(C$2:C${row})`,
  ]);
  return savedAsXlsx(new MemoryWorkbook({ sheets: { Loads: [['Storey', 'L0', 'AT'], ...Loads] } }));
}

const WORKBOOKS = [
  { name: 'lookups', make: lookups, faultsIn: (formulas: number) => formulas / 2 / ONE_FAULT_IN },
  { name: 'running sums', make: runningSums, faultsIn: () => 0 },
];

/** From the bytes of the file to the findings, in CPU time. */
async function secondsToAudit(formulas: number, { make, faultsIn }: (typeof WORKBOOKS)[number]): Promise<number> {
  const file = await make(formulas);
  let best = Infinity;
  for (let run = 0; run < (formulas === SIZES[0] ? RUNS : 1); run++) {
    globalThis.gc?.();
    const start = process.cpuUsage();
    const { checked, findings } = await auditWorkbook(storedWorkbook(unpackWorkbook(file)));
    const { user, system } = process.cpuUsage(start);
    const faults = findings.filter(isFault).length;
    if (checked !== formulas || faults !== faultsIn(formulas))
      throw new Error(`The audit checked ${checked} of ${formulas} calls and found ${faults} faults.`);
    best = Math.min(best, (user + system) / 1e6);
  }
  return best;
}

export async function benchAudit(): Promise<boolean> {
  let isMet = true;
  for (const workbook of WORKBOOKS) {
    const seconds: number[] = [];
    for (const formulas of SIZES) {
      seconds.push(await secondsToAudit(formulas, workbook));
      console.log(
        `${workbook.name}, ${formulas.toLocaleString('en')} LLR formulas: ${seconds.at(-1).toFixed(2)} s of CPU time`,
      );
    }
    const ratio = seconds[1] / seconds[0];
    console.log(`${ratio.toFixed(1)} times as long (at most ${MOST_TIMES_LONGER})`);
    isMet &&= ratio <= MOST_TIMES_LONGER;
  }
  return isMet;
}
