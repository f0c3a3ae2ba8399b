/** Why a config file or a response file cannot be used. */
export const fileMessages = {};
