import { InvalidArgumentError, type Command } from 'commander';
import { TurnoutError } from '../../shared/errors';
import type { Bbox } from '../../shared/geometry';
import { loadPack } from '../app/load-pack';
import { OpenMap, openSample } from '../app/open-map';
import { withProgress, type Io } from './io';

/** Taken by every command, before or after its name. */
export interface CommonOptions {
  map?: string;
  json?: boolean;
}

export const optionsOf = <Own>(command: Command) => command.optsWithGlobals<Own & CommonOptions>();

export async function openMapOption({ map }: CommonOptions, io: Io): Promise<OpenMap> {
  if (map === undefined) return openSample();
  const pack = io.stderr.isTTY ? withProgress(io, (onProgress) => loadPack([map], { onProgress })) : loadPack([map]);
  return new OpenMap(await pack);
}

/** NaN for anything but a plain decimal; Number() alone reads "" as 0. */
export const decimal = (text: string): number => (/^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(text) ? Number(text) : NaN);

export function numberBetween(min: number, max: number, { whole = false } = {}) {
  return (text: string): number => {
    const value = decimal(text);
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Expected a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`);
  };
}

export function parseBbox(text: string): Bbox {
  const numbers = text.split(',').map(decimal);
  const [west, south, east, north] = numbers;
  const inOrder = -180 <= west && west < east && east <= 180 && -90 <= south && south < north && north <= 90;
  if (numbers.length === 4 && inOrder) return [west, south, east, north];
  throw new InvalidArgumentError('Expected WEST,SOUTH,EAST,NORTH in degrees, such as -76.9,39.4,-76.7,39.5.');
}

export function refuseUsage(message: string): never {
  throw new TurnoutError('usage', message);
}
