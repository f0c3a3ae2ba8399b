/** What keeps an argument out of a tool's schema. A spec and a description both have these traits. */
const WITHHOLDING = ['hidden', 'secret', 'userOnly', 'configFile', 'setsProfile', 'setsJson', 'setsStyling'] as const;

/** Whether no agent may set an argument. The MCP server and `diffCli` must agree on this. */
export function isWithheldFromTools(traits: Partial<Record<(typeof WITHHOLDING)[number], unknown>>): boolean {
  return WITHHOLDING.some((trait) => traits[trait]);
}
