/** One difference between two releases of a program. */
export interface Change {
  /** Whether a command line that worked before could now fail or mean something else. */
  readonly breaking: boolean;
  /** The command, and what changed in it. */
  readonly message: string;
}

/** Receives a change of the command that is being compared. */
export type Note = (breaking: boolean, message: string) => void;
