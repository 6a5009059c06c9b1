/** Something that the user can put right. `field` names the input at fault, if one is. */
export class Problem extends Error {
  readonly code: string;
  readonly field: string | undefined;

  constructor(message: string, code = "invalid", field?: string) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

/** Read one input, so that any problem with it names it. */
export function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Problem ? new Problem(error.message, error.code, field) : error;
  }
}

/** What `read` gives, or the problem that it met. */
export function attempt<T>(read: () => T): T | Problem {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}
