import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../controls/button';
import { type Question, usePane } from './context';
import { PANE } from './text';

interface Props {
  readonly question: Question;
  readonly onAnswer: (proceed: boolean) => void;
}

/** Part of the page: an Office dialog stalls custom functions while it is open, and Office blocks `window.confirm`. */
export function ConfirmDialog({ question, onAnswer }: Props): VNode {
  const { t } = usePane();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!dialog.current) return;
    // Escape leaves this as it was, and must never pass for the last question's yes.
    dialog.current.returnValue = '';
    dialog.current.showModal();
  }, [question]);

  return (
    <dialog
      ref={dialog}
      class="dialog"
      role="alertdialog"
      aria-labelledby="question-title"
      aria-describedby="question-text"
      onClose={({ currentTarget }) => onAnswer(currentTarget.returnValue === 'proceed')}
    >
      <h2 id="question-title">{t(question.title)}</h2>
      <p id="question-text">{t(question.text)}</p>
      <div class="row">
        <Button appearance="primary" onClick={() => dialog.current?.close('proceed')}>
          {t(question.proceed)}
        </Button>
        <Button autofocus onClick={() => dialog.current?.close()}>
          {t(PANE.cancel)}
        </Button>
      </div>
    </dialog>
  );
}
