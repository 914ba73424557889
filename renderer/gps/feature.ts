import { Satellite } from 'lucide-react';
import type { Feature } from '../app/feature';
import { call, on } from '../bridge';
import { useApp } from '../state/app';
import { notifyError } from '../state/notices';
import { forgetFix, receiveFix, useRig } from '../state/rig';
import { FollowButton, GpsBadge, GuidanceTools } from './CabControls';
import { keepFollowing } from './follow';
import { GpsPanel } from './GpsPanel';
import { guideAlongRoute } from './guide';
import { resumeAndKeepSaving } from './resume';
import { RigLayer } from './RigLayer';
import { offlineVoice } from './voice';
import './gps.css';

async function listenToReceiver(): Promise<void> {
  on('gps.fix', (fix) => receiveFix(fix));
  on('gps.status', (status) => useRig.setState({ status }));
  // A log's last position must not pass for that of the receiver that takes its place.
  useApp.subscribe(({ saved }, before) => {
    if (saved !== before.saved && JSON.stringify(saved.gps.source) !== JSON.stringify(before.saved.gps.source))
      forgetFix();
  });
  const { status, last } = await call('gps.state');
  useRig.setState({ status });
  if (last && !useRig.getState().fix) receiveFix(last.fix, last.ageMs);
}

export const gps: Feature = {
  connect() {
    // Asking starts the loading of the voices, so that the first turn is spoken.
    offlineVoice();
    guideAlongRoute();
    keepFollowing();
    void listenToReceiver().catch(notifyError).then(resumeAndKeepSaving);
  },
  MapLayer: RigLayer,
  Status: GpsBadge,
  Prompt: FollowButton,
  RunTool: GuidanceTools,
  panels: [{ id: 'gps', title: 'GPS and voice', icon: Satellite, Panel: GpsPanel }],
};
