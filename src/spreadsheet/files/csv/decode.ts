import { MEGABYTE } from '../../limits';
import { asLetters } from '../bytes';
import { FileError } from '../file-error';
import { FILES } from '../text';

const SAMPLE_BYTES = 2000;
/** One code page must have this many times the other's evidence. */
const CLEAR_MARGIN = 4;
/** Enough of a large file's lines to tell the code page by. */
const LINES_COMPARED = 2000;

const PERSIAN_WORD = /(?<![a-z\u0600-\u06ff])[\u0600-\u06ff]{2,}(?![a-z\u0600-\u06ff])/gi;
/** What an accented Latin word looks like when it is read as Windows-1256. */
const MIXED_WORD = /[a-z][\u0600-\u06ff]|[\u0600-\u06ff][a-z]/gi;
/** Three Persian letters in UTF-8, read byte by byte. */
const PERSIAN_IN_UTF8 = /([\xd8-\xdb][\x80-\xbf]){3}/;
/** Tabs, line ends, page breaks and the old end-of-file mark are the only control codes in a text table. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x19]/;

/** A text file's text, in whichever encoding Excel, Notepad or an analysis program saved it. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeUnicode(bytes) ?? decodeCodePage(bytes);
  if (BINARY.test(text)) throw new FileError(FILES.notText);
  return text;
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = utf16Order(bytes);
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    if (wide) throw new FileError(FILES.notText);
    return undefined;
  }
}

/** By the byte-order mark or, without one, by the side on which digits and separators have their zero byte. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const mark = asLetters(bytes.subarray(0, 2));
  if (mark === '\xff\xfe' || mark === '\xfe\xff') return mark === '\xff\xfe' ? 'utf-16le' : 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeCodePage(bytes: Uint8Array): string {
  const raw = asLetters(bytes);
  if (BINARY.test(raw)) throw new FileError(FILES.notText);
  const unicode = new TextDecoder().decode(bytes);
  if (raw.startsWith('\xef\xbb\xbf') || PERSIAN_IN_UTF8.test(raw) || isMostlyUtf8(unicode))
    throw new FileError(FILES.mixedEncodings(unicode.slice(0, unicode.indexOf('\ufffd')).split('\n').length));
  // Without `stream`, Node 20 takes a short cut that reads Windows-1252 as Latin-1.
  const decode = (codePage: string): string => new TextDecoder(codePage).decode(bytes, { stream: true });
  const [persian, western] = [decode('windows-1256'), decode('windows-1252')];
  if (persian === western) return western;

  const doubtful = differingLines(persian, western);
  const count = (pattern: RegExp): number =>
    doubtful.reduce((total, line) => total + (line.persian.match(pattern)?.length ?? 0), 0);
  const [forPersian, forWestern] = [count(PERSIAN_WORD), count(MIXED_WORD)];
  if (forPersian > forWestern * CLEAR_MARGIN) return persian;
  if (forWestern > forPersian * CLEAR_MARGIN) return western;
  const [first = { number: 1, persian, western }] = doubtful;
  throw new FileError(FILES.ambiguousCodePage(first.number, first.persian, first.western));
}

/** In a code page's text, few pairs of bytes happen to be valid UTF-8. */
function isMostlyUtf8(text: string): boolean {
  const letters = text.slice(0, MEGABYTE).match(/\P{ASCII}/gu) ?? [];
  return letters.filter((letter) => letter === '\ufffd').length * 2 < letters.length;
}

interface LineReadings {
  readonly number: number;
  readonly persian: string;
  readonly western: string;
}

/** Each code page gives one letter for each byte, so a line is at the same place in both. */
function differingLines(persian: string, western: string): LineReadings[] {
  const lines: LineReadings[] = [];
  let number = 0;
  for (const { 0: line, index } of persian.matchAll(/[^\r\n]*(\r\n?|\n|$)/g)) {
    const other = western.slice(index, index + line.length);
    number += 1;
    if (line !== other) lines.push({ number, persian: line.trim(), western: other.trim() });
    if (lines.length === LINES_COMPARED) break;
  }
  return lines;
}
