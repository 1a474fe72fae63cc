import type { ComponentChildren, VNode } from 'preact';
import { isPersian } from '../../../i18n/text';

/** A quoted text, a quoted sheet name, or a comma. */
const PIECES = /("(?:[^"]|"")*"|'(?:[^']|'')*'|,)/;

function shown(piece: string, index: number): ComponentChildren {
  if (index % 2 === 0)
    return isPersian(piece) ? (
      <bdi key={index} dir="ltr">
        {piece}
      </bdi>
    ) : (
      piece
    );
  return piece === ',' ? [piece, <wbr key={index} />] : <bdi key={index}>{piece}</bdi>;
}

/** A formula, left to right, that breaks between arguments. Each text is set apart, or two in Persian would swap. */
export function Formula({ text }: { text: string }): VNode {
  return (
    <code class="formula" dir="ltr">
      {text.split(PIECES).map(shown)}
    </code>
  );
}
