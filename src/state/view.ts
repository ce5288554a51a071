import { create } from 'zustand';
import type { Money } from '../planning/will-it-last/outlook';

export const TABS = {
  plan: 'Will it last?',
  help: 'What would help?',
  income: 'What will I live on?',
  report: 'My report',
  paper: 'The paper',
};
export const THEMES = { auto: 'Like my device', light: 'Light', dark: 'Dark' };
const THEME_KEY = 'longview.theme';

export type Tab = keyof typeof TABS;
type DialogName = 'guide' | 'checkIn' | 'prices' | 'data' | 'plans' | 'share';
type Theme = keyof typeof THEMES;

function storedTheme(): Theme {
  try {
    return (['light', 'dark'] as const).find((theme) => theme === localStorage.getItem(THEME_KEY)) ?? 'auto';
  } catch {
    return 'auto';
  }
}

/** How the results are shown. None of it is part of a plan. */
export const useView = create<{ tab: Tab; dialog?: DialogName; money: Money; theme: Theme }>(() => ({
  tab: 'plan',
  money: 'today',
  theme: storedTheme(),
}));

export const showDialog = (dialog: DialogName) => useView.setState({ dialog });
export const closeDialog = () => useView.setState({ dialog: undefined });
/** Leaves any dialog for the first view. */
export const showAnswer = () => useView.setState({ tab: 'plan', dialog: undefined });

export function setTheme(theme: Theme): void {
  useView.setState({ theme });
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // The user has already been told if storage is blocked, and the theme still holds for this visit.
  }
}
