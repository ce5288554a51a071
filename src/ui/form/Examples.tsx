import { PAPER_OPTIMISTIC, PAPER_PESSIMISTIC } from '../../model/plan/plan';
import { bringIn, FIRST_DOCUMENT } from '../../state/plans';
import { showAnswer } from '../../state/view';

const EXAMPLES = [
  { name: 'Realistic example', plan: FIRST_DOCUMENT.plan },
  { name: 'Paper: optimistic', plan: PAPER_OPTIMISTIC },
  { name: 'Paper: pessimistic', plan: PAPER_PESSIMISTIC },
];

export function Examples() {
  return (
    <fieldset className="examples">
      <legend>Open an example beside your plan</legend>
      <div className="actions">
        {EXAMPLES.map((example) => (
          <button
            key={example.name}
            onClick={() => {
              bringIn(example);
              showAnswer();
            }}
          >
            {example.name}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
