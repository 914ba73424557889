import type { MapInfo } from '../../shared/map-info';
import { call, pathsOf, pickFiles } from '../bridge';
import { dismissAll, notify, notifyError } from './notices';

/** The new map itself arrives by `app.changed`. */
async function announce(opening: Promise<MapInfo | undefined>): Promise<void> {
  dismissAll();
  try {
    const map = await opening;
    if (!map) return;
    notify({ tone: 'good', message: `Opened ${map.name}.` });
  } catch (error) {
    notifyError(error);
  }
}

const openPaths = (paths: string[]) => (paths.length > 0 ? call('map.open', { paths }) : undefined);

export const chooseMap = () => announce(pickFiles({ multiple: true }).then(openPaths));
export const openDropped = (files: File[]) => announce(pathsOf(files).then(openPaths));
export const openSample = () => announce(call('map.openSample'));
