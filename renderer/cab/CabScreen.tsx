import { useEffect, useRef, type ReactNode } from 'react';
import { useCall } from '../state/call';
import { Guard } from '../ui';
import { CabMap } from './CabMap';
import { closeAll, useCabView } from './cab-view';
import { CallCard } from './call/CallCard';
import { READER_ID } from './call/NoteTile';
import { Dock } from './dock/Dock';
import { Stepper } from './dock/Stepper';
import { FollowButton } from './gps/FollowButton';
import { isOnTheRoad, useMoment } from './moment';
import { NoticeStack } from './notices/NoticeStack';
import { PagePrompt } from './pages/PagePrompt';
import { DestinationSearch } from './search/DestinationSearch';
import { SidePanel, WaterCard } from './SidePanel';
import { StatusBadges } from './status/StatusBadges';
import { TouchCard } from './TouchCard';
import { TurnsButton } from './trip/RouteTotals';
import { TurnBanner } from './trip/TurnBanner';
import { useOpenArea } from './use-open-area';
import './cab.css';
import './on-the-road.css';

/** One that fails leaves the others standing, and gets a new chance with each route. */
function Part({ what, className, children }: { what: string; className: string; children: ReactNode }) {
  return (
    <div className={className}>
      <Guard what={what} resetKey={useCall((view) => view.outcome)}>
        {children}
      </Guard>
    </div>
  );
}

/** On the road the search box is a button until it has the focus, so an empty one gives the focus up. */
function useSearchFolding(isFolded: boolean) {
  const search = useRef<HTMLDivElement>(null);
  const callId = useCall((view) => view.call?.id);
  useEffect(() => {
    const input = search.current?.querySelector('input');
    if (!isFolded || !input) return undefined;
    if (!input.value) input.blur();
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && input.blur();
    input.addEventListener('keydown', onKeyDown);
    return () => input.removeEventListener('keydown', onKeyDown);
  }, [isFolded, callId]);
  return search;
}

/** Layout only: each part reads the stores itself, and draws nothing when it has nothing to say. */
export function CabScreen({ active }: { active: boolean }) {
  const { ref, padding } = useOpenArea();
  const moment = useMoment();
  const network = useCabView((view) => view.network);
  const onTheRoad = isOnTheRoad(moment);
  const search = useSearchFolding(active && onTheRoad);
  useEffect(() => {
    if (!active) return undefined;
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && closeAll();
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [active]);

  return (
    <main className={onTheRoad ? 'cab on-the-road' : 'cab'} data-moment={moment} data-network={network} inert={!active}>
      <h1 className="visually-hidden">Turnout</h1>
      <div className="cab-panels">
        <div className="cab-column">
          <div ref={search} className="cab-search" role="search">
            <DestinationSearch active={active} />
          </div>
          {/* Whatever waits for an answer is one Tab from the search box. */}
          <Part what="A prompt" className="cab-prompts">
            <PagePrompt />
            {active && onTheRoad && <NoticeStack />}
          </Part>
          <Part what="The next turn" className="cab-banner">
            {onTheRoad && <TurnBanner />}
          </Part>
          <Part what="The route" className="cab-side">
            <SidePanel />
            {!onTheRoad && <Stepper />}
          </Part>
          <Part what="The Next button" className="cab-stepper">
            {onTheRoad && <Stepper />}
          </Part>
          <Part what="The time" className="cab-totals">
            {onTheRoad && <TurnsButton />}
          </Part>
        </div>
        <div className="cab-column">
          <Part what="The call" className="cab-call">
            <CallCard />
          </Part>
          <Part what="The status" className="cab-status">
            <StatusBadges />
          </Part>
          <div className="cab-open-area" ref={ref}>
            {onTheRoad && (
              <Guard what="The water">
                <WaterCard isOnMap />
              </Guard>
            )}
            <FollowButton />
            <TouchCard />
            <div id={READER_ID} className="cab-reader" />
            {active && !onTheRoad && <NoticeStack />}
          </div>
          <Part what="The buttons" className="cab-dock">
            <Dock />
          </Part>
        </div>
      </div>
      <Part what="The map" className="cab-map">
        {padding && <CabMap padding={padding} />}
      </Part>
    </main>
  );
}
