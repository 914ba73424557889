import type { LayerChoice } from '../../../shared/importing/choices';
import type { Plan } from './plan';

/** What to save for next time. Codes and units that were only guessed stay out, so that they are warned of again. */
export function settledChoice({ layer, role, fields, choice }: Plan): LayerChoice {
  return { ...choice, layer: layer.name, columns: layer.columns, role, fields: { ...choice.fields, ...fields } };
}
