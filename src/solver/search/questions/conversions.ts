import { decided, isOpen, type Choices } from '../../../model/plan/choices';
import { INPUTS } from '../../../model/plan/inputs';
import { canConvert, PHASE_KEYS, phasesOf, type Level } from '../../../model/lives/phases';
import type { Plan } from '../../../model/plan/plan';
import { varied } from '../decision';
import { othersOf, type Asking, type Options } from './question';

/** From the lowest to the highest, for most households. */
const LEVELS = Object.keys(INPUTS.conversion.options) as Level[];
// prettier-ignore
const INSURED_LEVELS: readonly Level[] = ['none', 'deduction', 'poverty-150', 'poverty-200', 'poverty-250', 'top-10', 'poverty-400', 'free-gains', 'medicare', 'top-22', 'top-24'];
const FIRST_LEVEL: Level = 'top-10';

const openPhases = (plan: Plan) => PHASE_KEYS.filter((key) => isOpen(plan, key));
const everyPhase = (plan: Plan, level: Level): Choices =>
  Object.fromEntries(openPhases(plan).flatMap((key) => (key === 'conversionInsured' ? [] : [[key, level]])));

/** Conversions can cost the health credit, so those years start with none. */
export function firstConversions(plan: Plan, like: Choices = {}): Choices {
  const kept = openPhases(plan).filter((key) => key in like && canConvert(plan));
  return {
    ...everyPhase(plan, canConvert(plan) ? FIRST_LEVEL : 'none'),
    ...(isOpen(plan, 'conversionInsured') && { conversionInsured: plan.marketplace ? 'none' : 'same' }),
    ...Object.fromEntries(kept.map((key) => [key, like[key]])),
  };
}

/** One level for life, and then each phase by itself. */
export const conversionQuestions: Asking = (plan) => {
  if (!canConvert(plan) || openPhases(plan).length === 0) return [];
  const forLife: Options = (current, near) => {
    const [first] = phasesOf(decided(plan, current.choices)).filter(({ key }) => key !== 'conversionInsured');
    return [
      (near ? (first ? [first.level] : []) : LEVELS).map((level) => varied(current, everyPhase(plan, level))),
    ];
  };
  const byPhase = openPhases(plan).map((key): Options => (current, near) => {
    const phase = phasesOf(decided(plan, current.choices)).find((one) => one.key === key);
    const insured = key === 'conversionInsured';
    const levels = phase
      ? othersOf(insured ? INSURED_LEVELS : LEVELS, phase.level, near && !insured ? 2 : Infinity)
      : [];
    return [levels.map((level) => varied(current, { [key]: level }))];
  });
  return [{ steps: [forLife, ...byPhase] }];
};
