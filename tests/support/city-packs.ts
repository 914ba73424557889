import { loadPack } from '../../electron/app/load-pack';
import { realData } from './real-data';

export const CITIES = ['charlottesville-va', 'cambridge-ma'];

const packs = new Map();

export const cityFolder = (city: string) => realData('gis', city);

/** A city's own GIS files, imported whole, once for each test file. */
export function cityPack(city: string) {
  if (!packs.has(city)) packs.set(city, loadPack([cityFolder(city)]));
  return packs.get(city);
}
