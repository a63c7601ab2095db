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
  uploads.set(body, new Map(members.filter((member): member is [string, File] => typeof member[1] !== "string")));
  return body;
}

const uploads = new WeakMap<object, Map<string, File>>();

/** The file that came as one member of a multipart body, unless text came in its place. */
export function uploadOf(body: object, member: string): File | undefined {
  return uploads.get(body)?.get(member);
}
