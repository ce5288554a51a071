/** Final answers, kept so that a plan is searched only once. This is a cache: whatever is lost or damaged is searched again. */

import QuickLRU from 'quick-lru';
import { withNearestTerms } from '../data/nearest-terms';
import { decided } from '../model/plan/choices';
import type { Plan } from '../model/plan/plan';
import type { Results } from '../planning/planner';
import { planKey } from '../planning/solving/plan-key';
import { sleep } from '../workers/next-task';

/** One tab remembers at least this many answers, and under twice as many, for Undo and the sliders. Each is about 100 KB. */
const REMEMBERED = 40;
/** In milliseconds. Storage that is slower than this is not waited for. */
const LOAD_TIMEOUT = 1000;

/** Storage that outlives the tab. Any of it may throw, hang or give back something else. */
export interface AnswerStorage {
  entries(): Promise<[owner: IDBValidKey, stored: unknown][]>;
  set(owner: string, stored: unknown): Promise<void>;
  del(owner: IDBValidKey): Promise<void>;
}

interface Stored {
  readonly key: string;
  readonly results: Results;
  /** Covers the build, the key and the results. */
  readonly checksum: string;
}

/** A plan from storage has its keys in another order than the same plan from the form. */
function keyOf(plan: Plan): string {
  const inOrder = (_: string, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(JSON.parse(planKey(plan)), inOrder);
}

/** FNV-1a. It guards against accidents only. */
function checksumOf(...parts: unknown[]): string {
  const text = JSON.stringify(parts);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length} ${hash}`;
}

export class Answers {
  private readonly cache = new QuickLRU<string, Results>({ maxSize: REMEMBERED });

  /** `build` is a digest of the source, since another version of Longview may give another answer. */
  constructor(
    private readonly storage: AnswerStorage,
    private readonly build: string,
  ) {}

  /** Takes in what is stored for these owners, and clears away the rest. */
  async load(owners: readonly string[]): Promise<void> {
    const loading = this.storage.entries().then((entries) => {
      for (const [owner, stored] of entries) {
        if (owners.includes(owner as string) && this.isIntact(stored))
          this.cache.set(stored.key, stored.results);
        else this.drop(owner);
      }
    });
    await Promise.race([loading.catch(() => {}), sleep(LOAD_TIMEOUT)]);
  }

  /** The cached answer to a plan. Inputs that do not affect a solve are not in the key, so they are taken from `plan`. */
  find(plan: Plan): Results | undefined {
    const results = this.cache.get(keyOf(plan));
    return (
      results && {
        ...results,
        asked: plan,
        outlook: { ...results.outlook, plan: decided(withNearestTerms(plan).plan, results.choices) },
      }
    );
  }

  /** Each owner, which is a plan in the list or the pinned one, has only its last answer stored. */
  keep(owner: string, results: Results): void {
    const key = keyOf(results.asked);
    this.cache.set(key, results);
    this.storage
      .set(owner, { key, results, checksum: checksumOf(this.build, key, results) } satisfies Stored)
      .catch(() => {});
  }

  /** An answer contains a copy of its plan, so it is deleted when the plan is. */
  drop(owner: IDBValidKey): void {
    this.storage.del(owner).catch(() => {});
  }

  private isIntact(stored: unknown): stored is Stored {
    const { key, results, checksum } = (stored ?? {}) as Partial<Stored>;
    return checksum === checksumOf(this.build, key, results);
  }
}
