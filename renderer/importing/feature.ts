import { FolderInput } from 'lucide-react';
import type { Feature } from '../app/feature';
import { ImportPanel } from './ImportPanel';
import { IMPORT_PANEL } from './store';

export const importing: Feature = {
  panels: [{ id: IMPORT_PANEL, title: 'Import', icon: FolderInput, Panel: ImportPanel }],
};
