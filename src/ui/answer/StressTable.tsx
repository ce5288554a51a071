import { stressTable } from '../../planning/words/risk';
import { NumbersTable } from '../charts/NumbersTable';
import { Progress } from './parts';
import { useStress } from './jobs';

export function StressTable() {
  const sweep = useStress(false);
  const [stressed] = sweep.outputs;
  if (!stressed || sweep.error) return <Progress sweep={sweep} />;
  return (
    <div className={sweep.stale ? 'stale' : undefined} aria-busy={sweep.stale}>
      <NumbersTable label="The stress test" numbers={stressTable(sweep.inputs[0].outlook.plan, stressed)} />
    </div>
  );
}
