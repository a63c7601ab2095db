/** Traffic, waivers or options that cannot be used. The message is one line that names the file and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** A file that is whole, but is not traffic. In a folder, such a file is passed over. */
export class ForeignInput extends InputError {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission was denied",
  EISDIR: "it is a folder",
  Z_BUF_ERROR: "the Zstandard or gzip data is cut off",
  Z_DATA_ERROR: "the gzip data is damaged",
};

/** Puts a file's name before the cause of an error from reading or writing it. Any other error stays as it is. */
export function nameFile(file: string, error: unknown): unknown {
  if (error instanceof InputError) {
    error.message = `${file}: ${error.message}`;
    return error;
  }
  const { code, errno } = error as NodeJS.ErrnoException;
  if (typeof code !== "string" || errno === undefined) return error;
  const cause = SYSTEM_CAUSES[code] ?? (code.startsWith("ZSTD_") ? "the Zstandard data is damaged" : code);
  return new InputError(`${file}: ${cause}`, { cause: error });
}
