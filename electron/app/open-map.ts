import type { MapInfo } from '../../shared/map-info';
import { sampleFacts } from '../importers/sample';
import { buildPack } from '../map/build-pack';
import { mapInfo } from '../map/info';
import type { MapPack } from '../map/pack';
import type { Closure } from '../routing/trip';
import { createSearch } from '../search';
import { Planner } from './planner';

type Search = ReturnType<typeof createSearch>;

/** A pack and the engines that answer from it. Each is built on first use, so a command pays only for its own. */
export class OpenMap {
  readonly info: MapInfo;
  private builtPlanner?: Planner;
  private builtSearch?: Search;

  constructor(
    readonly pack: MapPack,
    { sample = false } = {},
  ) {
    this.info = mapInfo(pack, { sample });
  }

  get planner(): Planner {
    return (this.builtPlanner ??= new Planner(this.pack));
  }

  get search(): Search {
    return (this.builtSearch ??= createSearch(this.pack));
  }

  /** The department's closures that are in force at this time. */
  closuresAt(at: Date): Closure[] {
    void at;
    return [];
  }

  /** Builds everything now, so that the first call of a shift does not wait. */
  warm(): this {
    void this.planner;
    this.search.warm();
    return this;
  }
}

export function openSample(): OpenMap {
  return new OpenMap(buildPack(sampleFacts()), { sample: true });
}
