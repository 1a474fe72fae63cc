export interface Progress {
  readonly stage: 'reading' | 'checking';
  /** Of the whole job, from 0 to 1. It never falls. */
  readonly fraction: number;
}

export interface PaceOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

export class Cancelled extends Error {
  override readonly name = 'AbortError';
}

/** Short enough that a click on Cancel feels immediate. */
const MILLISECONDS_OF_WORK = 40;

/** Shares the thread: long work stops now and then to let the page draw, to tell of progress and to hear a cancel. */
export class Pace {
  private restedAt = Date.now();
  private progress: Progress = { stage: 'reading', fraction: 0 };

  constructor(private readonly options: PaceOptions) {}

  get isDue(): boolean {
    return Date.now() - this.restedAt >= MILLISECONDS_OF_WORK;
  }

  async rest(): Promise<void> {
    this.options.onProgress?.(this.progress);
    await new Promise((resume) => setTimeout(resume));
    if (this.options.signal?.aborted) throw new Cancelled();
    this.restedAt = Date.now();
  }

  /** Maps a short list of slow items, with rests between them. */
  async map<T, Result>(items: readonly T[], work: (item: T) => Result): Promise<Result[]> {
    const results: Result[] = [];
    await this.each(this.progress.stage, this.progress.fraction, items, (item) => void results.push(work(item)));
    return results;
  }

  /** Works through a list as one stretch of the job, which ends at the fraction `until`. */
  async each<T>(
    stage: Progress['stage'],
    until: number,
    items: readonly T[],
    work: (item: T) => void | Promise<void>,
  ): Promise<void> {
    const from = this.progress.fraction;
    for (const [done, item] of items.entries()) {
      this.progress = { stage, fraction: from + ((until - from) * done) / items.length };
      if (done === 0 || this.isDue) await this.rest();
      // Most work is not asynchronous, and an await for each item would cost as much as the item.
      const pending = work(item);
      if (pending) await pending;
    }
    this.progress = { stage, fraction: until };
  }
}
