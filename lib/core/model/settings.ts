import type { Program } from '../declare/args.js';
import type { Config } from '../declare/config.js';
import { SettingsDescriptor } from '../declare/settings.js';
import { declarationsOf, isCommandClass } from './hierarchy.js';

const declared = new WeakMap<Program, readonly Config[]>();

/** The settings of a run or a tool: those of the root class and its bases, under those that were passed. */
export function configOf<Given extends object>(program: Program, given: Given | undefined): Given & Config {
  if (!isCommandClass(program)) return (given ?? {}) as Given & Config;
  let layers = declared.get(program);
  if (!layers) {
    layers = declarationsOf(program).flatMap(({ value }) =>
      value instanceof SettingsDescriptor ? [value.config] : [],
    );
    declared.set(program, layers);
  }
  if (!layers.length) return (given ?? {}) as Given & Config;
  const entries = [...layers, given ?? {}].flatMap((layer) => Object.entries(layer));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Given & Config;
}
