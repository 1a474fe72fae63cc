/** A file that the user chose or dropped. It never leaves the page. */
export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}
