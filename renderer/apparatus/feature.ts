import { Truck } from 'lucide-react';
import type { Feature } from '../app/feature';
import { ApparatusPanel } from './ApparatusPanel';
import { ModeSwitch, RigBadge } from './ModeSwitch';

export const apparatus: Feature = {
  panels: [{ id: 'apparatus', title: 'Apparatus', icon: Truck, Panel: ApparatusPanel }],
  RunTool: ModeSwitch,
  Status: RigBadge,
};
