import { usePane } from './context';
import { PANE } from './text';

/** Excel on the web puts the pane in a frame that may be denied `navigator.clipboard`. The old command still works. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Gives a function that copies text and says whether it did. */
export function useCopy(): (text: string) => void {
  const { notify } = usePane();
  return (text) =>
    void copy(text).then((copied) =>
      notify(copied ? { intent: 'success', text: PANE.copied } : { intent: 'error', text: PANE.cannotCopy }),
    );
}
