import { BookOpen } from 'lucide-react';
import type { Feature } from '../app/feature';
import { BookPanel } from './BookPanel';
import { CallPage } from './CallPage';
import { RouteCardButton } from './RouteCardButton';

export const book: Feature = {
  panels: [{ id: 'book', title: 'Map book', icon: BookOpen, Panel: BookPanel }],
  CallDetail: CallPage,
  TripAction: RouteCardButton,
};
