import type { Outlook } from '../../planning/will-it-last/outlook';
import { timelineOf } from '../../planning/words/timeline';
import { TableHead } from '../charts/NumbersTable';

export function Timeline({ outlook }: { outlook: Outlook }) {
  const milestones = timelineOf(outlook);
  const { couple } = outlook.plan;
  if (milestones.length === 0) return null;
  return (
    <>
      <h3>The years ahead</h3>
      <table className="timeline" aria-label="The years ahead">
        <TableHead labels={['Year', couple ? 'Ages' : 'Age', 'What happens']} />
        <tbody>
          {milestones.map(({ year, ages, events }) => (
            <tr key={year}>
              <th scope="row">{year}</th>
              <td>{ages.join(' and ')}</td>
              <td>{events.join(' ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="quiet">
        As the plan stands{couple && ', while you both live'}. A check-in may move what you have not yet done.
      </p>
    </>
  );
}
