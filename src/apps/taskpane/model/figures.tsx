import type { VNode } from 'preact';
import { type FigureTable, figureTable } from '../../../handover/report/figure-table';
import { Scroller } from '../controls/scroller';

/** A table with its figures rounded and lined up as on the calculation sheet, which escapes every text in it. */
export function Figures({ label, ...table }: FigureTable & { label: string }): VNode {
  return (
    <Scroller label={label}>
      <div dangerouslySetInnerHTML={{ __html: figureTable(table).source }} />
    </Scroller>
  );
}
