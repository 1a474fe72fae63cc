import type { VNode } from 'preact';
import type { SheetContent } from '../../../handover/report/calculation-sheet';
import type { Pace } from '../../../spreadsheet/pace';
import { type FileToSave, SaveFiles } from './save-files';
import { JOBS } from './text';

type Content = (pace: Pace) => Promise<SheetContent>;

/** A calculation sheet, for `SaveFiles`. */
export function sheetFile(name: string, content: Content): FileToSave {
  async function make(pace: Pace): Promise<string[]> {
    const { calculationSheet } = await import('../../../handover/report/calculation-sheet');
    return [calculationSheet(await content(pace))];
  }
  return { label: JOBS.save, name, make };
}

export function SaveSheet({ name = 'llr-audit.html', content }: { name?: string; content: Content }): VNode {
  return <SaveFiles files={[sheetFile(name, content)]} />;
}
