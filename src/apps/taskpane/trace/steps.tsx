import './steps.css';
import type { VNode } from 'preact';
import type { DesignBasis, Entry, Note, Step } from '../../../engine';
import type { Trace } from '../../../functions/worksheet-function';
import { stepMathML } from '../../../handover/report/math';
import { traceLine } from '../../../i18n/trace-lines';
import { ClauseTag } from '../controls/clause';
import { Scroller } from '../controls/scroller';
import { usePane } from '../shell/context';

function StepItem({ step, basis }: { step: Step; basis: DesignBasis }): VNode {
  const { language } = usePane();
  const { title, unit } = traceLine(step, basis, language);
  return (
    <li class="step">
      <div class="step-title">
        <span>{title}</span>
        {step.clause && <ClauseTag clause={step.clause} />}
      </div>
      <Scroller label={title} class="maths" dir="ltr">
        {/* The only markup that the pane takes as a string. `stepMathML` escapes every text in it. */}
        <span dangerouslySetInnerHTML={{ __html: stepMathML(step) }} />
        {unit && <bdi class="caption">{unit}</bdi>}
      </Scroller>
    </li>
  );
}

function NoteItem({ note, basis }: { note: Note; basis: DesignBasis }): VNode {
  const { language } = usePane();
  const { title, text } = traceLine(note, basis, language);
  const tone = { governs: 'success', reading: '', warning: 'warning', remark: '' }[note.kind];
  return (
    <li class={`note ${tone}`}>
      <div class="step-title">
        <strong>{title}</strong>
        {note.clause && <ClauseTag clause={note.clause} />}
      </div>
      <p>{text}</p>
    </li>
  );
}

/** Each step as typeset maths with its numbers and clause, and each note where it arose. */
export function Steps({ entries, basis }: { entries: readonly Entry[]; basis: DesignBasis }): VNode {
  return (
    <ol class="steps">
      {entries.map((entry, index) =>
        entry.kind === 'step' ? (
          <StepItem key={index} step={entry} basis={basis} />
        ) : (
          <NoteItem key={index} note={entry} basis={basis} />
        ),
      )}
    </ol>
  );
}

/** The unit of the value that a trace arrives at, or nothing for a pure number. */
export function ResultUnit({ trace: { entries, basis, fault } }: { trace: Trace }): VNode | null {
  const { language } = usePane();
  const last = entries[entries.length - 1];
  const unit = last && !fault && traceLine(last, basis, language).unit;
  return unit ? <bdi class="caption">{unit}</bdi> : null;
}
