import { booleanOf } from '../core/declare/kinds.js';
import { isSettable } from '../core/model/argument.js';
import type { Frame, Slot } from '../core/parse/frame.js';
import type { Reading } from '../core/parse/reading.js';
import { isSet } from '../core/parse/requirements.js';
import { outermostOf } from '../core/parse/shared-options.js';
import { rowsFor, wordOf } from '../core/sources/data.js';
import { supply, type Supplied } from '../core/sources/supply.js';
import type { Messages } from '../messages/english.js';
import { say } from '../messages/say.js';
import type { JsonData } from '../print/data/json-data.js';
import { describeArgument } from '../print/describe/describe.js';
import { isWithheldFromTools } from '../print/describe/schema-keys.js';
import { schemaOf, type JsonSchema } from '../print/describe/schema.js';
import { quote } from '../text/escape.js';
import { typeSentAsText } from './json-text.js';
import { portableKeys } from './keys.js';
import { portableSchema } from './portable-schema.js';
import { safeName } from './tools.js';

/** The input of a tool, as the protocol describes it. */
export type InputSchema = {
  type: 'object';
  properties: Record<string, Record<string, JsonData>>;
  required: string[];
  additionalProperties: false;
};

/** An argument that a call may give. */
interface ToolInput {
  readonly slot: Slot;
  /** What the schema calls it. */
  readonly key: string;
  /** The author's spelling, which is accepted too. */
  readonly name: string;
}

/** The schema of the chosen path. What the server's own sources have set is not required, and hides the default. */
export function inputSchemaOf(reading: Reading, messages: Messages): InputSchema {
  const inputs = inputsOf(reading.scope.innermost);
  const properties = inputs.map(({ key, slot }) => {
    const { default: fallback, ...schema } = listedSchemaOf(slot, reading, messages);
    return [key, isSet(slot) || fallback === undefined ? schema : { ...schema, default: fallback }];
  });
  // "Unless" needs a choice at the top of the schema, which clients refuse.
  const canLift = inputs.some(({ slot }) => slot.argument.spec.liftsRequirements);
  const isLacking = (slot: Slot): boolean =>
    slot.argument.required && !isSet(slot) && reading.scope.innermost.wanted.includes(slot.frame);
  const required = inputs.filter(
    ({ slot }) => !canLift && declarationsOf(slot, reading.scope.innermost).some(isLacking),
  );
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: required.map(({ key }) => key),
    additionalProperties: false,
  };
}

/** Queues the values of a call as data, and reports those that the tool does not take. */
export function supplyInput(reading: Reading, input: Readonly<Record<string, unknown>>, messages: Messages): void {
  const inputs = inputsOf(reading.scope.innermost);
  const byKey = new Map(inputs.flatMap((one) => [one.key, one.name].map((key) => [key, one] as const)));
  const refuse = (message: string, hint?: string): void => reading.report({ code: 'usage-error', message, hint });
  for (const [name, value] of Object.entries(input)) {
    const found = byKey.get(name);
    const slot = found?.slot;
    const key = quote(name);
    if (!slot) {
      // A hidden or secret argument counts as unknown, so that it cannot be discovered by trying.
      refuse(
        messages.unknownToolKey({ key }),
        messages.toolKeys({ keys: messages.allOf({ items: inputs.map((one) => one.key) }) }),
      );
    } else if (name !== found.key && value !== null && Object.hasOwn(input, found.key) && input[found.key] !== null) {
      refuse(messages.repeatedToolKey({ key, other: quote(found.key) }));
    } else if (value !== null) {
      const rows = rowsOrReason(slot, value, listedSchemaOf(slot, reading, messages), messages);
      if (Array.isArray(rows)) supply(reading, slot, { kind: 'call' }, rows, () => false);
      else refuse(messages.invalidToolValue({ key, reason: rows }));
    }
  }
}

function listedSchemaOf({ argument }: Slot, { scope }: Reading, messages: Messages): JsonSchema {
  return portableSchema(schemaOf(describeArgument(argument, false, scope.syntax, messages), scope.syntax));
}

/** What a call's value supplies, or why it is refused. */
function rowsOrReason(slot: Slot, value: unknown, schema: JsonSchema, messages: Messages): Supplied[] | string {
  if (hasRoundedNumber(value) && !takesFractions(schema)) return messages.numberIsRounded;
  if (isValueForSwitch(slot, value)) return messages.expectedBoolean;
  const type = typeSentAsText(value, schema);
  if (type) return type === 'array' ? messages.arraySentAsText : messages.objectSentAsText;
  const rows = rowsFor(slot.argument, value);
  return Array.isArray(rows) ? rows : say(messages, rows);
}

/** The innermost command has a field's own name, and an outer one's is `remote_verbose`. */
function inputsOf(innermost: Frame): ToolInput[] {
  const { path } = innermost;
  const inputs = new Map<string, Slot>();
  for (const frame of path.toReversed()) {
    for (const slot of frame.slots) {
      const declarations = declarationsOf(slot, innermost);
      if (!declarations.every(isOffered) || [...inputs.values()].some((other) => declarations.includes(other)))
        continue;
      let key = slot.argument.field;
      while (inputs.has(key)) key = `${safeName(frame.entry?.name ?? frame.model.meta.name ?? 'root')}_${key}`;
      inputs.set(key, slot);
    }
  }
  return Array.from(portableKeys([...inputs.keys()]), ([name, key]) => ({ slot: inputs.get(name) as Slot, key, name }));
}

/** The slots of one option: several, if a command declares a shared option anew. */
function declarationsOf(slot: Slot, { path }: Frame): Slot[] {
  return path.flatMap(({ slots }) => slots.filter((other) => outermostOf(other) === outermostOf(slot)));
}

function isOffered({ argument }: Slot): boolean {
  return isSettable(argument) && !isWithheldFromTools(argument.spec);
}

/** A config file may give `.forceNoValue()` another value. No command line can, so no call may. */
function isValueForSwitch({ argument: { spec, max } }: Slot, value: unknown): boolean {
  return !!spec.bare && !max && booleanOf(wordOf(value) ?? '') === undefined;
}

/** The SDK has read the JSON, so a long integer has lost its last digits by now. */
function hasRoundedNumber(input: unknown): boolean {
  const values = [input];
  for (const value of values) {
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return true;
    if (typeof value === 'object' && value) for (const item of Object.values(value)) values.push(item);
  }
  return false;
}

/** An argument that takes fractions has approximate values anyway, so rounding does them no harm. */
function takesFractions(schema: JsonSchema): boolean {
  return /"type":(?:\[[^\]]*)?"number"/.test(JSON.stringify(schema));
}
