import { CASH_FLOW_INPUTS } from '../../model/inputs';
import { MAX_CASH_FLOWS, type CashFlow } from '../../model/plan';
import { edit, usePlan } from '../../state/plans';
import { Checkbox, TextField } from './controls';
import { NumberField } from './NumberField';

const WORDS = {
  incomes: { one: 'Income', add: 'Add an income' },
  expenses: { one: 'Expense', add: 'Add a one-off expense' },
};

export function CashFlows({ list }: { list: keyof typeof WORDS }) {
  const flows = usePlan((plan) => plan[list]);
  const age = usePlan((plan) => plan.age);
  const lastAge = usePlan((plan) => plan.age + plan.horizon - 1);
  const { one, add } = WORDS[list];
  const set = (next: readonly CashFlow[]) => edit({ [list]: next });
  const fresh = {
    name: one,
    amount: CASH_FLOW_INPUTS.amount.default,
    fromAge: age,
    toAge: list === 'incomes' ? CASH_FLOW_INPUTS.toAge.default : age,
    indexed: true,
  };
  return (
    <>
      {flows.map((flow, k) => {
        const change = (changes: Partial<CashFlow>) => set(flows.with(k, { ...flow, ...changes }));
        // An expense of one year stays one year long when it is moved.
        const once = list === 'expenses' && flow.toAge === flow.fromAge;
        const from = once ? CASH_FLOW_INPUTS.fromAge : { ...CASH_FLOW_INPUTS.fromAge, max: flow.toAge };
        return (
          <fieldset key={k} className="flow">
            <legend>
              {one} {k + 1}
            </legend>
            <TextField
              label="Name"
              value={flow.name}
              onChange={(name) => edit({ [list]: flows.with(k, { ...flow, name }) }, `${list} ${k}`)}
            />
            <NumberField
              input={CASH_FLOW_INPUTS.amount}
              value={flow.amount}
              onChange={(amount) => change({ amount })}
            />
            <div className="pair">
              <NumberField
                input={from}
                value={flow.fromAge}
                onChange={(fromAge) => change({ fromAge, toAge: once ? fromAge : flow.toAge })}
              />
              <NumberField
                input={{ ...CASH_FLOW_INPUTS.toAge, min: flow.fromAge }}
                value={flow.toAge}
                onChange={(toAge) => change({ toAge })}
              />
            </div>
            {(flow.toAge < age || flow.fromAge > lastAge) && (
              <p className="problem conflict">
                This has no effect: the plan covers ages {age} to {lastAge}.
              </p>
            )}
            <Checkbox
              label="Rises with inflation"
              value={flow.indexed}
              onChange={(indexed) => change({ indexed })}
            />
            <button onClick={() => set(flows.toSpliced(k, 1))}>Remove {flow.name || one}</button>
          </fieldset>
        );
      })}
      <button disabled={flows.length >= MAX_CASH_FLOWS} onClick={() => set([...flows, fresh])}>
        {add}
      </button>
    </>
  );
}
