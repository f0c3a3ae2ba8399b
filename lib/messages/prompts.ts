/** What prompts say. */
export const promptMessages = {};
