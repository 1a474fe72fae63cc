import type { Text } from '../../i18n/text';

/** Thrown where a value cannot be worked out for certain. It is no Error: a workbook may raise thousands. */
export class Unresolved {
  constructor(
    readonly why: Text,
    /** True where it is not even known which cells the value comes from. */
    readonly hidesSource = false,
  ) {}
}

export function attempt<T>(work: () => T): T | Unresolved {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Unresolved) return thrown;
    throw thrown;
  }
}
