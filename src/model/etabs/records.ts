import { type Text, brief } from '../../i18n/text';
import { asLetters } from '../../spreadsheet/files/bytes';
import { decodeText } from '../../spreadsheet/files/csv/decode';
import { FileError } from '../../spreadsheet/files/file-error';
import { FILES } from '../../spreadsheet/files/text';
import { LIMITS, MEGABYTE } from '../../spreadsheet/limits';
import type { Pace } from '../../spreadsheet/pace';
import { addTo } from '../group';
import { READER } from './text';

/** A name in quotes, in which a quote may be doubled, or a bare word. */
const WORD = /"(?:[^"]|"")*"|[^\s"]+/g;
/** For a line whose quotes do not pair, as where a section is named for its inches. */
const WORD_BETWEEN_SPACES = /"(?:[^"]|\d")*?"(?=\s|$)|\S+/g;
const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** A line that has lost its head word is kept under its opening quote. */
const HEAD = /^\s*([A-Za-z]\w*|")/;
const LONGEST_LINE = 100_000;
/** No length, load or factor comes near this in any units. */
const LARGEST_NUMBER = 1e15;
const LINES_AT_A_TIME = 5000;

/** One line of the file: a head word, its arguments, and then pairs of a key and a value. */
export class Entry {
  /** A name keeps its opening quote, so that it is never taken for a key. */
  private readonly words: string[];

  constructor(
    readonly line: number,
    text: string,
  ) {
    if (text.length > LONGEST_LINE) throw this.fault(READER.longLine);
    const isPaired = text.split('"').length % 2 === 1;
    this.words = text.match(isPaired ? WORD : WORD_BETWEEN_SPACES) ?? [];
    if (!isPaired && this.words.some((word) => word.startsWith('"') !== (word.length > 1 && word.endsWith('"'))))
      throw this.fault(READER.openQuote);
  }

  get length(): number {
    return this.words.length;
  }

  fault(cause: Text): FileError {
    return new FileError(READER.atLine(this.line, cause));
  }

  has(key: string): boolean {
    return this.words.includes(key);
  }

  /** The word at a position, or after a key. It must be there. */
  text(where: number | string): string {
    const word = this.words[typeof where === 'number' ? where : this.words.indexOf(where) + 1 || -1];
    if (word === undefined) throw this.fault(typeof where === 'number' ? READER.shortLine : READER.noValue(where));
    return word.startsWith('"') ? word.slice(1, -1) : word;
  }

  /** The word after a key in capitals, or nothing without that key. */
  choice(key: string): string | undefined {
    return this.has(key) ? this.text(key).toUpperCase() : undefined;
  }

  /** Every value of a key that may be repeated. */
  all(key: string): string[] {
    return this.words.flatMap((word, index) => (word === key ? this.text(index + 1) : []));
  }

  number(where: number | string): number {
    const word = this.text(where);
    const value = NUMBER.test(word) ? Number(word.replace(',', '.')) : NaN;
    if (!(Math.abs(value) < LARGEST_NUMBER)) throw this.fault(READER.notANumber(brief(word)));
    return value;
  }

  /** What the name at a position, or after a key, stands for. */
  lookUp<T>(where: number | string, defined: ReadonlyMap<string, T>): T {
    const found = defined.get(this.text(where));
    if (found === undefined) throw this.fault(READER.undefinedName(brief(this.text(where))));
    return found;
  }
}

export const nameOf = (entry: Entry): string => entry.text(1);

/** An object or a property may take several entries. This is the last of them that has a key. */
export const having = (entries: readonly Entry[], key: string): Entry | undefined =>
  entries.filter((entry) => entry.has(key)).pop();
export const choice = (entries: readonly Entry[], key: string): string | undefined => having(entries, key)?.choice(key);

/** A file's entries by their head word. Section titles vary by version, and head words do not. */
export class Entries {
  private readonly byHead = new Map<string, number[]>();

  private constructor(private readonly lines: readonly string[]) {}

  static async read(bytes: Uint8Array, pace: Pace, until: number): Promise<Entries> {
    if (bytes.length > LIMITS.fileBytes) throw new FileError(FILES.tooLarge(LIMITS.fileBytes / MEGABYTE));
    const entries = new Entries(
      decode(bytes)
        .trimEnd()
        .split(/\r\n?|\n/),
    );
    const { lines, byHead } = entries;
    const starts = Array.from({ length: Math.ceil(lines.length / LINES_AT_A_TIME) }, (_, n) => n * LINES_AT_A_TIME);
    let inComments = false;
    await pace.each('reading', until, starts, (start) => {
      lines.slice(start, start + LINES_AT_A_TIME).forEach((line, offset) => {
        const head = HEAD.exec(line)?.[1];
        if (head === 'STARTCOMMENTS' || head === 'ENDCOMMENTS') inComments = head === 'STARTCOMMENTS';
        else if (head && !inComments) addTo(byHead, head, start + offset);
      });
    });
    if (!byHead.has('PROGRAM') && !byHead.has('STORY')) throw new FileError(READER.notAModel);
    if (!byHead.has('END')) throw new FileError(READER.atLine(lines.length, READER.cutOff));
    return entries;
  }

  get heads(): string[] {
    return [...this.byHead.keys()];
  }

  count(head: string): number {
    return this.byHead.get(head)?.length ?? 0;
  }

  /** The entries with a head word, or only those of them whose text has a mark. */
  *of(head: string, mark?: RegExp): Generator<Entry> {
    for (const index of this.byHead.get(head) ?? []) {
      const text = this.lines[index] ?? '';
      if (!mark || mark.test(text)) yield new Entry(index + 1, text);
    }
  }
}

/** ETABS never declares its code page. Only names depend on it, so a doubt is no reason to refuse. */
function decode(bytes: Uint8Array): string {
  const strictly = (encoding: string): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return undefined;
    }
  };
  const unicode = strictly('utf-8');
  if (unicode !== undefined && !unicode.includes('\0')) return unicode;
  const raw = asLetters(bytes);
  // Two of the common Chinese characters together. Persian letters lie higher in their code page.
  const chinese = /([\xa4-\xc6][\x40-\x7e\xa1-\xfe]){2}/.test(raw) && !raw.includes('\0') && strictly('big5');
  try {
    return chinese || decodeText(bytes);
  } catch {
    if (raw.includes('\0')) throw new FileError(READER.binary);
    return new TextDecoder(/[\xc1-\xed]{3}/.test(raw) ? 'windows-1256' : 'windows-1252').decode(bytes);
  }
}
