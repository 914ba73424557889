import { coreKeyOf, keyOf, nameWords } from './parts';
import { tokenize } from './tokens';

/** Equal for the spellings of one street: "N Main St" and "North Main Street". Empty for no name. */
export const streetKey = (name: string): string => keyOf(nameWords(tokenize(name)));

/** The same without type and direction: equal for "N Main St" and "Main Ct". */
export const streetCoreKey = (name: string): string => coreKeyOf(nameWords(tokenize(name)));
