const LETTERS_AT_A_TIME = 8192;

/** Bytes as text, a letter for each, so that a pattern can search them. */
export function asLetters(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += LETTERS_AT_A_TIME)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + LETTERS_AT_A_TIME));
  return text;
}

export const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  asLetters(bytes.subarray(0, signature.length)) === signature;

/** Where a signature last starts, at or before `from`, or -1. */
export function lastIndexOf(bytes: Uint8Array, signature: string, from = bytes.length): number {
  const first = signature.charCodeAt(0);
  for (let at = from; at >= 0; at--) if (bytes[at] === first && startsWith(bytes.subarray(at), signature)) return at;
  return -1;
}
