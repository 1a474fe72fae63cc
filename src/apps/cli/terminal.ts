import { Refused } from '../../i18n/refused';
import type { Language } from '../../i18n/text';
import { type Failure, asProblem, isFailure } from '../../input/problem';

export const EXIT = { clean: 0, faults: 1, nothingRead: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function orStop<T>(result: T | Failure): T {
  if (isFailure(result)) throw new Refused(asProblem(result).text);
  return result;
}

/** Persian where the basis word `fa` stands anywhere on the command line. It is needed before the basis is parsed. */
export function languageOf(args: readonly string[]): Language {
  return args.some((argument) => /(^|[\s,;=])fa($|[\s,;])/i.test(argument)) ? 'fa' : 'en';
}

/** Users' text on one line, without the control codes that would move the cursor or restyle the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** Results. It waits for a slow reader, and stops quietly when the reader has gone, as `head` does. */
export async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of typeof chunks === 'string' ? [chunks] : chunks) {
    const failure = await new Promise((done) => process.stdout.write(chunk, done));
    if (!failure) continue;
    if ((failure as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw failure;
  }
}

/** Warnings, faults and progress. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
