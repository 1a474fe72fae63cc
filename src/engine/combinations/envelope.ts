import type { DesignBasis } from '../design-basis';
import { Refusal } from '../refusal';
import type { Recorder } from '../trace';
import { type CombinedLoading, type Extreme, type Extremes, checkedEffects, extremesOver } from './combine';
import { preparedLines } from './prepared';

/** The greatest and the least effect over all combinations. On a tie, the first combination is named. */
export function envelope(loading: CombinedLoading, basis: DesignBasis, trace?: Recorder): Extremes | Refusal {
  const effects = checkedEffects(loading, basis, trace);
  if (effects instanceof Refusal) return effects;

  const extremes = extremesOver(preparedLines(effects, loading.fL ?? 1, basis), effects, basis, trace);
  if (trace && !(extremes instanceof Refusal)) {
    record('min', extremes.min, trace);
    record('max', extremes.max, trace);
  }
  return extremes;
}

function record(extreme: 'max' | 'min', { combination, value }: Extreme, trace: Recorder): void {
  const { id, clause } = combination;
  trace.note({ kind: 'governs', id: 'combinationGoverns', extreme, combination: id, clause });
  trace.step({ title: extreme === 'max' ? 'envelopeMax' : 'envelopeMin', clause, symbol: `U${extreme}`, value });
}
