import { OWNED_INPUTS } from '../../model/plan/inputs';
import { MAX_CASH_FLOWS, type Owned, type Plan } from '../../model/plan/plan';
import { blankOwned, changedOwned, ownedKeysOf } from '../../planning/editing/list-items';
import { TextField } from './controls';
import { InputField } from './InputField';

/** The annuities and ladders that a plan owns. */
export function OwnedList({
  plan,
  onChange,
}: {
  plan: Plan;
  onChange(owned: readonly Owned[], gesture?: string): void;
}) {
  const { owned } = plan;
  return (
    <>
      {owned.map((one, k) => {
        const change = (changes: Partial<Owned>, gesture?: string) =>
          onChange(owned.with(k, changedOwned(plan, one, changes)), gesture);
        return (
          // A new key for every row, whenever one is removed, keeps text that was not accepted from passing to the next.
          <fieldset key={`${k} of ${owned.length}`} className="flow">
            <legend>Owned {k + 1}</legend>
            <TextField label="Name" value={one.name} onChange={(name) => change({ name }, `owned ${k}`)} />
            {ownedKeysOf(one, plan).map((name) => (
              <InputField
                key={name}
                input={OWNED_INPUTS[name]}
                value={one[name]}
                onChange={(next) => change({ [name]: next })}
              />
            ))}
            {one.kind === 'ladder' && (one.shape ?? one.parts) && (
              <p className="aside">
                {one.parts
                  ? `It lies in ${one.parts.length} accounts, and pays to age ${one.toAge}.`
                  : 'Its years pay different amounts.'}{' '}
                Changing the amount scales every year.
              </p>
            )}
            <button onClick={() => onChange(owned.toSpliced(k, 1))}>Remove {one.name || 'it'}</button>
          </fieldset>
        );
      })}
      <button
        disabled={owned.length >= MAX_CASH_FLOWS}
        onClick={() => onChange([...owned, blankOwned(plan)])}
      >
        Add an annuity or ladder that you own
      </button>
    </>
  );
}
