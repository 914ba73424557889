import { Moon, Sun } from 'lucide-react';
import { updateSettings } from '../state/app';
import { ToolButton } from '../ui';
import { useTheme } from './theme';

export function ThemeSwitch() {
  const night = useTheme() === 'night';
  return (
    <ToolButton icon={night ? Sun : Moon} onClick={() => updateSettings({ theme: night ? 'day' : 'night' })}>
      {night ? 'Day' : 'Night'}
    </ToolButton>
  );
}
