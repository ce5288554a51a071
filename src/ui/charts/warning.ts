import type { Outlook } from '../../planning/will-it-last/outlook';
import { answerOf, verdictOf } from '../../planning/words/answer';

/** The answer's sentence, if the spending does not hold at the `accepted` chance of running short. */
export function warningOf(outlook: Outlook, accepted: number): string | undefined {
  const verdict = verdictOf(outlook, accepted);
  if (verdict === 'holds') return undefined;
  const { sentence } = answerOf(outlook, [], accepted);
  return verdict === 'unmet' ? `${sentence} This shows the least bad gamble, which is not advice.` : sentence;
}
