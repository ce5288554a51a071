import type { Plan } from '../../model/plan';
import { annuityMap } from '../../planning/editing/grids';
import { assumptionsText } from '../../planning/words/method';
import { rate } from '../../planning/words/numbers';
import { setInputs } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { useVariations, type Sweep } from '../../state/sweeps';
import { Figure } from '../charts/Figure';
import { heatmap } from '../charts/heatmap';
import { DOLLAR_AXIS, SHARE_AXIS } from '../charts/axes';
import { COLOURS } from '../charts/palette';
import { Progress } from '../answer/parts';

/** The index of the nearest value, unless the wanted one is off the end of the axis. */
function nearest(axis: readonly number[], wanted: number): number | undefined {
  const index = Math.round((wanted - axis[0]) / (axis[1] - axis[0]));
  return index >= 0 && index < axis.length ? index : undefined;
}

function mapChart(plan: Plan, { inputs, outputs }: Sweep<'summary'>) {
  const solvedFor = inputs[0]?.plan ?? plan;
  const { spendings, shifts: rising } = annuityMap(solvedFor);
  const shifts = rising.toReversed();
  const shares = new Map(
    inputs.map((input, k) => [
      `${input.plan.shift} ${input.plan.spending}`,
      outputs[k] && (outputs[k].annuityPremium + (outputs[k].deferredPremium ?? 0)) / solvedFor.savings,
    ]),
  );
  const values = shifts.map((shift) => spendings.map((spending) => shares.get(`${shift} ${spending}`)));
  const coarse = (index: number, stride: number) => index - (index % stride);
  const painted = values.map((row, r) =>
    row.map((share, c) => share ?? values[coarse(r, 2)][coarse(c, 2)] ?? values[coarse(r, 4)][coarse(c, 4)]),
  );
  const [row, column] = [nearest(shifts, plan.shift), nearest(spendings, plan.spending)];
  return heatmap({
    title: 'When is an annuity worth it?',
    subtitle:
      'The optimal share of savings in annuities today. Pick a cell to set both sliders; the outline is nearest to them now.',
    columns: { ...DOLLAR_AXIS, label: 'Yearly spending', values: spendings },
    rows: { label: 'Pessimism', names: shifts.map(rate) },
    values,
    painted,
    top: solvedFor.annuityLimit || 1,
    rowHeight: 36,
    colour: COLOURS.annuity,
    marked: row === undefined || column === undefined ? undefined : [row, column],
    onPick: ([r, c]) => setInputs({ shift: shifts[r], spending: spendings[c] }),
    ...SHARE_AXIS,
  });
}

function SolvedMap({ plan }: { plan: Plan }) {
  const { cells } = annuityMap(plan);
  const sweep = useVariations('map', plan, cells);
  return (
    <Figure
      chart={mapChart(plan, sweep)}
      stale={sweep.stale}
      assumptions={() => assumptionsText(sweep.inputs[0]?.plan ?? plan, 'spending', 'shift')}
    >
      <Progress sweep={sweep} total={cells.length} />
      <p className="quiet">
        Each cell is a plan of its own. Until it is done it takes a neighbour’s colour, and the table leaves
        it blank. An annuity tends to pay when markets are poor and it can cover most of what you need. When
        it cannot, the model turns back to investing, as a gamble on the only way left to meet the spending.
      </p>
    </Figure>
  );
}

export function AnnuityMap() {
  const plan = useSolved((solved) => solved.plan);
  return plan ? (
    <SolvedMap plan={plan} />
  ) : (
    <p className="card quiet">The map appears once the inputs fit together.</p>
  );
}
