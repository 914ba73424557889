import { bboxOf } from '../../shared/geometry';
import { Fit, RouteLine } from '../map';
import { setProfile, useRoute, useTrip } from '../state/trip';
import { useTheme } from '../theme/theme';
import { looksOf } from './route-looks';

export function CompareLayer() {
  const compared = useTrip((trip) => trip.compared);
  const chosen = useRoute()?.profile;
  const theme = useTheme();
  if (!compared) return null;
  const routes = compared.map(({ route }) => route);
  const looks = looksOf(routes, theme);
  const chosenLook = looks[routes.findIndex((route) => route.profile === chosen)];

  return (
    <>
      {[...new Set(looks)].map((look) => {
        const route = routes[looks.indexOf(look)];
        return (
          <RouteLine
            key={look.letter}
            route={route}
            among={routes}
            selected={look === chosenLook}
            color={look.color}
            dash={look.dash}
            label={look.letter}
            onTouch={() => setProfile(route.profile)}
          />
        );
      })}
      <Fit bbox={bboxOf(routes.flatMap((route) => route.geometry.coordinates))} />
    </>
  );
}
