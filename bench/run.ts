// npm run bench -- [names]. It fails where a target is missed.
import { benchAudit } from './audit';
import { benchFiles } from './files';
import { benchFunctions } from './functions';
import { benchHandWritten } from './hand-written';
import { benchModel } from './model';

const BENCHMARKS = {
  functions: benchFunctions,
  files: benchFiles,
  model: benchModel,
  audit: benchAudit,
  'hand-written': benchHandWritten,
};

async function main(names: string[]) {
  for (const name of names.length > 0 ? names : Object.keys(BENCHMARKS)) {
    if (!(name in BENCHMARKS))
      throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}, not ${name}.`);
    console.log(`\n== ${name}`);
    if (await BENCHMARKS[name]()) continue;
    console.log('A target was missed.');
    process.exitCode = 1;
  }
}

void main(process.argv.slice(2));
