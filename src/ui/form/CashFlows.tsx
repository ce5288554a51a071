import { CASH_FLOW_INPUTS, defaultsOf, EXPENSE_INPUTS, INCOME_INPUTS } from '../../model/plan/inputs';
import { ownersAge } from '../../model/plan/people';
import { MAX_CASH_FLOWS, type Expense, type Income } from '../../model/plan/plan';
import { withOwner } from '../../planning/editing/list-items';
import { edit, usePlan } from '../../state/plans';
import { Checkbox, Fold, Select, TextField } from './controls';
import { InputField } from './InputField';
import { NumberField } from './NumberField';

const NOUNS = { incomes: 'Income', expenses: 'Expense' };

type Flow = Income | Expense;

interface Editing<One> {
  readonly flow: One;
  change(changes: Partial<One>): void;
}

/** It comes before an income's ages, because they are the owner's. */
function Owner({ flow, change }: Editing<Income>) {
  const plan = usePlan((open) => open);
  if (!plan.couple && flow.owner !== 'partner') return null;
  return (
    <>
      <Select
        {...INCOME_INPUTS.owner}
        value={flow.owner}
        onChange={(owner: Income['owner']) => change(withOwner(plan, flow, owner))}
      />
      {!plan.couple && (
        <p className="problem conflict">This has no effect while the plan is for one person.</p>
      )}
    </>
  );
}

function IncomeTerms({ flow, change }: Editing<Income>) {
  const couple = usePlan((plan) => plan.couple);
  const taxed = usePlan((plan) => plan.tax !== 'none');
  const field = (name: keyof typeof INCOME_INPUTS) => (
    <InputField
      input={INCOME_INPUTS[name]}
      value={flow[name]}
      onChange={(next) => change({ [name]: next })}
    />
  );
  return (
    <>
      {couple && field('survivorShare')}
      {taxed && field('taxed')}
      {(flow.taxed === 'ordinary' || flow.lumpSum > 0) && (
        <Fold title="Offered a lump sum instead?" startsOpen={flow.lumpSum > 0}>
          {field('lumpSum')}
        </Fold>
      )}
    </>
  );
}

function ExpenseTerms({ flow, change }: Editing<Expense>) {
  const taxed = usePlan((plan) => plan.tax !== 'none');
  return (
    <>
      <Checkbox label={EXPENSE_INPUTS.want.label} value={flow.want} onChange={(want) => change({ want })} />
      {taxed && (
        <Select
          {...EXPENSE_INPUTS.taxed}
          value={flow.taxed}
          onChange={(next: Expense['taxed']) => change({ taxed: next })}
        />
      )}
    </>
  );
}

function Ages({ flow, change }: Editing<Flow>) {
  const age = usePlan((plan) => ownersAge(plan, 'owner' in flow ? flow.owner : 'you'));
  const lastAge = age + usePlan((plan) => plan.horizon) - 1;
  // An expense of one year stays one year long when it is moved.
  const once = !('owner' in flow) && flow.toAge === flow.fromAge;
  return (
    <>
      <div className="pair">
        <NumberField
          input={once ? CASH_FLOW_INPUTS.fromAge : { ...CASH_FLOW_INPUTS.fromAge, max: flow.toAge }}
          help=""
          value={flow.fromAge}
          onChange={(fromAge) => change({ fromAge, toAge: once ? fromAge : flow.toAge })}
        />
        <NumberField
          input={{ ...CASH_FLOW_INPUTS.toAge, min: flow.fromAge }}
          help=""
          value={flow.toAge}
          onChange={(toAge) => change({ toAge })}
        />
      </div>
      {(flow.toAge < age || flow.fromAge > lastAge) && (
        <p className="problem conflict">
          This has no effect: the plan covers ages {age} to {lastAge}.
        </p>
      )}
    </>
  );
}

/** What each of a list's buttons adds, by its label. */
function additionsTo(list: keyof typeof NOUNS, age: number): Record<string, Flow> {
  const { amount, toAge } = defaultsOf(CASH_FLOW_INPUTS);
  const forLife = { name: NOUNS[list], amount, fromAge: age, toAge };
  // Most pensions are level. Taking one as indexed would flatter the plan.
  if (list === 'incomes')
    return { 'Add a pension or other income': { ...forLife, indexed: false, ...defaultsOf(INCOME_INPUTS) } };
  const expense = { ...forLife, indexed: true, ...defaultsOf(EXPENSE_INPUTS) };
  return { 'Add rent or a yearly expense': expense, 'Add a one-off expense': { ...expense, toAge: age } };
}

export function CashFlows({ list }: { list: keyof typeof NOUNS }) {
  const flows = usePlan((plan): readonly Flow[] => plan[list]);
  const age = usePlan((plan) => plan.age);
  const one = NOUNS[list];
  const set = (next: readonly Flow[], gesture?: string) => edit({ [list]: next }, gesture);
  return (
    <>
      {flows.map((flow, k) => {
        const change = (changes: Partial<Flow>, gesture?: string) =>
          set(flows.with(k, { ...flow, ...changes } as Flow), gesture);
        return (
          // A new key for every row, whenever one is removed, keeps text that was not accepted from passing to the next.
          <fieldset key={`${k} of ${flows.length}`} className="flow">
            <legend>
              {one} {k + 1}
            </legend>
            <TextField label="Name" value={flow.name} onChange={(name) => change({ name }, `${list} ${k}`)} />
            <NumberField
              input={CASH_FLOW_INPUTS.amount}
              value={flow.amount}
              onChange={(amount) => change({ amount })}
            />
            {'owner' in flow && <Owner flow={flow} change={change} />}
            <Ages flow={flow} change={change} />
            <Checkbox
              label="Rises with inflation"
              value={flow.indexed}
              onChange={(indexed) => change({ indexed })}
            />
            {'owner' in flow ? (
              <IncomeTerms flow={flow} change={change} />
            ) : (
              <ExpenseTerms flow={flow} change={change} />
            )}
            <button onClick={() => set(flows.toSpliced(k, 1))}>Remove {flow.name || one}</button>
          </fieldset>
        );
      })}
      {Object.entries(additionsTo(list, age)).map(([label, added]) => (
        <button key={label} disabled={flows.length >= MAX_CASH_FLOWS} onClick={() => set([...flows, added])}>
          {label}
        </button>
      ))}
    </>
  );
}
