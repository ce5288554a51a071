import { useState, type ComponentProps } from 'react';
import { inputText, INPUTS } from '../../model/plan/inputs';
import { shiftTop, spendingStep, spendingTop } from '../../planning/editing/grids';
import type { SLIDERS } from '../../planning/solving/plan-key';
import { plainChance, shortDollars } from '../../planning/words/numbers';
import { setInputs, usePlan } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { solving } from '../../state/start';
import { NumberField } from './NumberField';

const SHIFT_STEP = 0.005;
/** Each stop is about half as much again as the last, since it is the ratio that changes the plan. */
const SAFETY_STOPS = [5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1000];
const NARROW = '(max-width: 959px)';

type Name = (typeof SLIDERS)[number];

/** On a phone the sliders are fixed to the foot of the screen. If no chart shows above them, one is brought in. */
function showAChart(sliders: Element): void {
  if (!matchMedia(NARROW).matches || getComputedStyle(sliders).position !== 'fixed') return;
  const foot = sliders.getBoundingClientRect().top;
  const plots = [...document.querySelectorAll('main .plot')];
  const inView = plots.some((plot) => {
    const { top, bottom, height } = plot.getBoundingClientRect();
    return Math.min(bottom, foot) - Math.max(top, 0) >= 0.9 * Math.min(height, foot);
  });
  if (!inView) plots[0]?.scrollIntoView({ block: 'center' });
}

function Slider({ name, help, ...track }: { name: Name; help: string } & ComponentProps<'input'>) {
  const value = usePlan((plan) => plan[name]);
  const input = INPUTS[name];
  return (
    <NumberField
      className="slider"
      input={input}
      value={value}
      onChange={(next) => setInputs({ [name]: next })}
      help={help}
    >
      <input
        {...track}
        type="range"
        aria-label={`${input.label} slider`}
        aria-valuetext={inputText(input, value)}
        min={0}
      />
    </NumberField>
  );
}

function EvenSlider({ name, top, step, help }: { name: Name; top: number; step: number; help: string }) {
  const value = usePlan((plan) => plan[name]);
  // A typed value may stretch the track, which must not then shrink under the pointer.
  const [held, setHeld] = useState(0);
  const max = Math.max(top, value, held);
  return (
    <Slider
      {...{ name, help, max, step, value }}
      onFocus={() => setHeld(max)}
      onPointerDown={() => setHeld(max)}
      onBlur={() => setHeld(0)}
      onChange={(event) => setInputs({ [name]: event.target.valueAsNumber })}
    />
  );
}

function SafetySlider() {
  const safety = usePlan((plan) => plan.safety);
  const lifetime = usePlan((plan) => plan.penalty === 'lifetime');
  if (!lifetime)
    return (
      <p className="quiet no-safety">
        This plan uses the paper’s penalty.{' '}
        <button className="link" onClick={() => setInputs({ penalty: 'lifetime' })}>
          Use the safety slider
        </button>
      </p>
    );
  const distances = SAFETY_STOPS.map((stop) => Math.abs(Math.log(stop / safety)));
  return (
    <Slider
      name="safety"
      help="Higher means less risk of running short, and a smaller estate."
      max={SAFETY_STOPS.length - 1}
      value={distances.indexOf(Math.min(...distances))}
      onChange={(event) => setInputs({ safety: SAFETY_STOPS[event.target.valueAsNumber] })}
    />
  );
}

/** On a phone the answer scrolls away while the sliders stay, so they carry the gist of it. */
function Glance() {
  const text = useSolved(({ outlook, stage, error }) => {
    if (error || !outlook) return error ? 'No plan for these inputs: see the answer.' : 'Working…';
    const gist = `Chance short ${plainChance(outlook.measures.chanceShort.mean)}, likely estate ${shortDollars(Number(outlook.medianEstate.toPrecision(2)))}`;
    return stage === 'final' || stage === 'quick' ? gist : `${gist} (not final)`;
  });
  return (
    <p className="glance narrow-only" aria-hidden>
      {text}
    </p>
  );
}

export function Sliders() {
  const top = usePlan(spendingTop);
  const step = usePlan(spendingStep);
  const gloomiest = usePlan(shiftTop);
  const help = usePlan(
    ({ spendingRises, tax }) =>
      `${tax === 'none' ? 'All that you spend' : 'After tax'}, ${spendingRises ? 'in today’s money' : 'the same dollars every year'}.`,
  );
  return (
    <section
      className="card sliders"
      aria-label="Sliders"
      onPointerEnter={() => void solving.rehearse()}
      onFocus={() => void solving.rehearse()}
      onInput={({ target, currentTarget }) =>
        target instanceof HTMLInputElement && target.type === 'range' && showAChart(currentTarget)
      }
    >
      <Glance />
      <EvenSlider name="spending" top={top} step={step} help={help} />
      <EvenSlider name="shift" top={gloomiest} step={SHIFT_STEP} help="Taken off every year’s return." />
      <SafetySlider />
    </section>
  );
}
