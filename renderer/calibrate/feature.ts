import { ClipboardList, GraduationCap } from 'lucide-react';
import type { Feature } from '../app/feature';
import { LearnPanel } from './LearnPanel';
import { SurveyPanel } from './SurveyPanel';
import './calibrate.css';

export const calibrate: Feature = {
  panels: [
    { id: 'survey', title: 'Survey and lists', icon: ClipboardList, Panel: SurveyPanel },
    { id: 'learn', title: 'Learn from drivers', icon: GraduationCap, Panel: LearnPanel },
  ],
};
