import { openQuestion } from '../../shared/call-view';
import { useCall, useStart } from '../state/call';
import { Card } from '../ui';
import { useCabView } from './cab-view';
import { PlaceNotes } from './call/PlaceNotes';
import { ComparePanel } from './compare/ComparePanel';
import { isOnTheRoad, useMoment } from './moment';
import { RecentCalls } from './pages/RecentCalls';
import { ReadyCard } from './ReadyCard';
import { AfterCall } from './scene/AfterCall';
import { HospitalChooser } from './scene/HospitalChooser';
import { UndoLeaving } from './scene/UndoLeaving';
import { StartPicker } from './start/StartPicker';
import { StartRow } from './start/StartRow';
import { BlockedNotice } from './trip/BlockedNotice';
import { HazardAhead } from './trip/HazardAhead';
import { UrgentWarnings } from './trip/RouteWarnings';
import { TripPanel, TurnsPanel } from './trip/TripPanel';
import { TurnBanner } from './trip/TurnBanner';
import { WaterPanel } from './water/WaterPanel';

/** On the road, a question takes the column under the banner, and the water line stands on the map meanwhile. */
export function WaterCard({ isOnMap }: { isOnMap: boolean }) {
  const isAsked = useCall((view) => openQuestion(view) !== undefined || view.call?.standDown?.seen === false);
  return (
    isAsked === isOnMap && (
      <Card className="water-card scroll">
        <WaterPanel />
      </Card>
    )
  );
}

/** Under the banner there is only what cannot wait, so that the map has the window. */
function OnTheRoad() {
  const side = useCabView((view) => view.side);
  const showsWholeCall = useCabView((view) => view.showsWholeCall);
  if (side === 'turns') return <TurnsPanel />;
  return (
    <>
      <HazardAhead />
      <UrgentWarnings countedDown="unplaced" />
      <BlockedNotice />
      <UndoLeaving />
      <WaterCard isOnMap={false} />
      <div className="card road-notes">{!showsWholeCall && <PlaceNotes />}</div>
    </>
  );
}

/** The column beside the map. It shows one thing at a time, so a list gets all the height there is. */
export function SidePanel() {
  const start = useStart();
  const moment = useMoment();
  const side = useCabView((view) => view.side);
  const onTheRoad = isOnTheRoad(moment);

  if (side === 'start' || !start) return <StartPicker />;
  if (side === 'hospitals') return <HospitalChooser />;
  if (side === 'compare') {
    return (
      <>
        {!onTheRoad && <TurnBanner isBrief />}
        <ComparePanel />
      </>
    );
  }
  if (onTheRoad) return <OnTheRoad />;
  return (
    <>
      {moment === 'idle' ? (
        <>
          <AfterCall />
          <ReadyCard />
          <RecentCalls />
        </>
      ) : (
        <TripPanel>
          <UndoLeaving />
          <WaterPanel />
        </TripPanel>
      )}
      <StartRow />
    </>
  );
}
