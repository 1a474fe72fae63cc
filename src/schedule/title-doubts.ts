import type { Text } from '../i18n/text';
import { ABOUT_FLOORS } from '../input/storey-words';
import { floorsStatedIn } from '../input/storeys';
import { wordsOf } from '../input/words';
import type { Building, Stack } from './building/place';
import { DEAD_LOAD, PARTITIONS } from './heading-words';
import type { Table } from './table';
import { DOUBTS } from './text';

/** As "Add 1.0 kN/m² for partitions" does. Partitions that are counted as dead load are no concern here. */
function statesPartitionLoad(text: string): boolean {
  const words = wordsOf(text);
  return PARTITIONS.test(words) && /\p{Nd}/u.test(text) && !DEAD_LOAD.test(words);
}

const floorsOf = (stack: Stack): number =>
  stack.reduce((sum, { storey, above, floors }) => (storey && storey === above?.storey ? sum : sum + floors), 0);

/** What a title or a footnote states, and the rows do not hold: a partition load, or more floors than any member has. */
export function titleDoubts({ titles, captions, layout }: Table, { stacks }: Building): Text[] {
  const texts = [...titles, ...captions];
  const partitions = layout.columns.partition === undefined && texts.find(statesPartitionLoad);
  const most = stacks.reduce((most, stack) => Math.max(most, floorsOf(stack)), 0);
  const taller = most > 0 && texts.find((text) => ABOUT_FLOORS.test(text) && Number(floorsStatedIn(text)) > most);
  return [
    ...(partitions ? [DOUBTS.partitionInWords(partitions)] : []),
    ...(taller ? [DOUBTS.tooFewFloors(taller, most)] : []),
  ];
}
