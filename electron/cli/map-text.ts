import { ageWarning } from '../../shared/health/map-age';
import type { MapInfo } from '../../shared/map-info';

const POSITIONS: Record<MapInfo['positions'], string | undefined> = {
  surveyed: undefined,
  approximate: 'approximate: not for driving',
  schematic: 'none in the source: laid out as a schematic',
};

const grouped = (count: number) => count.toLocaleString('en-US');

export function mapText(info: MapInfo): string {
  const rows = [
    ['positions', POSITIONS[info.positions]],
    ['bbox', info.positions === 'schematic' ? undefined : info.bbox.map((degrees) => degrees.toFixed(5)).join()],
    ['data date', info.dataDate],
    ['age', info.sample ? undefined : ageWarning(info, new Date())],
    ['format', `version ${info.formatVersion}`],
    ...Object.entries(info.counts).map(([name, count]) => [name, grouped(count)]),
    ...Object.entries(info.skipped).map(([what, count]) => ['skipped', `${grouped(count)} ${what}`]),
    ...info.warnings.map((warning) => ['warning', warning]),
    ...info.credits.map((credit) => ['credit', credit]),
  ];
  const lines = rows.flatMap(([name = '', value]) => (value === undefined ? [] : [`  ${name.padEnd(14)}${value}`]));
  return [info.name, ...lines].join('\n');
}
