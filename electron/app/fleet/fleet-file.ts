import { existsSync } from 'node:fs';
import { basename, resolve, win32 } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../../shared/errors';
import { validate } from '../../../shared/validate';
import { readJson } from '../../files/json';
import { isFields, SETTINGS, type Fields } from './setting-paths';
import { pinHashSchema } from './station-lock';

const FLEET_VERSION = 1;
const MAX_FLEET_BYTES = 2 ** 20;

/** What an IT office has decided for every laptop. Settings are by path. */
export interface Fleet {
  path: string;
  found: boolean;
  defaults: Map<string, unknown>;
  locked: Map<string, unknown>;
  pinHash?: string;
  /** Whole sentences, one for each part that was left out. */
  faults: string[];
}

export function fleetFilePath(env = process.env, platform = process.platform): string {
  if (env.TURNOUT_FLEET_FILE) return resolve(env.TURNOUT_FLEET_FILE);
  if (platform === 'win32') return win32.join(env.ProgramData || 'C:\\ProgramData', 'Turnout', 'fleet.json');
  return platform === 'darwin' ? '/Library/Application Support/Turnout/fleet.json' : '/etc/turnout/fleet.json';
}

const isGroup = (path: string) => [...SETTINGS.keys()].some((setting) => setting.startsWith(`${path}.`));

function take(fleet: Fleet, fields: Fields): void {
  const fileName = basename(fleet.path);
  function checked<Value>(schema: z.ZodType<Value>, value: unknown, place: string): Value | undefined {
    try {
      return validate(schema, value, `${fileName}, "${place}"`);
    } catch (error) {
      fleet.faults.push(messageOf(error));
      return undefined;
    }
  }
  function takeSettings(section: 'defaults' | 'locked', group: unknown, prefix = ''): void {
    if (!isFields(group)) return void checked(z.object({}), group, `${section}.${prefix}`.slice(0, -1));
    for (const [name, given] of Object.entries(group)) {
      const path = prefix + name;
      const schema = SETTINGS.get(path);
      const value = schema && checked(schema, given, `${section}.${path}`);
      if (value !== undefined) fleet[section].set(path, value);
      else if (isGroup(path)) takeSettings(section, given, `${path}.`);
      else if (!schema) fleet.faults.push(`${fileName}, "${section}.${path}": a fleet file has no such setting.`);
    }
  }
  for (const [name, value] of Object.entries(fields)) {
    if (name === 'defaults' || name === 'locked') takeSettings(name, value);
    else if (name === 'pinHash') fleet.pinHash = checked(pinHashSchema, value, name);
    else if (name !== 'version') fleet.faults.push(`${fileName}, "${name}": expected defaults, locked or pinHash.`);
    else if ((checked(z.number().int().positive(), value, name) ?? 0) > FLEET_VERSION) {
      fleet.faults.push(`${fileName} is version ${value}, and this Turnout knows only version ${FLEET_VERSION}.`);
    }
  }
}

/** Never fails: a slip at the IT office must not keep a rig from its map. What can be read applies. */
export async function readFleet(env = process.env): Promise<Fleet> {
  const path = fleetFilePath(env);
  const fleet: Fleet = { path, found: existsSync(path), defaults: new Map(), locked: new Map(), faults: [] };
  if (!fleet.found && !env.TURNOUT_FLEET_FILE) return fleet;
  try {
    take(fleet, validate(z.looseObject({}), await readJson(path, MAX_FLEET_BYTES), basename(path)));
  } catch (error) {
    fleet.faults.push(messageOf(error));
  }
  return fleet;
}

export function fleetNotice({ faults }: Fleet): string | undefined {
  if (faults.length === 0) return undefined;
  const more = faults.length > 1 ? ' The rest are under Station, This laptop.' : '';
  return `Not all of the department's settings are in use. Tell your IT office: ${faults[0]}${more}`;
}
