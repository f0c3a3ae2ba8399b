/** What the MCP server says. */
export const mcpMessages = {
  /** The summary of the `Mcp` subcommand. */
  mcpSummary: 'Serve the commands to an agent, over MCP on stdio',
  /** Tells a person who has started the server on a terminal why nothing happens. */
  waitingForClient: 'Waiting for an agent to speak MCP on stdin. Ctrl-C ends the server.',
  /** Warns that the server has nothing to offer. */
  noTools: 'No command is a tool. Give one meta({ tool: true }).',
  /** Warns of a command that has opted in, but cannot be called. `line` is what a person would type, quoted. */
  idleTool: ({ line }: { line: string }): string =>
    `${line} is no tool: it needs a run of its own, or a subcommand that is a tool`,
  /** Warns of a lazy command whose loading has thrown. `line` is what a person would type, quoted. */
  commandNotLoaded: ({ line, reason }: { line: string; reason: string }): string =>
    `${line} could not be loaded, and is not served: ${reason}`,
  /** The failure of starting the server without its library. `name` is that of the package. */
  sdkIsMissing: ({ name }: { name: string }): string => `The MCP server needs the package ${name}`,
  /** The hint for `sdkIsMissing`. */
  installSdk: ({ name }: { name: string }): string => `Install it beside this program: npm install ${name}`,
  /** Warns, in the log of a server with only the older library, of a client that asks for more. `name` is the package. */
  clientIsNewer: ({ name }: { name: string }): string =>
    `The client asks for a revision of MCP after 2025-11-25. To serve it: npm install ${name}`,
  /** Answers a call of a tool that does not exist. `name` is quoted. */
  unknownTool: ({ name }: { name: string }): string => `Unknown tool ${name}`,
  /** Refuses a key of a tool's input. `key` is quoted. */
  unknownToolKey: ({ key }: { key: string }): string => `Unknown key ${key}`,
  /** The hint for `unknownToolKey`. `keys` is joined already, and empty if the tool takes nothing. */
  toolKeys: ({ keys }: { keys: string }): string => (keys ? `This tool takes ${keys}.` : 'This tool takes no input.'),
  /** Refuses a call that has both spellings of one key. They are quoted. */
  repeatedToolKey: ({ key, other }: { key: string; other: string }): string =>
    `${key} and ${other} are the same key; give only one`,
  /** Refuses a value of the wrong shape. `key` is quoted, and `reason` says what is expected. */
  invalidToolValue: ({ key, reason }: { key: string; reason: string }): string => `Invalid value for ${key}: ${reason}`,
  /** Why a number is refused that has lost digits on its way. */
  numberIsRounded: 'the number is too large to hold exactly; send it as a string',
  /** Why a string is refused that holds the JSON of an array. */
  arraySentAsText: 'send the array itself, not its JSON in a string',
  /** Why a string is refused that holds the JSON of an object. */
  objectSentAsText: 'send the object itself, not its JSON in a string',
  /** Stands in place of the middle of an output that is too long. */
  outputIsCut: ({ kibibytes }: { kibibytes: number }): string =>
    `[The output is longer than ${kibibytes} KiB, so its middle is left out]`,
  /** Stands in place of structured content that is too large. */
  dataIsLeftOut: ({ kibibytes }: { kibibytes: number }): string =>
    `[The data is larger than ${kibibytes} KiB, so it is left out]`,
  /** Says how many of the items of `emit` there was no room for. */
  itemsAreLeftOut: ({ count, kibibytes }: { count: number; kibibytes: number }): string =>
    `[The items are larger than ${kibibytes} KiB, so the last ${count} are left out]`,
  /** Warns, in the server's log, of input that is not the protocol. `reason` is the library's. */
  protocolFault: ({ reason }: { reason: string }): string => `A message from the client was not understood: ${reason}`,
};
