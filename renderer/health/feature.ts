import { HeartPulse } from 'lucide-react';
import type { Feature } from '../app/feature';
import { HealthPanel } from './HealthPanel';
import { OldMapBadge } from './OldMapBadge';

export const health: Feature = {
  panels: [{ id: 'health', title: 'Map health', icon: HeartPulse, Panel: HealthPanel, fill: true }],
  Status: OldMapBadge,
};
