import { chooserOf, isChoice, isOpen } from '../../model/plan/choices';
import type { Conflict } from '../../model/basics/errors';
import { INPUTS, type Input, type InputKey } from '../../model/plan/inputs';
import { FOLLOWERS, type Choice, type Follower, type Plan } from '../../model/plan/plan';
import { withFreed } from '../../planning/editing/edits';
import { isAsked } from '../../planning/editing/follow-ups';
import { withFollowing } from '../../planning/editing/following';
import { local } from '../../planning/words/local';
import { answer, edit, openDocument, usePlan, usePlans } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { Fault } from './controls';
import { InputField } from './InputField';
import { usesSearch } from '../../model/plan/engine';

interface Props {
  readonly name: InputKey;
  /** In place of the input's own help. */
  readonly help?: string;
  readonly label?: string;
  /** Whether to show the paper's symbol. */
  readonly symbol?: boolean;
  /** Other inputs that are set together with it. */
  readonly along?: Partial<Plan>;
}

/** An input's value, which is the search's while that is left to choose it. A product that it may buy is considered. */
export function useShown<Key extends InputKey>(name: Key): Plan[Key] {
  const stored = usePlan((plan) => plan[name]);
  const open = usePlan((plan) =>
    isChoice(name) ? isOpen(plan, name) : name === 'deferredRate' && isOpen(plan, 'deferredAge'),
  );
  const chosen = useSolved(({ results }) => results?.outlook.plan[name]);
  if (!open) return stored;
  return typeof stored === 'boolean' ? (true as Plan[Key]) : (chosen ?? stored);
}

function Field({ name, help, label, symbol, along }: Props) {
  const value = useShown(name);
  // A rejected entry belongs to the plan that it was typed into.
  const openId = usePlans((plans) => plans.openId);
  const tax = usePlan((plan) => plan.tax);
  const input: Input = INPUTS[name];
  const worded = (text: string) => local({ tax }, text);
  const options = 'options' in input && {
    options: Object.fromEntries(Object.entries(input.options).map(([key, text]) => [key, worded(text)])),
  };
  return (
    <InputField
      key={openId}
      input={{ ...input, ...options, label: worded(label ?? input.label), help: worded(help ?? input.help) }}
      symbol={symbol && 'unit' in input ? input.symbol : undefined}
      value={value}
      onChange={(next) => answer(name, { ...along, [name]: next })}
    />
  );
}

/** Says whether a value is ours or the user's, and offers the way back to ours. */
function Whose({ name }: { name: Follower }) {
  const follows = usePlan((plan) => plan.following.includes(name));
  const noun = name.endsWith('Rate') || name === 'premium' ? 'estimate' : 'assumption';
  if (follows) return <p className="whose">Our {noun}.</p>;
  return (
    <button
      className="link whose"
      aria-label={`Use our ${noun}: ${INPUTS[name].label}`}
      onClick={() => edit(withFollowing(openDocument().plan, name))}
    >
      Use our {noun}
    </button>
  );
}

/** Says whether a choice is the search's or the user's, and offers to hand it back. */
function WhoChooses({ name }: { name: Choice }) {
  const open = usePlan((plan) => isOpen(plan, name));
  const fixed = usePlan((plan) => usesSearch(plan) && plan.fixed.includes(name));
  if (open) return <p className="whose">Chosen for you, until you enter your own.</p>;
  return (
    fixed && (
      <button
        className="link whose"
        aria-label={`Choose it for me: ${INPUTS[name].label}`}
        onClick={() => edit(withFreed(openDocument().plan, [name]))}
      >
        Choose it for me
      </button>
    )
  );
}

/** Says here, by the field at fault, why the inputs do not fit together. */
export function ConflictAt({ part }: { part: Conflict }) {
  const message = useSolved(({ conflict, error }) => conflict === part && error);
  return message && <Fault>{message}</Fault>;
}

/** The field for one declared input of the open plan. A follow-up question appears only once it is called for. */
export function Setting(props: Props) {
  const { name } = props;
  const chosen = usePlan((plan) => isChoice(name) && usesSearch(plan) && plan[chooserOf(name)]);
  const follower = FOLLOWERS.find((key) => key === name && !chosen);
  const asked = usePlan((plan) => isAsked(plan, name));
  if (!asked) return <ConflictAt part={name} />;
  return (
    <div>
      <Field {...props} />
      {follower && <Whose name={follower} />}
      {isChoice(name) && typeof INPUTS[name].default !== 'boolean' && <WhoChooses name={name} />}
      <ConflictAt part={name} />
    </div>
  );
}

/** A name that is `false` is left out, for fields that only some plans have. */
export function Settings({ names, symbol }: { names: readonly (InputKey | false)[]; symbol?: boolean }) {
  return names.map((name) => name && <Setting key={name} name={name} symbol={symbol} />);
}

/** Two short fields side by side, whose labels say enough. They are asked for together. */
export function Pair({ names }: { names: readonly [InputKey, InputKey] }) {
  const asked = usePlan((plan) => isAsked(plan, names[0]));
  return (
    asked && (
      <div className="pair">
        {names.map((name) => (
          <Setting key={name} name={name} help="" />
        ))}
      </div>
    )
  );
}
