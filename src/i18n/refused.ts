import type { Text } from './text';

/** Thrown by work that will not go on, with the reason for the user. It is shown as that text, with no stack. */
export class Refused extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}
