import { Pace, type PaceOptions } from '../spreadsheet/pace';
import { readModel } from './etabs/read-model';
import { type LoadPath, followLoads } from './path/load-path';

/** The share of the progress bar that reading takes. */
const READING = 0.2;

/** Reads a model and follows its loads. It throws a `FileError` for a bad file, and `Cancelled` at the signal. */
export async function openModel(bytes: Uint8Array, options: PaceOptions = {}): Promise<LoadPath> {
  const pace = new Pace(options);
  return followLoads(await readModel(bytes, pace, READING), pace);
}
