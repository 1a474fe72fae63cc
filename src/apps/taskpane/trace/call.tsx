import type { VNode } from 'preact';
import type { TracedCall, TracedInput } from '../../../audit/tracing/trace-cell';
import { NAMESPACE } from '../../../functions/worksheet-function';
import type { Area } from '../../../spreadsheet/port';
import { CellLink } from '../controls/cell-link';
import { CellValue } from '../controls/cell-value';
import { Formula } from '../controls/formula';
import { MessageBar } from '../controls/message-bar';
import { usePane } from '../shell/context';
import { Steps } from './steps';
import { TRACE } from './text';
import { basisOf, inPlaceOfValue, remarksOn } from './wording';

interface Links {
  /** The traced cell's sheet. */
  readonly from: string;
  readonly onArrive?: (area: Area) => void;
}

/** An argument that says no more than its value or its link does: a literal, or a plain reference. */
const SELF_EVIDENT =
  /^("([^"]|"")*"|-?[\d.]+|TRUE|FALSE|(('([^']|'')+'|[^\s!'(),]+)!)?\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?)$/i;

function InputRow({ input, ...links }: Links & { input: TracedInput }): VNode {
  const { t } = usePane();
  const { name, text, value, from, unresolved, origin } = input;
  const standIn = inPlaceOfValue(input);
  const evident = SELF_EVIDENT.test(text);
  return (
    <tr>
      <th scope="row">
        <bdi>{name}</bdi>
      </th>
      <td>
        {standIn ? <span class="caption">{t(standIn)}</span> : <CellValue cell={value} />}
        {!evident && <Formula text={text} />}
        {unresolved && <p class="caption">{t(unresolved)}</p>}
      </td>
      <td>
        <div class="row sources">
          {from.map((area, index) => (
            <CellLink key={index} place={area} {...links} />
          ))}
          {from.length === 0 && evident && !unresolved && <span class="caption">{t(origin ?? TRACE.typed)}</span>}
        </div>
      </td>
    </tr>
  );
}

interface Props extends Links {
  readonly call: TracedCall;
  /** Then the formula above names it already. */
  readonly isWholeFormula: boolean;
  /** True where it stands for a hand-written formula. */
  readonly isByHand: boolean;
}

/** One LLR call: where its inputs came from, and the steps from them to its value. */
export function CallTrace({ call, isWholeFormula, isByHand, ...links }: Props): VNode {
  const { t } = usePane();
  const { fn, text, depth, inputs, trace } = call;
  const basis = basisOf(call);
  const Heading = isWholeFormula ? 'h2' : 'h3';
  return (
    <section class={isWholeFormula ? 'call' : 'call among-others'}>
      {!isWholeFormula && (
        <div class="stack full">
          <div class="row spread">
            {isByHand ? <h2>{t(TRACE.required)}</h2> : <h2 dir="ltr">{`${NAMESPACE}.${fn.name}`}</h2>}
            {depth > 0 && <span class="badge">{t(TRACE.nested)}</span>}
          </div>
          <Formula text={text} />
        </div>
      )}
      {trace?.fault && (
        <div class="full">
          <MessageBar intent="error">{t(trace.fault)}</MessageBar>
        </div>
      )}
      <div>
        <Heading>{t(TRACE.inputs)}</Heading>
        <table class="table inputs">
          <tbody>
            {inputs.map((input, index) => (
              <InputRow key={index} input={input} {...links} />
            ))}
          </tbody>
        </table>
      </div>
      <div class="stack">
        {remarksOn(call).map((remark) => (
          <MessageBar key={remark.en} intent="info">
            {t(remark)}
          </MessageBar>
        ))}
        {trace && trace.entries.length > 0 && (
          <>
            <div class="row spread">
              <Heading>{t(TRACE.steps)}</Heading>
              {basis && <bdi class="caption">{t(basis.edition.name)}</bdi>}
            </div>
            <Steps entries={trace.entries} basis={trace.basis} />
          </>
        )}
      </div>
    </section>
  );
}
