import type { Feature } from '../app/feature';
import { AfterCall } from './AfterCall';
import { callOutLastHydrant } from './call-out';
import { watchForLeaving } from './leaving';
import { SceneLayer } from './SceneLayer';
import { keepWaterCurrent } from './water-state';
import { WaterPanel } from './WaterPanel';

export const water: Feature = {
  connect() {
    keepWaterCurrent();
    watchForLeaving();
    callOutLastHydrant();
  },
  MapLayer: SceneLayer,
  TripDetail: WaterPanel,
  IdleAction: AfterCall,
};
