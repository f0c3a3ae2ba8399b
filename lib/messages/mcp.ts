/** What the MCP server says. */
export const mcpMessages = {};
