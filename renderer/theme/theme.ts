import { useSyncExternalStore } from 'react';
import { useApp } from '../state/app';

export type Theme = 'day' | 'night';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

function watchSystem(onChange: () => void): () => void {
  systemDark.addEventListener('change', onChange);
  return () => systemDark.removeEventListener('change', onChange);
}

/** The theme in force, with `auto` resolved. */
export function useTheme(): Theme {
  const chosen = useApp((app) => app.settings.theme);
  const dark = useSyncExternalStore(watchSystem, () => systemDark.matches);
  if (chosen !== 'auto') return chosen;
  return dark ? 'night' : 'day';
}
