import type { RoadClass } from '../../shared/road';
import type { MapTheme } from './context';

export type RoadPaint = [fill: string, casing: string];

export interface Palette {
  land: string;
  water: string;
  park: string;
  building: string;
  buildingEdge: string;
  rail: string;
  bridgeEdge: string;
  roads: Record<'motorway' | 'trunk' | 'primary' | 'secondary' | 'street' | 'minor', RoadPaint>;
  /** A street too thin for a casing. */
  hairline: string;
  thinMainRoad: string;
  text: Record<'street' | 'place' | 'water' | 'park' | 'house' | 'station' | 'hospital' | 'arrow', string>;
  halo: string;
  route: RoadPaint;
  otherRoute: string;
}

/** The basemap keeps to greys and pale warm tones, which leaves strong blue to the route. */
export const PALETTES: Record<MapTheme, Palette> = {
  day: {
    land: '#f1efea',
    water: '#b9d7e8',
    park: '#d7e6cd',
    building: '#e1ddd5',
    buildingEdge: '#d0cbc1',
    rail: '#a5a39f',
    bridgeEdge: '#827e76',
    roads: {
      motorway: ['#f6d09c', '#c9a064'],
      trunk: ['#f9dda6', '#ccad6c'],
      primary: ['#fce7ad', '#cdb371'],
      secondary: ['#fff6d6', '#c6b98f'],
      street: ['#ffffff', '#bfbbb1'],
      minor: ['#fcfbf9', '#d0ccc3'],
    },
    hairline: '#c9c5bb',
    thinMainRoad: '#c4a055',
    text: {
      street: '#22262c',
      place: '#5b5347',
      water: '#27597a',
      park: '#3a6132',
      house: '#5f5a51',
      station: '#b3221a',
      hospital: '#1c56a3',
      arrow: '#70757d',
    },
    halo: '#ffffff',
    route: ['#1f74f0', '#0a3a8c'],
    otherRoute: '#7d8ba1',
  },
  night: {
    land: '#14181e',
    water: '#112b3f',
    park: '#16261e',
    building: '#20262f',
    buildingEdge: '#2b323d',
    rail: '#525a66',
    bridgeEdge: '#78818f',
    roads: {
      motorway: ['#80663c', '#0c0f13'],
      trunk: ['#726040', '#0c0f13'],
      primary: ['#665c47', '#0c0f13'],
      secondary: ['#56565a', '#0c0f13'],
      street: ['#404855', '#0c0f13'],
      minor: ['#2e3540', '#101318'],
    },
    hairline: '#39414d',
    thinMainRoad: '#665c47',
    text: {
      street: '#e2e6ec',
      place: '#b8b0a2',
      water: '#82b1d3',
      park: '#8fb995',
      house: '#9ba4b1',
      station: '#ff9188',
      hospital: '#92bfff',
      arrow: '#a3acb9',
    },
    halo: '#101318',
    route: ['#3d9bff', '#06203f'],
    otherRoute: '#8794a8',
  },
};

export function roadPaint({ roads }: Palette, roadClass: RoadClass): RoadPaint {
  switch (roadClass) {
    case 'motorway':
    case 'trunk':
    case 'primary':
    case 'secondary':
      return roads[roadClass];
    case 'tertiary':
    case 'unclassified':
    case 'residential':
    case 'livingStreet':
      return roads.street;
    default:
      return roads.minor;
  }
}
