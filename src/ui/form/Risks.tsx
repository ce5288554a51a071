import { lifeTableOf } from '../../data/life-tables';
import { lifeExpectancy } from '../../model/lives/mortality';
import { INPUTS } from '../../model/plan/inputs';
import { peopleOf } from '../../model/plan/people';
import { listText } from '../../planning/words/numbers';
import { setInputs, usePlan } from '../../state/plans';
import { Select } from './controls';
import { Setting } from './Setting';

export function LifeExpectancy() {
  const ages = usePlan((plan) =>
    listText(
      peopleOf(plan).map(
        (person) =>
          `${Math.round(person.age + lifeExpectancy(person, lifeTableOf(plan)))}${plan.couple ? [' for you', ' for your partner'][person.who] : ''}`,
      ),
    ),
  );
  return <p className="aside">Life expectancy: about {ages}. About half of people live longer.</p>;
}

const CHANCES = { 'No chance': 0, 'One in three': INPUTS.cutChance.default, Certain: 1 };

/** Three plain answers. Any other chance, from a file or a link, gets a field of its own. */
export function CutChance() {
  const chance = usePlan((plan) => plan.cutChance);
  const typed = usePlan((plan) => plan.benefitCut > 0);
  const answers = Object.keys(CHANCES) as (keyof typeof CHANCES)[];
  const value = answers.find((answer) => CHANCES[answer] === chance);
  if (typed) return null;
  if (!value) return <Setting name="cutChance" />;
  return (
    <Select
      label={INPUTS.cutChance.label}
      help={INPUTS.cutChance.help}
      options={Object.fromEntries(answers.map((answer) => [answer, answer]))}
      value={value}
      onChange={(answer: string) => setInputs({ cutChance: CHANCES[answer as keyof typeof CHANCES] })}
    />
  );
}
