import { Target } from 'lucide-react';
import type { Feature } from '../app/feature';
import { DrillPanel } from './DrillPanel';

export const drill: Feature = {
  panels: [{ id: 'drill', title: 'Street drill', icon: Target, Panel: DrillPanel, fill: true }],
};
