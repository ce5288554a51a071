import { unansweredIncome, withIncomeKept, withIncomeMoved } from '../../planning/editing/benefit-incomes';
import { edit, usePlan } from '../../state/plans';

/** The answers to the caution about an income that looks like Social Security. */
export function BenefitIncome() {
  const plan = usePlan((open) => open);
  const income = unansweredIncome(plan);
  if (!income) return null;
  return (
    <div className="actions small">
      <button onClick={() => edit(withIncomeMoved(plan, income, 0))}>Make it my Social Security</button>
      {plan.couple && (
        <button onClick={() => edit(withIncomeMoved(plan, income, 1))}>Make it my partner’s</button>
      )}
      <button onClick={() => edit(withIncomeKept(plan, income))}>It is something else</button>
    </div>
  );
}
