import { Slot } from '../app/features';
import { NoticeStack } from '../notices/NoticeStack';
import { DestinationSearch } from '../search/DestinationSearch';
import { CallCard } from '../trip/CallCard';
import { CabMap } from './CabMap';
import { Dock } from './Dock';
import { MapStatus } from './MapStatus';
import { READER_ID } from './NoteTile';
import { SidePanel } from './SidePanel';
import { TouchCard } from './TouchCard';
import { useOpenArea } from './use-open-area';
import './cab.css';

/** Layout only: each part reads the stores itself, and draws nothing when it has nothing to say. */
export function CabScreen({ active }: { active: boolean }) {
  const { ref, padding } = useOpenArea();
  return (
    <main className="cab" inert={!active}>
      <h1 className="visually-hidden">Turnout</h1>
      <div className="cab-panels">
        <div className="cab-search" role="search">
          <DestinationSearch active={active} />
        </div>
        {/* Whatever waits for an answer is one Tab from the search box. */}
        <div className="cab-open-area" ref={ref}>
          <Slot name="Prompt" />
          <TouchCard />
          <div id={READER_ID} className="cab-reader" />
          {active && <NoticeStack />}
        </div>
        <div className="cab-top">
          <div className="cab-call">
            <CallCard facts={<Slot name="CallDetail" />} notes={<Slot name="CallNote" />} />
          </div>
          <div className="cab-status">
            <MapStatus />
            <Slot name="Status" />
          </div>
        </div>
        <div className="cab-side">
          <SidePanel />
        </div>
        <div className="cab-dock">
          <Dock />
        </div>
      </div>
      <div className="cab-map">{padding && <CabMap padding={padding} />}</div>
    </main>
  );
}
