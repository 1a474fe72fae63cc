import './files.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Text } from '../../../i18n/text';
import { Icon } from '../controls/icon';
import { usePane } from '../shell/context';

const EXTENSIONS = '.xlsx,.xlsm,.csv,.tsv,.txt,.e2k,.$et';

interface Props {
  readonly label: Text;
  readonly appearance?: 'primary' | 'outline';
  readonly onChoose: (file: File) => void;
}

/** A real file input that looks like a button. */
export function FileChooser({ label, appearance = 'outline', onChoose }: Props): VNode {
  const { t } = usePane();
  function take(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // So that the same file can be chosen again once it has been edited.
    input.value = '';
    if (file) onChoose(file);
  }
  return (
    <label class={`button file-chooser ${appearance}`}>
      <Icon name="file" />
      {t(label)}
      <input type="file" accept={EXTENSIONS} onChange={({ currentTarget }) => take(currentTarget)} />
    </label>
  );
}

/** Takes a file dropped anywhere, which the browser would otherwise open in the page's place. True while one hovers. */
export function useDrop(onDrop: (file: File) => void): boolean {
  const [hovers, setHovers] = useState(false);
  useEffect(() => {
    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovers(event.type === 'dragover');
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) onDrop(file);
    }
    const types = ['dragover', 'dragleave', 'drop'] as const;
    types.forEach((type) => addEventListener(type, follow));
    return () => types.forEach((type) => removeEventListener(type, follow));
  }, []);
  return hovers;
}
