import { spendingRange } from '../../model/policy/guardrails';
import { plainChance, vagueDollars } from '../../planning/words/numbers';
import { useJobs } from '../../state/jobs';
import { NumbersTable } from '../charts/NumbersTable';
import { Progress, type Settled } from './parts';

export function StressTable({ results: { outlook, policy }, jobKey }: Settled) {
  const sweep = useJobs('stress', 'stress', jobKey, () => [{ plan: outlook.plan, policy }]);
  const [stressed] = sweep.outputs;
  if (!stressed || sweep.error) return <Progress sweep={sweep} />;
  const trims = spendingRange(sweep.inputs[0].plan).least < 1;
  const columns = [
    { label: 'If' },
    { label: 'Chance short', format: plainChance },
    ...(trims ? [{ label: 'Chance of a trim', format: plainChance }] : []),
    { label: 'Likely estate', format: vagueDollars },
  ];
  // The first case is the plan as it stands, which the answer has given.
  const rows = stressed
    .filter(({ minor }, k) => k > 0 && !minor)
    .map(({ name, chanceShort, chanceTrim, medianEstate }) => [
      name,
      chanceShort.mean,
      ...(trims ? [chanceTrim.mean] : []),
      medianEstate,
    ]);
  return (
    <div className={sweep.stale ? 'stale' : undefined} aria-busy={sweep.stale}>
      <NumbersTable label="The stress test" numbers={{ columns, rows }} />
    </div>
  );
}
