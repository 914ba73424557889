import { Laptop } from 'lucide-react';
import type { Feature } from '../app/feature';
import { connectFleet } from './fleet-state';
import { LaptopPanel } from './LaptopPanel';

export const fleet: Feature = {
  connect: connectFleet,
  panels: [{ id: 'laptop', title: 'This laptop', icon: Laptop, Panel: LaptopPanel }],
};
