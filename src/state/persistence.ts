import { messageOf } from '../model/basics/errors';
import { documentText, parseDocument, type PlanDocument } from '../format/document';
import { download, downloadPlan } from './download';
import { dismiss, notify } from './notices';
import {
  addDocument,
  edit,
  FIRST_DOCUMENT,
  FIRST_ID,
  newId,
  openDocument,
  removeDocument,
  rename,
  undo,
  usePlans,
  type Plans,
} from './plans';

/** Each plan has a key of its own, so that damage or a clash touches one plan only. */
const PLAN_KEY = 'longview.plan.';
const PINNED_KEY = 'longview.pinned';
const OPEN_KEY = 'longview.open';

/** Keeps the plans in browser storage, and in step with other tabs. Reaching for the storage may itself throw. */
export class Persistence {
  /** What this tab last read or wrote under each key. Anything else there is another tab's work. */
  private readonly seen = new Map<string, { text: string; document: PlanDocument }>();
  private readonly unreadable = new Set<string>();
  private applying = false;
  private failing = false;

  /** `tabStorage` remembers which plan this tab has open, apart from the others. */
  constructor(
    private readonly storage: () => Storage,
    private readonly tabStorage = storage,
  ) {}

  /** Loads what is stored, and from then on saves every change. It returns a function that stops it. */
  start(): () => void {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, k) => storage.key(k) ?? '').filter((key) =>
        key.startsWith(PLAN_KEY),
      );
      const entries = keys.sort().flatMap((key) => {
        const document = this.read(key);
        return document ? [[key.slice(PLAN_KEY.length), document] as const] : [];
      });
      if (entries.length === 0) entries.push([keys.length > 0 ? newId() : FIRST_ID, FIRST_DOCUMENT]);
      const [openId] =
        entries.find(([id]) => id === (this.tabStorage().getItem(OPEN_KEY) ?? storage.getItem(OPEN_KEY))) ??
        entries[0];
      usePlans.setState({ documents: Object.fromEntries(entries), openId, pinned: this.read(PINNED_KEY) });
      this.tabStorage().setItem(OPEN_KEY, openId);
    } catch {
      this.warn();
    }
    return usePlans.subscribe((plans, before) => this.applying || this.save(plans, before));
  }

  /** Takes in what another tab did to a key. */
  changedElsewhere(key: string | null): void {
    if (key === null) return this.seen.clear();
    if (key !== PINNED_KEY && !key.startsWith(PLAN_KEY)) return;
    const id = key.slice(PLAN_KEY.length);
    const { documents, openId } = usePlans.getState();
    // A version that could not be saved exists only here, so it must not be replaced.
    if (this.failing && id in documents && documents[id] !== this.seen.get(key)?.document) return;
    const document = this.read(key);
    this.applying = true;
    if (key === PINNED_KEY) usePlans.setState({ pinned: document });
    else if (id !== openId) {
      if (document) usePlans.setState({ documents: { ...documents, [id]: document } });
      else if (!this.unreadable.has(key)) removeDocument(id);
    } else if (document && documentText(document) !== documentText(openDocument())) {
      edit(document.plan);
      rename(document.name);
      this.seen.set(key, { text: this.storage().getItem(key) ?? '', document: openDocument() });
      notify({
        topic: 'followed',
        kind: 'info',
        text: 'This plan was changed in another tab, and now shows that change.',
        action: { label: 'Undo it', run: undo },
      });
    } else if (!document && !this.unreadable.has(key)) {
      notify({
        topic: 'tabs',
        kind: 'warning',
        text: 'This plan was deleted in another tab. It is still open here, and your next change saves it again.',
      });
    }
    this.applying = false;
  }

  /** What cannot be read is left where it is, and offered as a file. */
  private read(key: string): PlanDocument | undefined {
    const text = this.storage().getItem(key);
    this.seen.delete(key);
    this.unreadable.delete(key);
    if (text === null) return undefined;
    try {
      const document = parseDocument(text);
      this.seen.set(key, { text, document });
      return document;
    } catch (error) {
      this.unreadable.add(key);
      notify({
        topic: key,
        kind: 'warning',
        text: `A plan kept in this browser could not be opened, and has been left as it is. ${messageOf(error)}`,
        action: {
          label: 'Save it as a file',
          run: () => download('unopened plan', 'json', new Blob([text])),
        },
      });
      return undefined;
    }
  }

  private write(key: string, document: PlanDocument | undefined): void {
    if (document) {
      const text = documentText(document);
      this.storage().setItem(key, text);
      this.seen.set(key, { text, document });
    } else {
      this.storage().removeItem(key);
      this.seen.delete(key);
    }
  }

  private save({ documents, openId, pinned }: Plans, before: Plans): void {
    // Its offer to undo would now undo something else.
    dismiss('followed');
    try {
      for (const id of Object.keys(before.documents))
        if (!(id in documents)) this.write(PLAN_KEY + id, undefined);
      for (const [id, document] of Object.entries(documents)) {
        const key = PLAN_KEY + id;
        if (document === this.seen.get(key)?.document) continue;
        const stored = this.storage().getItem(key);
        if (stored !== null && stored !== this.seen.get(key)?.text) return this.keepBoth(id, document);
        this.write(key, document);
      }
      if (pinned !== before.pinned || (this.failing && pinned)) this.write(PINNED_KEY, pinned);
      for (const storage of [this.storage(), this.tabStorage()]) storage.setItem(OPEN_KEY, openId);
      if (this.failing) dismiss('storage');
      this.failing = false;
    } catch {
      if (!this.failing) this.warn();
    }
  }

  /** Another tab wrote this plan unseen. Its version keeps the place, and this tab's becomes a copy. */
  private keepBoth(id: string, ours: PlanDocument): void {
    const theirs = this.read(PLAN_KEY + id);
    this.applying = true;
    addDocument(ours);
    if (theirs) usePlans.setState(({ documents }) => ({ documents: { ...documents, [id]: theirs } }));
    else removeDocument(id);
    this.applying = false;
    notify({
      topic: 'tabs',
      kind: 'warning',
      text: `Another tab also changed this plan. Both versions are kept: yours is now “${openDocument().name}”.`,
    });
    this.save(usePlans.getState(), usePlans.getState());
  }

  private warn(): void {
    this.failing = true;
    notify({
      topic: 'storage',
      kind: 'warning',
      text: 'This browser’s storage is full or blocked, so changes last only while this tab is open. Save your plan as a file to keep it.',
      action: { label: 'Save as a file', run: () => downloadPlan(openDocument()) },
    });
  }
}
