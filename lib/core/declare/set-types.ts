import type { CommandClass } from './command.js';

/** A set of options, or an object of sets whose keys are their prefixes. */
export type OptionSets = CommandClass | { readonly [prefix: string]: CommandClass };

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

type Prefixed<Set, Prefix extends string> = {
  [
    Key in keyof Set as Key extends 'prototype' | symbol
      ? never
      : `${Prefix}${Capitalize<`${Key & (string | number)}`>}`
  ]: Set[Key];
};

type FieldsOf<Sets> = Sets extends CommandClass
  ? Omit<Sets, 'prototype'>
  : Intersection<{ [Prefix in keyof Sets & string]: Prefixed<Sets[Prefix], Prefix> }[keyof Sets & string]>;

type AllFields<List> = List extends readonly [infer First, ...infer Rest] ? FieldsOf<First> & AllFields<Rest> : unknown;

/** The static fields that sets add. The conditional makes editors and declaration files show the object, not this alias. */
export type SetFields<List> = List extends unknown ? { [Key in keyof AllFields<List>]: AllFields<List>[Key] } : never;
