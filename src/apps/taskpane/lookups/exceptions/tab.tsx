import './exceptions.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CLASS_NAMES, FLOOR_CLASSES, OCCUPANCIES, printedRow } from '../../../../engine';
import { OCCUPANCY_NAMES, USE_NAMES } from '../../../../input/vocabularies';
import { ClauseTag } from '../../controls/clause';
import { MessageBar } from '../../controls/message-bar';
import { matches, spellingsOf } from '../../controls/search';
import { SearchBox } from '../../controls/search-box';
import { NoMatch } from '../../controls/states';
import { usePane } from '../../shell/context';
import { EXCEPTIONS_TAB, noOccupancyTable } from '../text';
import { Classes } from './classes';
import { OccupancyRow } from './occupancy-row';

export function ExceptionsTab(): VNode {
  const { t, basis } = usePane();
  const [query, setQuery] = useState('');
  const { occupancyTable, name } = basis.edition;

  const classes = FLOOR_CLASSES.filter((loadClass) => matches(query, spellingsOf(loadClass, USE_NAMES)));
  const rows = OCCUPANCIES.flatMap((occupancy) => {
    const printed = printedRow(occupancy, basis);
    const spellings = [...spellingsOf(occupancy, OCCUPANCY_NAMES), ...Object.values(CLASS_NAMES[occupancy.class])];
    return printed && matches(query, spellings) ? [{ occupancy, printed }] : [];
  });

  return (
    <div class={classes.length > 0 && (rows.length > 0 || !occupancyTable) ? 'page split' : 'page'}>
      <div class="full">
        <SearchBox label={t(EXCEPTIONS_TAB.search)} value={query} onChange={setQuery} />
      </div>
      {classes.length > 0 && <Classes classes={classes} />}
      {!occupancyTable && <MessageBar intent="info">{t(noOccupancyTable(name))}</MessageBar>}
      {occupancyTable && rows.length > 0 && (
        <section class="stack">
          <div class="row spread">
            <h2 id="occupancies">{t(EXCEPTIONS_TAB.occupancies)}</h2>
            <ClauseTag clause={occupancyTable.clause} />
          </div>
          <ul aria-labelledby="occupancies">
            {rows.map((row) => (
              <OccupancyRow key={row.occupancy.name.en} {...row} />
            ))}
          </ul>
        </section>
      )}
      {classes.length + rows.length === 0 && <NoMatch />}
    </div>
  );
}
