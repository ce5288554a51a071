import { careText, insuranceText } from '../../planning/words/care';
import { useQuestions } from '../answer/jobs';
import { Progress, type Settled } from '../answer/parts';

export function CareInsurance(settled: Settled) {
  const { asked, outlook } = settled.results;
  const job = useQuestions('care-insurance', 'careInsurance', settled, asked.care ? [{}] : [], true);
  const [premium] = job.outputs;
  if (!asked.care) return null;
  return (
    <section className="card" aria-label="Insuring your care" aria-busy={!job.finished}>
      <h2>Insuring your care</h2>
      <p>{careText(outlook)}</p>
      {premium !== undefined && (
        <p className={job.stale ? 'stale' : undefined}>{insuranceText(asked, premium)}</p>
      )}
      <Progress sweep={job} />
    </section>
  );
}
