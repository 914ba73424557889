import type { MapMeta } from '../../shared/map-info';
import { M_PER_FT, M_PER_MILE, type Units } from '../../shared/units';

const MAX_SCALE_PX = 140;

/** The longest round distance that fits the bar. */
export function scaleBar(mPerPx: number, units: Units): { widthPx: number; text: string } {
  const maxM = mPerPx * MAX_SCALE_PX;
  const [small, large] =
    units === 'metric'
      ? [
          { sizeM: 1, name: 'm' },
          { sizeM: 1000, name: 'km' },
        ]
      : [
          { sizeM: M_PER_FT, name: 'ft' },
          { sizeM: M_PER_MILE, name: 'mi' },
        ];
  const unit = maxM >= large.sizeM ? large : small;
  const most = maxM / unit.sizeM;
  const power = 10 ** Math.floor(Math.log10(most));
  const count = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  return { widthPx: Math.round((count * unit.sizeM) / mPerPx), text: `${count.toLocaleString('en-US')} ${unit.name}` };
}

const POSITION_NOTES = { surveyed: '', approximate: 'Positions approximate', schematic: 'Schematic, not to scale' };

export function creditLine({ positions, credits, dataDate }: MapMeta): string {
  const date = new Date(dataDate ?? NaN);
  const dated = Number.isNaN(date.getTime())
    ? 'Data undated'
    : `Data of ${date.toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' })}`;
  return [POSITION_NOTES[positions], ...credits, dated].filter(Boolean).join(' · ');
}
