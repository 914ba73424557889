import { Radar } from 'lucide-react';
import type { Feature } from '../app/feature';
import { CoveragePanel } from './CoveragePanel';

export const coverage: Feature = {
  panels: [{ id: 'coverage', title: 'Coverage', icon: Radar, Panel: CoveragePanel, fill: true }],
};
