import { Fragment, type VNode } from 'preact';
import { columnDecimals } from '../../../handover/report/figure-table';
import { HEADINGS } from '../../../i18n/tables';
import { count, ltr } from '../../../i18n/text';
import { Button, IconButton } from '../controls/button';
import { Switch } from '../controls/choice';
import { Icon } from '../controls/icon';
import { Scroller } from '../controls/scroller';
import { SearchBox } from '../controls/search-box';
import { usePane } from '../shell/context';
import { PANE } from '../shell/text';
import { SCHEDULE_TAB } from '../schedule/text';
import { ROWS_ON_A_PAGE, type RowFilter, type RowsPage } from './rows-page';
import { FILE_VIEW } from './text';

interface Props {
  readonly page: RowsPage;
  readonly filter: RowFilter;
  readonly onFilter: (filter: RowFilter) => void;
  /** The row whose steps are shown. */
  readonly current: number;
  readonly onPick: (row: number) => void;
}

function Tools({ page: { rows, before, total }, filter, onFilter }: Props): VNode {
  const { t } = usePane();
  const turn = (by: number): void => onFilter({ ...filter, page: before / ROWS_ON_A_PAGE + by });
  return (
    <div class="row table-tools">
      <SearchBox
        label={t(FILE_VIEW.find)}
        value={filter.query}
        onChange={(query) => onFilter({ ...filter, query, page: 0 })}
      />
      <Switch
        label={t(FILE_VIEW.onlyMessages)}
        checked={filter.onlyMessages}
        onChange={(onlyMessages) => onFilter({ ...filter, onlyMessages, page: 0 })}
      />
      {total > rows.length && (
        <div class="row pager caption">
          <IconButton icon="back" label={t(FILE_VIEW.previous)} disabled={before === 0} onClick={() => turn(-1)} />
          {t(FILE_VIEW.rowsShown(ltr(`${count(before + 1)}–${count(before + rows.length)}`), count(total)))}
          <IconButton
            icon="back"
            label={t(FILE_VIEW.next)}
            disabled={before + rows.length >= total}
            onClick={() => turn(1)}
          />
        </div>
      )}
    </div>
  );
}

/** A page of results, with each row's message under it. */
export function ResultTable(props: Props): VNode {
  const { t } = usePane();
  const { page, current, onPick } = props;
  const columns = page.columns.map((column) => {
    const numbers = column.cells.filter((cell) => typeof cell === 'number');
    const look = `${numbers.length > 0 ? 'number' : ''} ${column.isAnswer ? 'answer' : ''}`;
    return { ...column, look, decimals: columnDecimals(numbers) };
  });

  return (
    <div class="stack">
      <Tools {...props} />
      <Scroller label={t(SCHEDULE_TAB.results)}>
        <table class="table member-table">
          <thead>
            <tr>
              <th>{t(HEADINGS.row)}</th>
              {columns.map(({ heading, unit, look }, index) => (
                <th key={index} class={look}>
                  {heading} {unit && <bdi dir="ltr">{unit}</bdi>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.rows.map(({ row, number, tone, message }, at) => (
              <Fragment key={row}>
                <tr class={tone} aria-current={row === current} onClick={() => onPick(row)}>
                  <td>
                    <Button appearance="link" title={t(FILE_VIEW.showSteps)} onClick={() => onPick(row)}>
                      {number} {tone && <Icon name={tone} />}
                    </Button>
                  </td>
                  {columns.map(({ cells: { [at]: cell }, look, decimals }, index) => (
                    <td key={index} class={look}>
                      <bdi>{typeof cell === 'number' ? cell.toFixed(decimals) : (cell ?? '—')}</bdi>
                    </td>
                  ))}
                </tr>
                {message && (
                  <tr class={`remark ${tone}`}>
                    <td colSpan={columns.length + 1}>
                      <p>{message}</p>
                    </td>
                  </tr>
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </Scroller>
      {page.total === 0 && <p class="caption">{t(PANE.noMatch)}</p>}
    </div>
  );
}
