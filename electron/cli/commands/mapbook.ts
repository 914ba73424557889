import type { Command } from 'commander';
import type { Io } from '../io';

export function addMapbook(program: Command, io: Io): void {
  void [program, io];
}
