import { brand } from './brand.js';

/**
 * A mistake in a declaration: the author's, never the user's. Its message names the class and the field.
 *
 * @example
 * await expect(verify(App)).rejects.toThrow(DefinitionError);
 */
export class DefinitionError extends Error {
  /** Always `'DefinitionError'`. */
  override readonly name: string = 'DefinitionError';
  /** One line for each mistake. */
  readonly mistakes: readonly string[];

  /** Makes one error of any number of mistakes. */
  constructor(...mistakes: string[]) {
    super(mistakes.join('\n'));
    this.mistakes = mistakes;
  }

  static {
    brand(this, 'definition-error');
  }
}
