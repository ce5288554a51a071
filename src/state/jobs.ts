import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { messageOf } from '../model/basics/errors';
import type { JobName, Jobs } from '../planning/jobs';
import { isSearched, type Solution } from '../planning/solving/solution';
import { workers } from './workers';

interface Batch<Name extends JobName> {
  readonly key: string;
  readonly inputs: readonly Jobs[Name]['input'][];
  /** In step with the inputs, and filled in as they arrive. */
  readonly outputs: readonly (Jobs[Name]['output'] | undefined)[];
  /** Likewise, the last report of each, for those who ask for them. */
  readonly reports: readonly (Jobs[Name]['report'] | undefined)[];
}

interface Slot<Name extends JobName> {
  /** The latest batch with anything to show. */
  readonly batch?: Batch<Name>;
  readonly failure?: { readonly key: string; readonly message: string };
}

export interface Underway<Name extends JobName> extends Omit<Batch<Name>, 'key'> {
  /** Whether the outputs belong to earlier inputs. They stay, dimmed, until the first new one arrives. */
  readonly stale: boolean;
  readonly done: number;
  readonly finished: boolean;
  /** Whether anything has been asked for. */
  readonly asked: boolean;
  readonly error?: string;
}

/** These only follow a policy, and should not queue behind solves. */
const SHORT_JOBS: readonly JobName[] = ['path', 'replay', 'compare', 'taxes', 'bands'];

function workerFor(name: JobName, input: object) {
  const { answer }: { answer?: Solution } = input;
  // The pool's workers load HiGHS for the paper's curves anyway.
  if (name === 'published') return workers.pool;
  if (name === 'stress' || (answer && isSearched(answer))) return workers.searchers;
  return SHORT_JOBS.includes(name) ? workers.helper : workers.pool;
}

const NOTHING: readonly never[] = [];
const useSlots = create<Record<string, Slot<JobName> | undefined>>(() => ({}));

/** Runs the jobs that the slot does not have yet. */
function fill<Name extends JobName>(
  slot: string,
  name: Name,
  key: string,
  inputs: Batch<Name>['inputs'],
  { signal, urgent, reporting }: { signal: AbortSignal; urgent: boolean; reporting: boolean },
): void {
  const update = (changes: Slot<Name>) =>
    useSlots.setState((slots) => ({ [slot]: { ...slots[slot], ...changes } as Slot<JobName> }));
  const known = useSlots.getState()[slot] as Slot<Name> | undefined;
  const blank = inputs.map(() => undefined);
  let batch = known?.batch?.key === key ? known.batch : { key, inputs, outputs: blank, reports: blank };
  const arrive = (changes: Partial<Batch<Name>>) =>
    signal.aborted || update({ batch: (batch = { ...batch, ...changes }) });
  if (known?.failure) update({ failure: undefined });
  batch.inputs.forEach((input, k) => {
    if (batch.outputs[k] !== undefined) return;
    const onReport = (report: Jobs[Name]['report']) =>
      reporting && arrive({ reports: batch.reports.with(k, report) });
    workerFor(name, input)
      .run(name, input, { signal, urgent, onReport })
      .then(
        (output) => arrive({ outputs: batch.outputs.with(k, output) }),
        (error: unknown) => signal.aborted || update({ failure: { key, message: messageOf(error) } }),
      );
  });
}

/**
 * Runs background jobs while the component is on the page. Their outputs outlive it, in the named slot, until the key
 * changes. Without a key nothing is asked for, and without inputs the slot is only read.
 */
export function useJobs<Name extends JobName>(
  slot: string,
  name: Name,
  key: string | undefined,
  inputs: (() => Batch<Name>['inputs']) | undefined,
  { urgent = false, reporting = false } = {},
): Underway<Name> {
  const currentInputs = useEffectEvent(() => inputs?.());
  useEffect(() => {
    const asked = key === undefined ? undefined : currentInputs();
    if (key === undefined || !asked) return undefined;
    const controller = new AbortController();
    fill(slot, name, key, asked, { signal: controller.signal, urgent, reporting });
    return () => controller.abort();
  }, [slot, name, key, urgent, reporting]);

  const { batch, failure } = (useSlots((slots) => slots[slot]) ?? {}) as Slot<Name>;
  const stale = batch?.key !== key;
  const done = stale || !batch ? 0 : batch.outputs.filter((output) => output !== undefined).length;
  return {
    inputs: batch?.inputs ?? NOTHING,
    outputs: batch?.outputs ?? NOTHING,
    reports: batch?.reports ?? NOTHING,
    stale,
    done,
    asked: key !== undefined,
    finished: done > 0 && done === batch?.outputs.length,
    error: failure?.key === key ? failure?.message : undefined,
  };
}
