import { buf as crc32 } from 'crc-32';
import { Inflate } from 'fflate';
import { LIMITS, MEGABYTE } from '../limits';
import { lastIndexOf } from './bytes';
import { FileError } from './file-error';
import { FILES } from './text';

// The zip libraries either inflate without a bound or cut an entry short at its declared size and say nothing.
// So the directory is read here, and each entry is inflated under a hard cap.

const END_OF_DIRECTORY = 'PK\x05\x06';
const END_OF_DIRECTORY_64 = 'PK\x06\x06';
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands in a 32-bit field whose value is in the entry's Zip64 record. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** A slice inflates to a thousand times its size at most, and the cap is checked after each. */
const SLICE = 32_768;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

/** Every file in a zip, by name. No more than `limit` bytes are ever inflated, whatever sizes the zip declares. */
export function unzip(zip: Uint8Array, limit: number = LIMITS.unpackedBytes): Map<string, Uint8Array> {
  const entries = orDamaged(() => directoryOf(zip));
  if (entries.reduce((total, { size }) => total + size, 0) > limit)
    throw new FileError(FILES.tooLargeUnpacked(limit / MEGABYTE));
  return new Map(entries.map((entry) => [entry.name, orDamaged(() => contentOf(entry))]));
}

/** Reading past the end of a buffer throws, as inflating does: either way the zip is not what it says. */
function orDamaged<T>(read: () => T | undefined): T {
  let result: T | undefined;
  try {
    result = read();
  } catch {
    result = undefined;
  }
  if (result === undefined) throw new FileError(FILES.damagedZip);
  return result;
}

function contentOf({ method, crc, size, packed }: Entry): Uint8Array | undefined {
  const bytes = method === STORED ? packed : inflated(packed, size);
  return bytes.length === size && (size === 0 || crc32(bytes) >>> 0 === crc) ? bytes : undefined;
}

/** Throws as soon as there is more than `size`. */
function inflated(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((piece) => {
    bytes.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += SLICE)
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  return bytes.subarray(0, filled);
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function directoryOf(bytes: Uint8Array): Entry[] | undefined {
  const zip = viewOf(bytes);
  const end = lastIndexOf(bytes, END_OF_DIRECTORY);
  let count = zip.getUint16(end < 0 ? bytes.length : end + 10, true);
  let at = zip.getUint32(end + 16, true);
  if (at === SEE_ZIP64 || count === 0xffff) {
    const end64 = lastIndexOf(bytes, END_OF_DIRECTORY_64, end);
    [count, at] = [Number(zip.getBigUint64(end64 + 32, true)), Number(zip.getBigUint64(end64 + 48, true))];
  }

  const entries: Entry[] = [];
  let packedBytes = 0;
  while (entries.length < count) {
    if (zip.getUint32(at, true) !== DIRECTORY_ENTRY) return undefined;
    const nameEnd = at + 46 + zip.getUint16(at + 28, true);
    const extraEnd = nameEnd + zip.getUint16(at + 30, true);
    const field = wideFields(zip, viewOf(bytes.subarray(nameEnd, extraEnd)));
    const [size, packedSize, header] = [field(at + 24), field(at + 20), field(at + 42)];
    const start = header + 30 + zip.getUint16(header + 26, true) + zip.getUint16(header + 28, true);
    // Entries that overlap would have the same bytes inflated again and again.
    if ((packedBytes += packedSize) > bytes.length) return undefined;
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replace(/\\/g, '/'),
      method: zip.getUint16(at + 10, true),
      crc: zip.getUint32(at + 16, true),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + zip.getUint16(at + 32, true);
  }
  return entries;
}

/** Reads an entry's size, packed size and offset, which must be asked for in that order. */
function wideFields(zip: DataView, extra: DataView): (offset: number) => number {
  let record = 0;
  while (record + 4 <= extra.byteLength && extra.getUint16(record, true) !== 1)
    record += 4 + extra.getUint16(record + 2, true);
  let taken = 0;
  return (offset) => {
    const value = zip.getUint32(offset, true);
    return value === SEE_ZIP64 ? Number(extra.getBigUint64(record + 4 + 8 * taken++, true)) : value;
  };
}
