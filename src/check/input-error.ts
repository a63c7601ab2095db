/** Traffic, waivers or options that cannot be used. The message is one line that names the file and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";
}
