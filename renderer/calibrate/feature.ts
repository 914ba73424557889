import { ClipboardList, FileSpreadsheet, Waypoints } from 'lucide-react';
import type { Feature } from '../app/feature';
import { LearnPanel } from './LearnPanel';
import { ListsPanel } from './ListsPanel';
import { SurveyPanel } from './SurveyPanel';
import './calibrate.css';

export const calibrate: Feature = {
  panels: [
    { id: 'survey', title: 'Survey', icon: ClipboardList, Panel: SurveyPanel, fill: true },
    { id: 'lists', title: 'Lists', icon: FileSpreadsheet, Panel: ListsPanel },
    { id: 'learn', title: 'Learn from drivers', icon: Waypoints, Panel: LearnPanel, fill: true },
  ],
};
