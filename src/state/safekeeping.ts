import type { Plan } from '../model/plan/plan';
import { changedKeys } from '../planning/solving/plan-key';
import { downloadPlan, useDownloaded } from './download';
import { dismiss, notify } from './notices';
import { openDocument, usePlans, type Plans } from './plans';

const REMINDED_KEY = 'longview.reminded';
const QUIET_MILLISECONDS = 7 * 24 * 60 * 60 * 1000;
/** Changing this many different inputs is work. Moving the sliders, however often, is only looking around. */
const INPUTS_WORTH_KEEPING = 4;
/** The reminder waits for a pause this long, so that it does not cover the answer that the work was for. */
const PAUSE_MILLISECONDS = 30_000;

/** What one edit changed. An input that others follow, as the horizon follows the age, still counts once. */
function editedKeys(plans: Plans, before: Plans): (keyof Plan)[] {
  if (plans.openId !== before.openId) return [];
  return changedKeys(openDocument(before).plan, openDocument(plans).plan);
}

/**
 * Browsers erase storage: Safari after seven days without a visit, and others when the disk fills. Once a plan is
 * worth keeping this asks the browser to spare it, and the user to save a file, each at most once a week. Firefox puts
 * the question to the user, which is why it is never asked on arrival. It returns a function that stops it.
 */
export function startSafekeeping(storage: () => Storage): () => void {
  const edits = new Set<string>();
  let worthKeeping = false;
  let pause: ReturnType<typeof setTimeout> | undefined;

  /** Begins a quiet week, unless one is running. Storage that is blocked or full has a warning of its own. */
  function askIfDue(): boolean {
    try {
      if (Date.now() - Number(storage().getItem(REMINDED_KEY)) < QUIET_MILLISECONDS) return false;
      storage().setItem(REMINDED_KEY, String(Date.now()));
    } catch {
      return false;
    }
    // Plain HTTP has no such request, and a refusal changes nothing here.
    navigator.storage?.persist?.().catch(() => {});
    return true;
  }

  function remind(): void {
    if (!worthKeeping || !askIfDue()) return;
    notify({
      topic: 'safekeeping',
      kind: 'info',
      text: 'Your plan is kept in this browser, which may erase it: Safari does after a week without a visit. When you have finished, save it as a file.',
      action: { label: 'Save a file now', run: () => downloadPlan(openDocument()) },
    });
  }

  const stops = [
    () => clearTimeout(pause),
    usePlans.subscribe((plans, before) => {
      const keys = editedKeys(plans, before);
      // A hidden tab only follows another's edits, and would use up the reminder unseen.
      if (keys.length === 0 || document.hidden) return;
      edits.add(keys.join());
      worthKeeping ||= edits.size >= INPUTS_WORTH_KEEPING || keys.includes('uploads');
      clearTimeout(pause);
      if (worthKeeping) pause = setTimeout(remind, PAUSE_MILLISECONDS);
    }),
    useDownloaded.subscribe(() => {
      edits.clear();
      worthKeeping = false;
      dismiss('safekeeping');
      askIfDue();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
