import type { VNode } from 'preact';
import { areaOf, localAddress } from '../../../spreadsheet/address';
import type { Area, CellAddress } from '../../../spreadsheet/port';
import { useAction } from '../shell/use-action';
import { Button } from './button';

interface Props {
  readonly place: CellAddress | Area;
  /** The sheet whose name need not be said. */
  readonly from?: string;
}

export function Address({ place, from }: Props): VNode {
  return (
    <bdi dir="ltr">
      {place.sheet && place.sheet !== from && (
        <>
          <bdi>{place.sheet}</bdi>!
        </>
      )}
      {localAddress(place)}
    </bdi>
  );
}

/** An address that selects its cells when clicked. With no workbook it is only an address. */
export function CellLink({ place, from, onArrive }: Props & { readonly onArrive?: (area: Area) => void }): VNode {
  const { run, available } = useAction();
  if (!available) return <Address place={place} from={from} />;
  const area = 'rows' in place ? place : areaOf(place);
  const go = (): void =>
    run(async (workbook) => {
      await workbook.select(area);
      onArrive?.(area);
    });
  return (
    <Button appearance="link" onClick={go}>
      <Address place={place} from={from} />
    </Button>
  );
}
