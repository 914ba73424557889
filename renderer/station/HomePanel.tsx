import { useState } from 'react';
import type { Point } from '../../shared/geometry';
import type { Waypoint } from '../../shared/place';
import { Focus, Pin } from '../map';
import { PlaceSearch } from '../search/PlaceSearch';
import { StationList } from '../start/StationList';
import { updateSettings, useApp, useMapInfo } from '../state/app';
import { placeName } from '../trip/place-name';
import { Button, Section } from '../ui';
import { StationMap } from './StationMap';

const STATION_ZOOM = 16;

export function HomePanel() {
  const home = useApp((app) => app.settings.homeStation);
  const { stations } = useMapInfo();
  const [touched, setTouched] = useState<Point>();
  const setHome = (homeStation: Waypoint) => {
    setTouched(undefined);
    void updateSettings({ homeStation });
  };

  return (
    <>
      <Section
        title={home ? placeName(home) : 'No home station yet'}
        description="Routes start here unless the crew picks another start. Type a place or touch the map to move it."
        actions={
          touched && (
            <Button variant="primary" onClick={() => setHome({ ...touched, label: 'Home station' })}>
              Use the touched point
            </Button>
          )
        }
      >
        <PlaceSearch label="Home station" placeholder="Address or intersection" onPick={setHome} />
        <StationMap onTouch={setTouched}>
          {home && <Pin kind="station" at={home} label={home.label} />}
          {home && <Focus at={home} zoom={STATION_ZOOM} />}
          {touched && <Pin kind="turn" at={touched} />}
        </StationMap>
      </Section>
      {stations.length > 0 && (
        <Section title="Stations on this map">
          <StationList selected={home} onPick={setHome} />
        </Section>
      )}
    </>
  );
}
