import { PencilRuler } from 'lucide-react';
import type { Feature } from '../app/feature';
import { ClosureLayer, LostClosures } from './ClosureLayer';
import { resetOnNewMap } from './editor-state';
import { EditorPanel } from './EditorPanel';
import { EDITOR_PANEL } from './open-editor';
import { followOverlay } from './overlay-state';
import { PlaceNotes } from './PlaceNotes';

export const overlay: Feature = {
  connect() {
    followOverlay();
    resetOnNewMap();
  },
  panels: [{ id: EDITOR_PANEL, title: 'Editor', icon: PencilRuler, Panel: EditorPanel, fill: true }],
  MapLayer: ClosureLayer,
  CallNote: PlaceNotes,
  Status: LostClosures,
};
