import { create } from 'zustand';

export interface Notice {
  /** A notice replaces the last one on its topic. */
  readonly topic: string;
  readonly kind: 'info' | 'warning';
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(topic: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ topic }) => topic !== notice.topic), notice],
  }));
}
