import type { CommandDetails } from '../describe/description.js';

/** A path as its last command sees it: above a command that lifts requirements, nothing is required. */
export function withLiftedRequirements<Step extends CommandDetails>(path: readonly Step[]): readonly Step[] {
  const depth = path.findLastIndex(({ liftsRequirements }) => liftsRequirements);
  if (depth < 1) return path;
  const outerFields = path.slice(0, depth).flatMap((step) => step.arguments.map(({ field }) => field));
  return path.map((step, at) => {
    const isLifted = (field: string): boolean =>
      at < depth || (outerFields.includes(field) && step.arguments.some((one) => one.shared && one.field === field));
    const all = step.arguments.map((argument) => changed(argument, isLifted(argument.field) && { required: false }));
    const rules = step.rules.flatMap((rule) => {
      if (!rule.fields.every(isLifted)) return rule;
      return rule.kind === 'exclusive' || rule.kind === 'implies' ? { ...rule, required: false } : [];
    });
    return changed(step, { arguments: all, rules });
  });
}

/** A copy that keeps the getters, so that an author's function is still called only if its text is shown. */
function changed<T extends object>(original: T, changes: object | false): T {
  const properties = { ...Object.getOwnPropertyDescriptors(original), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, properties) as T;
}
