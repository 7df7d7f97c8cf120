/** What one of Google's built-in services throws. */
export class ServiceError extends Error {
  override name = "Exception";
}

/** The run's time limit has passed. The script may catch this, but every later service call throws too. */
export class OutOfTime extends ServiceError {
  constructor() {
    super("Exceeded maximum execution time");
  }
}

/** What an advanced service throws. `details.code` is the HTTP status. */
export class ApiError extends Error {
  override name = "GoogleJsonResponseException";
  readonly details: { readonly code: number; readonly message: string };

  constructor(code: number, message: string) {
    super(message);
    this.details = { code, message };
  }
}

/** Something the stand-in does not model. It fails the whole execution, even if the script catches it. */
export class Unmodelled extends Error {
  constructor(what: string) {
    super(`The stand-in for Google does not model ${what}.`);
  }
}

export function fail(message: string): never {
  throw new ServiceError(message);
}

export function badRequest(message: string): never {
  throw new ApiError(400, message);
}

export function unmodelled(what: string): never {
  throw new Unmodelled(what);
}
