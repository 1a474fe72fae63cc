import type { VNode } from 'preact';
import type { SheetContent } from '../../../handover/report/calculation-sheet';
import { type FileToSave, SaveFiles } from './save-files';
import { JOBS } from './text';

/** A calculation sheet, for `SaveFiles`. */
export function sheetFile(name: string, content: () => Promise<SheetContent>): FileToSave {
  async function make(): Promise<string[]> {
    const { calculationSheet } = await import('../../../handover/report/calculation-sheet');
    return [calculationSheet(await content())];
  }
  return { label: JOBS.save, name, make };
}

export function SaveSheet({
  name = 'llr-audit.html',
  content,
}: {
  name?: string;
  content: () => Promise<SheetContent>;
}): VNode {
  return <SaveFiles files={[sheetFile(name, content)]} />;
}
