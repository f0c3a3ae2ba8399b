/**
 * Text for people, or a function that is called only when the text is shown.
 *
 * @example
 * static theme = option.string().describe(() => `One of ${installedThemes().join(', ')}`);
 */
export type Text = string | (() => string);
