/** A file that the user chose or dropped. It never leaves the page. */
export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A name for what is saved from a file. It is never the file's own, which the browser might offer to replace. */
export const resultName = ({ name }: Pick<OpenedFile, 'name'>, extension: string): string =>
  `${name.replace(/\.[^.]*$/, '')}-llr.${extension}`;
