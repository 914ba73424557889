import albemarle from '../../assets/sample/albemarle.json';
import type { MapFacts } from './facts';
import { networkFacts } from './network';

/** The case study of Brady & Park: Albemarle County, Virginia, around Station 8. */
export function sampleFacts(): MapFacts {
  const facts = networkFacts(albemarle, { fileName: 'albemarle.json', name: 'Albemarle County sample' });
  facts.meta.credits.push('Road network from Brady & Park, VEHITS 2016');
  return facts;
}
