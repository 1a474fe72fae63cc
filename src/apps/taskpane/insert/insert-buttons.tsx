import type { VNode } from 'preact';
import { Button } from '../controls/button';
import { usePane } from '../shell/context';
import { useAction } from '../shell/use-action';
import { insertValue } from './insert';
import { INSERT } from './text';

/** For a row of a table: its name, which every function accepts, or its figure, where it has one. */
export function InsertButtons({ name, value }: { name: string; value: number | undefined }): VNode | null {
  const { t, host } = usePane();
  const { run, busy, available } = useAction();
  if (host.kind === 'standalone') return null;
  return (
    <div class="row">
      <Button appearance="primary" disabled={!available} busy={busy} onClick={() => run(insertValue(name))}>
        {t(INSERT.name)}
      </Button>
      {value !== undefined && (
        <Button disabled={!available} busy={busy} onClick={() => run(insertValue(value))}>
          {t(INSERT.value)}
        </Button>
      )}
    </div>
  );
}
