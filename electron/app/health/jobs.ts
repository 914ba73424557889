import type { OnProgress } from '../../../shared/progress';
import type { Units } from '../../../shared/units';
import { checkHealth } from '../../health';
import type { MapPack } from '../../map/pack';

export const healthJobs = {
  checkHealth: ({ pack, units }: { pack: MapPack; units: Units }, onProgress: OnProgress) =>
    checkHealth(pack, units, onProgress),
};
