import { basename } from 'node:path';
import { type LoadClass, MEMBERS, type Member, type Occupancy } from '../../engine';
import { Refused } from '../../i18n/refused';
import { parseBasis } from '../../input/basis';
import { MEMBER_NAMES, USE_NAMES } from '../../input/vocabularies';
import { isFault } from '../../model/findings';
import { openModel } from '../../model/open-model';
import type { LoadPath } from '../../model/path/load-path';
import { reduceModel, unknownChoice } from '../../model/reduce-model';
import type { Choices, ModelResult } from '../../model/result';
import { modelBasis } from '../../model/units';
import { afterMark } from '../../spreadsheet/files/csv/write-csv';
import { readBytes } from './disk/read-bytes';
import { checkDestination, writeWhole } from './disk/write-whole';
import { MODEL_FORMATS, summaryLines } from './model-formats';
import { MODEL_CLI } from './model-text';
import { type OutputFlags, forPipe, outputFile } from './output';
import { withPercentage } from './progress';
import { EXIT, type ExitStatus, orStop, print, tell } from './terminal';
import { CLI } from './text';

export interface ModelFlags extends OutputFlags {
  readonly basis?: string;
  readonly class?: readonly string[];
  readonly kll?: readonly string[];
  readonly against?: string;
  readonly format?: keyof typeof MODEL_FORMATS;
}

type Writer = (result: ModelResult, source: string) => Promise<Iterable<string | Uint8Array>>;

const WRITERS: Readonly<Record<string, Writer>> = {
  '.csv': async (result) => afterMark([MODEL_FORMATS.csv(result)]),
  '.xlsx': async (result, source) =>
    (await import('../../handover/model/model-workbook')).modelWorkbook(result, source),
  '.html': async (result, source) => {
    const { calculationSheet } = await import('../../handover/report/calculation-sheet');
    const { modelSheet } = await import('../../handover/model/model-sheet');
    return [calculationSheet(await modelSheet(result, source))];
  },
};

/** Splits NAME[@STOREY]=VALUE. Names may hold `@` and `=` themselves, so the model's own names settle where. */
function parts(
  flag: string,
  typed: string,
  example: string,
  { model }: LoadPath,
  names: readonly string[],
): [string, string | undefined, string] {
  const equals = typed.lastIndexOf('=');
  if (equals < 1) throw new Refused(MODEL_CLI.badChoice(flag, typed, example));
  const [place, value] = [typed.slice(0, equals).trim(), typed.slice(equals + 1).trim()];
  const storey = model.storeys.find(({ name }) => place.endsWith(`@${name}`))?.name;
  const at = names.includes(place) ? -1 : place.lastIndexOf(`@${storey ?? ''}`);
  return at < 0 ? [place, undefined, value] : [place.slice(0, at), place.slice(at + 1), value];
}

/** No class stands for a roof that is never reduced, so such a use is taken as nonreducible. */
const classNamed = (use: LoadClass | Occupancy): LoadClass =>
  typeof use === 'string' ? use : use.neverReduced ? 'nonreducible' : use.class;

/** A bare KLL stands for the first row of the table that has it, and 1 for the last. */
function memberType(name: string): Member {
  const rows = MEMBERS.filter(({ KLL }) => String(KLL) === name);
  return (name === '1' ? rows.pop() : rows[0]) ?? orStop(MEMBER_NAMES.read('--kll', name));
}

async function choicesOf(flags: ModelFlags, path: LoadPath): Promise<Choices> {
  const [patterns, labels] = [path.model.patterns.map(({ name }) => name), path.members.map(({ label }) => label)];
  const classes = flags.class?.map((typed) => {
    const [pattern, storey, name] = parts('--class', typed, 'LPARK=garage, LRED@S1=garage', path, patterns);
    const use = orStop(USE_NAMES.read('--class', name));
    return { pattern, storey, class: classNamed(use) };
  });
  const kll = flags.kll?.map((typed) => {
    const [label, storey, name] = parts('--kll', typed, '"B3=cantilever beam", C4@S2=3', path, labels);
    return { label, storey, member: memberType(name) };
  });
  const against =
    flags.against === undefined
      ? undefined
      : (await import('../../model/etabs/factor-table')).readFactorTable(readBytes(flags.against));
  const unknown = unknownChoice(path, { classes, kll, against });
  if (unknown) throw new Refused(unknown);
  return { classes, kll, against };
}

/** `llr model` */
export async function runModel(file: string, flags: ModelFlags): Promise<ExitStatus> {
  const { out, basis: words = '', format = out === undefined ? 'table' : undefined } = flags;
  // What was typed wrongly is refused before the long work.
  orStop(parseBasis(words));
  const output = outputFile(flags, file, WRITERS);
  if (output) checkDestination({ ...output, input: flags.against });

  const path = await withPercentage((progress) => openModel(readBytes(file), progress));
  const basis = orStop(modelBasis(words, path.model));
  const result = reduceModel(path, basis, await choicesOf(flags, path));
  if (output) await writeWhole(output, await output.kind(result, basename(file)));
  if (format) {
    const text = MODEL_FORMATS[format](result);
    await print(format === 'csv' ? forPipe([text]) : text);
  }
  if (format !== 'table' && format !== 'json') for (const line of summaryLines(result)) tell(line.trimEnd());
  const faults = result.findings.filter(isFault).length;
  const { language, edition } = basis;
  tell(MODEL_CLI.summary(result.members.length, faults, result.findings.length - faults, edition.name)[language]);
  if (out !== undefined) tell(CLI.wrote(out)[language]);
  return faults > 0 ? EXIT.faults : EXIT.clean;
}
