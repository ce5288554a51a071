import type { Outlook } from '../../planning/will-it-last/outlook';
import type { Stressed } from '../../planning/will-it-last/stress';
import { answerOf } from '../../planning/words/answer';
import { usePlan } from '../../state/plans';
import { Lines, Terms } from '../shell/lists';

/** A sentence of more characters is set smaller, so that the answer still fits a phone's first screen. */
const LONG = 80;

/** The answer itself: a sentence, the things to do, and the figures. */
export function Said({ outlook, stress }: { outlook: Outlook; stress?: readonly Stressed[] }) {
  const accepted = usePlan((plan) => plan.shortChance);
  const { verdict, sentence, actions, figures } = answerOf(outlook, stress, accepted);
  return (
    <div className="said">
      <div className="sentence">
        <h2 className="headline" data-verdict={verdict} data-long={sentence.length > LONG || undefined}>
          {sentence}
        </h2>
        {actions.length > 0 && <Lines className="advice" lines={actions} />}
      </div>
      <Terms className="figures" terms={figures} />
    </div>
  );
}
