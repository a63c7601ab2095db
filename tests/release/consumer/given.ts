/** What the test gives each program. */
interface Given {
  /** The test's loopback server. */
  baseUrl: string;
  privateKey: string;
  publicKey: string;
  /** A customer whose `created_at` is of a wrong type. */
  faultyCustomer: object;
  /** False in esbuild's plain ES output, where a CommonJS package cannot load Node's own modules. */
  canRequire: boolean;
}

export const { baseUrl, privateKey, publicKey, faultyCustomer, canRequire }: Given = JSON.parse(
  process.env.GIVEN ?? "",
);
