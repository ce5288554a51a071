import { createStore, del, entries, set, type UseStore } from 'idb-keyval';
import { Answers } from './answers';
import { workers } from './workers';
import { Persistence } from './persistence';
import { openDocument, usePlans, type Plans } from './plans';
import { startSafekeeping } from './safekeeping';
import { openLink } from './sharing';
import { Solving } from './solving';
import { watchDocumentNotices } from './document-notices';

/** A digest of the source, from vite.config.ts. */
declare const BUILD: string;

export const PINNED_OWNER = 'pinned';

let store: UseStore | undefined;
/** Reaching for the database may itself throw, which these turn into a rejection. */
const shelf = () => (store ??= createStore('longview', 'answers'));
export const answers = new Answers(
  {
    entries: async () => entries(shelf()),
    set: async (owner, stored) => set(owner, stored, shelf()),
    del: async (owner) => del(owner, shelf()),
  },
  BUILD,
);

export const solving = new Solving(workers, answers);

const ownersOf = ({ documents, pinned }: Plans) => [
  ...Object.keys(documents),
  ...(pinned ? [PINNED_OWNER] : []),
];

function follow(plans: Plans, before = plans): void {
  const owners = ownersOf(plans);
  for (const owner of ownersOf(before)) if (!owners.includes(owner)) answers.drop(owner);
  solving.follow(openDocument(plans).plan, plans.openId);
}

/** Loads the user's plans and their answers, opens any link, and starts solving. */
export async function start(): Promise<void> {
  const persistence = new Persistence(
    () => localStorage,
    () => sessionStorage,
  );
  persistence.start();
  watchDocumentNotices();
  startSafekeeping(() => localStorage);
  addEventListener('storage', ({ key }) => persistence.changedElsewhere(key));
  addEventListener('hashchange', () => void openLink());
  await Promise.all([answers.load(ownersOf(usePlans.getState())), openLink()]);
  follow(usePlans.getState());
  usePlans.subscribe(follow);
}
