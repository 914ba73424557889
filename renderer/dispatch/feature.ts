import { BellRing } from 'lucide-react';
import type { Feature } from '../app/feature';
import { DispatchPanel } from './DispatchPanel';
import { FolderStatus } from './FolderStatus';
import { PagePrompt } from './PagePrompt';
import { connectPages } from './pages';
import { RecentCalls } from './RecentCalls';

export const dispatch: Feature = {
  connect: connectPages,
  panels: [{ id: 'dispatch', title: 'Dispatch', icon: BellRing, Panel: DispatchPanel }],
  IdleCard: RecentCalls,
  Status: FolderStatus,
  Prompt: PagePrompt,
};
