import { CONTROLS } from '../../../shared/road';
import { formatSpeed, MPS_PER_KPH, MPS_PER_MPH } from '../../../shared/units';
import { useMapContext, useView } from '../context';
import { BOLT, CONTROL_SYMBOLS, NETWORK_ROAD_COLORS, speedWidthPx } from './symbols';

const SPEEDS_MPS = {
  us: [25, 35, 45, 55].map((mph) => mph * MPS_PER_MPH),
  metric: [30, 50, 70, 100].map((kph) => kph * MPS_PER_KPH),
};

export function Legend() {
  const { theme, units } = useMapContext();
  const { zoom } = useView();
  return (
    <section className="network-legend" aria-label="Network legend">
      <ul>
        {[...CONTROLS].reverse().map((control) => {
          const { name, fill, edge, outline } = CONTROL_SYMBOLS[control];
          return (
            <li key={control}>
              <svg width="20" height="20" viewBox="-11 -11 22 22" aria-hidden>
                <path d={outline} fill={fill} stroke={edge} strokeWidth="1.5" />
                {control === 'preemptionSignal' && <path d={BOLT} fill={edge} />}
              </svg>
              {name}
            </li>
          );
        })}
      </ul>
      <ul>
        {SPEEDS_MPS[units].map((speedMps) => (
          <li key={speedMps}>
            <svg width="24" height="20" aria-hidden>
              <path d="M0 10H24" stroke={NETWORK_ROAD_COLORS[theme]} strokeWidth={speedWidthPx(speedMps, zoom)} />
            </svg>
            {formatSpeed(speedMps, units)}
          </li>
        ))}
      </ul>
      <p>Touch a road or an intersection for its data.</p>
    </section>
  );
}
