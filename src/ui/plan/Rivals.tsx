import { usesSearch } from '../../model/plan/engine';
import { annuitiesIn } from '../../model/policy/policy';
import { gainsText } from '../../planning/words/rivals';
import { Beside } from '../answer/Beside';
import { useQuestions } from '../answer/jobs';
import type { Settled } from '../answer/parts';

/** An annuity cannot be undone, so the best plan without each that is advised stands beside the answer. */
export function Rivals(settled: Settled) {
  const { asked, policy } = settled.results;
  const advised = usesSearch(asked) && annuitiesIn(policy).length > 0;
  const sweep = useQuestions('rivals', 'rivals', settled, advised ? [{}] : []);
  const [rivals = []] = sweep.outputs;
  return (
    advised && (
      <Beside title="With and without an annuity" {...settled} rivals={rivals} sweep={sweep}>
        {gainsText(rivals).join(' ')}
      </Beside>
    )
  );
}
