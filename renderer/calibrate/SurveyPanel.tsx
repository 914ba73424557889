import { useState } from 'react';
import { Segmented } from '../ui';
import { ExportSection } from './ExportSection';
import { ListsSection } from './ListsSection';
import { SurveySection } from './SurveySection';

const PARTS = { survey: SurveySection, lists: ListsSection, export: ExportSection };
const OPTIONS = [
  { value: 'survey', label: 'Survey' },
  { value: 'lists', label: 'Import lists' },
  { value: 'export', label: 'Export' },
] as const;

export function SurveyPanel() {
  const [part, setPart] = useState<keyof typeof PARTS>('survey');
  const Part = PARTS[part];
  return (
    <>
      <Segmented label="Task" value={part} options={OPTIONS} onChange={setPart} />
      <Part />
    </>
  );
}
