import { create } from 'zustand';

export interface Notice {
  /** A notice replaces the last one on its topic. */
  readonly topic: string;
  readonly kind: 'info' | 'warning';
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

/** Plain news goes after this long. Warnings and offers stay until dismissed. */
const NEWS_MILLISECONDS = 15_000;

function remove(unwanted: (notice: Notice) => boolean): void {
  const { notices } = useNotices.getState();
  if (notices.some(unwanted)) useNotices.setState({ notices: notices.filter((notice) => !unwanted(notice)) });
}

export function dismiss(topic: string): void {
  remove((notice) => notice.topic === topic);
}

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  if (notice.kind === 'info' && !notice.action)
    setTimeout(() => remove((other) => other === notice), NEWS_MILLISECONDS);
}
