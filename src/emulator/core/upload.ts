/** A file that came in a request. A handler whose reply is a file returns one too. */
export class Upload {
  constructor(
    readonly name: string,
    readonly type: string,
    readonly bytes: Uint8Array,
  ) {}
}

const uploads = new WeakMap<object, Map<string, Upload>>();

/**
 * Reads a multipart body. A file's member holds its name, which is what the contracts ask of it, and `uploadOf` gives
 * the file. A body that is not multipart reads as empty, so that the refusal names the members that it lacks.
 */
export async function readUpload(contentType: string | undefined, bytes: Buffer): Promise<Record<string, unknown>> {
  const response = new Response(new Uint8Array(bytes), { headers: { "content-type": contentType ?? "" } });
  const members = [...(await response.formData().catch(() => []))];
  const body = Object.fromEntries(
    members.map(([name, value]) => [name, typeof value === "string" ? value : value.name]),
  );
  const files = new Map<string, Upload>();
  for (const [name, file] of members) {
    if (typeof file !== "string")
      files.set(name, new Upload(file.name, file.type, new Uint8Array(await file.arrayBuffer())));
  }
  uploads.set(body, files);
  return body;
}

/** The file that came as one member of a multipart body, unless text came in its place. */
export function uploadOf(body: object, member: string): Upload | undefined {
  return uploads.get(body)?.get(member);
}
