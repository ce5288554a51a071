import type { ComponentProps, ReactNode } from 'react';
import type { Rival } from '../../planning/will-it-last/rivals';
import { rivalsTable } from '../../planning/words/rivals';
import type { Underway } from '../../state/jobs';
import { NumbersTable } from '../charts/NumbersTable';
import { Progress, type Settled } from './parts';

interface Props extends Settled {
  readonly title: string;
  readonly rivals: readonly Rival[];
  readonly sweep: ComponentProps<typeof Progress>['sweep'] & Pick<Underway<'rivals'>, 'stale'>;
  readonly children: ReactNode;
}

/** A card with the answer beside other plans. */
export function Beside({ title, results: { outlook }, jobKey, rivals, sweep, children }: Props) {
  // Another plan's rivals may hold other assets.
  const fitting = rivals.filter(({ holdings }) => holdings.length === outlook.holdings.length);
  const [columns, ...rows] = rivalsTable(outlook, fitting);
  return (
    <section className={jobKey && !sweep.stale ? 'card beside' : 'card beside stale'} aria-label={title}>
      <h2>{title}</h2>
      <NumbersTable label={title} numbers={{ columns, rows }} />
      <p className="quiet">{children}</p>
      <Progress sweep={sweep} />
    </section>
  );
}
