import { create } from 'zustand';
import type { AppState } from '../../shared/contract/maps';
import type { MapInfo } from '../../shared/map-info';
import { settingsSchema, type Settings } from '../../shared/settings';
import { call } from '../bridge';
import { notifyError } from './notices';

interface AppStore {
  /** Null only until the engine first answers; no screen is drawn before that. */
  map: MapInfo | null;
  settings: Settings;
  /** The settings as the engine last confirmed them, which `settings` may be a moment ahead of. */
  saved: Settings;
  screen: 'cab' | 'station';
  /** The id of the Station screen's open panel. */
  panel: string;
}

const defaults = settingsSchema.parse({});

export const useApp = create<AppStore>(() => ({
  map: null,
  settings: defaults,
  saved: defaults,
  screen: 'cab',
  panel: 'map',
}));

export function useMapInfo(): MapInfo {
  const map = useApp((app) => app.map);
  if (!map) throw new Error('A screen was drawn before the map was known');
  return map;
}

export const useUnits = () => useApp((app) => app.settings.units);

export const showCab = () => useApp.setState({ screen: 'cab' });
export const showStation = (panel = useApp.getState().panel) => useApp.setState({ screen: 'station', panel });

let unsavedChanges = 0;

export function receiveState({ map, settings }: AppState): void {
  useApp.setState(unsavedChanges > 0 ? { map, saved: settings } : { map, settings, saved: settings });
}

/** Shows the change at once, so that a second edit builds on the first, and takes it back if it cannot be saved. */
export async function updateSettings(change: Partial<Settings>): Promise<void> {
  unsavedChanges++;
  useApp.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
  try {
    useApp.setState({ saved: await call('settings.update', change) });
  } catch (error) {
    notifyError(error);
  }
  if (--unsavedChanges === 0) useApp.setState(({ saved }) => ({ settings: saved }));
}
