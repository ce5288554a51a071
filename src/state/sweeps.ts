import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { messageOf } from '../model/errors';
import type { Plan } from '../model/plan';
import type { JobName, Jobs } from '../planning/jobs';
import { planKey } from '../planning/solving/plan-key';
import { crew } from './crew';

interface Batch<Name extends JobName> {
  readonly key: string;
  readonly inputs: readonly Jobs[Name]['input'][];
  /** In step with the inputs, and filled in as they arrive. */
  readonly outputs: readonly (Jobs[Name]['output'] | undefined)[];
}

interface Slot<Name extends JobName> {
  /** The latest batch with anything to show. */
  readonly batch?: Batch<Name>;
  readonly report?: Jobs[Name]['report'];
  readonly failure?: { readonly key: string; readonly message: string };
}

export interface Sweep<Name extends JobName> extends Omit<Batch<Name>, 'key'> {
  /** Whether the outputs belong to earlier inputs. They stay, dimmed, until the first new one arrives. */
  readonly stale: boolean;
  readonly done: number;
  readonly finished: boolean;
  /** Whether anything has been asked for. */
  readonly asked: boolean;
  readonly report?: Jobs[Name]['report'];
  readonly error?: string;
}

/** These only follow a policy, and should not queue behind solves. */
const SHORT_JOBS: readonly JobName[] = ['path', 'replay', 'compare', 'stress', 'taxes', 'bands'];
const NOTHING: readonly never[] = [];
const useSlots = create<Record<string, Slot<JobName> | undefined>>(() => ({}));

/** Runs the jobs that the slot does not have yet. */
function fill<Name extends JobName>(
  slot: string,
  name: Name,
  key: string,
  inputs: Batch<Name>['inputs'],
  { signal, urgent }: { signal: AbortSignal; urgent: boolean },
): void {
  const update = (changes: Slot<Name>) =>
    useSlots.setState((slots) => ({ [slot]: { ...slots[slot], ...changes } as Slot<JobName> }));
  const known = useSlots.getState()[slot] as Slot<Name> | undefined;
  let outputs = known?.batch?.key === key ? known.batch.outputs : inputs.map(() => undefined);
  if (known?.failure) update({ failure: undefined });
  inputs.forEach((input, k) => {
    if (outputs[k] !== undefined) return;
    (SHORT_JOBS.includes(name) ? crew.helper : crew.pool)
      .run(name, input, { signal, urgent, onReport: (report) => update({ report }) })
      .then(
        (output) => {
          outputs = outputs.with(k, output);
          if (!signal.aborted) update({ batch: { key, inputs, outputs }, report: undefined });
        },
        (error: unknown) => signal.aborted || update({ failure: { key, message: messageOf(error) } }),
      );
  });
}

/**
 * Runs background jobs while the component is on the page. Their outputs outlive it, in the named slot, until the key
 * changes. Without a key nothing is asked for, and while `held` what is asked for waits.
 */
export function useJobs<Name extends JobName>(
  slot: string,
  name: Name,
  key: string | undefined,
  inputs: () => Batch<Name>['inputs'],
  { urgent = false, held = false } = {},
): Sweep<Name> {
  const currentInputs = useEffectEvent(inputs);
  useEffect(() => {
    if (key === undefined || held) return undefined;
    const controller = new AbortController();
    fill(slot, name, key, currentInputs(), { signal: controller.signal, urgent });
    return () => controller.abort();
  }, [slot, name, key, urgent, held]);

  const { batch, report, failure } = (useSlots((slots) => slots[slot]) ?? {}) as Slot<Name>;
  const stale = batch?.key !== key;
  const done = stale || !batch ? 0 : batch.outputs.filter((output) => output !== undefined).length;
  return {
    inputs: batch?.inputs ?? NOTHING,
    outputs: batch?.outputs ?? NOTHING,
    stale,
    done,
    asked: key !== undefined,
    finished: done > 0 && done === batch?.outputs.length,
    report,
    error: failure?.key === key ? failure?.message : undefined,
  };
}

/**
 * Solves variations of a plan, at standard precision. The inputs that they set do not restart the sweep. A searched
 * plan is solved roughly unless `rough` is false.
 */
export function useVariations(
  slot: string,
  plan: Plan | undefined,
  variations: readonly Partial<Plan>[],
  { rough = true, held = false } = {},
): Sweep<'summary'> {
  const varied = Object.keys(variations[0] ?? {}) as (keyof Plan)[];
  const key = plan && planKey(plan, 'precision', ...varied) + JSON.stringify(variations);
  return useJobs(
    slot,
    'summary',
    key,
    () =>
      plan
        ? variations.map((changes) => ({ plan: { ...plan, ...changes, precision: 'standard' }, rough }))
        : [],
    { held },
  );
}
